import re

import pytest

from drivers.scanner import BarcodeRules
from drivers.scanner.keystrokes import Keystroke, alt_code_character, as_system_layout
from drivers.scanner.layouts import LayoutChooser


def keys(us, system, *, caps_lock=False):
    pairs = zip(us, system, strict=True)
    return [Keystroke(0, text, place, caps_lock=caps_lock) for place, text in pairs]


Y_OR_Z = keys("Y12", "Z12")


@pytest.mark.parametrize(("layout", "read"), [("auto", "Y12"), ("us", "Y12"), ("system", "Z12")])
def test_the_setting_settles_keys_that_make_sense_either_way(layout, read):
    assert LayoutChooser(BarcodeRules(), layout).read_scanned(Y_OR_Z) == read


def test_so_does_a_pattern():
    rules = BarcodeRules(item_pattern=re.compile("Z[0-9]+"))
    assert LayoutChooser(rules).read_scanned(Y_OR_Z) == "Z12"


def test_so_does_a_check_character():
    chooser = LayoutChooser(BarcodeRules(check_digit="mod43"))
    assert chooser.read_scanned(keys("Y911", "Z911")) == "Y911"
    assert chooser.read_scanned(keys("Y912", "Z912")) == "Z912"


def test_so_does_the_last_scan_that_left_no_doubt():
    chooser = LayoutChooser(BarcodeRules())
    assert chooser.read_scanned(keys("1&2", "1/2")) == "1/2"
    assert chooser.read_scanned(Y_OR_Z) == "Z12"
    assert chooser.read_scanned(keys("1-2", "1ß2")) == "1-2"
    assert chooser.read_scanned(Y_OR_Z) == "Y12"
    assert chooser.read_scanned(keys("1/2", "1-2")) == "1/2"


def test_readings_are_equally_likely_only_where_nothing_tells_them_apart():
    chooser = LayoutChooser(BarcodeRules())
    assert [reading.text for reading in chooser.equally_likely(Y_OR_Z)] == ["Y12", "Z12"]
    assert not chooser.equally_likely(keys("A12", "A12"))
    assert not chooser.equally_likely(keys("4009", "'ààç"))
    assert not LayoutChooser(BarcodeRules(), "us").equally_likely(Y_OR_Z)
    assert not LayoutChooser(BarcodeRules(item_pattern=re.compile("Z12"))).equally_likely(Y_OR_Z)


def test_a_loose_pattern_does_not_favour_a_garbled_reading():
    rules = BarcodeRules(card_pattern=re.compile("[^0-9].*"))
    assert LayoutChooser(rules).read_scanned(keys("4009", "'ààç")) == "4009"


def test_a_prefix_is_no_oddity():
    chooser = LayoutChooser(BarcodeRules())
    assert chooser.read_scanned(keys("]C0Y12", "+C0Z12")) == "]C0Y12"


def test_a_pattern_shows_a_scanner_that_makes_up_for_caps_lock():
    scan = keys("ab1", "AB1", caps_lock=True)
    assert LayoutChooser(BarcodeRules()).read_scanned(scan) == "ab1"
    assert LayoutChooser(BarcodeRules(card_pattern=re.compile("AB."))).read_scanned(scan) == "AB1"


def test_a_scanner_may_use_caps_lock_in_place_of_shift():
    scan = keys("ab", "AB", caps_lock=True) + keys("1c", "1c")
    assert LayoutChooser(BarcodeRules()).read_scanned(scan) == "AB1c"


@pytest.mark.parametrize(
    ("us", "system", "read"),
    [("zvonne", "yvonne", "yvonne"), (".kz", "юля", "юля"), ("4009", "'ààç", "4009")],
)
def test_slow_keys_are_a_persons_unless_they_hide_a_number(us, system, read):
    assert LayoutChooser(BarcodeRules()).read_slow(keys(us, system)) == read


def test_dead_keys_are_joined_to_what_follows():
    dead = Keystroke(0, "", "[", accent="\u0302")
    scan = [dead, *keys("e", "e"), dead, *keys(" 1", " 1")]
    assert as_system_layout(scan, undo_caps_lock=True) == "ê^1"


@pytest.mark.parametrize(
    ("digits", "character"), [("52", "4"), ("0233", "é"), ("130", "é"), ("999", "\0")]
)
def test_alt_codes(digits, character):
    assert alt_code_character(digits) == character
