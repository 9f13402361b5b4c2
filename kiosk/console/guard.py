"""The checks that every request to the console passes, and the headers on every response."""

import hmac
import logging
import secrets
from contextlib import suppress
from ipaddress import ip_address
from urllib.parse import urlsplit

from flask import abort, current_app, g, request
from werkzeug import Response

from kiosk.console.access import Access, Pages
from kiosk.console.certificate import own_names
from kiosk.console.current import go_to, lasting, site
from kiosk.console.sessions import Session

log = logging.getLogger(__name__)

# A browser takes a __Host- cookie only over HTTPS, and from this very host.
SESSION_COOKIE = "__Host-session"
_VISITOR_COOKIE = "__Host-visitor"
_READING = ("GET", "HEAD")
_HEADERS = {
    "Content-Security-Policy": "default-src 'none'; script-src 'self'; style-src 'self'; "
    "img-src 'self'; connect-src 'self'; form-action 'self'; base-uri 'none'; "
    "frame-ancestors 'none'",
    "Cache-Control": "no-store",
    "Cross-Origin-Opener-Policy": "same-origin",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Referrer-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
}


def check_request() -> Response | None:
    """Lets a request through to its page, or answers it with a refusal."""
    _check_host()
    if request.routing_exception is not None:
        return None
    pages = current_app.blueprints.get(request.blueprint or "")
    if not isinstance(pages, Pages):
        abort(403)
    marks = vars(current_app.view_functions[request.endpoint or ""])
    session = g.session = _signed_in()
    if pages.access is not Access.ANYONE:
        if session is None:
            return abort(401) if marks.get("is_unattended") else go_to("sign_in.form")
        if pages.access is Access.ADMINISTRATORS and not session.account.is_administrator:
            log.warning("Staff at %s were refused %s", request.remote_addr, request.endpoint)
            abort(403)
        request.max_content_length = marks.get("most_bytes")
    if request.method not in _READING:
        _check_origin()
        _check_token()
    if session and pages.access is not Access.ANYONE and not marks.get("is_unattended"):
        lasting().sessions.note_use(session)
    return None


def add_headers(response: Response) -> Response:
    response.headers.update(_HEADERS)
    # Over the kiosk's own certificate, this would leave staff no way past the browser's warning.
    if "site" in g and site().settings.console.certificate_file:
        response.headers["Strict-Transport-Security"] = "max-age=31536000"
    if "new_visitor_token" in g:
        set_cookie(response, _VISITOR_COOKIE, g.new_visitor_token)
    return response


def csrf_token() -> str:
    """What each form must carry. Before a sign-in, it is matched against a cookie."""
    if session := g.get("session"):
        return str(session.csrf_token)
    return request.cookies.get(_VISITOR_COOKIE) or str(
        g.setdefault("new_visitor_token", secrets.token_urlsafe())
    )


def set_cookie(response: Response, name: str, value: str) -> None:
    """An empty value removes the cookie."""
    lasts = None if value else 0
    response.set_cookie(name, value, lasts, secure=True, httponly=True, samesite="Strict")


def _check_host() -> None:
    """Another site could point a name of its own at this machine, but not an address."""
    with suppress(ValueError):
        host = (urlsplit(f"//{request.headers.get('Host', '')}").hostname or "").rstrip(".")
        if host in own_names(site().settings) or ip_address(host):
            return
    abort(421)


def _check_origin() -> None:
    """A browser says where a request comes from. Other clients need only the token."""
    ours = f"https://{request.headers['Host']}".lower()
    is_foreign = request.headers.get("Origin", ours).lower() != ours
    if is_foreign or request.headers.get("Sec-Fetch-Site") in ("cross-site", "same-site"):
        abort(403)


def _check_token() -> None:
    given = request.form.get("csrf_token", "")
    if not hmac.compare_digest(given.encode(errors="replace"), csrf_token().encode()):
        abort(403)


def _signed_in() -> Session | None:
    """The request's session, if its account still exists and has the same password."""
    token, sessions = request.cookies.get(SESSION_COOKIE, ""), lasting().sessions
    session = sessions.find(token, site().settings.console.idle_minutes * 60) if token else None
    if session is None:
        return None
    account = site().store.staff.console_account(session.account.name)
    if account is None or account.password_hash != session.account.password_hash:
        sessions.end(token)
        return None
    session.account = account
    return session
