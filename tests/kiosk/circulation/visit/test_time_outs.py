"""Walks to every screen, menu and dialog, goes away, and expects to find the start screen."""

import inspect

import pytest

from drivers.simulators import TerminalSimulator
from kiosk.circulation.account.dialog import Dialog
from kiosk.circulation.account.view import Purpose
from kiosk.circulation.preferences import Menu
from kiosk.circulation.view import Screen
from kiosk.staff.view import Page
from tests.kiosk.account.test_paying import Till
from tests.support.gallery import ACCOUNT
from tests.support.library import INES, OWING, PIN
from tests.support.staff import CARD, NAME, STAFF_PIN

SIGNED_IN = ("borrow", f"scan {INES}", f"enter {PIN}")
LENT = (*SIGNED_IN, "scan REFERENCE")
OWES = ("account", f"scan {OWING}", f"enter {PIN}", "fees")
STAFF = (f"scan {CARD}", f"enter {STAFF_PIN}")
WALKS = [
    (),
    ("prefer language:de",),
    ("prefer speech:on",),
    ("borrow",),
    ("borrow", f"scan {INES}"),
    ("register",),
    ("return", "type_barcode"),
    ("return",),
    (*SIGNED_IN, "scan RENTAL"),
    (*SIGNED_IN, "scan THEIRS", "reserve theirs"),
    *((*SIGNED_IN, page) for page in ("account", "holds", "details")),
    *((*SIGNED_IN, "details", f"choose {purpose}") for purpose in ("pin", "contact", "language")),
    OWES,
    (*OWES, "pay"),
    (*OWES, "pay", "pay card"),
    (*LENT, "finish"),
    (*LENT, "finish", "no_receipt"),
    (*LENT, "finish", "show_receipt", "stay"),
    ("staff",),
    STAFF[:1],
    (*LENT, *STAFF),
    ("prefer menu:language", *STAFF),
    (*STAFF, "command open look_up", "command type"),
    *((*STAFF, f"command open {page}") for page in Page),
]


@pytest.fixture
def protocol():
    return "3.00"


@pytest.fixture
def counter(open_counter):
    with TerminalSimulator("GBP", automatic=True) as terminal:
        paying = {
            "payments": {"enabled": True},
            "terminal": {"port": terminal.port, "currency": "GBP"},
        }
        counter = open_counter({"account": ACCOUNT, **paying}, Till)
        counter.store.staff.add(NAME, CARD, STAFF_PIN)
        yield counter


def walk(counter, steps):
    for step in steps:
        verb, *words = step.split()
        if verb in ("scan", "enter", "command"):
            getattr(counter, verb)(*words)
        else:
            counter.press(verb, *words)


def places_shown(counter):
    """Each is paired with its kind, since a staff page and a screen can have one name."""
    view, staff = counter.view, counter.staff
    dialog = counter.desk._visit.tasks.dialog
    places = [view.screen, view.preferences.menu, getattr(view.sheet, "purpose", None)]
    places += [staff and staff.page, dialog and type(dialog)]
    return {(type(place), place) for place in places if place}


def kinds_of(base):
    for kind in base.__subclasses__():
        yield from kinds_of(kind)
        if not inspect.isabstract(kind):
            yield kind


def go_away(counter):
    """As in the running kiosk, the clock is looked at only while the desk asks for that."""
    for _ in range(60):
        if counter.desk.needs_ticks:
            counter.wait(5)


def test_every_screen_menu_and_dialog_gives_way_to_the_start(counter):
    at_rest, seen = counter.view, set()
    for steps in WALKS:
        is_staffs = any(step in ("staff", STAFF[0]) for step in steps)
        for menu in [None] if is_staffs else [None, *Menu]:
            walk(counter, [*steps, f"prefer menu:{menu}"] if menu else steps)
            seen |= places_shown(counter)
            go_away(counter)
            view = counter.view
            assert (view.screen, view.seconds_left, counter.staff) == ("start", None, None), steps
            assert (view.preferences, view.at_rest) == (at_rest.preferences, True), steps
    everywhere = [*Screen, *Menu, *Purpose, *Page, *kinds_of(Dialog)]
    forgotten = {(type(place), place) for place in everywhere} - seen
    assert not forgotten, "Add a walk to each of these"


@pytest.mark.parametrize("menu", Menu)
def test_so_does_a_menu_that_is_opened_during_the_warning(counter, menu):
    counter.sign_in()
    counter.wait(50)
    counter.press("prefer", f"menu:{menu}")
    go_away(counter)
    assert (counter.view.at_rest, counter.view.seconds_left) == (True, None)
