"""One person at the kiosk, who goes by what the screen says."""

from contextlib import suppress
from decimal import Decimal

from drivers import DeviceError
from kiosk.circulation.devices import Device
from kiosk.circulation.view import ASKING_FOR_THE_ITEM, Lock, OnPad, RowState, Screen
from sip_client.simulator import Fee
from tests.endurance.plan import Purpose
from tests.endurance.station import Stuck
from tests.endurance.world import BOOKS, CARDS, REFERENCE, REFUSABLE
from tests.support.library import PIN
from tests.support.staff import CARD, STAFF_PIN

_PATIENCE_SECONDS = 3
_SIGNING_IN = (Screen.START, Screen.CARD, Screen.PIN)


class Patron:
    def __init__(self, visit, world, station, oracle):
        self._visit, self._dice = visit, visit.dice
        self._world, self._station, self._oracle = world, station, oracle
        self.card = self._dice.choice(CARDS)

    def visit(self):
        purpose, station = self._visit.purpose, self._station
        {
            Purpose.BORROW: self._borrow,
            Purpose.WALK_AWAY: self._borrow,
            Purpose.RETURN: self._give_back,
            Purpose.RENEW: self._renew,
            Purpose.WRONG_PIN: self._get_the_pin_wrong,
            Purpose.REFUSED: self._be_refused,
            Purpose.OVERRIDE: self._get_an_override,
            Purpose.PAY: self._pay,
        }[purpose]()
        station.draw()
        self.pick_everything_up()
        if self._world.pad:
            station.wait_until(self._pad_is_seen_empty, "see that the pad is empty")
        if purpose is not Purpose.WALK_AWAY:
            self._finish()
        self._wait_for_the_start_screen()

    def pick_everything_up(self):
        if pad := self._world.pad:
            pad.lift(*pad.tags)

    def _borrow(self, also=()):
        if self._sign_in("borrow"):
            shelf = [item for item in BOOKS if self._oracle.holders.get(item, "?") is None]
            self._hand_in([*self._some_of(shelf), *also], borrower=self.card)

    def _give_back(self):
        self._press("return")
        on_loan = [item for item in BOOKS if self._oracle.holders.get(item)]
        self._hand_in(self._some_of(on_loan), borrower=None)

    def _renew(self):
        if self._sign_in("account"):
            rows, holders = self._station.view.rows, self._oracle.holders
            mine = [row.key for row in rows if holders.get(row.item) == self.card]
            for key in self._some_of(mine):
                self._press("renew", key)

    def _get_the_pin_wrong(self):
        self._present_card("borrow")
        if self._station.view.screen is Screen.PIN:
            self._station.enter("0000")
        self._borrow()

    def _be_refused(self):
        self._borrow(also=[i for i in [self._dice.choice(REFUSABLE)] if i in self._oracle.holders])

    def _get_an_override(self):
        station = self._station
        if REFERENCE not in self._oracle.holders or not self._sign_in("borrow"):
            return
        self._hand_in([REFERENCE], borrower=self.card)
        # Only while the list is up: behind a later screen, its row would change unseen.
        listed = station.view.rows if station.view.screen is Screen.BORROW else ()
        if any(row.state is RowState.REFUSED for row in listed):
            self._scan(CARD)
            if station.display.staff:
                station.enter(STAFF_PIN)
                self._world.in_cradle = None
                station.command("override", f"loan:{REFERENCE.casefold()}")
                station.settle()
            if not station.display.staff:
                self._heed_the_screen([REFERENCE])

    def _pay(self):
        account = self._world.library.accounts[self.card]
        if account.fees:
            return
        amount = Decimal(100 + self._visit.number % 800) / 100  # It tells the payments apart.
        account.fees = [Fee("Late return", amount)]
        if self._sign_in("account"):
            self._press("fees")
            self._press("pay")
            self._press("pay", "card")
            if (sheet := self._station.view.sheet) and sheet.settlement:
                self._oracle.note_payment(amount, sheet.settlement.ending)
            self._press("cancel")

    def _sign_in(self, task):
        station = self._station
        self._present_card(task)
        if station.view.screen is Screen.PIN:
            station.enter(PIN)
        return station.view.screen not in _SIGNING_IN

    def _present_card(self, task):
        if self._station.view.screen is Screen.START:
            self._press(task)
        if self._station.view.screen is Screen.CARD:
            self._scan(self.card)
        if self._station.view.screen is Screen.CARD:
            self._station.enter(self.card)

    def _hand_in(self, items, borrower):
        self._oracle.note_handed_in(items, borrower)
        if self._world.pad is None:
            for item in items:
                self._scan(item)
                self._heed_the_screen([item])
            return
        if self._dice.random() < 0.3:
            for item in [*items, *items[:1]]:  # In haste, and the first of them twice.
                self._scan(item, wait=False)
        self._put_down(items)
        if self._dice.random() < 0.1:
            self._station.press("finish")  # Without waiting for the results.
        self._station.settle()
        self._heed_the_screen(items)

    def _heed_the_screen(self, items):
        """Most people present an item again when they are asked to."""
        rows = self._station.rows
        wanted = [item for item in items if item in rows and rows[item].lock in ASKING_FOR_THE_ITEM]
        if wanted and self._dice.random() < 0.6:
            self._station.pass_time(1)
            self._put_down(wanted) if self._world.pad else self._scan(wanted[0])
            self._station.settle()

    def _put_down(self, items):
        station, pad = self._station, self._world.pad
        tags = [tag for item in items for tag in self._world.tags[item]]

        def is_over():
            seen = {tag.uid for tag in station.tags} >= {tag.uid for tag in tags}
            lifted = not set(tags) <= set(pad.tags)
            lost = (
                station.view.devices.is_down(Device.PAD) or station.view.on_pad is OnPad.LEFT_OVER
            )
            return seen or lifted or lost

        pad.put(*tags)
        station.hope_for(is_over, _PATIENCE_SECONDS)

    def _pad_is_seen_empty(self):
        return not self._station.tags or self._station.view.devices.is_down(Device.PAD)

    def _scan(self, barcode, *, wait=True):
        station, world = self._station, self._world
        if not world.scanner.is_plugged_in:
            return
        scans, pulses, before = station.scans, world.pulses, station.rows.get(barcode)
        world.in_cradle = barcode
        with suppress(DeviceError, OSError):  # It has just been unplugged.
            world.scanner.scan(barcode)
        station.wait_until(
            lambda: station.scans > scans or not station.connected[Device.SCANNER], "take a scan"
        )
        if wait:
            station.settle()
        row = station.rows.get(barcode)
        if row != before and row.lock is Lock.PULSED:
            # The board's own thread may be behind, and must judge this item and not the next.
            station.hope_for(lambda: world.pulses > pulses, _PATIENCE_SECONDS)

    def _finish(self):
        station = self._station
        if station.display.staff:
            return
        self._press("cancel" if station.view.screen in _SIGNING_IN else "finish")
        for _ in range(2):  # Past the last chance for an item, and past any late news.
            if station.view.screen in (Screen.BORROW, Screen.RETURN):
                self._press("finish")
        if station.view.screen is Screen.RECEIPT:
            self._press("print_receipt" if self._dice.random() < 0.3 else "no_receipt")

    def _wait_for_the_start_screen(self):
        station = self._station
        for _ in range(40):
            station.pass_time(10)
            if station.view.screen is Screen.START and not station.display.staff:
                return
            station.settle()
        raise Stuck(f"the {station.view.screen} screen never timed out")

    def _press(self, action, subject=""):
        self._station.press(action, subject)
        self._station.settle()

    def _some_of(self, items):
        return self._dice.sample(items, min(len(items), self._dice.choice((1, 1, 1, 2, 2, 4))))
