"""Writes a receipt as an e-mail, from the same template as on paper."""

from kiosk.circulation.model.receipt import Receipt
from kiosk.config import Settings
from kiosk.mail.email import Email
from kiosk.receipts.contents import contents_of
from kiosk.receipts.printing import RECEIPT, templates_from
from kiosk.wording import Formats
from kiosk.wording.mail import receipt_subject


class ReceiptWriter:
    def __init__(self, settings: Settings, formats: Formats) -> None:
        """Raises `SettingsError` for a mistake in the library's templates."""
        self._formats = formats
        self._templates = templates_from(settings, formats)

    def letter(self, receipt: Receipt, address: str) -> Email:
        with self._formats.phrasebooks.speaking(receipt.language):
            contents = contents_of(receipt, self._formats)
            subject = receipt_subject(contents["library"])
        text = "\n".join(line.text for line in self._templates.render(RECEIPT, contents))
        return Email(address, subject, text)
