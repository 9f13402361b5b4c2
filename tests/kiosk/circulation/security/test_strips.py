"""The unit fires only at the item that is in it, and never at one that may be magnetic."""

import pytest

from drivers.simulators import SimulatedTag as Tag
from kiosk.wording.security import lock_text
from tests.support.library import eventually, sent

DESENSITIZE, RESENSITIZE = 1, 2


@pytest.fixture
def unit(open_security_kiosk):
    return open_security_kiosk(strip={})


def assert_pulses(kiosk, *channels):
    """A last pulse, sent behind the others, shows that no more are on their way."""
    kiosk.context.strip.device.desensitize()
    eventually(lambda: len(kiosk.relay.pulses) > len(channels) and not kiosk.relay.on)
    assert [pulse.channel for pulse in kiosk.relay.pulses] == [*channels, DESENSITIZE]


@pytest.mark.parametrize("protocol", ["2.00", "3.00"])
def test_a_loan_is_desensitized_and_a_return_resensitized(unit):
    unit.sign_in()
    unit.scan("B1", "HELD")
    assert (unit.lock("B1"), lock_text(unit.row("B1"))) == ("pulsed", "")
    unit.press("return")
    unit.scan("MINE")
    assert_pulses(unit, DESENSITIZE, RESENSITIZE)


def test_a_typed_barcode_counts_as_the_item_under_the_scanner(unit):
    unit.sign_in()
    unit.press("type_barcode")
    unit.enter("B1")
    assert unit.lock("B1") == "pulsed"
    assert_pulses(unit, DESENSITIZE)


def test_a_unit_that_cannot_resensitize_leaves_returns_alone(open_security_kiosk):
    unit = open_security_kiosk(strip={"resensitize_channel": None})
    unit.press("return")
    unit.scan("MINE")
    assert unit.lock("MINE") is None
    assert_pulses(unit)


@pytest.mark.parametrize("protocol", ["2.00", "3.00"])
def test_it_never_fires_at_magnetic_media_or_an_in_house_loan(open_security_kiosk, server):
    server.library.copies["B1"].magnetic = server.library.copies["B2"].in_house = True
    unit = open_security_kiosk(strip={"unknown_media": "fire"})
    unit.sign_in()
    unit.scan("B1", "B1", "B2", "B2")
    assert (unit.lock("B1"), unit.lock("B2")) == ("by_staff", "kept")
    unit.press("return")
    unit.scan("B1")
    assert_pulses(unit)


def test_a_video_tape_is_magnetic_whatever_the_flag_says(open_security_kiosk, server):
    unit = open_security_kiosk(strip={}, ils={"checksums": False})
    server.spoil_next("11", lambda reply: reply.replace(b"|AJ", b"|CK005|AJ"))
    unit.sign_in()
    unit.scan("B1")
    assert unit.lock("B1") == "by_staff"
    assert_pulses(unit)


@pytest.mark.parametrize(("choice", "pulses"), [(None, []), ("fire", [DESENSITIZE])])
def test_an_offline_loan_is_unknown_media(open_security_kiosk, server, choice, pulses):
    unit = open_security_kiosk(
        strip={"unknown_media": choice} if choice else {}, offline={"enabled": True}
    )
    unit.sign_in()
    server.stop()
    unit.scan("B1")
    assert_pulses(unit, *pulses)


@pytest.mark.parametrize("since", ["REFERENCE", "mis|read"])
def test_it_does_not_fire_once_something_else_has_been_scanned(unit, server, since):
    unit.sign_in()
    unit.slow = True
    unit.scan("B1", since)
    unit.catch_up()
    assert unit.lock("B1") == "scan_again"
    unit.scan("B1")
    assert (unit.lock("B1"), sent(server, "11").count("B1")) == ("pulsed", 1)
    assert_pulses(unit, DESENSITIZE)


def test_nor_if_that_happens_while_the_pulse_waits_its_turn(unit):
    unit.sign_in()
    unit.paused.add("strip")
    unit.scan("B1", "REFERENCE")
    unit.catch_up()
    assert unit.lock("B1") == "scan_again"
    assert_pulses(unit)


def test_nor_long_after_the_scan(unit):
    unit.sign_in()
    unit.scan("RENTAL")
    unit.wait(30)
    unit.press("accept_fee", "rental")
    assert unit.lock("RENTAL") == "scan_again"


def test_a_second_scan_repeats_the_unlock_and_not_the_checkout(unit, server):
    unit.sign_in()
    unit.scan("B1", "B1")
    assert sent(server, "11") == ["B1"]
    assert_pulses(unit, DESENSITIZE, DESENSITIZE)


@pytest.mark.parametrize("protocol", ["3.00"])
def test_an_item_that_is_never_scanned_again_is_given_up(unit, server):
    unit.sign_in()
    unit.slow = True
    unit.scan("B1", "B2")
    unit.catch_up()
    unit.walk_away()
    assert [entry.problem for entry in unit.entries] == ["undone", None]


def test_a_unit_that_comes_back_does_not_fire_by_itself(unit, relay):
    unit.sign_in()
    unit.unplug(relay)
    unit.scan("B1")
    assert unit.lock("B1") == "device_down"
    unit.plug_in(relay)
    assert unit.lock("B1") == "scan_again"
    assert_pulses(unit)


def test_with_a_pad_as_well_it_fires_only_at_an_item_that_lies_there_alone(open_security_kiosk):
    both = open_security_kiosk(rfid={}, strip={})
    book, refused = Tag("B1"), Tag("HELD")
    both.sign_in()
    both.put(refused, book)
    assert (book.secured, both.lock("B1")) == (False, "scan_again")
    both.lift(refused)
    assert both.lock("B1") == "pulsed"
    assert_pulses(both, DESENSITIZE)


def test_nor_at_one_whose_neighbour_the_pad_has_yet_to_read(open_security_kiosk):
    both = open_security_kiosk(rfid={}, strip={})
    both.sign_in()
    both.reader.put(Tag("B1"), Tag("REFERENCE"))
    both.poll_until(lambda: both.view.rows)
    assert both.lock("B1") == "scan_again"
    assert_pulses(both)


def test_nor_at_one_that_lies_beside_a_tag_that_cannot_be_read(open_security_kiosk):
    both = open_security_kiosk(rfid={}, strip={})
    book, damaged = Tag("B1"), Tag("B2")
    damaged.memory[4] ^= 0x01
    both.sign_in()
    both.put(damaged, book)
    assert both.lock("B1") == "scan_again"
    both.lift(book)
    both.scan("B2")
    assert both.lock("B2") == "pulsed"
    assert_pulses(both, DESENSITIZE)


def test_an_item_that_still_waits_for_its_pulse_gets_none_on_being_returned(open_security_kiosk):
    unit = open_security_kiosk(strip={"resensitize_channel": None})
    unit.sign_in()
    unit.slow = True
    unit.scan("B1", "REFERENCE")
    unit.catch_up()
    unit.press("return")
    unit.scan("B1")
    assert unit.row("B1").state == "done"
    assert_pulses(unit)
