"""One person at the kiosk, who goes by what the screen says."""

from contextlib import suppress
from decimal import Decimal

from drivers import DeviceError
from kiosk.circulation.model.device_state import Device
from kiosk.circulation.model.view import ASKING_FOR_THE_ITEM, Lock, Notice, OnPad, RowState, Screen
from sip_client.simulator import Fee
from sip_client.wire import Tag
from tests.endurance.plan import Purpose
from tests.endurance.station import Stuck
from tests.endurance.world import BOOKS, CARDS, REFERENCE, REFUSABLE, RENTALS
from tests.support.library import PIN
from tests.support.staff import CARD, STAFF_PIN

_PATIENCE_SECONDS = 3
# Drawing every visit would double the time of a run.
_VISITS_FOR_EACH_DRAWN = 20
_FREE = tuple(item for item in BOOKS if item not in RENTALS)
_SIGNING_IN = (Screen.START, Screen.CARD, Screen.PIN)
_LONGEST_STAY_SECONDS = 40
_SECONDS_TO_SHOW_NEWS = 0.3
_AFTER_RENEWING_AT_ONCE = {
    **dict.fromkeys((Notice.ALL_RENEWED, Notice.SOME_RENEWED, Notice.NONE_RENEWED), RowState.DONE),
    Notice.RENEWAL_UNKNOWN: RowState.UNKNOWN,
    Notice.UNAVAILABLE: RowState.NOT_SENT,
}


class Patron:
    def __init__(self, visit, world, station, oracle, librarian):
        self._visit, self._dice = visit, visit.dice
        self._world, self._station, self._oracle = world, station, oracle
        self._librarian = librarian
        self.card = self._dice.choice(CARDS)

    def visit(self):
        purpose, station = self._visit.purpose, self._station
        {
            Purpose.BORROW: self._borrow,
            Purpose.WALK_AWAY: self._borrow,
            Purpose.RETURN: self._give_back,
            Purpose.RENT: lambda: self._borrow(stock=RENTALS),
            Purpose.RENEW: self._renew,
            Purpose.RENEW_ALL: self._renew_all,
            Purpose.WRONG_PIN: self._get_the_pin_wrong,
            Purpose.REFUSED: self._be_refused,
            Purpose.OVERRIDE: self._get_an_override,
            Purpose.PAY: self._pay,
        }[purpose]()
        if self._visit.number % _VISITS_FOR_EACH_DRAWN == 0:
            station.draw()
        self.pick_everything_up()
        if self._world.pad:
            station.poll_the_pad()
            station.wait_until(self._pad_is_seen_empty, "see that the pad is empty")
        if purpose is not Purpose.WALK_AWAY:
            self._finish()
        self._wait_for_the_start_screen()

    def pick_everything_up(self):
        if pad := self._world.pad:
            pad.lift(*pad.tags)

    def _borrow(self, also=(), stock=_FREE):
        if self._sign_in("borrow"):
            shelf = [item for item in stock if self._oracle.holders.get(item, "?") is None]
            self._hand_in([*self._some_of(shelf), *also], borrower=self.card)

    def _give_back(self):
        self._press("return")
        on_loan = [item for item in BOOKS if self._oracle.holders.get(item)]
        self._hand_in(self._some_of(on_loan), borrower=None)

    def _renew(self):
        if self._world.branch.renews_at_once:
            self._renew_all()
        elif self._sign_in("account"):
            rows, holders = self._station.view.rows, self._oracle.holders
            mine = {row.item: row.key for row in rows if holders.get(row.item) == self.card}
            for item in self._some_of(list(mine)):
                self._press("renew", mine[item])
            self._answer_fees()
            self._perhaps_stay()

    def _renew_all(self):
        station = self._station
        if not (self._sign_in("account") and station.view.may_renew_all):
            return
        if self._world.branch.renews_at_once:
            self._oracle.note_renewing_at_once(RowState.PENDING)
            self._press("renew_all")
            state = _AFTER_RENEWING_AT_ONCE.get(station.view.notice, RowState.PENDING)
            self._oracle.note_renewing_at_once(state)
        else:
            self._press("renew_all")
            self._answer_fees()
        self._perhaps_stay()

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
        if not any(row.state is RowState.REFUSED for row in listed):
            return
        if self._dice.random() < 0.5:
            before, pulses = station.rows.get(REFERENCE), self._world.pulses
            self._librarian.override()  # From the desk, so the item stays in the cradle.
            station.settle()
            self._await_the_pulse(REFERENCE, before, pulses)
        else:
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
        if any(fee.barcode is None for fee in account.fees):
            return  # A second payment of that fee could not be told from the first.
        # The pence tell the payments between two audits apart, whatever rentals are added.
        account.fees.append(Fee("Late return", Decimal(100 + self._visit.number % 50) / 100))
        if self._sign_in("account"):
            self._press("fees")
            self._press("pay")
            self._press("pay", "card")
            self._perhaps_stay()
            if (sheet := self._station.view.sheet) and sheet.settlement:
                self._oracle.note_payment(sheet.settlement.money.amount, sheet.settlement.ending)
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
        self._answer_fees()
        self._perhaps_stay()
        rows = self._station.rows
        wanted = [item for item in items if item in rows and rows[item].lock in ASKING_FOR_THE_ITEM]
        if wanted and self._dice.random() < 0.6:
            self._station.pass_time(1)
            self._put_down(wanted) if self._world.pad else self._scan(wanted[0])
            self._station.settle()

    def _answer_fees(self):
        for row in self._station.view.rows:
            if row.state is not RowState.FEE_ASKED:
                continue
            if self._dice.random() < 0.85:
                self._oracle.note_fee_accepted(self.card, row.item)
                pulses = self._world.pulses
                self._press("accept_fee", row.key)
                self._await_the_pulse(row.item, row, pulses)
            else:
                self._press("decline_fee", row.key)

    def _perhaps_stay(self):
        """Some people wait a little for a server that is late, and may see its answer."""
        station, server = self._station, self._world.server
        if not server.waiting() or self._dice.random() < 0.4:
            return
        for _ in range(_LONGEST_STAY_SECONDS // 5):
            before = station.view.rows, station.view.sheet

            def has_news(before=before):
                return (station.view.rows, station.view.sheet) != before

            station.press("touch")
            station.pass_time(5)
            if not server.waiting():
                station.hope_for(has_news, _SECONDS_TO_SHOW_NEWS)
                break
        station.settle()

    def _put_down(self, items):
        station, pad = self._station, self._world.pad
        tags = [tag for item in items for tag in self._world.tags[item]]

        def is_over():
            seen = station.tags >= {tag.uid for tag in tags}
            lifted = not set(tags) <= set(pad.tags)
            lost = (
                station.view.devices.is_down(Device.PAD) or station.view.on_pad is OnPad.LEFT_OVER
            )
            return seen or lifted or lost

        pad.put(*tags)
        station.poll_the_pad()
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
        self._await_the_pulse(barcode, before, pulses)

    def _await_the_pulse(self, item, before, pulses):
        station, world = self._station, self._world
        row = station.rows.get(item)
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
        """One that a late request is about is the likeliest to go wrong, so it is favoured."""
        chosen = self._dice.sample(items, min(len(items), self._dice.choice((1, 1, 1, 2, 2, 4))))
        late = {request.get(Tag.ITEM) for request in self._world.server.waiting()}
        if self._dice.random() < 0.5:
            chosen += [item for item in items if item in late and item not in chosen]
        return chosen
