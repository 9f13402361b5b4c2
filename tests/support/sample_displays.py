"""What every screen shows, with its longest words, as the real desk gives it."""

from contextlib import closing
from dataclasses import replace
from decimal import Decimal

from drivers.printer import CutShort, PrinterState
from kiosk.circulation.account.view import PaySheet
from kiosk.circulation.devices import Device, Devices
from kiosk.circulation.library import Closure, SameTitleHeld
from kiosk.circulation.till import Ending, Means, Settlement, Step
from kiosk.circulation.view import Lock, Notice, OnPad, RowState, Screen
from kiosk.demo.catalogue import LONG_TITLE
from kiosk.journal import Problem
from kiosk.service.holds import as_reply
from sip_client import Money
from sip_client.simulator import Fee, Policy, Simulator
from tests.support.counter import Counter, settings_for
from tests.support.library import INES, OWING, PIN, small_library
from tests.support.staff import CARD, NAME, STAFF_PIN

ACCOUNT = {
    "manage_holds": True,
    "pickup_places": ["ELM", "ASH"],
    "change_pin": True,
    "change_contact": True,
    "languages": ["en", "de"],
    "registration": True,
}
_POUNDS = Money(Decimal("1234.50"), "GBP")


class Gallery(Counter):
    def __init__(self, settings):
        super().__init__(settings)
        self.displays = {}

    def keep(self, name, **changes):
        display, changes = self.desk.display(), {"may_call_staff": True, **changes}
        self.displays[name] = replace(display, view=replace(display.view, **changes))


def every_display(folder):
    library = small_library()
    library.copies["B1"].title = LONG_TITLE
    library.copies["HELD"].queue = [INES]
    library.copies["FRAGILE"].loan, library.copies["FRAGILE"].held_for = None, INES
    library.accounts[INES].fees = [Fee("Late return", Decimal("1.20"), "B2")]
    with (
        Simulator(library, Policy("3.00")) as server,
        closing(Gallery(settings_for(server, folder, account=ACCOUNT))) as counter,
    ):
        for scene in (_starting, _borrowing, _account, _paying, _forms, _leaving, _staff):
            scene(counter)
        return counter.displays


def _starting(counter):
    counter.keep("start")
    broken = Devices(dict.fromkeys(Device, False), PrinterState.PAPER_OUT)
    counter.keep("start in trouble", devices=broken, offline=True, on_pad=OnPad.LEFT_OVER)
    counter.keep("closed", closure=Closure.KEY_MISSING)
    counter.press("prefer", "menu:language")
    counter.keep("languages")
    counter.press("prefer", "menu:accessibility")
    counter.press("prefer", "speech:on")
    counter.keep("accessibility")
    counter.press("prefer", "speech:off")
    counter.press("prefer", "menu:close")
    counter.press("borrow")
    counter.keep("card")
    for key in "C1000":
        counter.press("key", key)
    counter.keep("card number")
    counter.scan(INES)
    counter.enter("0000")
    counter.press("key", "7")
    counter.keep("pin", notice=Notice.WRONG_PIN)
    counter.enter(PIN[1:])


def _borrowing(counter):
    counter.keep("nothing borrowed")
    counter.scan("B1", "B2", "THEIRS", "RENTAL")
    fee, refused, lent, long = counter.view.rows
    rows = fee, refused, replace(lent, lock=Lock.PUT_BACK), replace(long, lock=Lock.VERIFIED)
    counter.keep("borrowing", rows=rows, notice=Notice.ISBN)
    unsure = replace(fee, state=RowState.UNKNOWN, reference="2703011015-E1234")
    counter.keep("fee in doubt", rows=(unsure, lent))
    counter.press("type_barcode")
    counter.enter("|")
    counter.keep("typing a barcode")
    counter.press("cancel")
    counter.press("reserve", "theirs")
    counter.keep("placing a hold")
    counter.press("submit")
    counter.keep("hold placed")
    namesake = replace(counter.view.sheet, already_held=True, result=as_reply(None, SameTitleHeld))
    counter.keep("same title held", sheet=namesake)
    counter.press("cancel")
    counter.press("return")
    counter.scan("AWAY", "WANTED")
    counter.keep("returning")
    counter.wait(50)
    counter.keep("idle warning", scan_waiting=True)
    counter.press("stay")


def _account(counter):
    for page in ("account", "holds", "fees", "details"):
        counter.press(page)
        counter.keep(page)


def _paying(counter):
    counter.press("fees")
    counter.keep(
        "fees to pay",
        page=replace(counter.view.page, to_pay=_POUNDS, deposit=_POUNDS, may_top_up=True),
    )
    sheet = PaySheet(
        money=_POUNDS,
        top_ups=(_POUNDS,),
        means=(Means.CARD, Means.DEPOSIT),
        least_by_card=None,
        deposit=_POUNDS,
        chosen=None,
        step=None,
        cancelling=False,
        settlement=None,
        unblocked=False,
    )
    sheets = {
        "paying": sheet,
        "at the terminal": replace(sheet, step=Step.PRESENT_CARD),
        "payment in doubt": replace(
            sheet, settlement=Settlement(Ending.UNSETTLED, _POUNDS, "2703011015-1234")
        ),
        "payment reversed": replace(
            sheet, settlement=Settlement(Ending.REVERSED, _POUNDS, messages=("Varga is barred",))
        ),
    }
    for name, shown in sheets.items():
        counter.keep(name, screen=Screen.SHEET, sheet=shown, page=None)


def _forms(counter):
    counter.press("details")
    counter.press("choose", "contact")
    counter.enter(PIN)
    counter.press("choose", "email")
    counter.enter("ines.varga@example")
    counter.keep("typing")
    counter.press("cancel")
    counter.keep("form")
    counter.press("cancel")


def _leaving(counter):
    counter.press("finish")
    counter.keep("receipt", mail_to="i***@e***.org")
    counter.printer.failure = CutShort("no paper")
    counter.press("print_receipt")
    counter.keep("receipt on the screen")
    counter.keep("goodbye", shows_receipt=False, receipt=counter.view.receipt.DONE, rows=())
    counter.press("leave")
    counter.sign_in(OWING)
    counter.keep("blocked", may_pay=True)


def _staff(counter):
    counter.store.staff.add(NAME, CARD, STAFF_PIN)
    entry, rental = counter.entries[0], counter.entries[3]
    counter.store.entries.save(
        replace(rental, stage=entry.stage.ATTENTION, problem=Problem.FEE_NOT_ACCEPTED, fee=_POUNDS)
    )
    counter.store.entries.save(replace(entry, stage=entry.stage.ATTENTION, problem=Problem.UNKNOWN))
    counter.scan("B3", CARD)
    counter.keep("staff pin")
    counter.enter(STAFF_PIN)
    counter.keep("staff visit")
    counter.command("open", "use")
    counter.keep("staff statistics")
    counter.command("open", "attention")
    counter.keep("staff attention")
    counter.command("dismiss", entry.id)
    counter.keep("staff note")
