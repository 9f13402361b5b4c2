import os
import re
import threading
import tty

import pytest
from PySide6.QtCore import QObject, QPoint, QRectF
from PySide6.QtGui import QAccessible

from sip_client.simulator import Copy, Loan
from tests.support.library import DUE_SOON, INES, OWING, PIN, sent
from tests.support.screens import SIZES, START, assert_fits


@pytest.mark.parametrize("size", SIZES, ids=str)
def test_borrowing_with_a_typed_card_and_a_receipt(open_kiosk, server, printer, size):
    visitor = open_kiosk(size)
    assert_fits(visitor)
    visitor.touch_each("Borrow", "Type the number instead", "Use letters")
    visitor.enter(INES)
    assert_fits(visitor)
    visitor.touch("Continue")
    visitor.wait_for("Card ending in 001")
    visitor.answer("00")
    visitor.wait_for("That PIN is not right", "Your PIN")
    assert_fits(visitor)
    visitor.answer(PIN)
    visitor.wait_for("Hello, Ines")

    for item in ("B2", "B2", "HELD", "RENTAL"):
        visitor.scan(item)
    visitor.wait_for("This costs £2.50", "Reserved for someone else")
    assert_fits(visitor)
    visitor.touch("Accept the fee")
    visitor.wait_for("£2.50 was added", "Due Monday 22 March", "items borrowed", "1 not borrowed")
    visitor.touch("Finish")
    visitor.wait_for("Would you like a receipt?")
    assert_fits(visitor)
    visitor.touch("Print receipt")
    visitor.wait_for("Please take your receipt", "Please leave them with staff")
    assert_fits(visitor)
    assert not visitor.sees("Ines")

    (paper,) = visitor.wait_until(lambda: printer.papers)
    text = "\n".join(line.text for line in paper)
    assert "Card ****001" in text
    assert "Тихая гавань\n  B2\n  Due 22 Mar 2027\n  Book club meets on Friday" in text
    assert sent(server, "11") == ["B2", "HELD", "RENTAL", "RENTAL"]
    assert server.received("99")[0].fixed["print_width"] == "042"
    visitor.clock.advance(9)
    visitor.wait_for(START)
    visitor.wait_until(lambda: server.received("35"))


def test_returning_needs_no_card_and_names_no_one(visitor, server, printer):
    visitor.touch("Return")
    visitor.wait_for("Scan an item")
    visitor.scan("MINE")
    visitor.wait_for("Put it in the returns bin")
    visitor.scan("WANTED")
    visitor.touch("Print slip")
    visitor.wait_for("holds bin", "Put the slip in the item")
    assert visitor.sounds == ["good", "attention"]

    (slip,) = visitor.wait_until(lambda: printer.papers)
    everything = " ".join([*visitor.texts(), *(line.text for line in slip)])
    assert slip[0].text == "HOLD"
    assert not re.search("Oskar|Thornquist|C10000", everything)
    visitor.touch("Finish")
    visitor.touch("No receipt")
    visitor.wait_for("Goodbye", "2 items returned")
    assert server.library.copies["MINE"].loan is None


def test_renewing(visitor, server):
    visitor.touch("My account")
    visitor.wait_for("Scan your library card")
    visitor.sign_in()
    visitor.wait_for("No fees to pay", "Clay and Kiln", "Overdue: it was due Friday 26 February")
    visitor.touch("Renew", "Clay and Kiln")
    visitor.wait_for("Renewed. Due Friday 26 March")
    visitor.touch("Renew all")
    visitor.wait_for("It cannot be renewed again", "1 item renewed", "1 not renewed")
    assert sent(server, "29") == ["MINE", "MAXED"]


def test_a_drag_that_starts_on_a_button_scrolls_and_renews_nothing(visitor, server):
    for number in range(40):
        server.library.copies[f"L{number}"] = Copy(
            f"L{number}", f"Vol {number}", Loan(INES, DUE_SOON)
        )
    visitor.sign_in()
    visitor.touch("My loans")
    start = visitor.wait_until(lambda: visitor.place_of("Renew", "Vol 1"))
    visitor.touch_at(*(start - QPoint(0, step) for step in range(0, 400, 40)))
    visitor.wait_until(lambda: (visitor.place_of("Renew", "Vol 1") or QPoint()).y() < start.y())
    assert sent(server, "29") == []


