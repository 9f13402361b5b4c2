import re

import pytest

from drivers.scanner import Barcode, BarcodeKind, BarcodeRules
from drivers.scanner.assembler import ScanAssembler
from tests.support import shared_data

CARDS, ITEMS = re.compile(r"2\d+"), re.compile(r"3\d+")


@pytest.mark.parametrize(
    ("rules", "scan", "value"),
    [
        ({}, " B1 ", "B1"),
        ({}, "]C0B1", "B1"),
        ({}, "A123B", "A123B"),
        ({"codabar": True}, "a123d", "123"),
        ({"codabar": True}, "A12X3B", "A12X3B"),
        ({"prefixes": ("#", "#L")}, "#LB1", "B1"),
        ({"prefixes": ("\x02",)}, "\x02]A0B1", "B1"),
        ({"check_digit": "mod10"}, "39001000000011", "39001000000011"),
        ({"check_digit": "mod43"}, "AB1M", "AB1"),
        ({"check_digit": "mod43"}, "]A3AB1", "AB1"),
    ],
)
def test_decorations_come_off(rules, scan, value):
    assert BarcodeRules(**rules).read_scan(scan) == Barcode(BarcodeKind.EITHER, value)


@pytest.mark.parametrize(
    ("rules", "scan"),
    [
        ({}, "B1|BOY"),
        ({}, "B\x1b1"),
        ({}, "]C0"),
        ({}, "1" * 65),
        ({"check_digit": "mod10"}, "39001000000019"),
        ({"check_digit": "mod10"}, "B1"),
        ({"check_digit": "mod43"}, "AB1N"),
        ({"check_digit": "mod43"}, "ab1M"),
    ],
)
def test_misreads(rules, scan):
    assert BarcodeRules(**rules).read_scan(scan) == Barcode(BarcodeKind.MISREAD)


@pytest.mark.parametrize(
    ("rules", "kinds"),
    [
        ({}, "either either either"),
        ({"card_pattern": CARDS}, "card item item"),
        ({"item_pattern": ITEMS}, "card item card"),
        ({"card_pattern": CARDS, "item_pattern": ITEMS}, "card item foreign"),
    ],
)
def test_patterns_tell_cards_from_items(rules, kinds):
    found = [BarcodeRules(**rules).read_scan(scan).kind for scan in ("21", "31", "21x")]
    assert found == kinds.split()


@pytest.mark.parametrize("check_digit", ["none", "mod10", "mod43"])
@pytest.mark.parametrize("scan", ["9781861972712", "]E3978186197271251299"])
def test_an_isbn_is_told_apart(scan, check_digit):
    rules = BarcodeRules(check_digit=check_digit, card_pattern=CARDS)
    assert rules.read_scan(scan).kind == BarcodeKind.ISBN


def test_a_library_may_use_isbns_as_item_barcodes():
    rules = BarcodeRules(item_pattern=re.compile(r"\d{13}"))
    assert rules.read_scan("9781861972712").kind == BarcodeKind.ITEM


def test_the_reference_vectors():
    for vector in shared_data.load("device-vectors.json")["barcodes"]:
        rule, expected = vector["rule"], vector["expect"]
        check = next((name for name in ("mod10", "mod43") if name in rule), "none")
        rules = BarcodeRules(codabar="codabar" in rule, check_digit=check)
        barcode = rules.read_scan(vector["scan"].rstrip())
        assert (barcode.kind == BarcodeKind.ISBN) is expected.get("is_isbn", False)
        assert (barcode.kind != BarcodeKind.MISREAD) is expected.get("valid", True)
        assert barcode.value == expected.get("value", barcode.value)


def test_any_suffix_ends_a_scan_and_empty_ones_are_dropped():
    assert ScanAssembler().feed("B1\rB2\r\n\r \tB3\tB4", 0) == ["B1", "B2", "B3"]


def test_a_stray_character_does_not_spoil_the_next_scan():
    assembler = ScanAssembler()
    assembler.feed("x", 10)
    assert assembler.feed("B", 20) + assembler.feed("1\r", 20.1) == ["B1"]


def test_endless_noise_is_a_misread_and_not_a_shorter_barcode():
    (scan,) = ScanAssembler().feed("1" * 100_000 + "\r", 0)
    assert BarcodeRules().read_scan(scan).kind == BarcodeKind.MISREAD
