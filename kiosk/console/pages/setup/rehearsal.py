"""The step that rehearses with a test card. It runs on a thread, so no browser waits for it."""

import logging
import threading
from collections.abc import Iterable
from typing import Any

from flask import current_app, render_template, request
from flask.typing import ResponseReturnValue

from kiosk.config import Settings
from kiosk.console.access import Access, Pages, refreshes_by_itself
from kiosk.console.current import audit, go_to
from kiosk.console.pages.setup.draft import Draft
from kiosk.console.pages.setup.steps import render_step
from kiosk.console.words import _
from kiosk.journal.audit import Deed
from kiosk.setup.examination import examine_library_system
from kiosk.setup.findings import Finding, failed, has_failed
from kiosk.setup.rehearsal import PLAN
from kiosk.staff.credentials import is_sendable

log = logging.getLogger(__name__)

pages = Pages("setup_rehearsal", Access.ADMINISTRATORS)

_STARTING = threading.Lock()


class Rehearsal:
    """One rehearsal, which begins at once. Its findings name neither the card nor the item."""

    def __init__(self, settings: Settings, findings: Iterable[Finding]) -> None:
        self.ils = settings.ils
        self.findings: list[Finding] | None = None
        threading.Thread(target=self._run, args=(findings,), name="rehearsal", daemon=True).start()

    @property
    def has_passed(self) -> bool:
        return self.findings is not None and not has_failed(self.findings)

    def _run(self, findings: Iterable[Finding]) -> None:
        try:
            self.findings = list(findings)
        except Exception:
            log.exception("Unexpected error in a rehearsal")
            fix = "Look at the test card and the test item in the library system"
            self.findings = [failed("rehearsal", "stopped by a fault in the kiosk", fix)]


@pages.get("/setup/rehearsal")
def page(**refusal: Any) -> str:
    draft = Draft()
    return render_step(
        draft,
        rehearsal=_latest(draft),
        plan=PLAN,
        may_begin=draft.has_library_system,
        asks_pin=draft.settings.patrons.pin,
        **refusal,
    )


@pages.get("/setup/rehearsal/progress")
@refreshes_by_itself
def progress() -> str:
    return render_template("setup/rehearsal_progress.html", rehearsal=_latest(Draft()))


@pages.post("/setup/rehearsal")
def begin() -> ResponseReturnValue:
    draft, form = Draft(), request.form
    card, item, pin = form.get("card", "").strip(), form.get("item", "").strip(), form.get("pin")
    is_filled_in = all(map(is_sendable, (card, item, pin or card))) and form.get("agreed") == "yes"
    if not (is_filled_in and draft.has_library_system):
        return page(
            problem=_("The form was not filled in as expected. Go back, and try again.")
        ), 422
    with _STARTING:
        running = current_app.extensions.get("rehearsal")
        if running is None or running.findings is not None:
            audit(Deed.TEST, "rehearsal")
            findings = examine_library_system(
                draft.settings, card, pin or None, item, wrong_pin="wrong_pin" in form
            )
            current_app.extensions["rehearsal"] = Rehearsal(draft.settings, findings)
    return go_to("setup_rehearsal.page")


def has_passed(draft: Draft) -> bool:
    return (rehearsal := _latest(draft)) is not None and rehearsal.has_passed


def _latest(draft: Draft) -> Rehearsal | None:
    """The one that is running, or else the last with these settings for the library system."""
    last: Rehearsal | None = current_app.extensions.get("rehearsal")
    return last if last and (last.findings is None or last.ils == draft.settings.ils) else None
