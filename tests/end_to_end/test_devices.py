"""The whole kiosk with its devices, which come and go."""

import pytest

from drivers.simulators import (
    CardSimulator,
    FeigSimulator,
    RelaySimulator,
    SimulatedTag,
    ThreeMSimulator,
)
from tests.support.library import INES, PIN, eventually, sent
from tests.support.screens import START, assert_fits


def states_told(server):
    return [(told.fixed["status"], told.fixed["print_width"]) for told in server.received("99")]


@pytest.mark.parametrize(("driver", "reader"), [("feig", FeigSimulator), ("3m", ThreeMSimulator)])
def test_a_stack_is_borrowed_on_a_pad_that_was_missing_at_the_start(open_kiosk, driver, reader):
    tags = [SimulatedTag(item) for item in ("B1", "B2", "HELD")]
    with reader() as pad:
        pad.unplug()
        visitor = open_kiosk(rfid={"driver": driver, "port": pad.port})
        visitor.wait_for("cannot be unlocked here")
        assert_fits(visitor)
        pad.plug_in()
        visitor.sign_in()
        visitor.wait_for("Put your items on the pad")
        pad.put(*tags)
        visitor.wait_until(lambda: sum("Unlocked" in text for text in visitor.texts()) == 2)
        visitor.wait_for("1 not borrowed")
    assert [tag.secured for tag in tags] == [False, False, True]


def test_a_strip_is_never_said_to_be_unlocked(open_kiosk):
    with RelaySimulator() as relay:
        visitor = open_kiosk(strip={"driver": "relay", "port": relay.port, "pulse_ms": 50})
        visitor.sign_in()
        visitor.scan("B1")
        visitor.wait_for("Borrowed.")
        eventually(lambda: len(relay.pulses) == 1)
        assert not visitor.sees("nlocked")


def test_a_contactless_card_that_is_left_there_starts_one_visit(open_kiosk, server):
    with CardSimulator() as field:
        visitor = open_kiosk(card_reader={"port": field.port, "read": "ndef"})
        visitor.wait_for_the_card_reader()
        field.present(bytes.fromhex("04a1b2c3d4e5f6"), INES)
        visitor.enter(PIN)
        visitor.touch_each("OK", "Finish", "Start again")
        visitor.wait_for(START)
        visitor.clock.advance(60)
        visitor.pause(1)
        assert (visitor.sees(START), sent(server, "63", "AA")) == (True, [INES])


def test_with_no_paper_the_server_and_the_patron_are_told_and_borrowing_goes_on(
    open_kiosk, server, printer
):
    visitor = open_kiosk()
    printer.paper_out = True
    visitor.wait_for(START, "out of paper")
    eventually(lambda: states_told(server)[-1:] == [("1", "042")])
    visitor.sign_in()
    visitor.scan("B1")
    visitor.wait_for("Borrowed.")
    visitor.touch("Finish")
    visitor.wait_for("Your receipt", "Winter Bees", "Due")
    assert_fits(visitor)
    printer.paper_out = False
    eventually(lambda: states_told(server)[-1] == ("0", "042"))
    assert printer.papers == []


def test_a_receipt_cut_short_is_shown_and_never_printed_later(visitor, printer):
    visitor.sign_in()
    visitor.scan("B1")
    visitor.wait_for("Borrowed.")
    visitor.touch("Finish")
    printer.lines_left = 3
    visitor.touch("Print receipt")
    visitor.wait_for("cut short", "Winter Bees")
    visitor.touch("Start again")
    visitor.wait_for("out of paper")
    printer.paper_out = False
    visitor.wait_until(lambda: not visitor.sees("out of paper"))
    assert printer.papers == []
