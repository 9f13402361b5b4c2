"""The one object that the QML talks to."""

import time
from collections.abc import Callable, Hashable, Sequence
from dataclasses import replace
from itertools import pairwise
from typing import Any

from PySide6.QtCore import Property, QObject, Qt, QTimer, Signal, Slot
from PySide6.QtQuick import QQuickItem

from kiosk.circulation.model.events import Action, Commanded, Event, Pressed
from kiosk.circulation.model.preferences import Preferences
from kiosk.circulation.model.view import Row, RowState, Screen
from kiosk.dispatcher import Display
from kiosk.ui.account_state import may_pay_here, patron_cards
from kiosk.ui.look import preference_state
from kiosk.ui.narrator import Narrator
from kiosk.ui.rows_model import RowsModel
from kiosk.ui.screen_state import card_state, row_state, screen_state, staff_state
from kiosk.ui.tagging_state import tagging_state
from kiosk.ui.translators import Translators
from kiosk.ui.view_values import ViewValues
from kiosk.wording import Formats, describe_row
from kiosk.wording.info_cards import InfoCard
from kiosk.wording.speech import card_aloud, row_aloud
from kiosk.wording.staff.pages import cards_on

_TYPED_ON = ("pin", "field", "barcode", "staffPin", "staffEntry")
# So that a resting hand, or a drop of water, cannot keep results off the screen.
_LONGEST_HOLD_MS = 3000


