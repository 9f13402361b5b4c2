"""A reader that takes one tag: stacks lend nothing, and a set goes part by part."""

import pytest

from drivers.simulators import Acr1552Simulator
from drivers.simulators import SimulatedTag as Tag
from drivers.simulators.acr1552 import BANK_CARD_ATR
from kiosk.wording.advice import device_warnings
from kiosk.wording.security import lock_text, missing_parts_text
from tests.kiosk.circulation.security.security_kiosk import SecurityKiosk
from tests.support.library import OSKAR, sent


@pytest.fixture
def open_pad(open_kiosk):
    with Acr1552Simulator() as reader:

        def start(**sections):
            rfid = {"driver": "pcsc", "virtual_port": reader.port}
            kiosk = open_kiosk({"rfid": rfid, **sections}, SecurityKiosk)
            kiosk.reader = reader
            return kiosk

        yield start


@pytest.fixture
def pad(open_pad):
    return open_pad()


def crowd(pad, *tags):
    pad.reader.put(*tags)
    pad.poll_until(lambda: pad.view.devices.pad_obstacle)


def show(pad, *parts):
    for part in parts:
        pad.put(part)
        pad.wait(1)
        pad.take_away(part)


def a_set(**options):
    return [Tag("B1", part=part, parts=3, **options) for part in (1, 2, 3)]


def test_a_stack_lends_nothing_and_the_screen_says_so_while_it_lasts(pad):
    first, second = Tag("B1"), Tag("B2")
    pad.sign_in()
    crowd(pad, first, second)
    sound = pad.view.sound
    pad.wait(20)
    assert device_warnings(pad.view)[0].startswith("One item at a time")
    assert (pad.states, sound[1], pad.view.sound) == ([], "attention", sound)
    pad.lift(second)
    assert (device_warnings(pad.view), pad.states) == ([], [("B1", "done")])
    assert (first.secured, second.secured) == (False, True)


def test_a_loan_is_not_unlocked_until_its_item_is_alone_again(pad):
    first, second = Tag("B1"), Tag("B2")
    pad.sign_in()
    pad.slow = True
    pad.put(first)
    crowd(pad, second)
    pad.catch_up()
    assert (pad.lock("B1"), first.secured) == ("put_back", True)
    pad.lift(second)
    assert (pad.lock("B1"), first.secured) == ("verified", False)


def test_what_was_left_behind_is_not_the_next_patrons_for_having_been_covered(pad):
    left, own = Tag("B1"), Tag("B2")
    pad.sign_in()
    pad.put(left)
    pad.walk_away()
    pad.sign_in(OSKAR)
    crowd(pad, own)
    pad.wait(20)
    pad.lift(own)
    assert (pad.states, pad.view.on_pad) == ([], "left_over")


def test_a_bank_card_is_asked_off_the_pad(pad):
    pad.reader.other_card = BANK_CARD_ATR
    crowd(pad)
    assert "Take any card or phone off it" in device_warnings(pad.view)[0]


def test_no_strip_is_pulsed_beside_a_stack_that_may_hold_a_tape(open_pad, relay):
    pad = open_pad(strip={"driver": "relay", "port": relay.port, "pulse_ms": 50})
    pad.sign_in()
    crowd(pad, Tag("B1"), Tag("B2", magnetic=True))
    pad.scan("B1")
    assert (pad.lock("B1"), relay.pulses) == ("scan_again", [])


def test_a_set_is_lent_once_every_part_has_been_shown(pad, server):
    parts = a_set()
    pad.sign_in()
    show(pad, *parts[:2])
    assert (pad.row("B1").missing_parts, sent(server, "11")) == ((3,), [])
    assert "one at a time" in missing_parts_text(pad.row("B1"))
    show(pad, parts[2], parts[0])
    assert ([part.secured for part in parts], pad.row("B1").is_done) == (
        [False, True, False],
        False,
    )
    assert "each other part" in lock_text(pad.row("B1"))
    show(pad, parts[1])
    assert (pad.lock("B1"), parts[1].secured, len(sent(server, "11"))) == ("verified", False, 1)


def test_a_scanned_set_needs_each_part_only_once(pad):
    parts = a_set()
    pad.sign_in()
    pad.scan("B1")
    show(pad, *parts)
    assert (pad.lock("B1"), [part.secured for part in parts]) == ("verified", [False] * 3)


def test_a_set_is_returned_part_by_part(pad):
    parts = a_set(secured=False)
    pad.sign_in()
    pad.scan("B1")
    pad.walk_away()
    pad.press("return")
    show(pad, *parts, *parts[:2])
    assert (pad.lock("B1"), [part.secured for part in parts]) == ("verified", [True] * 3)


def test_a_half_unlocked_set_stays_on_loan_and_goes_to_staff(pad, server):
    pad.sign_in()
    show(pad, *a_set())
    pad.press("finish")
    pad.wait(10)
    assert ([entry.state for entry in pad.entries], sent(server, "09")) == (["attention"], [])


def test_parts_shown_in_one_visit_do_not_count_in_the_next(pad):
    parts = a_set()
    pad.sign_in()
    show(pad, *parts[:2])
    pad.walk_away()
    pad.sign_in(OSKAR)
    show(pad, parts[2])
    assert pad.row("B1").missing_parts == (1, 2)
