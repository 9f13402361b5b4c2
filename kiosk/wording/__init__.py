"""Puts facts into words for the screen, for speech and for paper, through Qt's translation.

It reads the views of `kiosk.circulation` and `kiosk.staff`, and decides nothing. `kiosk.ui`,
`kiosk.receipts` and `kiosk.mail` use it, and it uses none of them.
"""

from kiosk.old_names import keep_old_names
from kiosk.wording.formats import Formats
from kiosk.wording.rows import describe_row

__all__ = ["Formats", "describe_row"]

keep_old_names(__name__)
