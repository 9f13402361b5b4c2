"""The Backup page itself, and the three files that it gives."""

import re
import socket
from collections.abc import Iterable, Iterator
from contextlib import suppress

from flask import render_template, request
from flask.typing import ResponseReturnValue
from werkzeug import Response

from kiosk.backup import BackupError
from kiosk.backup.making import make_sealed_backup
from kiosk.backup.sealing import SHORTEST_PASSPHRASE
from kiosk.console.access import Access, Pages
from kiosk.console.current import audit, go_to, session, site
from kiosk.console.pages.backup.settings_copy import copy_of, write_copy
from kiosk.console.pages.backup.support_report import support_report, text_without_secrets
from kiosk.console.pages.backup.working import under_way, working
from kiosk.console.pages.sign_in import PasswordRefused, check_password
from kiosk.console.settings.problems import Refused
from kiosk.console.settings.saving import read_settings_file, refuse_if_managed
from kiosk.console.words import _
from kiosk.journal.audit import Deed
from kiosk.journal.progress import Stopped
from kiosk.supervisor.protocol import KioskStatus

pages = Pages("backup", Access.ADMINISTRATORS)


@pages.get("/backup")
def page() -> str:
    return _page()


@pages.post("/backup/download")
def download() -> ResponseReturnValue:
    passphrase = request.form.get("passphrase", "")
    if len(" ".join(passphrase.split())) < SHORTEST_PASSPHRASE:
        return refusal(_("A passphrase needs at least 12 characters. A few words work well."))
    if passphrase != request.form.get("again"):
        return refusal(_("The two passphrases are not the same."))
    try:
        check_password(session().account.name, request.form.get("password", ""))
    except PasswordRefused as error:
        return refusal(str(error), status=error.status)
    settings_copy = b""
    with suppress(BackupError, Refused):  # The records matter more than the settings.
        settings_copy = _settings_copy()
    text = text_without_secrets(site().kiosk.ask("settings").text, site().settings)
    try:
        with working(is_making=True) as progress:
            kiosk = site().settings, site().settings_path, site().now()
            sealed = make_sealed_backup(passphrase, *kiosk, settings_copy, text, progress)
    except Stopped:
        return go_to("backup.page")
    except BackupError as error:
        return refusal(_("That did not work."), error)
    try:
        audit(Deed.BACKUP, name := _file_name("backup", "sealed"))
    except Exception:
        sealed.close()
        raise
    return _attachment(sealed, sealed.size, name)


@pages.post("/backup/settings")
def download_settings() -> ResponseReturnValue:
    try:
        content = _settings_copy()
    except (BackupError, Refused) as error:
        return refusal(_("That did not work."), error)
    audit(Deed.EXPORT, name := _file_name("settings", "json"))
    return _attachment([content], len(content), name)


@pages.post("/backup/report")
def download_report() -> Response:
    text, states = site().kiosk.ask("settings").text, dict(_states(site().kiosk.status()))
    content = support_report(text, site().settings, states, site().now()).encode()
    audit(Deed.EXPORT, name := _file_name("report", "txt"))
    return _attachment([content], len(content), name)


def refusal(text: str, detail: object = "", status: int = 422) -> tuple[str, int]:
    """The Backup page, with a problem at its top."""
    return _page(text, str(detail)), status


def _page(problem: str = "", detail: str = "") -> str:
    try:
        refuse_if_managed(read_settings_file())
        takes_no_copy = ""
    except Refused as error:
        takes_no_copy = str(error)
    return render_template(
        "backup/overview.html",
        problem=problem,
        detail=detail,
        takes_no_copy=takes_no_copy,
        work=under_way(),
    )


def _settings_copy() -> bytes:
    file = read_settings_file()
    return write_copy(copy_of(file.text, file.settings))


def _states(status: KioskStatus) -> Iterator[tuple[str, object]]:
    """The status also has the patron's visit and the queue, so nothing is taken from it whole."""
    yield "Starts of the kiosk", status.start
    if status.last_change:
        yield "Last change", status.last_change.progress
    if view := status.view:
        yield "Closed", view.closure or "no"
        yield "Offline", view.offline
        for device, is_connected in view.devices.connected.items():
            yield f"Device {device}", "connected" if is_connected else "not connected"
        yield "Printer", view.devices.printer or "none"
        yield "The terminal needs", ", ".join(sorted(view.devices.terminal_needs)) or "nothing"
    if snapshot := status.snapshot:
        yield "Library system", snapshot.server_trouble or "answers"
        yield "Forced offline", snapshot.forced_offline
        yield "Lends offline", snapshot.lends_offline
        yield "The backlog waits for staff", snapshot.needs_confirmation
    if mail := status.mail:
        yield "Unsent e-mails", mail.waiting
        yield "Trouble with e-mail", mail.problem or "none"


def _file_name(kind: str, ending: str) -> str:
    machine = re.sub("[^a-z0-9]+", "-", socket.gethostname().lower().partition(".")[0])
    return f"lendstand-{kind}-{machine}-{site().now():%Y-%m-%d-%H%M}.{ending}"


def _attachment(content: Iterable[bytes], size: int, name: str) -> Response:
    headers = {"Content-Disposition": f'attachment; filename="{name}"', "Content-Length": str(size)}
    return Response(content, headers=headers, mimetype="application/octet-stream")
