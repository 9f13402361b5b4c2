"""What the Look and wording pages share: their frame, and saving a change with its files."""

import threading
from collections.abc import Callable

from flask import render_template, request

from kiosk.console.current import site, tell
from kiosk.console.look.stored_files import StoredFiles
from kiosk.console.settings.saving import (
    Changes,
    SettingsFile,
    managed_by,
    refuse_if_managed,
    save_settings,
)
from kiosk.console.words import _
from kiosk.supervisor.protocol import RequestFailed
from kiosk.wording.rows import Tone

# Otherwise one change could clear away a file that another has stored and is about to name.
_SAVING = threading.Lock()


def render_page(
    name: str, file: SettingsFile, /, *, keeps_version: bool = False, **values: object
) -> str:
    """With `keeps_version`, the form is still based on the settings that it was opened on."""
    return render_template(
        f"look/{name}.html",
        managed_by=managed_by(file),
        based_on=request.form.get("based_on", "") if keeps_version else file.digest,
        **values,
    )


def is_refused(file: SettingsFile, *, is_stale: bool = False) -> bool:
    """Whether the form may not change this file. If so, the next page says why."""
    try:
        refuse_if_managed(file)
    except RequestFailed as error:
        reason = str(error)
    else:
        if not is_stale and request.form.get("based_on") == file.digest:
            return False
        reason = _(
            "The settings were changed elsewhere in the meantime. Check this page, and save again."
        )
    tell(Tone.REFUSED, _("Nothing was saved."), reason)
    return True


def save(file: SettingsFile, changes: Callable[[StoredFiles], Changes]) -> bool:
    """`changes` stores any files that it names. The next page says how it went."""
    files = StoredFiles(file.path)
    with _SAVING:
        in_use = site().kiosk.ask("settings").text
        try:
            save_settings(changes(files), file.digest)
        except RequestFailed as error:
            reason = str(error) or _("The kiosk is starting, or is busy. Look again in a moment.")
        except OSError as error:
            reason = f"{file.path.parent}: {error.strerror}"
        else:
            reason = ""
        files.clear_unnamed(in_use)
    if reason:
        tell(Tone.REFUSED, _("Nothing was saved."), reason)
    else:
        tell(Tone.GOOD, _("Saved."))
    return not reason
