"""The real command on a real X server, as a screen reader finds it on the accessibility bus."""

import sys
from pathlib import Path

import pytest

from sip_client.simulator import Account
from tests.support.desktop import Desktop, ScreenReader, missing_parts
from tests.support.library import INES, PIN, sent, write_settings
from tests.support.machine import do_without

ROOT = Path(__file__).parents[2]
BUTTON, ROW = "push button", "list item"


@pytest.fixture
def reader(server, printer, tmp_path):
    if missing := ", ".join(missing_parts()):
        do_without(missing)
    # The gap is wide, since a busy machine can hold xdotool up in the middle of a scan.
    sections = (
        f'[printer]\nport = "{printer.port}"\n[screen]\nsound = false\n'
        '[speech]\nengine = "mock"\n[scanner]\nkey_gap_ms = 400\n'
    )
    settings = write_settings(tmp_path, server, sections)
    with Desktop() as desktop:
        desktop.open()
        desktop.start(sys.executable, "-m", "kiosk", "run", "--config", settings, cwd=ROOT)
        reader = ScreenReader(desktop)
        reader.wait_until(lambda tree: "active" in tree.states and tree.says("Borrow"))
        yield reader


def test_a_whole_visit(reader, server, printer):
    move_the_focus(reader)
    work_a_switch(reader)
    sign_in(reader)
    borrow(reader)
    renew(reader)
    finish(reader)

    assert sent(server, "11") == ["B1", "HELD", "B2"]
    assert sent(server, "29") == ["MINE"]
    (paper,) = printer.papers
    assert "Winter Bees" in [line.text for line in paper]
    for screen in reader.screens:
        assert_sound(screen)


def move_the_focus(reader):
    start = reader.wait_for("What would you like to do?")
    assert start.names(BUTTON)[:3] == ["Borrow", "Return", "My account"]
    assert start.names(state="focused") == []
    for key, name in (("Down", "Borrow"), ("Down", "Return"), ("Up", "Borrow")):
        reader.key(key)
        reader.wait_until(lambda tree, name=name: tree.names(state="focused") == [name])


def work_a_switch(reader):
    def switch(tree):
        return tree.find(ROW, "No motion").children[-1]

    reader.press("Accessibility")
    menu = reader.wait_for("No motion")
    assert not menu.says("Borrow")
    assert menu.find(ROW, "Text size").names(state="checkable") == ["100%", "150%", "200%"]
    assert menu.find(ROW, "Text size").names(state="checked") == ["100%"]
    assert {"checkable", "checked"} & set(switch(menu).states) == {"checkable"}
    reader.press(switch(menu).name, about="No motion", action="Toggle")
    reader.wait_until(lambda tree: "checked" in switch(tree).states)
    reader.press("Done")


def sign_in(reader):
    reader.press("Borrow")
    reader.wait_for("Hold its barcode")
    reader.scan(INES)
    pad = reader.wait_for("Enter your PIN", "Card ending in 001")
    assert pad.names(BUTTON)[:12] == [*"123456789", "Delete", "0", "OK"]
    reader.press(*PIN)
    filled = reader.wait_for("4 characters entered")
    # Nor may the keys' states show which of them was pressed last.
    assert [node.states for node in filled] == [node.states for node in pad]
    reader.press("OK")
    assert not reader.wait_for("Hello, Ines", "Scan your first item").says("PIN")


def borrow(reader):
    for item in ("B1", "HELD", "B2"):
        reader.scan(item)
    in_order = ["Paper Boats", "Тихая гавань", "Winter Bees"]
    loans = reader.wait_until(
        lambda tree: tree.names(ROW) == in_order and tree.find(ROW, "Тихая гавань").says("Due")
    )
    assert loans.find(ROW, "Winter Bees").says("Borrowed. Due Monday 22 March")
    assert loans.find(ROW, "Paper Boats").says("Not borrowed. Reserved for someone else")
    # Each row has buttons that are hidden, such as Renew and Accept the fee.
    assert [loans.find(ROW, title).names(BUTTON) for title in in_order] == [[], [], []]
    assert not loans.says("Scan your first item")


def renew(reader):
    tabs = {"Loans", "Holds", "Fees"}
    reader.press("My loans")
    reader.press("Renew", about="Clay and Kiln")
    account = reader.wait_for("Renewed. Due Friday 26 March")
    assert account.find(ROW, "Clay and Kiln").says("Renewed")
    assert not account.says("Paper Boats")
    assert tabs <= set(account.names(state="checkable"))
    assert account.names(state="checked") == ["Loans"]
    reader.press("Fees")
    fees = reader.wait_for("You have no fees")
    assert (fees.names(state="checked"), fees.names(ROW)) == (["Fees"], [])


def finish(reader):
    reader.press("Finish")
    reader.wait_for("Would you like a receipt?", "2 items borrowed", "1 not borrowed")
    reader.press("Print receipt")
    assert not reader.wait_for("Please take your receipt").says("Ines")
    reader.press("Start again")
    first, last = reader.screens[0], reader.wait_for("What would you like to do?")
    assert last.names(BUTTON) == first.names(BUTTON)
    assert len(last.names()) == len(first.names())


def assert_sound(screen):
    assert not screen.says(PIN)
    assert not screen.says(INES)
    assert len(screen.names(state="focused")) <= 1
    for node in screen:
        assert node.name or node.role in ("list", "page tab list"), screen
        assert node.role not in ("unknown", "filler", "panel"), screen
        assert {"visible", "showing"} <= set(node.states), screen
        assert node.role != BUTTON or "focusable" in node.states, screen


def test_slow_digits_are_a_pin_and_fast_ones_are_a_scan(reader, server):
    card = "20000456"
    server.library.accounts[card] = Account(card, "Mina Orr", PIN)
    reader.scan(INES)
    reader.wait_for("Card ending in 001")
    reader.scan(card)
    reader.wait_for("Card ending in 0456", "Your PIN")

    for count, digit in enumerate(PIN, 1):
        reader.key(digit)
        assert not reader.wait_for(f"{count} character").says(PIN)
    reader.key("Return")
    reader.wait_for("Hello, Mina")
    assert {pin for pin in sent(server, "63", "AD") if pin} == {PIN}
