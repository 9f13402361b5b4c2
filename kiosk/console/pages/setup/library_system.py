"""The step that connects the library system. Its form and its test are the Settings page's."""

from typing import Any

from flask import request
from flask.typing import ResponseReturnValue

from kiosk.console.access import Access, Pages, takes_uploads
from kiosk.console.current import audit, session, site
from kiosk.console.pages.setup.draft import Draft
from kiosk.console.pages.setup.steps import problems_in, render_step
from kiosk.console.settings.checks import check_section, key_to_check
from kiosk.console.settings.form import SectionForm
from kiosk.console.settings.problems import EntriesWaiting, Problem, Refused
from kiosk.console.settings.saving import Changes
from kiosk.console.settings.uploads import LARGEST_FORM
from kiosk.console.words import _
from kiosk.journal.audit import Deed
from kiosk.setup.findings import Finding, has_failed
from kiosk.setup.local_checks import check_connection_settings
from kiosk.supervisor.protocol import ChangedElsewhere, RequestFailed

pages = Pages("setup_system", Access.ADMINISTRATORS)


@pages.get("/setup/system")
def page(form: SectionForm | None = None, **facts: Any) -> str:
    draft = Draft()
    return render_step(
        draft,
        form=form or SectionForm(draft.file_without_placeholder, "ils"),
        asks_pin="pin" in request.form if request.form else draft.settings.patrons.pin,
        **{"findings": [], "works": False} | facts,
    )


@pages.post("/setup/system")
@takes_uploads(LARGEST_FORM)
def connect() -> ResponseReturnValue:
    """A running kiosk is given only settings that pass. A first run may go on with any."""
    draft = Draft()
    form = SectionForm(draft.file_without_placeholder, "ils")
    form.read(request.form, request.files, session().drafts)
    if request.form.get("action") == "refresh":
        return page(form)
    try:
        settings = draft.check(changes := _changes(draft, form))
        audit(Deed.TEST, "ils")
        findings = [*check_connection_settings(settings), *check_section("ils", settings)]
        if site().is_first_run or not has_failed(findings):
            draft.keep(changes)
            session().drafts.pop("settings.ils", None)
            form = SectionForm(Draft().file, "ils")
    except RequestFailed as error:
        return page(form, **_show(error, form)), 422
    form.show(_advice(findings, form))
    return page(form, findings=findings, works=not has_failed(findings))


def _changes(draft: Draft, form: SectionForm) -> Changes:
    changes: dict[tuple[str, ...], object] = {} if draft.has_library_system else {("ils",): {}}
    if (asks_pin := "pin" in request.form) != draft.settings.patrons.pin:
        changes["patrons", "pin"] = asks_pin
    return changes | form.changes()


def _show(error: RequestFailed, form: SectionForm) -> dict[str, Any]:
    if isinstance(error, ChangedElsewhere):
        form.rebase()
    if isinstance(error, Refused) and not isinstance(error, EntriesWaiting):
        form.show(error.problems)
        return {"problem": " ".join(form.problems) or _("That did not work.")}
    return problems_in(error)


def _advice(findings: list[Finding], form: SectionForm) -> list[Problem]:
    keys = {each.key[-1]: each.key for each in form.fields}
    return [
        Problem(keys[key], finding.fix)
        for finding in findings
        if has_failed([finding]) and finding.fix and (key := key_to_check(finding, keys))
    ]
