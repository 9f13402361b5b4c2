"""The Staff page. Every change but the end of a lock asks for the administrator's own password."""

from flask import abort, render_template, request
from flask.typing import ResponseReturnValue
from werkzeug import Response

from kiosk.console.access import Access, Pages
from kiosk.console.current import audit, go_to, lasting, session, site, tell
from kiosk.console.pages.sign_in import PasswordRefused, begin_session, check_password, flaw_text
from kiosk.console.words import _
from kiosk.journal.audit import Deed
from kiosk.journal.staff import LastAdministrator, Member
from kiosk.staff.credentials import Flaw, card_flaw, name_flaw, password_flaw, pin_flaw
from kiosk.wording.rows import Tone

pages = Pages("staff", Access.ADMINISTRATORS)


class _Refused(Exception):
    """Nothing was changed, for the reason in the text."""


@pages.get("/staff")
def page() -> str:
    members = site().store.staff.members(site().now())
    return render_template("staff/list.html", members=members, is_locked=_is_locked)


@pages.get("/staff/add")
def add_form(problem: str = "") -> str:
    return render_template("staff/add.html", problem=problem, typed=request.form)


@pages.post("/staff/add")
def add() -> ResponseReturnValue:
    staff, name = site().store.staff, request.form.get("name", "").strip()
    card, pin, password = _typed_card(), _typed("pin"), _typed("new_password")
    is_administrator = "administrator" in request.form
    _refuse(name_flaw(name))
    if not (card or pin or password):
        raise _Refused(_("Give a card and a PIN, a password, or both."))
    if card or pin:
        _refuse(card_flaw(card) or pin_flaw(pin))
    if password or is_administrator:
        _refuse(password_flaw(password, name))
    _check_own_password()
    if not (staff.add(name, card, pin) if card else staff.add_without_card(name)):
        raise _taken()
    audit(Deed.ADD_STAFF, name)
    if password:
        staff.set_password(name, password, administrator=is_administrator)
        audit(Deed.SET_PASSWORD, name)
    if is_administrator:
        audit(Deed.MAKE_ADMINISTRATOR, name)
    return _done()


@pages.get("/staff/member")
def member_form(problem: str = "") -> str:
    member = _member()
    return render_template(
        "staff/member.html", member=member, problem=problem, is_locked=_is_locked
    )


@pages.post("/staff/card")
def set_card() -> Response:
    """Either may be left empty, to keep the one that they have."""
    staff, member, card, pin = site().store.staff, _member(), _typed_card(), _typed("pin")
    if card or not (pin and member.has_card):
        _refuse(card_flaw(card))
    if pin or not member.has_card:
        _refuse(pin_flaw(pin))
    _check_own_password()
    if card:
        if not staff.set_card(member.name, card, pin or None):
            raise _taken()
        audit(Deed.SET_CARD, member.name)
    elif not staff.set_pin(member.name, pin):
        abort(404)
    if pin:
        staff.end_lock(member.name)
        audit(Deed.SET_PIN, member.name)
    return _done()


@pages.post("/staff/password")
def set_password() -> Response:
    staff, name, password = site().store.staff, _member().name, _typed("new_password")
    _refuse(password_flaw(password, name))
    _check_own_password()
    if not staff.set_password(name, password):
        abort(404)
    audit(Deed.SET_PASSWORD, name)
    lasting().guesses.forgive(name)
    response = _done()
    if name == session().account.name and (account := staff.console_account(name)):
        messages = session().messages
        begin_session(account, response)
        session().messages += messages
    return response


@pages.post("/staff/remove-password")
def remove_password() -> Response:
    name = _member().name
    _check_own_password()
    if site().store.staff.remove_password(name):
        audit(Deed.REMOVE_PASSWORD, name)
    return _done()


@pages.post("/staff/rights")
def set_rights() -> Response:
    name, is_administrator = _member().name, request.form.get("administrator") == "yes"
    _check_own_password()
    if not site().store.staff.set_administrator(name, is_administrator):
        raise _Refused(_("An administrator needs a password."))
    audit(Deed.MAKE_ADMINISTRATOR if is_administrator else Deed.UNMAKE_ADMINISTRATOR, name)
    has_stepped_down = name == session().account.name and not is_administrator
    return _done("now.page" if has_stepped_down else "staff.page")


@pages.post("/staff/unlock")
def end_lock() -> Response:
    name = _member().name
    audit(Deed.END_LOCK, name)
    site().store.staff.end_lock(name)
    lasting().guesses.forgive(name)
    return _done()


@pages.post("/staff/remove")
def remove() -> Response:
    name = _member().name
    _check_own_password()
    if site().store.staff.remove(name, keep_an_administrator=True):
        audit(Deed.REMOVE_STAFF, name)
    return _done()


@pages.errorhandler(_Refused)
@pages.errorhandler(PasswordRefused)
@pages.errorhandler(LastAdministrator)
def _form_again(error: Exception) -> tuple[str, int]:
    problem = str(error)
    if isinstance(error, LastAdministrator):
        problem = _("This is the last administrator. Make somebody else one first.")
    form = add_form if request.endpoint == "staff.add" else member_form
    return form(problem), error.status if isinstance(error, PasswordRefused) else 422


def _member() -> Member:
    """A name may have any character in it, so it is no part of the path."""
    return site().store.staff.member(request.values.get("name", ""), site().now()) or abort(404)


def _is_locked(member: Member) -> bool:
    return member.is_locked or (member.has_password and lasting().guesses.is_paused(member.name))


def _typed(field: str) -> str:
    return request.form.get(field, "")


def _typed_card() -> str:
    return _typed("card").strip()


def _refuse(flaw: Flaw | None) -> None:
    if flaw:
        raise _Refused(flaw_text(flaw))


def _taken() -> _Refused:
    return _Refused(_("Another member of staff has that name or that card."))


def _check_own_password() -> None:
    check_password(session().account.name, _typed("password"))


def _done(endpoint: str = "staff.page") -> Response:
    tell(Tone.GOOD, _("The change has been made."))
    return go_to(endpoint)
