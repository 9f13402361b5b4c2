"""Signing in and out, choosing a language, and changing one's own password."""

import logging
import threading

from flask import abort, g, render_template, request
from flask.typing import ResponseReturnValue
from werkzeug import Response

from kiosk.console import guard
from kiosk.console.access import Access, Pages
from kiosk.console.current import audit, go_to, lasting, session, site, tell
from kiosk.console.words import LANGUAGE_COOKIE, _
from kiosk.journal.audit import Deed
from kiosk.journal.staff import ConsoleAccount
from kiosk.staff.credentials import LONGEST_NAME, Flaw, password_flaw
from kiosk.wording.rows import Tone

log = logging.getLogger(__name__)

pages = Pages("sign_in", Access.ANYONE)
own_account = Pages("own_account", Access.STAFF)

# Each hash takes 32 MB and a core, so they take turns.
_HASHING = threading.Lock()


class PasswordRefused(Exception):
    def __init__(self, text: str, status: int) -> None:
        super().__init__(text)
        self.status = status


@pages.get("/sign-in")
def form() -> ResponseReturnValue:
    return go_to("now.page") if g.session else render_template("sign_in.html", name="", problem="")


@pages.post("/sign-in")
def sign_in() -> ResponseReturnValue:
    name = request.form.get("name", "").strip()[:LONGEST_NAME]
    try:
        account = check_password(name, request.form.get("password", ""))
    except PasswordRefused as refusal:
        return render_template("sign_in.html", name=name, problem=str(refusal)), refusal.status
    response = begin_session(account, go_to("now.page"))
    audit(Deed.CONSOLE_SIGN_IN, request.remote_addr or "")
    return response


@pages.post("/language")
def choose_language() -> Response:
    if (language := request.form.get("language", "")) not in site().settings.languages:
        abort(400)
    response = go_to("now.page" if g.session else "sign_in.form")
    guard.set_cookie(response, LANGUAGE_COOKIE, language)
    return response


@own_account.post("/sign-out")
def sign_out() -> Response:
    lasting().sessions.end(request.cookies[guard.SESSION_COOKIE])
    response = go_to("sign_in.form")
    guard.set_cookie(response, guard.SESSION_COOKIE, "")
    return response


@own_account.get("/password")
def password_form() -> str:
    return render_template("password.html", problem="")


@own_account.post("/password")
def change_password() -> ResponseReturnValue:
    name, staff = session().account.name, site().store.staff
    new = request.form.get("new_password", "")
    if flaw := password_flaw(new, name):
        return render_template("password.html", problem=flaw_text(flaw)), 422
    try:
        check_password(name, request.form.get("password", ""))
    except PasswordRefused as refusal:
        return render_template("password.html", problem=str(refusal)), refusal.status
    audit(Deed.SET_PASSWORD, name)
    staff.set_password(name, new)
    response = go_to("now.page")
    if account := staff.console_account(name):
        begin_session(account, response)
        tell(Tone.GOOD, _("Your password is changed, and you are signed out everywhere else."))
    return response


def check_password(name: str, password: str) -> ConsoleAccount:
    """Returns the account, or raises `PasswordRefused` alike for a wrong name or password."""
    guesses, address, store = lasting().guesses, request.remote_addr or "", site().store
    if not guesses.allows_guess(name, address):
        raise PasswordRefused(_("Too many wrong passwords. Try again in 15 minutes."), 429)
    with _HASHING:
        account = store.staff.check_password(name, password)
    if account is None:
        log.warning("A wrong name or password came from %s", address)
        if known := store.staff.console_account(name):
            store.audit.note(site().now(), known.name, Deed.WRONG_PASSWORD, address)
        raise PasswordRefused(_("That name or password is not right."), 401)
    guesses.forgive(name, address)
    return account


def begin_session(account: ConsoleAccount, response: Response) -> Response:
    """Ends any session that the browser had, and gives it a new one."""
    sessions = lasting().sessions
    sessions.end(request.cookies.get(guard.SESSION_COOKIE, ""))
    token, g.session = sessions.begin(account)
    guard.set_cookie(response, guard.SESSION_COOKIE, token)
    return response


def flaw_text(flaw: Flaw) -> str:
    return {
        Flaw.BAD_NAME: _("Give a name of up to 64 characters, with no | in it."),
        Flaw.BAD_CARD: _("Give the number of a staff card, with no | in it."),
        Flaw.BAD_PIN: _("A PIN needs at least 4 digits or letters from A to Z."),
        Flaw.SHORT_PASSWORD: _("A password needs at least 8 characters. A few words work well."),
        Flaw.LONG_PASSWORD: _("A password can have up to 200 characters."),
        Flaw.EASY_PASSWORD: _("That password is too easy to guess. A few words work well."),
    }[flaw]
