"""The kiosk's own records, in SQLite: transactions, payments, cards, staff and what staff did.

`Store` opens a data folder, and is the way in to each table. Card numbers and PINs are stored only
sealed or hashed. This package uses the SIP client's value types, and no other part of the kiosk.
"""

from kiosk.journal.database import Fault, JournalError
from kiosk.journal.entry import Entry, Kind, Private, Problem, Stage
from kiosk.journal.store import Store

__all__ = ["Entry", "Fault", "JournalError", "Kind", "Private", "Problem", "Stage", "Store"]
