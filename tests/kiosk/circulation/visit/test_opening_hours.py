"""Opening hours and the notice. The clock starts on Monday 1 March 2027, at 10:15."""

import json
from datetime import UTC, datetime, timedelta
from zoneinfo import ZoneInfo

import pytest

from kiosk.monitoring import Probe
from kiosk.monitoring.alert_causes import alert_causes_in
from kiosk.monitoring.health import health_page
from kiosk.service.timekeeping import LibraryClock
from kiosk.ui.screen_state import screen_state
from kiosk.wording import Formats
from kiosk.wording.staff.pages import cards_on
from tests.support.library import INES, OSKAR, PIN, FakeClock, sent
from tests.support.staff import CARD, NAME, STAFF_PIN, sign_in_as_staff
from tests.support.stepped_kiosk import SteppedKiosk, SteppedWorker

EVERYTHING = {"borrow", "return", "account"}
CARDS = {"card_pattern": r"C\d{6}"}
TO_CLOSING, TO_REOPENING = 60, 45 * 60


@pytest.fixture
def protocol():
    return "2.00"


@pytest.fixture
def open_with_hours(open_kiosk):
    """The kiosk closes in a minute, until eleven."""

    def start(more=None, **hours):
        sections = {"hours": {"monday": "9-10:16, 11-17", **hours}, "scanner": CARDS}
        return open_kiosk(sections | {"patrons": {"idle_seconds": 600}} | (more or {}))

    return start


def reopening(kiosk):
    return screen_state(kiosk.view, Formats(kiosk.clock.now))["reopening"]


def test_with_no_hours_an_idle_kiosk_is_never_woken(kiosk):
    assert (kiosk.view.closed, kiosk.dispatcher.seconds_to_next_tick) == (None, None)


def test_it_closes_and_opens_by_itself_looking_once_a_minute(open_with_hours):
    kiosk, offered = open_with_hours(), []
    kiosk.wait(20.5)
    while kiosk.clock.seconds < TO_REOPENING:
        kiosk.wait(kiosk.dispatcher.seconds_to_next_tick)
        offered.append(kiosk.view.offered)
    assert offered == [set()] * 44 + [EVERYTHING]


def test_it_says_when_it_next_opens(open_with_hours):
    kiosk, said = open_with_hours(tuesday="8:30-12"), []
    for hours in (0.5, 8, 8, 12):
        kiosk.wait(hours * 3600)
        said.append(reopening(kiosk).removeprefix("It opens again "))
    assert said[:3] == ["today at 11:00.", "tomorrow at 08:30.", "today at 08:30."]
    assert said[3].replace(",", "") == "Monday 8 March at 09:00."


def test_while_it_is_closed_nothing_begins_a_visit(open_with_hours, server):
    kiosk = open_with_hours()
    kiosk.wait(TO_CLOSING)
    for action in (*EVERYTHING, "holds", "register"):
        kiosk.press(action)
    kiosk.scan(INES, "MINE")
    assert (kiosk.view.screen, kiosk.view.notice) == ("start", None)
    assert [code for code in ("09", "11", "17", "23", "63") if server.received(code)] == []


def test_a_visit_under_way_goes_on_but_the_next_does_not_begin(open_with_hours):
    kiosk = open_with_hours()
    kiosk.press("return")
    kiosk.wait(TO_CLOSING)
    kiosk.sign_in()
    kiosk.scan("B1")
    assert (kiosk.states, kiosk.view.offered) == ([("B1", "done")], EVERYTHING)
    kiosk.scan(OSKAR)
    assert (kiosk.view.screen, kiosk.view.offered) == ("start", set())


def test_going_back_to_the_start_does_not_keep_it_open(open_with_hours):
    kiosk = open_with_hours()
    kiosk.press("prefer", "text_percent:200")
    kiosk.press("borrow")
    kiosk.wait(TO_CLOSING)
    kiosk.press("cancel")
    kiosk.press("borrow")
    assert (kiosk.view.screen, kiosk.view.offered) == ("start", set())


def test_returns_can_be_taken_while_it_is_closed_and_borrowing_follows_at_opening(open_with_hours):
    kiosk = open_with_hours(returns_when_closed=True)
    assert not kiosk.view.returns_only
    kiosk.wait(TO_REOPENING - 5)
    kiosk.scan(INES, "MINE")
    kiosk.press("borrow")
    assert (kiosk.view.screen, kiosk.states) == ("return", [("MINE", "done")])
    assert kiosk.view.offered == {"return"}
    kiosk.wait(5)
    kiosk.sign_in()
    assert kiosk.view.screen == "borrow"


