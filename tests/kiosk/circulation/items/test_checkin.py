import pytest

from drivers import DeviceError
from kiosk.circulation.items.checkin import route_of
from sip_client import Alert, CheckinResult
from sip_client.simulator.faults import hang_up
from tests.support.library import sent


@pytest.fixture
def returning(kiosk):
    kiosk.press("return")
    return kiosk


@pytest.mark.parametrize(
    ("item", "route", "failed", "slip", "sound"),
    [
        ("MINE", "bin", False, "none", "good"),
        ("WANTED", "hold", False, "offered", "attention"),
        ("AWAY", "transfer", False, "offered", "attention"),
        ("FRAGILE", "desk", False, "offered", "attention"),
        ("HELD", "hold", False, "offered", "attention"),
        ("B1", "desk", False, "none", "attention"),
        ("NOTHING", "desk", True, "none", "refused"),
    ],
)
def test_where_a_return_goes(returning, server, item, route, failed, slip, sound):
    returning.scan(item, item)
    row = returning.row(item)
    assert (row.route, row.failed, row.slip, returning.view.sound[1]) == (
        route,
        failed,
        slip,
        sound,
    )
    assert sent(server, "09") == [item]


def test_an_alert_with_a_sort_bin_goes_to_that_bin():
    assert route_of(CheckinResult(ok=True, alert=Alert.OTHER, sort_bin="3")) == "bin"


def test_a_slip_is_printed_once(returning):
    returning.scan("AWAY")
    returning.press("print_slip", "away")
    returning.press("print_slip", "away")
    assert [slip.rows[0].destination for slip in returning.printer.slips] == ["ASH"]
    assert returning.row("AWAY").slip == "done"


def test_a_slip_that_fails_is_reported_and_offered_again(returning):
    returning.scan("AWAY")
    returning.printer.failure = DeviceError("unplugged")
    returning.press("print_slip", "away")
    assert (returning.view.notice, returning.row("AWAY").slip) == ("slip_failed", "offered")


@pytest.mark.parametrize(
    ("policy", "slip", "printed"), [("always", "done", 1), ("never", "none", 0)]
)
def test_the_library_chooses_about_slips(open_kiosk, policy, slip, printed):
    kiosk = open_kiosk(slips=policy)
    kiosk.press("return")
    kiosk.scan("AWAY", "MINE")
    assert (kiosk.row("AWAY").slip, len(kiosk.printer.slips)) == (slip, printed)


def test_a_return_whose_reply_was_lost_goes_to_the_desk(returning, server):
    server.spoil_next("09", hang_up)
    returning.scan("MINE")
    assert (returning.row("MINE").state, returning.row("MINE").route) == ("done", "desk")
    assert sent(server, "09") == ["MINE"]


def test_cancelling_a_sign_in_goes_back_to_the_returns(returning):
    returning.scan("MINE")
    returning.press("borrow")
    assert returning.view.screen == "card"
    returning.press("cancel")
    assert returning.states == [("MINE", "done")]
