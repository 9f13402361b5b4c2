"""Previews, imports or clears a block list. As a program, it does one such task for the console.

In a thread of the console's, an import would wait for Python's lock at each row while it held the
journal's, and a patron's loan would wait for both. The program reads a pickled task from its
standard input, and writes a pickled `Outcome` to its standard output.
"""

import pickle
import sys
from contextlib import closing
from dataclasses import dataclass, field
from datetime import tzinfo
from pathlib import Path

from kiosk.config import SettingsError
from kiosk.journal import JournalError, Store
from kiosk.journal.audit import Deed
from kiosk.runtime.clock import SystemClock
from kiosk.service.block_lists.errors import Trouble, UnusableList
from kiosk.service.block_lists.outline import Outline
from kiosk.service.block_lists.reading import BlockList
from kiosk.service.block_lists.report import Report


@dataclass
class Outcome:
    """It has a report, or else the trouble."""

    report: Report | None = None
    outline: Outline = field(default_factory=Outline)
    trouble: Trouble | None = None
    line: int = 0
    detail: str = ""


@dataclass(frozen=True)
class Preview:
    source: BlockList

    def run(self, outline: Outline) -> Report:
        return self.source.preview(outline)


@dataclass(frozen=True)
class Replacement:
    source: BlockList | None
    who: str
    data_dir: Path
    key_file: Path | None
    timezone: tzinfo | None

    def run(self, _outline: Outline) -> Report:
        with closing(Store(self.data_dir, self.key_file)) as store:
            return replace_block_list(store, self.source, self.who, SystemClock(self.timezone))


def replace_block_list(
    store: Store, source: BlockList | None, who: str, clock: SystemClock
) -> Report:
    """Puts a list in force, or with None an empty one, and notes that in the audit trail."""
    report = source.import_into(store.cards) if source else Report()
    if source is None:
        store.cards.replace_imported([])
    store.audit.note(clock.now(), who, Deed.IMPORT_BLOCK_LIST, f"{report.cards} cards")
    return report


def outcome_of(task: Preview | Replacement) -> Outcome:
    outcome = Outcome()
    try:
        outcome.report = task.run(outcome.outline)
    except UnusableList as error:
        outcome.trouble, outcome.line = error.trouble, error.line
    except SettingsError as error:
        outcome.trouble, outcome.detail = Trouble.UNREADABLE, " ".join(error.problems)
    except JournalError as error:
        outcome.trouble, outcome.detail = Trouble.NOT_STORED, str(error)
    return outcome


def main() -> None:
    pickle.dump(outcome_of(pickle.load(sys.stdin.buffer)), sys.stdout.buffer)