def test_a_blocked_patron_is_told_why(visitor):
    visitor.sign_in(OWING)
    visitor.wait_for("You cannot borrow", "There are fees to pay", "over the limit of 10.00")
    visitor.touch("My loans")
    visitor.wait_for("You owe £12.50", "Ferry Tales")
    assert "Renew" not in visitor.texts()


def test_the_newest_loan_is_in_view_however_far_the_list_was_scrolled(open_kiosk, server):
    server.library.copies |= {f"S{n}": Copy(f"S{n}", f"Volume {n}") for n in range(12)}
    visitor = open_kiosk((1024, 768))
    visitor.sign_in()
    for number in range(12):
        visitor.scan(f"S{number}")
    visitor.wait_for("Volume 11")
    rows = visitor.list_view

    def in_view(title):
        visitor.window.grabWindow()
        area = QRectF(rows.mapToGlobal(QPoint()), rows.size()).toRect()
        named = (node for node in visitor.nodes() if title in node.text(QAccessible.Text.Name))
        return any(area.contains(node.rect().center()) for node in named)

    visitor.wait_until(lambda: in_view("Volume 11"))
    rows.setProperty("contentY", rows.property("originY") + 600)
    assert not in_view("Volume 11")
    visitor.scan("B1")
    visitor.wait_until(lambda: in_view("Winter Bees"))


def test_a_row_is_shown_while_the_server_is_still_at_work(visitor, server):
    release = threading.Event()
    server.spoil_next("11", lambda reply: release.wait(60) and reply)
    visitor.sign_in()
    visitor.scan("B3")
    visitor.wait_for("****3", "One moment")  # With no patterns, it could yet be a card.
    release.set()
    visitor.wait_for("Nuts | <b>Bolts</b>")
    row = next(node for node in visitor.nodes() if "Bolts" in node.text(QAccessible.Text.Name))
    card = row.object()
    parts = card.findChildren(QObject)
    label = next(part for part in parts if "Bolts" in str(part.property("text")))
    marked_up = label.property("contentWidth")
    label.setProperty("text", "Nuts | Bolts")
    assert marked_up > label.property("contentWidth") * 1.3


def test_the_idle_warning_hides_the_visit_and_then_ends_it(visitor, server):
    visitor.sign_in()
    visitor.scan("B1")
    visitor.wait_for("Winter Bees")
    visitor.clock.advance(45)
    visitor.wait_for("Are you still there?", "20 seconds")
    assert not any(map(visitor.sees, ["Winter Bees", "Ines", "Finish"]))
    visitor.touch("I’m still here")
    visitor.wait_for("Winter Bees")
    visitor.clock.advance(65)
    visitor.wait_for(START)
    assert visitor.wait_until(lambda: sent(server, "35", "AA")) == [INES]


def test_a_serial_scanner_and_no_printer(open_kiosk, server):
    device, line = os.openpty()
    tty.setraw(line)
    visitor = open_kiosk(
        scanner={"driver": "serial", "port": os.ttyname(line), "codabar": True},
        printer={"driver": "none"},
        patrons={"pin": False},
    )
    server.library.copies["77"] = Copy("77", "Sevens")

    def signed_in():
        os.write(device, f"{INES}\r\n".encode())  # Lost until the driver has the port open.
        visitor.pause(0.1)
        return visitor.sees("Hello, Ines")

    visitor.wait_until(signed_in)
    os.write(device, b"A77B\r\n")
    visitor.wait_for("Sevens")
    os.close(device)
    os.close(line)
    visitor.wait_for("The scanner is not working")
    visitor.touch("Finish")
    visitor.wait_for("Goodbye")


def test_a_keyboard_wedge_with_no_suffix(open_kiosk):
    visitor = open_kiosk(scanner={"idle_ms": 50})
    visitor.scan(INES, suffix="")
    visitor.wait_for("Card ending in 001")


def test_the_kiosk_starts_without_the_server_and_finds_it(open_kiosk, server):
    server.stop()
    visitor = open_kiosk()
    visitor.wait_for("Self-service is not available")
    assert "Borrow" not in visitor.texts()
    server.policy.checkin_ok = False
    server.start()
    visitor.clock.advance(5)
    visitor.wait_for(START, "Elm Street Library")
    assert {"Borrow", "Return"} & set(visitor.texts()) == {"Borrow"}
