"""Walks to every screen, menu and dialog, goes away, and expects to find the start screen."""

import inspect

import pytest

from drivers.simulators import FeigSimulator, TerminalSimulator
from kiosk.circulation.account.dialog import Dialog
from kiosk.circulation.model.account_view import Purpose
from kiosk.circulation.model.preferences import Menu
from kiosk.circulation.model.view import Screen
from kiosk.staff.view import Page
from tests.kiosk.circulation.account.test_paying import PayingKiosk
from tests.kiosk.circulation.security.security_kiosk import SecurityKiosk
from tests.support.library import INES, OWING, PIN
from tests.support.sample_displays import ACCOUNT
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


class EquippedKiosk(PayingKiosk, SecurityKiosk):
    """Some screens need a card terminal, and some a pad."""


@pytest.fixture
def kiosk(open_kiosk):
    with TerminalSimulator("GBP", automatic=True) as terminal, FeigSimulator() as pad:
        paying = {
            "payments": {"enabled": True},
            "terminal": {"port": terminal.port, "currency": "GBP"},
        }
        rfid = {"driver": "feig", "port": pad.port}
        kiosk = open_kiosk({"account": ACCOUNT, "rfid": rfid, **paying}, EquippedKiosk)
        kiosk.store.staff.add(NAME, CARD, STAFF_PIN)
        yield kiosk


def walk(kiosk, steps):
    for step in steps:
        verb, *words = step.split()
        if verb in ("scan", "enter", "command"):
            getattr(kiosk, verb)(*words)
        else:
            kiosk.press(verb, *words)


def places_shown(kiosk):
    """Each is paired with its kind, since a staff page and a screen can have one name."""
    view, staff = kiosk.view, kiosk.staff
    dialog = kiosk.dispatcher._visit.navigation.dialog
    places = [view.screen, view.preferences.menu, getattr(view.sheet, "purpose", None)]
    places += [staff and staff.page, dialog and type(dialog)]
    return {(type(place), place) for place in places if place}


def kinds_of(base):
    for kind in base.__subclasses__():
        yield from kinds_of(kind)
        if not inspect.isabstract(kind):
            yield kind


def go_away(kiosk):
    """As in the running kiosk, the clock is looked at only while the desk asks for that."""
    for _ in range(60):
        if kiosk.dispatcher.needs_ticks:
            kiosk.wait(5)


def test_every_screen_menu_and_dialog_gives_way_to_the_start(kiosk):
    at_rest, seen = kiosk.view, set()
    for steps in WALKS:
        is_staffs = any(step in ("staff", STAFF[0]) for step in steps)
        for menu in [None] if is_staffs else [None, *Menu]:
            walk(kiosk, [*steps, f"prefer menu:{menu}"] if menu else steps)
            seen |= places_shown(kiosk)
            go_away(kiosk)
            view = kiosk.view
            assert (view.screen, view.seconds_left, kiosk.staff) == ("start", None, None), steps
            assert (view.preferences, view.at_rest) == (at_rest.preferences, True), steps
    everywhere = [*Screen, *Menu, *Purpose, *Page, *kinds_of(Dialog)]
    forgotten = {(type(place), place) for place in everywhere} - seen
    assert not forgotten, "Add a walk to each of these"


@pytest.mark.parametrize("menu", Menu)
def test_so_does_a_menu_that_is_opened_during_the_warning(kiosk, menu):
    kiosk.sign_in()
    kiosk.wait(50)
    kiosk.press("prefer", f"menu:{menu}")
    go_away(kiosk)
    assert (kiosk.view.at_rest, kiosk.view.seconds_left) == (True, None)
