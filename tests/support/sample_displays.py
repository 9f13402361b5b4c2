"""What every screen shows, with its longest words, as the real dispatcher gives it."""

from contextlib import closing
from dataclasses import replace
from datetime import timedelta
from decimal import Decimal

from drivers.printer import CutShort, PrinterState
from drivers.rfid import Model, Tagged, TagResult
from kiosk.circulation.model.account_view import PaySheet
from kiosk.circulation.model.device_state import Device, Devices
from kiosk.circulation.model.payment import Ending, Means, Settlement, Step
from kiosk.circulation.model.schedule import Closed
from kiosk.circulation.model.service_state import Closure
from kiosk.circulation.model.view import Lock, Notice, OnPad, RowState, Screen
from kiosk.circulation.ports.library import SameTitleHeld
from kiosk.demo.catalogue import LONG_TITLE
from kiosk.journal import Problem
from kiosk.service.in_doubt.hold_records import as_reply
from kiosk.staff.tagging.items import Item
from kiosk.staff.tagging.listing import Listing
from kiosk.staff.tagging.view import Step as TaggingStep
from kiosk.staff.tagging.view import TaggingView
from kiosk.staff.view import Page
from sip_client import Money
from sip_client.simulator import Fee, Policy, Simulator
from tests.support.library import INES, NOW, OWING, PIN, small_library
from tests.support.staff import CARD, NAME, STAFF_PIN
from tests.support.stepped_kiosk import SteppedKiosk, settings_for

ACCOUNT = {
    "manage_holds": True,
    "pickup_places": ["ELM", "ASH"],
    "change_pin": True,
    "change_contact": True,
    "languages": ["en", "de"],
    "registration": True,
}
LONGEST_NOTICE = (
    "The children’s library is being painted until the end of March. Picture books are now on the "
    "first floor, beside the lift, and Wednesday’s story time has moved to the Community Hall in "
    "Market Street."
)
_CLOSED = Closed(today=NOW.date(), all_day=False, opens=NOW + timedelta(days=2))
_POUNDS = Money(Decimal("1234.50"), "GBP")


class SampleDisplays(SteppedKiosk):
    def __init__(self, settings):
        super().__init__(settings)
        self.displays = {}

    def keep(self, name, **changes):
        display, changes = self.dispatcher.display(), {"may_call_staff": True, **changes}
        self.displays[name] = replace(display, view=replace(display.view, **changes))


def every_display(folder):
    library = small_library()
    library.copies["B1"].title = LONG_TITLE
    library.copies["HELD"].queue = [INES]
    library.copies["FRAGILE"].loan, library.copies["FRAGILE"].held_for = None, INES
    library.accounts[INES].fees = [Fee("Late return", Decimal("1.20"), "B2")]
    with (
        Simulator(library, Policy("3.00")) as server,
        closing(SampleDisplays(settings_for(server, folder, account=ACCOUNT))) as kiosk,
    ):
        for scene in (_starting, _checkouts, _account, _paying, _forms, _leaving, _staff):
            scene(kiosk)
        return kiosk.displays


def _starting(kiosk):
    kiosk.keep("start")
    broken = Devices(dict.fromkeys(Device, False), PrinterState.PAPER_OUT)
    kiosk.keep("start in trouble", devices=broken, offline=True, on_pad=OnPad.LEFT_OVER)
    kiosk.keep("closed", closure=Closure.KEY_MISSING)
    kiosk.keep("start with a notice", announcement=LONGEST_NOTICE)
    kiosk.keep(
        "outside the hours", closed=_CLOSED, offered=frozenset(), announcement=LONGEST_NOTICE
    )
    returns = {"returns_only": True, "may_register": False, "offered": frozenset({Screen.RETURN})}
    kiosk.keep("returns only", **returns)
    kiosk.keep(
        "returns outside the hours",
        closed=_CLOSED,
        offline=True,
        announcement=LONGEST_NOTICE,
        **returns,
    )
    kiosk.press("prefer", "menu:language")
    kiosk.keep("languages")
    kiosk.press("prefer", "menu:accessibility")
    kiosk.press("prefer", "speech:on")
    kiosk.keep("accessibility")
    kiosk.press("prefer", "speech:off")
    kiosk.press("prefer", "menu:close")
    kiosk.press("borrow")
    kiosk.keep("card")
    for key in "C1000":
        kiosk.press("key", key)
    kiosk.keep("card number")
    kiosk.scan(INES)
    kiosk.enter("0000")
    kiosk.press("key", "7")
    kiosk.keep("pin", notice=Notice.WRONG_PIN)
    kiosk.enter(PIN[1:])


