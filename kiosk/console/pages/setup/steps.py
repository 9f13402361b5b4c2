"""The order of the steps, and what their pages share."""

from collections.abc import Collection
from typing import Any, NamedTuple

from flask import render_template, request
from werkzeug import Response

from kiosk.console.current import go_to, session, site, tell
from kiosk.console.pages.setup.draft import Draft
from kiosk.console.settings.problems import EntriesWaiting, Refused
from kiosk.console.words import _
from kiosk.supervisor.protocol import RequestFailed
from kiosk.wording.rows import Tone


class Step(NamedTuple):
    name: str
    title: str
    icon: str

    @property
    def endpoint(self) -> str:
        return f"setup_{self.name}.page"


def steps() -> list[Step]:
    """Once the kiosk runs, the Staff page sets cards."""
    always = [
        Step("library", _("Your library"), "place"),
        Step("devices", _("Devices"), "receipt"),
        Step("system", _("Library system"), "globe"),
        Step("barcodes", _("Barcodes"), "barcode"),
        Step("rehearsal", _("Rehearsal"), "book"),
    ]
    return [*always, Step("card", _("Staff card"), "person")] if site().is_first_run else always


def render_step(draft: Draft, **facts: Any) -> str:
    """Shows the step whose route is being answered."""
    step, following = _this_and_the_next()
    shared = {"problems": {}, "problem": "", "must_confirm": False, "typed": request.form}
    return render_template(
        f"setup/{step.name}.html",
        steps=steps(),
        step=step,
        following=following,
        based_on=draft.file.digest,
        **shared | facts,
    )


def go_on() -> Response:
    tell(Tone.GOOD, _("The change has been made."))
    return go_to(_this_and_the_next()[1])


def problems_in(error: RequestFailed, fields: Collection[str] = ()) -> dict[str, Any]:
    """The facts for a form that was refused: each problem beside its field, or else at the top."""
    if not isinstance(error, Refused):
        return {"problem": str(error) or _("That did not work.")}
    beside = {one.key[-1]: one.text for one in error.problems if one.key and one.key[-1] in fields}
    others = (str(one) for one in error.problems if not (one.key and one.key[-1] in fields))
    must_confirm = isinstance(error, EntriesWaiting)
    return {"problems": beside, "problem": " ".join(others), "must_confirm": must_confirm}


def has_staff_card() -> bool:
    member = site().store.staff.member(session().account.name, site().now())
    return member is not None and member.has_card


def _this_and_the_next() -> tuple[Step, str]:
    listed = steps()
    place = [f"setup_{step.name}" for step in listed].index(request.blueprint or "")
    return listed[place], listed[place + 1].endpoint if listed[place + 1 :] else "setup.page"
