"""The number that a patron types for an item whose label will not scan."""

from collections.abc import Callable

from drivers.scanner import Barcode, BarcodeKind, BarcodeRules
from drivers.scanner.barcodes import LONGEST_BARCODE
from kiosk.circulation.model.events import Action, Handlers
from kiosk.circulation.model.feedback import Feedback
from kiosk.circulation.model.view import Notice


class TypedBarcode:
    """Runs the number pad, and gives `on_item` the barcode that was typed."""

    def __init__(
        self, rules: BarcodeRules, feedback: Feedback, on_item: Callable[[Barcode], None]
    ) -> None:
        self._rules = rules
        self._feedback = feedback
        self._on_item = on_item
        self.is_open = False
        self.text = ""
        self.entered: set[str] = set()
        """The numbers typed so far. A typo can be somebody's card, and must not end the visit."""

    def open(self) -> None:
        self.is_open, self.text = True, ""

    def close(self) -> None:
        self.is_open, self.text = False, ""

    def handlers(self, key: str) -> Handlers:
        return {
            Action.KEY: lambda: self._change_to(self.text + key),
            Action.ERASE: lambda: self._change_to(self.text[:-1]),
            Action.SUBMIT: self._submit,
            Action.CANCEL: self.close,
        }

    def _change_to(self, text: str) -> None:
        self.text = text[:LONGEST_BARCODE]

    def _submit(self) -> None:
        barcode = self._rules.read_typed(self.text.strip())
        if barcode.kind in (BarcodeKind.ITEM, BarcodeKind.EITHER):
            self.close()
            self._on_item(barcode)
        else:
            self._feedback.say(Notice.NOT_AN_ITEM_NUMBER)
