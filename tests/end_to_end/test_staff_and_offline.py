from contextlib import closing

import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtTest import QTest

from kiosk.journal import Store
from sip_client.simulator import Habits
from tests.support.library import INES
from tests.support.screens import SIZES, START, assert_fits
from tests.support.staff import CARD, NAME, STAFF_PIN

FORCES = {"quirks": {"no_block_forces": True}}


@pytest.fixture(autouse=True)
def _one_member_of_staff(server, tmp_path):
    server.policy.habits = Habits(obeys_no_block=True)
    with closing(Store(tmp_path / "data")) as store:
        store.staff.add(NAME, CARD, STAFF_PIN)


def sign_in_as_staff(visitor):
    visitor.scan(CARD)
    visitor.wait_for("Enter your staff PIN")
    visitor.answer(STAFF_PIN)
    visitor.wait_for(f"Staff mode: {NAME}")


@pytest.mark.parametrize("size", SIZES, ids=str)
def test_an_override_and_every_staff_page(open_kiosk, server, size):
    visitor = open_kiosk(size, ils=FORCES)
    visitor.sign_in()
    visitor.scan("THEIRS")
    visitor.wait_for("1 not borrowed")
    sign_in_as_staff(visitor)
    visitor.wait_for("this ends their loan", "Due Monday 15 March")
    assert_fits(visitor)
    visitor.touch("+ week")
    visitor.wait_for("Due Monday 22 March")
    visitor.touch("Override")
    visitor.wait_for("Hello, Ines", "Borrowed. Due Monday 22 March")
    assert server.library.copies["THEIRS"].loan.card == INES

    sign_in_as_staff(visitor)
    for page, text in (
        ("Status", "Online."),
        ("Queue", "Nothing is waiting"),
        ("Needs attention", "Nothing needs attention"),
        ("Look up an item", "Scan an item"),
        ("Block a card", "Scan the patron’s card"),
        ("Kiosk", "It is open."),
        ("Audit trail", "checkout THEIRS"),
    ):
        visitor.touch(page)
        visitor.wait_for(text)
    visitor.touch("Back to the patron")
    visitor.wait_for("Hello, Ines")


def test_where_no_override_can_work_the_screen_says_so(visitor):
    visitor.sign_in()
    visitor.scan("REFERENCE")
    visitor.wait_for("1 not borrowed")
    sign_in_as_staff(visitor)
    visitor.wait_for("Cannot override")
    assert "Override" not in visitor.texts()


def test_a_long_press_on_the_librarys_name_is_the_hidden_way_in(visitor):
    visitor.wait_for(START)
    corner = QPoint(150, 70)
    QTest.mousePress(visitor.window, Qt.MouseButton.LeftButton, pos=corner)
    visitor.wait_for("Type your staff card")
    QTest.mouseRelease(visitor.window, Qt.MouseButton.LeftButton, pos=corner)
    visitor.touch("Use letters")
    visitor.enter(CARD)
    visitor.touch("Continue")
    visitor.wait_for("Enter your staff PIN")


def test_an_offline_loan_is_marked_on_screen_and_on_paper(open_kiosk, server, printer):
    visitor = open_kiosk(offline={"enabled": True})
    visitor.sign_in()
    server.stop()
    visitor.scan("B1")
    visitor.wait_for("We are working offline", "B1", "Due Monday 15 March (provisional)")
    assert_fits(visitor)
    visitor.touch("Finish")
    visitor.touch("Print receipt")
    (paper,) = visitor.wait_until(lambda: printer.papers)
    assert "Due 15 Mar 2027 (provisional)" in [line.text.strip() for line in paper]
    server.start()
    visitor.clock.advance(5)
    assert visitor.wait_until(lambda: server.library.copies["B1"].loan).card == INES
