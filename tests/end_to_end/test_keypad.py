"""Without touch: a keypad, beside a scanner that types."""

import pytest

from drivers.simulators import TerminalSimulator
from tests.support.library import INES, OWING, PIN, sent
from tests.support.screens import DOWN, ENTER, ESCAPE, RIGHT, START, UP


def type_pin(visitor):
    visitor.wait_for("Enter your PIN")
    for count, digit in enumerate(PIN, start=1):
        visitor.key(digit)
        visitor.wait_for(f"{count} character")
    visitor.key(ENTER)
    visitor.wait_for("Hello")


def test_a_whole_visit_while_the_scanner_types_too(visitor, server, printer):
    visitor.choose("Borrow")
    visitor.wait_for("Scan your library card")
    visitor.scan(INES)
    type_pin(visitor)
    for barcode in ("B1", "RENTAL"):
        visitor.scan(barcode)
    visitor.choose("Accept the fee")
    visitor.wait_for("was added")
    visitor.wait_until(lambda: visitor.focused() == "The Long Tide (DVD)")
    visitor.choose("My loans")
    visitor.choose("Renew all", UP)
    visitor.wait_for("1 not renewed")
    visitor.key(ESCAPE)
    assert visitor.focused() == "Finish"
    visitor.key(ENTER)
    visitor.choose("Print receipt")
    visitor.wait_for("Please take your receipt")
    visitor.key(ESCAPE)
    visitor.wait_for(START)
    assert (visitor.focused(), len(printer.papers)) == (None, 1)
    assert sent(server, "11") == ["B1", "RENTAL", "RENTAL"]


def test_a_card_number_is_typed_and_mended_with_a_serial_scanner_too(open_kiosk, server):
    server.library.accounts["4711"] = server.library.accounts[INES]
    visitor = open_kiosk(scanner={"driver": "serial", "port": "/nowhere/scanner"})
    visitor.choose("Borrow")
    visitor.wait_for("Type your card number")
    visitor.key(*"47119")
    visitor.choose("Delete", UP)
    visitor.choose("Continue")
    type_pin(visitor)


def test_paying_a_hold_and_a_form(open_kiosk, server):
    server.policy.protocol = "3.00"
    with TerminalSimulator("GBP") as terminal:
        visitor = open_kiosk(
            ils={"protocol": "3.00"},
            account={"manage_holds": True, "change_pin": True},
            payments={"enabled": True},
            terminal={"port": terminal.port, "currency": "GBP"},
        )
        visitor.scan(OWING)
        type_pin(visitor)
        for button in ("Pay fees", "Pay £12.50", "Pay by card"):
            visitor.choose(button)
        visitor.wait_for("Tap or insert")
        terminal.present_card()
        visitor.wait_for("£12.50 paid")
    visitor.key(ESCAPE)
    visitor.choose("Holds")
    visitor.wait_for("Scan an item")
    visitor.scan("THEIRS")
    for button in ("3 months", "Place the hold", "Continue", "Details", "Change"):
        visitor.choose(button)
    for heading, pin in (("present PIN", PIN), ("At least", "580269"), ("again", "580269")):
        visitor.wait_for(heading)
        visitor.key(*pin)
        visitor.wait_for(f"{len(pin)} characters entered")
        visitor.key(ENTER)
    visitor.choose("Save")
    visitor.wait_for("Your PIN is changed")
    assert server.library.accounts[OWING].pin == "580269"
    assert OWING in server.library.copies["THEIRS"].holders


def test_the_end_of_a_scan_presses_nothing(visitor, server):
    visitor.sign_in()
    visitor.key(ESCAPE)
    visitor.scan("B1")
    visitor.scan("")
    visitor.wait_for("Borrowed.")
    visitor.pause(0.1)
    assert visitor.focused() == "Finish"


def test_enter_answers_the_idle_warning(visitor):
    visitor.sign_in()
    visitor.clock.advance(46)
    visitor.wait_for("Are you still there?")
    visitor.key(ENTER)
    visitor.wait_for("Scan your first item")


def test_up_and_down_cross_the_letters_row_by_row(visitor):
    visitor.scan(INES)
    visitor.choose("Use letters")
    visitor.wait_for("Numbers only")
    visitor.choose("1")
    visitor.key(RIGHT, DOWN, DOWN)
    assert visitor.focused() == "s"


@pytest.mark.parametrize(
    ("language", "name"), [("ru", "Юля"), ("uk", "Їжак"), ("ar", "سلمى"), ("pl", "Łucja")]
)
def test_a_name_can_be_typed_in_its_own_alphabet(open_kiosk, server, language, name):
    server.policy.protocol = "3.00"
    words = {
        "get a card": "New",
        "accented letters": "Accents",
        "signs": "Signs",
        "latin letters": "Latin",
    }
    visitor = open_kiosk(
        ils={"protocol": "3.00"},
        account={"registration": True},
        screen={"languages": language},
        wording={language: words},
    )
    visitor.touch("New")
    if language == "pl":
        visitor.touch("Accents")
    for count, letter in enumerate(name, start=1):
        visitor.touch(letter)
        visitor.wait_until(lambda n=count: name[:n] in visitor.texts())
        if letter == "Ł":
            visitor.touch("Signs")
            visitor.touch("Latin")
