"""The one object that the QML talks to."""

from collections.abc import Callable
from typing import Any

from PySide6.QtCore import Property, QObject, Qt, Signal, Slot

from kiosk.circulation.events import Action, Event, Pressed
from kiosk.circulation.view import View
from kiosk.ui.rows_model import RowsModel
from kiosk.ui.screen_state import screen_state
from kiosk.wording import Formats


class Presenter(QObject):
    viewChanged = Signal()
    soundWanted = Signal(str)
    _arrived = Signal()

    def __init__(self, view: View, formats: Formats, post: Callable[[Event], None]) -> None:
        super().__init__()
        self._formats = formats
        self._post = post
        self._newest = self._shown = view
        self._state = screen_state(view, formats)
        self._rows = RowsModel(formats, self)
        self._arrived.connect(self._catch_up, Qt.ConnectionType.QueuedConnection)

    def show(self, view: View) -> None:
        """For the desk's thread. A screen that falls behind skips to the newest view."""
        if view != self._newest:
            self._newest = view
            self._arrived.emit()

    @Slot(str)
    @Slot(str, str)
    def press(self, action: str, subject: str = "") -> None:
        self._post(Pressed(self._shown.visit, Action(action), subject))

    @Slot(result=str)
    def clock(self) -> str:
        return self._formats.clock()

    @Slot()
    def _catch_up(self) -> None:
        earlier, view = self._shown, self._newest
        self._shown = view
        self._rows.show(view.rows)
        state = screen_state(view, self._formats)
        if state != self._state:
            self._state = state
            self.viewChanged.emit()
        if view.sound and (view.visit, view.sound) != (earlier.visit, earlier.sound):
            self.soundWanted.emit(view.sound[1].value)

    def _get_view(self) -> dict[str, Any]:
        return self._state

    def _get_rows(self) -> QObject:
        return self._rows

    view = Property(dict, _get_view, notify=viewChanged)
    rows = Property(QObject, _get_rows, constant=True)