class Presenter(QObject):
    """Gives the QML the newest view as plain values, and posts its touches as events."""

    viewChanged = Signal()
    languageChanged = Signal()
    keyPressed = Signal(str)
    soundWanted = Signal(str)
    exitWanted = Signal()
    _arrived = Signal()

    def __init__(
        self,
        display: Display,
        formats: Formats,
        look: dict[str, Any],
        narrator: Narrator,
        post: Callable[[Event], None],
        viewfinder: QObject | None = None,
    ) -> None:
        super().__init__()
        self._viewfinder = viewfinder
        self._formats = formats
        self._look = look
        self._narrator = narrator
        self._post = post
        self._translators = Translators()
        self._newest = self._shown = display
        self._wanted = self._preferences_for(display)
        self._state: dict[str, Any] = {}
        self._values = ViewValues(self)
        self._last_sound = 0
        self._may_pay = False
        self.monotonic: Callable[[], float] = time.monotonic
        self._hold = QTimer(self, singleShot=True, interval=_LONGEST_HOLD_MS)
        self._hold.timeout.connect(self._catch_up)
        self._rows: RowsModel[Row] = RowsModel(_name_of, self._row_state, self, _is_result)
        self._cards: RowsModel[InfoCard] = RowsModel(lambda card: card.key, self._card_state, self)
        self._translators.install(formats.phrasebooks.of(self._wanted.language))
        self._catch_up()
        self._arrived.connect(self._catch_up, Qt.ConnectionType.QueuedConnection)

    def show(self, display: Display) -> None:
        """Takes a view from the dispatcher's thread. A slow screen skips to the newest."""
        if display != self._newest:
            self._newest = display
            self._arrived.emit()

    def close(self) -> None:
        self._translators.remove()

    def is_typing(self) -> bool:
        """Whether a key is more likely a person's than the start of a scan."""
        screen = self._state["screen"]
        return screen in _TYPED_ON or (screen == Screen.CARD and bool(self._state["typedCard"]))

    def give_more_time(self) -> None:
        """Restarts the idle timer, even on the goodbye, unless the idle warning is up."""
        if not self._state["warning"]:
            self.press(Action.PREFER, "more_time")

    @Slot(str)
    @Slot(str, str)
    def press(self, action: str, subject: str = "") -> None:
        self._post(Pressed(self._shown.number, Action(action), subject))

    @Slot(str, str)
    def command(self, command: str, subject: str) -> None:
        """Posts a card's button: as staff's command in staff mode, or else as the patron's."""
        if self._shown.staff is not None:
            self._post(Commanded(self._shown.number, command, subject))
        elif command in list(Action):
            self.press(command, subject)

    @Slot(result=str)
    def clock(self) -> str:
        with self._formats.phrasebooks.speaking(self._wanted.language):
            return self._formats.clock()

    @Slot(result=float)
    def milliseconds(self) -> float:
        """A clock for timing touches. QML's own jumps when the machine's is set."""
        return 1000 * self.monotonic()

    @Slot(bool)
    def holdStill(self, touched: bool) -> None:
        """Holds changes to a screen with a list back, while a finger is on it."""
        if touched:
            self._hold.start()
        elif self._hold.isActive():
            self._hold.stop()
            if self._newest is not self._shown:
                self._arrived.emit()

    @Slot(QQuickItem)
    def restack(self, holder: QQuickItem) -> None:
        """Puts a list's rows in order for screen readers, which get them in the order made."""
        rows = holder.childItems()
        in_order = sorted(rows, key=QQuickItem.y)
        for above, beneath in pairwise(in_order) if in_order != rows else ():
            beneath.stackAfter(above)

    @Slot()
    def _catch_up(self) -> None:
        display = self._newest
        if self._hold.isActive() and _place_of(display) == _place_of(self._shown):
            return
        self._shown = display
        could_pay, self._may_pay = self._may_pay, may_pay_here(display.view)
        if could_pay != self._may_pay:
            self._rows.describe_afresh()
        before, self._wanted = self._wanted, self._preferences_for(display)
        if is_new_language := self._wanted.language != before.language:
            self._translators.install(self._formats.phrasebooks.of(self._wanted.language))
            self.languageChanged.emit()
        if is_new_language or self._wanted.speaks_private != before.speaks_private:
            self._rows.describe_afresh()
            self._cards.describe_afresh()
        try:
            with self._formats.phrasebooks.speaking(self._wanted.language):
                self._present(display)
        except Exception:
            # Or the screen would stay as it is, for whoever comes next.
            if display.staff or display.view.screen is not Screen.START:
                self.press(Action.FAULT)
            raise
        self._play_sounds(display)
        if display.staff and display.staff.exiting:
            self.exitWanted.emit()

    def _present(self, display: Display) -> None:
        view, staff, formats, wanted = display.view, display.staff, self._formats, self._wanted
        view = replace(view, preferences=wanted)
        cards = cards_on(staff, view, formats) if staff else patron_cards(view, formats)
        self._rows.show(view.rows)
        self._cards.show(cards)
        state = screen_state(view, formats) | preference_state(view, formats) | staff_state(staff)
        state |= tagging_state(staff, view.devices)
        state["screenName"] = _screen_name(state)
        if state != self._state:
            self._state = state
            self._values.show(state)
            self.viewChanged.emit()
        warned = state["warning"]
        place = (
            display.number,
            state["screen"],
            state["field"]["id"],
            warned,
            wanted.menu,
            wanted.language,
        )
        rows = () if warned or wanted.menu else view.rows
        is_fresh = view.sound is not None and view.sound[0] > self._last_sound and not warned
        listed = self._to_read(rows, () if warned else cards)
        self._narrator.follow(wanted, place, listed, state["notice"] if is_fresh else "")

    def _preferences_for(self, display: Display) -> Preferences:
        """The preferences in force. Staff mode is in the usual language, and is never spoken."""
        wanted, usual = display.view.preferences, self._formats.phrasebooks.offered[0]
        return replace(wanted, language=usual, speech=False, menu=None) if display.staff else wanted

    def _to_read(self, rows: Sequence[Row], cards: Sequence[InfoCard]) -> dict[Hashable, str]:
        """What to say for each result and card. Listed loans are left out: there may be many."""
        if not self._wanted.speech:
            return {}
        speaks_private = self._wanted.speaks_private
        results = (row for row in rows if row.state is not RowState.LISTED and not row.is_under_way)
        said: dict[Hashable, str] = {
            _name_of(row): row_aloud(
                describe_row(row, self._formats, may_pay=self._may_pay),
                speaks_private=speaks_private,
            )
            for row in results
        }
        return said | {card.key: card_aloud(card, speaks_private=speaks_private) for card in cards}

    def _play_sounds(self, display: Display) -> None:
        sounds = display.view.sound, display.staff.sound if display.staff else None
        for number, sound in filter(None, sounds):
            if number > self._last_sound:
                self._last_sound = number
                self.soundWanted.emit(sound.value)

    def _row_state(self, row: Row) -> dict[str, Any]:
        with self._formats.phrasebooks.speaking(self._wanted.language):
            return row_state(
                row,
                self._formats,
                speaks_private=self._wanted.speaks_private,
                may_pay=self._may_pay,
            )

    def _card_state(self, card: InfoCard) -> dict[str, Any]:
        return card_state(card, speaks_private=self._wanted.speaks_private)

    def _get_view(self) -> dict[str, Any]:
        return self._state

    def _get_view_values(self) -> QObject:
        return self._values.qt

    def _get_look(self) -> dict[str, Any]:
        return self._look

    def _get_rows(self) -> QObject:
        return self._rows

    def _get_cards(self) -> QObject:
        return self._cards

    def _get_narrator(self) -> QObject:
        return self._narrator

    def _get_viewfinder(self) -> QObject | None:
        return self._viewfinder

    view = Property(dict, _get_view, notify=viewChanged)
    viewValues = Property(QObject, _get_view_values, constant=True)
    look = Property(dict, _get_look, constant=True)
    rows = Property(QObject, _get_rows, constant=True)
    cards = Property(QObject, _get_cards, constant=True)
    narrator = Property(QObject, _get_narrator, constant=True)
    viewfinder = Property(QObject, _get_viewfinder, constant=True)


def _screen_name(state: dict[str, Any]) -> str:
    if state["warning"]:
        return "warning"
    shows_receipt = state["screen"] == Screen.GOODBYE and state["showsReceipt"]
    return "shownReceipt" if shows_receipt else str(state["screen"])


def _place_of(display: Display) -> Hashable:
    view, page = display.view, display.staff.page if display.staff else None
    return display.number, page, view.screen, view.preferences, view.seconds_left


def _is_result(row: Row) -> bool:
    return row.state is not RowState.LISTED


def _name_of(row: Row) -> Hashable:
    return row.transaction, row.key
