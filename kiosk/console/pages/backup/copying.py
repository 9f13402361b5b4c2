"""Takes another kiosk's settings in three steps: upload them, look at the changes, and apply."""

import json
import secrets
from io import BytesIO
from typing import NamedTuple

from flask import render_template, request
from flask.typing import ResponseReturnValue

from kiosk.backup import BackupError
from kiosk.backup.archive import LARGEST_SETTINGS_COPY
from kiosk.config.limits import TooLarge
from kiosk.config.text import read_lines
from kiosk.console.access import Access, Pages, takes_uploads
from kiosk.console.current import go_to, session, site, tell
from kiosk.console.pages.backup.copy_plan import CopyPlan
from kiosk.console.pages.backup.overview import refusal
from kiosk.console.pages.backup.setting_kinds import as_table
from kiosk.console.pages.backup.settings_copy import SettingsCopy, read_copy
from kiosk.console.pages.look.paper import template_problem
from kiosk.console.settings.document import Key
from kiosk.console.settings.problems import EntriesWaiting, Problem, Refused
from kiosk.console.settings.saving import (
    SettingsFile,
    read_settings_file,
    refuse_if_managed,
    save_settings,
)
from kiosk.console.settings.schema import fields_in
from kiosk.console.settings.titles import section_titles, title_of
from kiosk.console.words import _
from kiosk.setup.unfinished import unfinished_settings
from kiosk.supervisor.protocol import RequestFailed
from kiosk.wording.rows import Tone

pages = Pages("copy", Access.ADMINISTRATORS)

DRAFT = "copy"
_LISTEN = ("console", "listen")
_TEMPLATES = ("receipts", "templates")


class _Draft(NamedTuple):
    copy: SettingsCopy
    mark: str


def offer(copy: SettingsCopy) -> None:
    session().drafts[DRAFT] = _Draft(copy, secrets.token_urlsafe())


@pages.errorhandler(Refused)
@pages.errorhandler(BackupError)
def _refuse(error: Exception) -> tuple[str, int]:
    return refusal(_("Nothing was changed."), error)


@pages.post("/backup/copy")
@takes_uploads(LARGEST_SETTINGS_COPY + 10_000)
def upload() -> ResponseReturnValue:
    refuse_if_managed(read_settings_file())
    if not (uploaded := request.files.get("file")):
        return refusal(_("Choose a file."))
    offer(read_copy(uploaded.read()))
    return go_to("copy.preview")


@pages.get("/backup/copy")
def preview() -> ResponseReturnValue:
    if (draft := session().drafts.get(DRAFT)) is None:
        return go_to("backup.page")
    refuse_if_managed(file := read_settings_file())
    plan = _plan(draft, file)
    return _preview(draft, plan, file, list(filter(plan.is_usually_taken, plan.sections)))


@pages.post("/backup/copy/apply")
def apply() -> ResponseReturnValue:
    draft, form = session().drafts.get(DRAFT), request.form
    if draft is None or draft.mark != form.get("mark"):
        return refusal(_("The upload is no longer here. Choose the file again."))
    refuse_if_managed(file := read_settings_file())
    plan = _plan(draft, file)
    chosen = [section for section in plan.sections if f"take-{section}" in form]
    typed = {keys: form.get(".".join(keys), "") for keys in plan.to_type}
    with_files = plan.files_in_place(chosen, file.path.absolute().parent)
    try:
        if untyped := plan.untyped(chosen, typed):
            raise Refused(
                *(Problem(keys, _("Type it here, since no copy holds it.")) for keys in untyped)
            )
        if any(one.keys == _TEMPLATES and one.keys[0] in chosen for one in plan.differences):
            _try_templates(draft.copy)
        with with_files:
            is_changed = save_settings(
                plan.changes(chosen, typed) | _console_kept_on(file),
                form.get("based_on", ""),
                confirmed="confirmed" in form,
            )
    except RequestFailed as error:
        return _preview(draft, plan, file, chosen, error), 422
    del session().drafts[DRAFT]
    if is_changed:
        when = _(
            "A change applies as soon as nobody is using the kiosk. "
            "If the kiosk cannot start on it, it goes back to what it had before."
        )
        tell(Tone.GOOD, _("Saved."), when)
    else:
        tell(Tone.PLAIN, _("Nothing was changed."))
    return go_to("backup.page")


def _plan(draft: _Draft, file: SettingsFile) -> CopyPlan:
    unfinished = site().is_first_run and unfinished_settings(file.text, file.path)
    return CopyPlan(draft.copy, file.text, unfinished or file.settings)


def _try_templates(copy: SettingsCopy) -> None:
    """The kiosk tries them too, but one that runs away would hang it until the watchdog acts."""
    for place in copy.places(_TEMPLATES):
        if not (name := place.rpartition("/")[2]).endswith(".txt"):
            continue
        try:
            source = "\n".join(read_lines(BytesIO(copy.files[place])))
        except (UnicodeError, TooLarge) as error:
            raise Refused(Problem(_TEMPLATES, str(error))) from None
        if problem := template_problem(site().settings, name, source):
            raise Refused(Problem(_TEMPLATES, problem))


def _console_kept_on(file: SettingsFile) -> dict[Key, object]:
    """A first run has a console even if its file names none."""
    is_unwritten = site().is_first_run and file.written(_LISTEN) is None
    return {_LISTEN: str(site().settings.console.listen)} if is_unwritten else {}


def _preview(
    draft: _Draft,
    plan: CopyPlan,
    file: SettingsFile,
    chosen: list[str],
    error: RequestFailed | None = None,
) -> str:
    return render_template(
        "backup/copy.html",
        mark=draft.mark,
        plan=plan,
        based_on=file.digest,
        chosen=chosen,
        error=error,
        must_confirm=isinstance(error, EntriesWaiting) or "confirmed" in request.form,
        shown=_shown,
        titles=_titles(draft.copy, file),
    )


def _titles(copy: SettingsCopy, file: SettingsFile) -> dict[Key, str]:
    """What the Settings page calls each section, and each setting of either kiosk's drivers."""
    fields = (*fields_in(file.table), *fields_in(as_table(copy.values)))
    sections = (pair for titles in section_titles().values() for pair in titles.items())
    return {
        **{(name,): _(title) for name, title in sections},
        **{keys: _(title_of(keys, field)) for keys, field in fields},
    }


def _shown(value: object) -> str:
    if value is None:
        return _("Default")
    if isinstance(value, bool) or value == {}:  # An empty section, which switches something on.
        return _("No") if value is False else _("Yes")
    return value if isinstance(value, str) else json.dumps(value, ensure_ascii=False, default=str)
