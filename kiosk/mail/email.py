"""A message to one person, in plain text."""

import secrets
import time
from dataclasses import dataclass, field

from kiosk.circulation.model.email_address import usable_address


@dataclass(frozen=True, repr=False)
class Email:
    """One e-mail. Its fields are stored in the outbox, under these names.

    Each try sends the same identifier and date, so that a mailbox can tell a copy.
    """

    recipient: str
    subject: str
    text: str
    identifier: str = field(default_factory=lambda: secrets.token_hex(16))
    written: float = field(default_factory=time.time)

    def __post_init__(self) -> None:
        if usable_address(self.recipient) != self.recipient:
            raise ValueError("the recipient is not one plain e-mail address")
