"""Takes the one-time code, and leads every other page to the set-up until the kiosk runs."""

import logging
import threading

from flask import abort, g, render_template, request
from flask.typing import ResponseReturnValue

from kiosk.console.access import Access, Pages
from kiosk.console.current import audit, go_to, lasting, site
from kiosk.console.pages.sign_in import begin_session, flaw_text
from kiosk.console.words import _
from kiosk.journal.audit import Deed
from kiosk.staff.credentials import name_flaw, password_flaw
from kiosk.supervisor.first_run import has_administrator

log = logging.getLogger(__name__)

pages = Pages("first_run", Access.ANYONE)

_GUESSED_AT = "|one-time code"  # No account can have this name.
_WITHOUT_A_KIOSK = ("setup", "backup", "static", "sign-in", "sign-out", "language", "password")
_ONE_AT_A_TIME = threading.Lock()


@pages.before_app_request
def lead_to_the_set_up() -> ResponseReturnValue | None:
    """It runs after the guard, and only ever turns a request away."""
    if not site().is_first_run or request.routing_exception or request.blueprint == pages.name:
        return None
    if request.endpoint == "sign_in.form" and _is_open():
        return go_to("first_run.form")
    if request.path.split("/")[1] in _WITHOUT_A_KIOSK or request.endpoint == "now.banner":
        return None
    if g.session and not g.session.account.is_administrator:
        text = _("An administrator has yet to finish setting up this kiosk.")
        return render_template("error.html", text=text, detail=""), 503
    return go_to("setup.page")


@pages.get("/first-run")
def form(problems: dict[str, str] | None = None) -> str:
    if not _is_open():
        abort(404)
    return render_template("setup/code.html", typed=request.form, problems=problems or {})


@pages.post("/first-run")
def begin() -> ResponseReturnValue:
    name, password = request.form.get("name", "").strip(), request.form.get("password", "")
    address, staff = request.remote_addr or "", site().store.staff
    with _ONE_AT_A_TIME:
        if not _is_open():
            abort(404)
        if not lasting().guesses.allows_guess(_GUESSED_AT, address):
            return form({"code": _("Too many wrong codes. Try again in 15 minutes.")}), 429
        if not site().kiosk.ask("is_one_time_code", request.form.get("code", "")):
            log.warning("A wrong one-time code came from %s", address)
            return form({"code": _("That is not the code on the kiosk’s screen.")}), 401
        lasting().guesses.forgive(_GUESSED_AT, address)
        if problems := _problems_with(name, password):
            return form(problems), 422
        staff.add_without_card(name)
        staff.set_password(name, password, administrator=True)
    response = begin_session(staff.console_account(name) or abort(409), go_to("setup.page"))
    audit(Deed.ADD_STAFF, name)
    audit(Deed.CONSOLE_SIGN_IN, address)
    return response


def _is_open() -> bool:
    return site().is_first_run and not has_administrator(site().store)


def _problems_with(name: str, password: str) -> dict[str, str]:
    flaws = {"name": name_flaw(name), "password": password_flaw(password, name)}
    problems = {field: flaw_text(flaw) for field, flaw in flaws.items() if flaw}
    # Nobody else could set it anew after a slip of the finger.
    if request.form.get("password_again") != password:
        problems["password_again"] = _("The two passwords are not the same.")
    return problems
