"""Unlocks and secures items, by their RFID tags and their strips, once the record allows it.

It may use `jobs`, `context`, `pad_state`, `ports` and `model`.
"""

from kiosk.circulation.security.security import Security
from kiosk.old_names import keep_old_names

__all__ = ["Security"]


keep_old_names(__name__)
