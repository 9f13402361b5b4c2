"""How much of a list is in view, and what its screen says to a patron who cannot borrow."""

from dataclasses import replace
from functools import partial

import pytest
from PySide6.QtCore import QObject, QTimer
from PySide6.QtGui import QAccessible
from PySide6.QtQml import QQmlProperty

from kiosk.circulation.model.view import Route, RowState, Screen
from tests.support.screens import SIZES


def changed(display, **changes):
    return replace(display, view=replace(display.view, **changes))


@pytest.mark.parametrize("size", SIZES, ids=str)
def test_seven_rows_that_went_well_are_in_view(open_viewer, displays, size):
    viewer = open_viewer(size)
    lent, listed = displays["borrowing"].view.rows[-1], displays["account"].view.rows[-1]
    returned = replace(
        displays["returning"].view.rows[0], route=Route.BIN, alert=False, slip=lent.slip
    )
    assert (lent.state, listed.state) == (RowState.DONE, RowState.LISTED)
    for name, row in (("borrowing", lent), ("account", listed), ("returning", returned)):
        rows = tuple(replace(row, key=str(n), title=f"Volume {n}") for n in range(10))
        viewer.show(
            changed(
                displays[name], rows=rows, notice=None, reminds=False, offline=name != "account"
            )
        )
        (view,) = (o for o in viewer.window.findChildren(QObject) if o.inherits("QQuickListView"))
        items = (n.object() for n in viewer.nodes() if n.role() == QAccessible.Role.ListItem)
        in_view = [item.mapToItem(view, 0, item.height()).y() <= view.height() for item in items]
        assert (len(in_view), sum(in_view) >= 7) == (10, True), name


def test_a_blocked_patron_is_not_pointed_to_loans_that_cannot_be_shown(open_viewer, displays):
    viewer, offered = open_viewer(), frozenset({Screen.BORROW, Screen.RETURN})
    viewer.show(displays["blocked"])
    assert viewer.sees("see your loans")
    viewer.show(changed(displays["blocked"], offline=True, offered=offered))
    assert viewer.sees("You can still return items.")
    assert not viewer.sees("see your loans")


@pytest.mark.parametrize("size", SIZES, ids=str)
def test_the_longest_staff_menu_leaves_the_way_back_in_view(open_viewer, displays, size):
    viewer, display = open_viewer(size), displays["staff visit"]
    viewer.show(replace(display, staff=replace(display.staff, tags=())))
    buttons = {node.text(QAccessible.Text.Name): node.object() for node in viewer.nodes()}
    assert {"Tags", "This visit", "Audit trail"} <= set(buttons)
    back = viewport = buttons["Back to the patron"]
    while not viewport.inherits("QQuickFlickable"):
        viewport = viewport.parentItem()
    assert back.mapToItem(viewport, 0, back.height()).y() <= viewport.height()


def test_only_the_values_that_changed_reach_the_screen(open_viewer, displays):
    viewer, borrowing = open_viewer(), displays["borrowing"]
    viewer.show(changed(borrowing, waiting=False))
    values, told = viewer.touchscreen.presenter.viewValues, []
    for name in values.keys():  # noqa: SIM118
        QQmlProperty(values, name).connectNotifySignal(spy := QTimer(values), "2timeout()")
        spy.timeout.connect(partial(told.append, name))
    viewer.show(changed(borrowing, waiting=True))
    assert (told, values.value("waiting")) == (["waiting"], True)
