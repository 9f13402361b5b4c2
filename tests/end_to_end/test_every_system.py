"""The same visit, in both versions, against each system's habits."""

import pytest

from sip_client import PROFILES
from sip_client.simulator import HABITS
from tests.support.library import INES, OWING, PIN, sent


@pytest.mark.parametrize("protocol", ["2.00", "3.00"])
@pytest.mark.parametrize("system", PROFILES)
def test_a_whole_visit(open_kiosk, server, printer, system, protocol):
    server.policy.protocol, server.policy.habits = protocol, HABITS[system]
    # Only Alma's dates need a setting: each site chooses their order.
    order = {"date_order": "DMY"} if system == "alma" else {}
    visitor = open_kiosk((1024, 768), {"profile": system, "protocol": protocol, **order})

    visitor.scan(INES)
    visitor.answer("0")
    visitor.wait_for("That PIN is not right")
    visitor.answer(PIN)
    visitor.touch("My loans")
    visitor.wait_for("Clay and Kiln", "Slow Trains", "No fees to pay")
    visitor.touch("Renew all")
    visitor.wait_for("1 item renewed", "1 not renewed")

    visitor.touch("Borrow items")
    visitor.wait_for("Scan your first item")
    server.hang_up()
    for item in ("B1", "HELD", "B1"):
        visitor.scan(item)
    visitor.wait_for("Due Monday 22 March", "Reserved for someone else")
    visitor.touch("Return items")
    visitor.wait_for("Scan an item to return it")
    visitor.scan("WANTED")
    visitor.wait_for("holds bin")
    visitor.touch("Finish")
    visitor.touch("Print receipt")

    (paper,) = visitor.wait_until(lambda: printer.papers)
    assert "Winter Bees\n  B1\n  Due 22 Mar 2027" in "\n".join(line.text for line in paper)
    copies = server.library.copies
    assert [copies[item].loan.renewals for item in ("B1", "MINE", "MAXED")] == [0, 1, 2]
    assert (copies["WANTED"].loan, sent(server, "11")) == (None, ["B1", "HELD"])

    visitor.touch("Start again")
    visitor.wait_for("What would you like to do?")
    visitor.sign_in(OWING)
    visitor.wait_for("You cannot borrow", "There are fees to pay")
