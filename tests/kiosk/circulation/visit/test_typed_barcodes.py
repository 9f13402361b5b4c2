"""Typing the number of an item whose label is torn."""

import pytest

from tests.support.library import OSKAR, TELLS_CARDS


@pytest.mark.parametrize(("task", "item"), [("borrow", "B1"), ("return", "MINE")])
def test_a_typed_number_does_what_a_scan_would(counter, task, item):
    counter.sign_in()
    counter.press(task)
    counter.press("type_barcode")
    counter.press("key", "9")
    counter.press("erase")
    counter.enter(item)
    assert (counter.view.screen, counter.states) == (task, [(item, "done")])


@pytest.mark.parametrize("typed", ["", "9780306406157", "B|1", OSKAR])
def test_what_is_no_items_number_can_be_corrected(open_counter, server, typed):
    counter = open_counter(barcodes=TELLS_CARDS)
    counter.sign_in()
    counter.press("type_barcode")
    counter.enter(typed)
    view = counter.view
    assert (view.screen, view.notice, view.typed_barcode) == (
        "barcode",
        "not_an_item_number",
        typed,
    )
    assert server.received("11") == []


def test_typing_a_card_by_mistake_does_not_end_the_visit(counter):
    counter.sign_in()
    counter.press("type_barcode")
    counter.enter(OSKAR)
    view = counter.view
    assert (view.screen, view.notice, view.rows) == ("borrow", "not_an_item_number", ())


def test_cancel_or_a_scan_puts_the_pad_away_with_what_was_typed(counter):
    counter.sign_in()
    for leave in (lambda: counter.press("cancel"), lambda: counter.scan("B1")):
        counter.press("type_barcode")
        counter.press("key", "4")
        leave()
        assert (counter.view.screen, counter.view.typed_barcode) == ("borrow", "")
    assert counter.states == [("B1", "done")]


def test_a_library_can_turn_it_off(open_counter):
    counter = open_counter({"screen": {"type_barcode": False}})
    counter.sign_in()
    counter.press("type_barcode")
    assert (counter.view.screen, counter.view.may_type_barcode) == ("borrow", False)
