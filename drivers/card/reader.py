"""A contactless reader that reports each card once for each time that it is presented."""

import logging
import threading
import time
from collections.abc import Callable, Sequence
from contextlib import closing
from typing import Literal

from drivers.card.frontend import Card, CardType, Frontend
from drivers.card.presence import Presence
from drivers.card.spelling import UidSpelling
from drivers.errors import DeviceError
from drivers.scanner.barcodes import could_be_barcode

log = logging.getLogger(__name__)

_POLL_SECONDS = 0.15
_SETTLE_SECONDS = 0.5
_RETRY_SECONDS = 1.0
_STOP_SECONDS = 2.0


class CardReader:
    """Watches on a thread of its own, and opens the reader again whenever it is lost.

    A card is reported only if it arrives after `on_connected(True)`.
    """

    def __init__(
        self,
        port: str,
        *,
        on_card: Callable[[str], None],
        on_unreadable: Callable[[], None],
        on_connected: Callable[[bool], None],
        read: UidSpelling | Literal["ndef"],
        types: Sequence[CardType] = ("a",),
    ) -> None:
        self._port = port
        self._on_card = on_card
        self._on_unreadable = on_unreadable
        self._on_connected = on_connected
        self._read = read
        self._types = types
        self._presence = Presence()
        self._connected: bool | None = None
        self._stopping = threading.Event()
        self._thread = threading.Thread(target=self._run, name="card reader", daemon=True)

    def start(self) -> None:
        self._thread.start()

    def stop(self) -> None:
        self._stopping.set()
        self._thread.join(_STOP_SECONDS)

    def check(self) -> str:
        """Opens the reader, looks once, and returns its name. For use instead of `start`."""
        with closing(Frontend(self._port, self._types)) as frontend:
            name = frontend.open()
            frontend.look()
        return name

    def _run(self) -> None:
        while not self._stopping.is_set():
            try:
                with closing(Frontend(self._port, self._types)) as frontend:
                    frontend.open()
                    self._settle(frontend)
                    self._connected = True
                    self._on_connected(True)
                    while not self._stopping.wait(_POLL_SECONDS):
                        self._watch(frontend)
            except DeviceError as error:
                if self._connected is not False:
                    log.warning("The card reader is not available: %s", error)
                    self._connected = False
                    self._on_connected(False)
                self._stopping.wait(_RETRY_SECONDS)

    def _settle(self, frontend: Frontend) -> None:
        """Passes over a card that is there already, since its owner may have walked away."""
        until = time.monotonic() + _SETTLE_SECONDS
        while True:
            if card := frontend.look():
                self._presence.finish(card.identity)
            if time.monotonic() >= until or self._stopping.wait(_POLL_SECONDS):
                break
        self._presence.restart(time.monotonic())

    def _watch(self, frontend: Frontend) -> None:
        card = frontend.look()
        if card is None:
            if self._presence.miss(time.monotonic()):
                self._on_unreadable()
            return
        if self._presence.is_new(card.identity):
            if number := self._number(frontend, card):
                self._presence.finish(card.identity)
                self._on_card(number)
            elif self._presence.fail(card.identity):
                self._on_unreadable()
        self._presence.restart(time.monotonic())

    def _number(self, frontend: Frontend, card: Card) -> str | None:
        if isinstance(self._read, UidSpelling):
            return self._read.spell(card.uid) if card.uid else None
        text = (frontend.read_text() or "").strip()
        return text if could_be_barcode(text) else None