def _checkouts(kiosk):
    kiosk.keep("nothing borrowed")
    kiosk.scan("B1", "B2", "THEIRS", "RENTAL")
    fee, refused, lent, long = kiosk.view.rows
    rows = fee, refused, replace(lent, lock=Lock.PUT_BACK), replace(long, lock=Lock.VERIFIED)
    kiosk.keep("borrowing", rows=rows, notice=Notice.ISBN)
    unsure = replace(fee, state=RowState.UNKNOWN, reference="2703011015-E1234")
    kiosk.keep("fee in doubt", rows=(unsure, lent))
    kiosk.press("type_barcode")
    kiosk.enter("|")
    kiosk.keep("typing a barcode")
    kiosk.press("cancel")
    kiosk.press("reserve", "theirs")
    kiosk.keep("placing a hold")
    kiosk.press("submit")
    kiosk.keep("hold placed")
    namesake = replace(kiosk.view.sheet, already_held=True, result=as_reply(None, SameTitleHeld))
    kiosk.keep("same title held", sheet=namesake)
    kiosk.press("cancel")
    kiosk.press("return")
    kiosk.scan("AWAY", "WANTED")
    kiosk.keep("returning")
    kiosk.wait(50)
    kiosk.keep("idle warning", scan_waiting=True)
    kiosk.press("stay")


def _account(kiosk):
    for page in ("account", "holds", "fees", "details"):
        kiosk.press(page)
        kiosk.keep(page)


def _paying(kiosk):
    kiosk.press("fees")
    kiosk.keep(
        "fees to pay",
        page=replace(kiosk.view.page, to_pay=_POUNDS, deposit=_POUNDS, may_top_up=True),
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
        kiosk.keep(name, screen=Screen.SHEET, sheet=shown, page=None)


def _forms(kiosk):
    kiosk.press("details")
    kiosk.press("choose", "contact")
    kiosk.enter(PIN)
    kiosk.press("choose", "email")
    kiosk.enter("ines.varga@example")
    kiosk.keep("typing")
    kiosk.press("cancel")
    kiosk.keep("form")
    kiosk.press("cancel")


def _leaving(kiosk):
    kiosk.press("finish")
    kiosk.keep("receipt", mail_to="i***@e***.org")
    kiosk.printer.failure = CutShort("no paper")
    kiosk.press("print_receipt")
    kiosk.keep("receipt on the screen")
    kiosk.keep("goodbye", shows_receipt=False, receipt=kiosk.view.receipt.DONE, rows=())
    kiosk.press("leave")
    kiosk.sign_in(OWING)
    kiosk.keep("blocked", may_pay=True)


def _staff(kiosk):
    kiosk.store.staff.add(NAME, CARD, STAFF_PIN)
    entry, rental = kiosk.entries[0], kiosk.entries[3]
    kiosk.store.entries.save(
        replace(rental, stage=entry.stage.ATTENTION, problem=Problem.FEE_NOT_ACCEPTED, fee=_POUNDS)
    )
    kiosk.store.entries.save(replace(entry, stage=entry.stage.ATTENTION, problem=Problem.UNKNOWN))
    kiosk.scan("B3", CARD)
    kiosk.keep("staff pin")
    kiosk.enter(STAFF_PIN)
    kiosk.keep("staff visit")
    kiosk.command("open", "use")
    kiosk.keep("staff statistics")
    kiosk.command("open", "kiosk")
    kiosk.keep("staff kiosk", closed=_CLOSED, returns_only=True)
    kiosk.command("open", "attention")
    kiosk.keep("staff attention")
    kiosk.command("dismiss", entry.id)
    kiosk.keep("staff note")
    _tagging(kiosk)


def _tagging(kiosk):
    lifted = Item("3900110041", 3, result=TagResult(Tagged.INTERRUPTED), title=LONG_TITLE)
    written = TagResult(Tagged.WRITTEN, secured=True)
    unknown = Item("3900110078", uids=("E0",), result=written, listing=Listing.UNKNOWN)
    tagging = TaggingView(
        step=TaggingStep.ASK_OTHER_ITEM,
        model=Model.ISO_28560_2,
        parts=12,
        converting=True,
        done=1234,
        failed=1,
        items=(lifted, unknown),
        scanned=Item("3900110115"),
        uid="E0",
        other_barcode="3900110152",
    )
    display = kiosk.displays["staff kiosk"]
    staff = replace(display.staff, page=Page.TAGGING, tagging=tagging)
    kiosk.displays["staff tagging"] = replace(display, staff=staff)