@pytest.mark.parametrize(
    ("hours", "why"),
    [
        ({}, "It is outside the opening hours. It opens again today at 11:00."),
        (
            {"closed_days": ["1 March"], "tuesday": "9-17", "returns_when_closed": True},
            "Today is a closed day. It opens again tomorrow at 09:00. It only takes returns.",
        ),
    ],
)
def test_staff_mode_works_and_says_why_it_is_closed(open_with_hours, hours, why):
    kiosk = open_with_hours(**hours)
    kiosk.store.staff.add(NAME, CARD, STAFF_PIN)
    kiosk.wait(TO_CLOSING)
    sign_in_as_staff(kiosk, "kiosk")

    def service():
        return cards_on(kiosk.staff, kiosk.view, Formats(kiosk.clock.now))[0].status

    assert service() == why
    kiosk.command("close_kiosk")
    assert service() == f"Staff have closed this kiosk. {why.split('.')[0]}."
    assert reopening(kiosk) == ""


def test_being_closed_is_healthy_and_raises_no_alert(open_with_hours):
    kiosk = open_with_hours()
    kiosk.wait(TO_CLOSING)
    threads = SteppedWorker(None), SteppedWorker(None), SteppedWorker(kiosk.service)
    probe = Probe(kiosk.context, *threads)
    probe.ask()
    for thread in threads:
        thread.step()
    page = health_page(probe.condition(), alert_causes_in(probe.condition(), 15))
    assert kiosk.view.closed
    assert (page.status, json.loads(page.body)) == (200, {"status": "ok", "problems": []})


def test_an_offline_loan_is_due_on_an_open_day_and_is_sent_while_closed(open_with_hours, server):
    offline = {"offline": {"enabled": True, "loan_days": 5}}
    kiosk = open_with_hours(offline, wednesday="9-17", closed_days=["2027-03-08"])
    kiosk.sign_in(pin=PIN)
    server.stop()
    kiosk.look_at_server()
    kiosk.scan("B1")
    assert kiosk.row("B1").due.moment == datetime(2027, 3, 10, 23, 59)
    kiosk.wait(700)
    server.start()
    kiosk.work_in_background(30)
    assert kiosk.view.closed
    assert (sent(server, "11"), server.library.copies["B1"].loan.card) == (["B1"], INES)


class LondonClock(FakeClock):
    def __init__(self, start):
        super().__init__()
        self._start = datetime.fromisoformat(start).replace(tzinfo=UTC)

    def now(self):
        moment = self._start + timedelta(seconds=self.seconds)
        return moment.astimezone(ZoneInfo("Europe/London")).replace(tzinfo=None)


@pytest.mark.parametrize(("start", "hours"), [("2027-03-28", 8), ("2027-10-30 23:00", 10)])
def test_it_opens_at_nine_on_the_days_when_the_clocks_change(open_kiosk, server, start, hours):
    """Both nights begin at midnight in London."""
    machine = LondonClock(start)
    server.library.now = machine.now
    kiosk = open_kiosk(
        {"hours": {"sunday": "9-17"}},
        lambda settings, _clock: SteppedKiosk(settings, LibraryClock(machine)),
    )
    while kiosk.view.closed:
        machine.advance(kiosk.dispatcher.seconds_to_next_tick)
    assert machine.seconds == hours * 3600


def test_the_hours_go_by_the_corrected_clock(open_kiosk):
    machine = FakeClock()
    machine.advance(-6 * 3600)
    kiosk = open_kiosk(
        {"hours": {"monday": "9-17"}},
        lambda settings, _clock: SteppedKiosk(settings, LibraryClock(machine)),
    )
    assert (kiosk.view.clock_error, kiosk.view.closed) == (-6 * 3600, None)


def test_the_notice_is_shown_from_its_first_day_to_its_last(open_kiosk):
    notice = {"text": "Book sale", "first_day": "2027-03-02", "last_day": "2027-03-03"}
    kiosk, shown = open_kiosk({"notice": notice}), []
    assert kiosk.dispatcher.seconds_to_next_tick == 60
    for seconds in (825 * 60 - 1, 1, 2 * 86400 - 1, 1):
        kiosk.wait(seconds)
        shown.append(kiosk.view.announcement)
    assert shown == ["", "Book sale", "Book sale", ""]


def test_a_notice_with_no_dates_needs_no_clock(open_kiosk):
    kiosk = open_kiosk({"notice": {"text": "Book sale"}})
    assert (kiosk.view.announcement, kiosk.dispatcher.seconds_to_next_tick) == ("Book sale", None)
