"""The one object that the QML talks to."""

from collections.abc import Callable
from typing import Any

from PySide6.QtCore import Property, QObject, Qt, Signal, Slot

from kiosk.circulation.events import Action, Commanded, Event, Pressed
from kiosk.circulation.view import Row
from kiosk.desk import Display
from kiosk.ui.account_state import patron_cards
from kiosk.ui.rows_model import RowsModel
from kiosk.ui.screen_state import card_state, row_state, screen_state, staff_state
from kiosk.wording import Formats
from kiosk.wording.cards import Card
from kiosk.wording.staff_pages import cards_on


class Presenter(QObject):
    viewChanged = Signal()
    soundWanted = Signal(str)
    exitWanted = Signal()
    _arrived = Signal()

    def __init__(self, display: Display, formats: Formats, post: Callable[[Event], None]) -> None:
        super().__init__()
        self._formats = formats
        self._post = post
        self._newest = self._shown = display
        self._state = self._state_of(display)
        self._last_sound = 0
        self._rows: RowsModel[Row] = RowsModel(
            lambda row: (row.transaction, row.key), lambda row: row_state(row, formats), self
        )
        self._cards: RowsModel[Card] = RowsModel(lambda card: card.key, card_state, self)
        self._arrived.connect(self._catch_up, Qt.ConnectionType.QueuedConnection)

    def show(self, display: Display) -> None:
        """For the desk's thread. A screen that falls behind skips to the newest view."""
        if display != self._newest:
            self._newest = display
            self._arrived.emit()

    @Slot(str)
    @Slot(str, str)
    def press(self, action: str, subject: str = "") -> None:
        self._post(Pressed(self._shown.number, Action(action), subject))

    @Slot(str, str)
    def command(self, command: str, subject: str) -> None:
        """A card's button, which is staff's or the patron's according to whose screen is up."""
        if self._shown.staff is not None:
            self._post(Commanded(self._shown.number, command, subject))
        elif command in list(Action):
            self.press(command, subject)

    @Slot(result=str)
    def clock(self) -> str:
        return self._formats.clock()

    @Slot()
    def _catch_up(self) -> None:
        self._shown = display = self._newest
        view, staff = display.view, display.staff
        self._rows.show(view.rows)
        formats = self._formats
        self._cards.show(cards_on(staff, view, formats) if staff else patron_cards(view, formats))
        state = self._state_of(display)
        if state != self._state:
            self._state = state
            self.viewChanged.emit()
        for number, sound in filter(None, (view.sound, staff.sound if staff else None)):
            if number > self._last_sound:
                self._last_sound = number
                self.soundWanted.emit(sound.value)
        if staff and staff.exiting:
            self.exitWanted.emit()

    def _state_of(self, display: Display) -> dict[str, Any]:
        return screen_state(display.view, self._formats) | staff_state(display.staff)

    def _get_view(self) -> dict[str, Any]:
        return self._state

    def _get_rows(self) -> QObject:
        return self._rows

    def _get_cards(self) -> QObject:
        return self._cards

    cards = Property(QObject, _get_cards, constant=True)
    view = Property(dict, _get_view, notify=viewChanged)
    rows = Property(QObject, _get_rows, constant=True)
