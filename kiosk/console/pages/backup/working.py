"""Shows how far a backup that is being made or checked has got, and lets it be stopped.

The work is done in the request that asked for it. The Backup page stays up in the browser until
that is answered, and asks for the progress meanwhile.
"""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field

from flask import render_template
from werkzeug import Response

from kiosk.console.access import Access, Pages, refreshes_by_itself
from kiosk.console.current import go_to, session, tell
from kiosk.console.words import _
from kiosk.journal.progress import Progress, Stopped
from kiosk.wording.rows import Tone

pages = Pages("backup_work", Access.ADMINISTRATORS)

_DRAFT = "backup work"


@dataclass
class Work:
    is_making: bool
    is_called_off: bool = False
    progress: Progress = field(init=False)

    def __post_init__(self) -> None:
        self.progress = Progress(self._stop_if_called_off)

    def _stop_if_called_off(self, _progress: Progress) -> None:
        if self.is_called_off:
            raise Stopped


@contextmanager
def working(*, is_making: bool) -> Iterator[Progress]:
    """Yields the progress, which may raise `Stopped`. The session's earlier work is stopped."""
    drafts, work = session().drafts, Work(is_making)
    if earlier := under_way():
        earlier.is_called_off = True  # The browser has stopped waiting for it.
    drafts[_DRAFT] = work
    try:
        yield work.progress
    finally:
        if drafts.get(_DRAFT) is work:
            del drafts[_DRAFT]


def under_way() -> Work | None:
    work: Work | None = session().drafts.get(_DRAFT)
    return work if work and not work.is_called_off else None


@pages.get("/backup/work")
@refreshes_by_itself
def state() -> str:
    return render_template("backup/work.html", work=under_way())


@pages.post("/backup/stop")
def stop() -> Response:
    if (work := under_way()) and work.progress.can_stop:
        work.is_called_off = True
        tell(Tone.PLAIN, _("It was stopped, and nothing has changed."))
    return go_to("backup.page")
