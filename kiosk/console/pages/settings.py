"""The Settings pages: a list of the sections, and a form for each."""

from collections.abc import Iterable

from flask import abort, render_template, request
from werkzeug import Response

from kiosk.console.access import Access, Pages, takes_uploads
from kiosk.console.certificate import tls_context, url_of
from kiosk.console.current import audit, go_to, session, site, tell
from kiosk.console.settings.checks import CHECKED, check_section, key_to_check
from kiosk.console.settings.form import SectionForm
from kiosk.console.settings.problems import EntriesWaiting, Problem, Refused
from kiosk.console.settings.saving import (
    Changes,
    SettingsFile,
    check_changes,
    managed_by,
    read_settings_file,
    refuse_if_changed,
    save_settings,
)
from kiosk.console.settings.stripe_reader import registered_reader, saved_stripe_settings
from kiosk.console.settings.titles import section_titles
from kiosk.console.settings.uploads import LARGEST_FORM, erase_unused_uploads
from kiosk.console.words import _
from kiosk.journal.audit import Deed
from kiosk.setup.findings import Finding, Grade
from kiosk.supervisor.protocol import ChangedElsewhere, RequestFailed
from kiosk.wording.rows import Tone

pages = Pages("settings", Access.ADMINISTRATORS)

_NOT_SAVED = 422
_CONSOLES_ADDRESS = {
    ("console", key) for key in ("listen", "names", "certificate_file", "key_file")
}


@pages.get("/settings")
def page() -> str:
    file = read_settings_file()
    forms = {name: SectionForm(file, name) for name in _titles()}
    return render_template(
        "settings/index.html",
        headings=section_titles(),
        absent={name for name, form in forms.items() if form.is_absent},
        manager=managed_by(file),
    )


@pages.get("/settings/<section>")
def form(section: str) -> str:
    return _page_of(_form_for(section, read_settings_file()))


@pages.post("/settings/<section>")
@takes_uploads(LARGEST_FORM)
def submit(section: str) -> Response | str | tuple[str, int]:
    file = read_settings_file()
    form, action = _form_for(section, file), request.form.get("action", "save")
    if managed_by(file):
        abort(403)
    form.read(request.form, request.files, session().drafts)
    try:
        if action == "test" and section in CHECKED:
            return _page_of(form, findings=_test(form))
        if action in ("save", "confirm"):
            return _save(form, confirmed=action == "confirm")
        if action == "remove" and form.is_optional:
            return _page_of(form, question=_("Remove this, with all its settings?"), removing=True)
        if action == "confirm_removal" and form.is_optional:
            return _done(form, save_settings({(section,): None}, form.based_on))
        return _page_of(form)
    except EntriesWaiting as error:
        return _page_of(form, question=str(error))
    except Refused as error:
        form.show(error.problems)
    except RequestFailed as error:
        form.problems.append(str(error) or _("That did not work."))
        if isinstance(error, ChangedElsewhere):
            form.rebase()
    return _page_of(form, is_refused=True), _NOT_SAVED


@pages.post("/settings/terminal/reader")
def register_reader() -> Response | tuple[str, int]:
    file = read_settings_file()
    if managed_by(file):
        abort(403)
    if (stripe := saved_stripe_settings(file)) is None:
        return go_to("settings.form", section="terminal")
    form, typed = SectionForm(file, "terminal"), request.form
    try:
        reader = registered_reader(stripe, typed.get("code", ""), typed.get("location", ""))
        # The code is used up, so the id stays in the form in case it cannot be saved now.
        next(each for each in form.fields if each.key[-1] == "reader").entered = reader
        form.problems.append(_("The reader is registered, and its id is below. Press Save."))
        save_settings(form.changes(), form.based_on)
    except Refused as error:
        form.show(error.problems)
    except RequestFailed as error:
        form.problems.append(str(error) or _("That did not work."))
    else:
        tell(Tone.GOOD, _("The reader is registered, and the kiosk will use it."))
        return go_to("settings.form", section="terminal")
    return _page_of(form, is_refused=True), _NOT_SAVED


def _save(form: SectionForm, *, confirmed: bool) -> Response | str:
    changes = form.changes()
    if not confirmed and (question := _question_about_the_console(form.file, changes)):
        return _page_of(form, question=question)
    return _done(form, save_settings(changes, form.based_on, confirmed=confirmed))


def _question_about_the_console(file: SettingsFile, changes: Changes) -> str | None:
    """The kiosk can tell that its console has started, but not that staff can still reach it."""
    if not changes.keys() & _CONSOLES_ADDRESS:
        return None
    settings = check_changes(file, changes).settings
    try:
        if settings.console.certificate_file:
            tls_context(settings)
    except (OSError, ValueError):
        text = _("The certificate and its key must be a matching pair, as PEM, with no password.")
        raise Refused(Problem(("console", "certificate_file"), text)) from None
    text = _(
        "The console will then be at {address}, and you may have to sign in again. "
        "Make sure that you can reach it there."
    )
    return text.format(address=url_of(settings)) if settings.console.listen else None


def _done(form: SectionForm, is_changed: bool) -> Response:
    session().drafts.pop(form.draft_name, None)
    texts = (form.file.text, read_settings_file().text, site().kiosk.ask("settings").text)
    erase_unused_uploads(form.file.path, *texts)
    if is_changed:
        tell(Tone.GOOD, _("Saved."))
    else:
        tell(Tone.PLAIN, _("Nothing was changed."))
    return go_to("settings.form", section=form.section)


def _test(form: SectionForm) -> list[Finding]:
    """Tries what is in the form, under the same rules as a save, and puts advice by its field."""
    refuse_if_changed(form.file, form.based_on)
    settings = check_changes(form.file, form.changes()).settings
    audit(Deed.TEST, form.section)
    findings = check_section(form.section, settings)
    keys = {each.key[-1]: each.key for each in form.fields}
    for finding in findings:
        if finding.grade is not Grade.OK and finding.fix and (key := key_to_check(finding, keys)):
            form.show([Problem(keys[key], finding.fix)])
    return findings


def _titles() -> dict[str, str]:
    return {name: title for titles in section_titles().values() for name, title in titles.items()}


def _form_for(section: str, file: SettingsFile) -> SectionForm:
    if section not in _titles():
        abort(404)
    return SectionForm(file, section)


def _page_of(
    form: SectionForm,
    *,
    findings: Iterable[Finding] = (),
    question: str = "",
    removing: bool = False,
    is_refused: bool = False,
) -> str:
    return render_template(
        "settings/section.html",
        form=form,
        section_title=_(_titles()[form.section]),
        manager=managed_by(form.file),
        can_be_tested=form.section in CHECKED,
        can_register=form.section == "terminal" and saved_stripe_settings(form.file) is not None,
        findings=findings,
        question=question,
        removing=removing,
        is_refused=is_refused,
    )
