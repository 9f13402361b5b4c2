"""E-mail: a sealed queue of receipts, and the SMTP client that sends them."""

from kiosk.mail.letter import Letter
from kiosk.mail.outbox import Outbox, outbox_from
from kiosk.mail.server import MailServer

__all__ = ["Letter", "MailServer", "Outbox", "outbox_from"]
