"""Gets and keeps an access token, by OAuth 2.0's client credentials grant (RFC 6749, 4.4)."""

import json
import re
import socket
import ssl
import time
from collections.abc import Callable
from contextlib import closing, suppress
from http.client import HTTPException, HTTPSConnection
from typing import Any
from urllib.parse import urlencode

from kiosk.config.mail import Mail
from kiosk.mail.errors import AccountRefused, Unavailable
from sip_client.transports.tls import verifying_context

Connect = Callable[[str, int], socket.socket]

_HEADERS = {"Content-Type": "application/x-www-form-urlencoded", "User-Agent": "Lendstand"}
_LONGEST_ANSWER = 100_000
_RENEW_EARLY_SECONDS = 300
_LONGEST_LIFE_SECONDS = 86_400
_TOKEN = re.compile("[!-~]+")
_NO_TENANT = "the tenant is unknown. Check mail.oauth_tenant"
_NO_SCOPE = "the scope is not accepted. Check mail.oauth_scope"
# Microsoft's AADSTS numbers, which say more than the standard's names below.
_MICROSOFT_ERRORS = {
    7000215: "the secret is wrong. Give mail.oauth_secret the secret's Value, not its ID",
    7000222: "the secret has expired. Make a new one, and put it in mail.oauth_secret or its file",
    700016: "the tenant has no such application. Check mail.oauth_client_id and mail.oauth_tenant",
    7000112: "the application is disabled. Ask the tenant's administrator",
    53003: "a Conditional Access policy blocks it. Ask the tenant's administrator",
    90002: _NO_TENANT,
    900023: _NO_TENANT,
    70011: _NO_SCOPE,
}
_STANDARD_ERRORS = {
    "invalid_client": "the login is wrong. Check mail.oauth_client_id and mail.oauth_secret",
    "unauthorized_client": "the application may not log in by itself. Check mail.oauth_client_id",
    "invalid_scope": _NO_SCOPE,
}


class Tokens:
    """Fetches an access token when one is needed, and keeps it in memory alone.

    No error quotes the server, which may repeat a secret.
    """

    def __init__(self, settings: Mail, monotonic: Callable[[], float] = time.monotonic) -> None:
        self._settings = settings
        self._monotonic = monotonic
        self._held: tuple[str, float] | None = None

    def get(self, connect: Connect, is_cut: Callable[[], bool]) -> str:
        """Returns a valid token. Raises `Unavailable`, or `Conflict` for the secret's file."""
        now, held = self._monotonic(), self._held
        if held and now < held[1]:
            return held[0]
        name = f"the OAuth server {self._settings.token_url().hostname}"
        try:
            status, answer = self._ask(connect)
        except (OSError, UnicodeError, HTTPException) as error:
            late = is_cut() or isinstance(error, TimeoutError)
            cause = "did not answer in time" if late else _cause(error)
            raise Unavailable(f"{name} {cause}") from None
        token = answer.get("access_token")
        if status != 200 or not (isinstance(token, str) and _TOKEN.fullmatch(token)):
            kind = AccountRefused if status in (400, 401, 403) else Unavailable
            raise kind(f"{name} gave no token {_refusal(status, answer)}")
        lifetime = _lifetime(answer)
        self._held = token, now + lifetime - min(_RENEW_EARLY_SECONDS, lifetime / 2)
        return token

    def forget(self) -> None:
        self._held = None

    def _ask(self, connect: Connect) -> tuple[int, dict[str, Any]]:
        settings, url = self._settings, self._settings.token_url()
        form = {
            "grant_type": "client_credentials",
            "client_id": settings.oauth_client_id,
            "client_secret": settings.client_secret(),
            "scope": settings.oauth_scope,
        }
        # A private authority for the mail server must not shut out Microsoft's public one.
        host, context = url.hostname or "", verifying_context(None)
        if settings.ca_file:
            context.load_verify_locations(settings.ca_file)
        with closing(HTTPSConnection(host, url.port or 443, context=context)) as connection:
            plain = connect(host, connection.port)
            connection.sock = context.wrap_socket(plain, server_hostname=host)
            target = (url.path or "/") + (f"?{url.query}" if url.query else "")
            connection.request("POST", target, urlencode(form), _HEADERS)
            with connection.getresponse() as response:
                status, body = response.status, response.read(_LONGEST_ANSWER)
        with suppress(ValueError, RecursionError):
            if isinstance(answer := json.loads(body), dict):
                return status, answer
        return status, {}


def _lifetime(answer: dict[str, Any]) -> int:
    """A token's lifetime in seconds, which some servers give as text. 0 if it is unknown."""
    found = re.match("[0-9]{1,9}", str(answer.get("expires_in")))
    return min(int(found[0]), _LONGEST_LIFE_SECONDS) if found else 0


def _refusal(status: int, answer: dict[str, Any]) -> str:
    listed, name = answer.get("error_codes"), str(answer.get("error"))
    number = listed[0] if isinstance(listed, list) and listed and type(listed[0]) is int else 0
    codes = f"({status}, AADSTS{number})" if number else f"({status})"
    if cause := _MICROSOFT_ERRORS.get(number) or _STANDARD_ERRORS.get(name):
        return f"{codes}: {cause}"
    if status == 429 or status >= 500:
        return f"{codes}: it is busy or down"
    return f"{codes}. Check the oauth settings under [mail]"


def _cause(error: Exception) -> str:
    if isinstance(error, ssl.SSLCertVerificationError):
        why = error.verify_message.rstrip(".")
        return f"is not trusted: {why}. Check the clock, or put its authority in mail.ca_file"
    if isinstance(error, ssl.SSLError | HTTPException):
        return "gave no answer in HTTPS. Check the network, and mail.oauth_url if it is set"
    why = getattr(error, "strerror", None) or "that is not a host's name"
    return f"cannot be reached: {why}. Check that the network lets the kiosk reach it by HTTPS"
