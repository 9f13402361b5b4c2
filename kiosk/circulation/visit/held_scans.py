"""Scans that wait until it is known whose they are, and the search for a card among them."""

from collections.abc import Callable
from functools import partial

from drivers.scanner import Barcode, BarcodeKind
from kiosk.circulation.items.card_check import CardCheck


class HeldScans:
    """Keeps scans during a sign-in or an idle warning, when they may be somebody else's.

    `on_card` gets a scan that has turned out to be a card, and then those held after it.
    """

    def __init__(self, cards: CardCheck, on_card: Callable[[list[Barcode]], None]) -> None:
        self._cards = cards
        self._on_card = on_card
        self._held: list[Barcode] = []

    def __bool__(self) -> bool:
        return bool(self._held)

    def add(self, barcode: Barcode) -> None:
        self._held.append(barcode)

    def clear(self) -> None:
        self._held.clear()

    def take(self) -> list[Barcode]:
        held, self._held = self._held, []
        return held

    def try_as_card(self, barcode: Barcode) -> None:
        if barcode.kind is BarcodeKind.EITHER:
            self._cards.ask(barcode.value, partial(self._tried_as_card, barcode))

    def _tried_as_card(self, barcode: Barcode, is_card: bool) -> None:
        if is_card:
            held = self.take()
            since = held[held.index(barcode) + 1 :] if barcode in held else []
            self._on_card([Barcode(BarcodeKind.CARD, barcode.value), *since])
