"""The kiosk's own records, in SQLite: transactions, cards, staff and what staff did."""

from kiosk.journal.database import Fault, JournalError
from kiosk.journal.entry import Entry, Kind, Private, Problem, Stage
from kiosk.journal.store import Store

__all__ = ["Entry", "Fault", "JournalError", "Kind", "Private", "Problem", "Stage", "Store"]
