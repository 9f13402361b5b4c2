"""Previews, imports or clears a block list. As a program, it does one such task for the console.

In a thread of the console's, an import would wait for Python's lock at each row while it held the
journal's, and a patron's loan would wait for both. The program reads a pickled task from its
standard input. To its standard output it writes a pickled `Headway` now and then, each of which is
answered with whether to stop, and at last an `Outcome`.
"""

import pickle
import sqlite3
import sys
from contextlib import closing, suppress
from dataclasses import dataclass, field
from datetime import tzinfo
from pathlib import Path

from kiosk.config import SettingsError
from kiosk.journal import JournalError, Store
from kiosk.journal.audit import Deed
from kiosk.journal.progress import Progress, Stopped
from kiosk.runtime.clock import SystemClock
from kiosk.service.block_lists.errors import Trouble, UnusableList
from kiosk.service.block_lists.outline import Outline
from kiosk.service.block_lists.reading import BlockList
from kiosk.service.block_lists.report import Report


@dataclass(frozen=True)
class Headway:
    """The state of a task's `Progress`."""

    percent: int = 0
    can_stop: bool = True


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

    def run(self, outline: Outline, progress: Progress) -> Report:
        return self.source.preview(outline, progress)


@dataclass(frozen=True)
class Replacement:
    source: BlockList | None
    who: str
    data_dir: Path
    key_file: Path | None
    timezone: tzinfo | None

    def run(self, _outline: Outline, progress: Progress) -> Report:
        with closing(Store(self.data_dir, self.key_file)) as store:
            clock = SystemClock(self.timezone)
            return replace_block_list(store, self.source, self.who, clock, progress)


def replace_block_list(
    store: Store,
    source: BlockList | None,
    who: str,
    clock: SystemClock,
    progress: Progress | None = None,
) -> Report:
    """Puts a list in force, or with None an empty one, and notes that in the audit trail."""

    def note(transaction: sqlite3.Connection, count: int) -> None:
        detail = f"{count} cards"
        store.audit.note_within(transaction, clock.now(), who, Deed.IMPORT_BLOCK_LIST, detail)

    if source is None:
        return Report(cards=store.cards.replace_imported([], progress, note))
    return source.import_into(store.cards, progress, note)


def outcome_of(task: Preview | Replacement, progress: Progress | None = None) -> Outcome:
    outcome = Outcome()
    try:
        outcome.report = task.run(outcome.outline, progress or Progress())
    except Stopped:
        outcome.trouble = Trouble.STOPPED
    except UnusableList as error:
        outcome.trouble, outcome.line = error.trouble, error.line
    except SettingsError as error:
        outcome.trouble, outcome.detail = Trouble.UNREADABLE, " ".join(error.problems)
    except JournalError as error:
        outcome.trouble, outcome.detail = Trouble.NOT_STORED, str(error)
    return outcome


def main() -> None:
    _send(outcome_of(pickle.load(sys.stdin.buffer), Progress(_ask_the_console)))


def _ask_the_console(progress: Progress) -> None:
    with suppress(OSError, EOFError):  # If the console has gone, the task goes on.
        _send(Headway(progress.percent, progress.can_stop))
        if pickle.load(sys.stdin.buffer):
            raise Stopped


def _send(news: Headway | Outcome) -> None:
    pickle.dump(news, sys.stdout.buffer)
    sys.stdout.buffer.flush()
