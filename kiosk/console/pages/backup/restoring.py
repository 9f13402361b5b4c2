"""Restores a backup in three steps: upload it, look at it, and confirm."""

import secrets
from contextlib import ExitStack, suppress
from dataclasses import dataclass, field
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from flask import current_app, render_template, request
from flask.blueprints import BlueprintSetupState
from flask.typing import ResponseReturnValue
from werkzeug import Response

from kiosk.backup import BackupError, Restore, checked_backup
from kiosk.backup.errors import Unfinished, WrongPassphrase, reporting
from kiosk.backup.restoring import Administrator, Replaced
from kiosk.config.limits import MB
from kiosk.console.access import Access, Pages, refreshes_by_itself, takes_uploads
from kiosk.console.current import go_to, session, site
from kiosk.console.pages.backup import copying
from kiosk.console.pages.backup.journal_pause import JournalPause
from kiosk.console.pages.backup.overview import refusal
from kiosk.console.pages.backup.restore_runner import RestoreRunner
from kiosk.console.pages.backup.settings_copy import read_copy
from kiosk.console.pages.backup.working import working
from kiosk.console.pages.sign_in import PasswordRefused, check_password
from kiosk.console.words import _
from kiosk.journal.progress import Stopped
from kiosk.supervisor.restoring import RestoreOrder

pages = Pages("restore", Access.ADMINISTRATORS)

_LARGEST_UPLOAD = 500 * MB
# A journal that has lost a long block list is mostly zeros, and packs very well.
_UNPACKED_ANYWAY, _MOST_GROWTH = 500 * MB, 10
_DRAFT = "restore"
_UPLOAD = "backup"


@dataclass(repr=False)
class _Draft:
    """A backup that has been checked. Its unpacked files go when it does."""

    restore: Restore
    files: ExitStack
    start: int
    """The kiosk's, when it was checked. After another, the key or the folder may have changed."""
    mark: str = field(default_factory=secrets.token_urlsafe)


@pages.record_once
def _set_up(state: BlueprintSetupState) -> None:
    app: Any = state.app
    pause = app.wsgi_app = JournalPause(app.wsgi_app)
    lasting = app.extensions["lendstand"]
    app.extensions["restore"] = RestoreRunner(lasting.site, lasting.sessions, pause)


@pages.post("/backup/restore")
@takes_uploads(_LARGEST_UPLOAD)
def upload() -> ResponseReturnValue:
    _discard()
    if not (uploaded := request.files.get("file")):
        return refusal(_("Choose a file."))
    with ExitStack() as files, TemporaryDirectory() as folder:
        file, passphrase = Path(folder, _UPLOAD), request.form.get("passphrase", "")
        try:
            with reporting(f"{file} cannot be kept"):
                uploaded.save(file)
            most = _UNPACKED_ANYWAY + _MOST_GROWTH * file.stat().st_size
            with working(is_making=False) as progress:
                checking = checked_backup(file, site().settings, passphrase, most, progress)
                restore = files.enter_context(checking)
                progress.commit()
        except Stopped:
            return go_to("backup.page")
        except WrongPassphrase:
            return refusal(_("That is not the passphrase of this backup."))
        except BackupError as error:
            detail = str(error).replace(str(file), uploaded.filename or _UPLOAD)
            return refusal(_("The backup was not restored, and nothing has changed."), detail)
        restore.name = (uploaded.filename or _UPLOAD)[:100]
        session().drafts[_DRAFT] = _Draft(restore, files.pop_all(), site().start)
    return go_to("restore.preview")


@pages.get("/backup/restore")
def preview() -> ResponseReturnValue:
    return _preview(draft) if (draft := _draft()) else go_to("backup.page")


@pages.post("/backup/restore/confirm")
def confirm() -> ResponseReturnValue:
    draft, name, password = _draft(), session().account.name, request.form.get("password", "")
    if draft is None or draft.mark != request.form.get("mark"):
        return refusal(_("The upload is no longer here. Choose the file again."))
    try:
        check_password(name, password)
    except PasswordRefused as error:
        return _preview(draft, str(error)), error.status
    shown = Replaced(has_journal=True, unfinished=request.form.get("unfinished", 0, type=int))
    zone = site().settings.client_settings().timezone
    order = RestoreOrder(draft.restore, Administrator(name, password), shown, zone)
    session().drafts.pop(copying.DRAFT, None)
    with suppress(BackupError):
        if content := draft.restore.settings_copy():
            copying.offer(read_copy(content))
    if not _runner().start(order, draft.files, session()):
        return _preview(draft, _("The kiosk is starting, or is busy. Look again in a moment.")), 409
    _discard()
    return go_to("restore.progress")


@pages.post("/backup/restore/cancel")
def cancel() -> Response:
    _discard()
    return go_to("backup.page")


@pages.post("/backup/restore/stop")
def stop() -> Response:
    """Calls off a restore that still waits for the kiosk. The next page says if it did."""
    _runner().call_off()
    return go_to("restore.progress")


@pages.get("/backup/restore/progress")
def progress() -> str:
    return _progress("backup/progress.html")


@pages.get("/backup/restore/state")
@refreshes_by_itself
def state() -> str:
    return _progress("backup/progress_card.html")


def _preview(draft: _Draft, problem: str = "") -> str:
    try:
        unfinished = draft.restore.preview_while_running().unfinished
    except BackupError:
        unfinished = None
    return render_template(
        "backup/restore.html",
        draft=draft,
        made_at=site().formats.timestamp(draft.restore.backup.made_at),
        unfinished=unfinished,
        problem=problem,
    )


def _progress(template: str) -> str:
    runner = _runner()
    is_busy, outcome = runner.is_busy and not runner.is_called_off, runner.outcome
    return render_template(
        template,
        is_busy=is_busy,
        can_stop=runner.is_waiting,
        is_stopped=runner.is_called_off,
        is_done=isinstance(outcome, Replaced),
        is_unsure=isinstance(outcome, Unfinished),
        error=outcome if isinstance(outcome, BackupError) else None,
        offers_settings=copying.DRAFT in session().drafts,
    )


def _draft() -> _Draft | None:
    draft: _Draft | None = session().drafts.get(_DRAFT)
    return draft if draft and draft.start == site().start else None


def _discard() -> None:
    if draft := session().drafts.pop(_DRAFT, None):
        draft.files.close()


def _runner() -> RestoreRunner:
    runner: RestoreRunner = current_app.extensions["restore"]
    return runner
