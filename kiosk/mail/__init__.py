"""E-mail: an encrypted queue of receipts, and the SMTP client that sends them.

A receipt goes from `outbox` into `spool`, and `delivery` sends it through `server`, which alerts
use too. It may use `kiosk.receipts` and the layers below that, but not the screen.
"""

from kiosk.mail.email import Email
from kiosk.mail.outbox import Outbox, outbox_from
from kiosk.mail.server import MailServer
from kiosk.old_names import keep_old_names

__all__ = ["Email", "MailServer", "Outbox", "outbox_from"]


keep_old_names(__name__)
