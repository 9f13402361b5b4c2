"""Encodes an e-mail as MIME. Whatever its subject and text hold, neither can add a header."""

import re
from datetime import UTC, datetime
from email.headerregistry import Address
from email.message import EmailMessage
from email.policy import SMTP

from drivers.printer.layout import printable
from kiosk.config.mail import Correspondent
from kiosk.mail.email import Email

_LONGEST_SUBJECT = 150
_DIRECTION_CONTROLS = re.compile("[\u061c\u200e\u200f\u202a-\u202e\u2066-\u2069]")


def encode(email: Email, sender: Correspondent, reply_to: Correspondent | None) -> bytes:
    message = EmailMessage(SMTP)
    message["From"] = Address(sender.name, addr_spec=sender.address)
    if reply_to:
        message["Reply-To"] = Address(reply_to.name, addr_spec=reply_to.address)
    message["To"] = email.recipient
    message["Subject"] = _subject(email.subject)
    message["Date"] = datetime.fromtimestamp(email.written, UTC)
    message["Message-ID"] = f"<{email.identifier}@{sender.address.partition('@')[2]}>"
    message["Auto-Submitted"] = "auto-generated"  # RFC 3834: no out-of-office replies.
    message.set_content("\n".join(map(_plain, email.text.split("\n"))), cte="quoted-printable")
    return message.as_bytes()


def _subject(text: str) -> str:
    # The email package would decode an encoded word, line breaks and all.
    return " ".join(_plain(text).replace("=?", "= ?")[:_LONGEST_SUBJECT].split())


def _plain(line: str) -> str:
    return printable(_DIRECTION_CONTROLS.sub("", line)).encode(errors="replace").decode()
