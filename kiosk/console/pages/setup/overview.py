"""Lists the steps with what each has set, and ends a first run."""

import time
from typing import Any

from babel import Locale
from flask import abort, g, render_template
from flask.typing import ResponseReturnValue

from kiosk.console.access import Access, Pages
from kiosk.console.current import go_to, site, tell
from kiosk.console.pages.setup import devices, rehearsal
from kiosk.console.pages.setup.draft import Draft
from kiosk.console.pages.setup.steps import has_staff_card, problems_in, steps
from kiosk.console.words import _
from kiosk.supervisor.protocol import Progress, RequestFailed
from kiosk.wording.rows import Tone

pages = Pages("setup", Access.ADMINISTRATORS)

_START_SECONDS, _LOOK_SECONDS = 30, 0.1


@pages.get("/setup")
def page(**refusal: Any) -> str:
    draft = Draft()
    return render_template(
        "setup/overview.html",
        steps=steps(),
        done=_what_is_done(draft),
        is_first_run=site().is_first_run,
        may_finish=draft.has_library_system,
        **{"problem": "", "must_confirm": False} | refusal,
    )


@pages.post("/setup")
def finish() -> ResponseReturnValue:
    if not site().is_first_run:
        return go_to("now.page")
    if not (draft := Draft()).has_library_system:
        abort(400)
    try:
        draft.finish()
    except RequestFailed as error:
        return page(**problems_in(error)), 422
    if (progress := _wait_for_the_start()) is Progress.DONE:
        tell(Tone.GOOD, _("The kiosk is ready. Scan a library card there to borrow."))
    elif progress is Progress.FAILED:
        return page(problem=_("That did not work.")), 422
    return go_to("now.page")


def _what_is_done(draft: Draft) -> dict[str, str]:
    """A few words for each step that has been done."""
    settings, done = draft.settings, {}
    if draft.file.written(("library",)):
        locale = Locale.parse(settings.library.locale).get_display_name(g.phrasebook.language)
        done["library"] = " · ".join(filter(None, (settings.library.name, locale)))
    if chosen := devices.chosen_in(draft):
        done["devices"] = " · ".join(devices.kind_name(one.device_kind) for one in chosen)
    if draft.has_library_system:
        done["system"] = settings.ils.address
    if settings.scanner.card_pattern or settings.scanner.item_pattern:
        done["barcodes"] = _("Done")
    if rehearsal.has_passed(draft):
        done["rehearsal"] = _("Done")
    if has_staff_card():
        done["card"] = _("Done")
    return done


def _wait_for_the_start() -> Progress | None:
    kiosk, deadline = site().kiosk, time.monotonic() + _START_SECONDS
    while time.monotonic() < deadline:
        kiosk.note_change()
        change = kiosk.status(watched=False).last_change
        if change and change.progress in (Progress.DONE, Progress.FAILED):
            return change.progress
        time.sleep(_LOOK_SECONDS)
    return None
