"""A wedge's Y or Z under a German layout is read as the library system knows it."""

import pytest

from drivers.scanner.layouts import Reading
from kiosk.circulation.model.events import Scanned
from sip_client.simulator import Account, Copy
from tests.support.library import PIN, sent
from tests.support.staff import NAME, STAFF_PIN


@pytest.fixture
def protocol():
    return "2.00"


def strike(kiosk, us):
    readings = Reading("us", us), Reading("system", us.translate(str.maketrans("YZ", "ZY")))
    kiosk.events.append(Scanned(us, readings))
    kiosk.wait(0)


def stock(server, *items):
    server.library.copies |= {item: Copy(item, "A Title") for item in items}


@pytest.mark.parametrize("letter", "YZ")
def test_the_known_reading_is_lent_and_two_verdicts_settle_it(kiosk, server, letter):
    labels = [f"{letter}{number}" for number in "123"]
    stock(server, *labels)
    kiosk.sign_in()
    for number in "123":
        strike(kiosk, f"Y{number}")
    assert sent(server, "11") == labels
    assert sent(server, "17") == ["Y1", "Z1", "Y2", "Z2"]


def test_what_follows_a_card_waits_for_it(open_kiosk, server):
    server.library.accounts["Z900"] = Account("Z900", "Una Pike", PIN)
    kiosk = open_kiosk(pin_required=False)
    kiosk.slow = True
    strike(kiosk, "Y900")
    kiosk.scan("B1")
    kiosk.catch_up()
    assert server.library.copies["B1"].loan.card == "Z900"


def test_where_both_are_known_the_last_verdict_stands(kiosk, server):
    stock(server, "Z1", "Y2", "Z2")
    kiosk.sign_in()
    strike(kiosk, "Y1")
    strike(kiosk, "Y2")
    assert sent(server, "11") == ["Z1", "Z2"]


def test_with_no_server_the_scan_is_not_lost(open_kiosk, server):
    kiosk = open_kiosk({"offline": {"enabled": True}})
    kiosk.sign_in()
    server.stop()
    strike(kiosk, "Y1")
    assert kiosk.states == [("Y1", "done")]


def test_a_staff_card_is_found_without_the_server(kiosk, server):
    kiosk.store.staff.add(NAME, "Z4400123", STAFF_PIN)
    strike(kiosk, "Y4400123")
    assert (kiosk.staff.page, sent(server, "17"), sent(server, "63")) == ("pin", [], [])
