"""Typing the number of an item whose label is torn."""

import pytest

from tests.support.library import OSKAR, TELLS_CARDS


@pytest.mark.parametrize(("task", "item"), [("borrow", "B1"), ("return", "MINE")])
def test_a_typed_number_does_what_a_scan_would(kiosk, task, item):
    kiosk.sign_in()
    kiosk.press(task)
    kiosk.press("type_barcode")
    kiosk.press("key", "9")
    kiosk.press("erase")
    kiosk.enter(item)
    assert (kiosk.view.screen, kiosk.states) == (task, [(item, "done")])


@pytest.mark.parametrize("typed", ["", "9780306406157", "B|1", OSKAR])
def test_what_is_no_items_number_can_be_corrected(open_kiosk, server, typed):
    kiosk = open_kiosk(barcodes=TELLS_CARDS)
    kiosk.sign_in()
    kiosk.press("type_barcode")
    kiosk.enter(typed)
    view = kiosk.view
    assert (view.screen, view.notice, view.typed_barcode) == (
        "barcode",
        "not_an_item_number",
        typed,
    )
    assert server.received("11") == []


def test_typing_a_card_by_mistake_does_not_end_the_visit(kiosk):
    kiosk.sign_in()
    kiosk.press("type_barcode")
    kiosk.enter(OSKAR)
    view = kiosk.view
    assert (view.screen, view.notice, view.rows) == ("borrow", "not_an_item_number", ())


def test_cancel_or_a_scan_puts_the_pad_away_with_what_was_typed(kiosk):
    kiosk.sign_in()
    for leave in (lambda: kiosk.press("cancel"), lambda: kiosk.scan("B1")):
        kiosk.press("type_barcode")
        kiosk.press("key", "4")
        leave()
        assert (kiosk.view.screen, kiosk.view.typed_barcode) == ("borrow", "")
    assert kiosk.states == [("B1", "done")]


def test_a_library_can_turn_it_off(open_kiosk):
    kiosk = open_kiosk({"screen": {"type_barcode": False}})
    kiosk.sign_in()
    kiosk.press("type_barcode")
    assert (kiosk.view.screen, kiosk.view.may_type_barcode) == ("borrow", False)
