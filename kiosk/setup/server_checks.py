"""Checks of the library system. They only ask: nothing in it is changed."""

import secrets
from collections.abc import Iterator
from contextlib import closing
from dataclasses import replace
from datetime import UTC, datetime, timedelta

from babel.dates import format_timedelta

from kiosk.config import Settings
from kiosk.setup.findings import Evidence, Finding, Grade, failed, ok, warning
from sip_client import (
    PROFILES,
    ClientSettings,
    Feature,
    LoginRefused,
    ServerStatus,
    SipClient,
    SipError,
)
from sip_client.connection import DEFAULT_TIMEOUT
from sip_client.errors import TransportError, Untrusted
from sip_client.transports import open_transport
from sip_client.versions import version_for

_CERTIFICATE_NOTICE = timedelta(days=30)
_CLOCK_TOLERANCE = timedelta(minutes=2)
_TIME_ZONE_STEP = timedelta(minutes=30)
_LOGIN_FIX = "Check user and password under [ils], and that the account may use SIP"
_WIRE_FIX = "transport, protocol and checksums under [ils], and that this is the SIP port"
_HTTP_FIX = "url and profile under [ils]: the address must be the one that takes SIP, in full"
_DOWN_FIX = (
    "The library system may be down behind its SIP port, as when its database has stopped: "
    "see whether staff can use it"
)
_TASKS = {
    "borrow": {Feature.CHECKOUT},
    "return": {Feature.CHECKIN},
    "sign in": {Feature.PATRON_INFORMATION, Feature.PATRON_STATUS},
    "see their loans": {Feature.PATRON_LISTS},
    "renew": {Feature.RENEW, Feature.RENEW_ALL},
}


def check_server(settings: Settings, client: SipClient) -> Iterator[Finding]:
    """Checks the connection, login, status, clock and features, as far as it can get."""
    connection = settings.client_settings()
    for finding in _check_transport(connection):
        yield finding
        if finding.grade in (Grade.FAILED, Grade.UNREACHABLE):
            return
    try:
        status = client.keep_alive()
    except LoginRefused as error:
        yield failed("login", str(error), _LOGIN_FIX)
        return
    except SipError as error:
        to_check = _HTTP_FIX if connection.url else _WIRE_FIX
        fix = f"Check {to_check}"
        if _went_unanswered(error):
            fix = f"{_DOWN_FIX}. If they can, or this kiosk has never worked, check {to_check}"
        yield Finding("login", Grade.UNREACHABLE, str(error), fix)
        return
    yield ok("login", f"accepted as {connection.user}" if connection.user else "none was needed")
    yield from _check_status(status, connection, pins=settings.patrons.pin)
    yield _check_clock(status, connection)
    yield _list_claims(status, connection)
    yield from _check_features(status, settings.ils.quirks.lacks or frozenset())


def check_card(
    settings: Settings, client: SipClient, card: str, pin: str | None, *, try_wrong_pin: bool
) -> Iterator[Finding]:
    """Looks the test card up, and checks its PIN.

    The wrong PIN goes first, so that the right one clears the server's count of failures.
    """
    try:
        if try_wrong_pin:
            yield _check_wrong_pin(client, card, pin, pins=settings.patrons.pin)
        patron = client.patron(card, pin=pin)
    except SipError as error:
        if _went_unanswered(error):
            detail = f"the server gave its status, but no answer about the card: {error}"
            fix = f"{_DOWN_FIX}. If they can, try `lendstand sip patron --trace`"
            yield Finding("test card", Grade.UNREACHABLE, detail, fix)
        else:
            yield failed("test card", str(error), "Try `lendstand sip patron --trace` to see why")
        return
    if not patron.known:
        yield failed("test card", "the server does not know it", "Check the card, and institution")
    elif pin is not None and not patron.admitted(pin_required=settings.patrons.pin):
        fix = "Check the PIN, and that the library system checks PINs for this account"
        yield failed("test card", "its PIN was not confirmed, so it could not sign in", fix)
    else:
        yield ok("test card", "it is known" if pin is None else "it can sign in")


def _went_unanswered(error: SipError) -> bool:
    """Whether the server hung up or stayed silent. Koha hangs up when its database is down."""
    return isinstance(error.__cause__, TransportError)


def _check_wrong_pin(client: SipClient, card: str, pin: str | None, *, pins: bool) -> Finding:
    wrong = pin
    while wrong == pin:
        wrong = f"{secrets.randbelow(10**8):08}"
    patron = client.patron(card, pin=wrong)
    if patron.pin_confirmed is False and patron.known is not False:
        return ok("wrong PIN", "it is refused")
    if not patron.known:
        fix = "Give a card that the library system knows"
        return warning("wrong PIN", "this shows nothing, as the card was not recognised", fix)
    if not pins:
        fix = "Before you set pin = true under [patrons], turn PIN checking on for this account"
        return warning("wrong PIN", "it is not refused, but the kiosk asks for no PINs", fix)
    fix = "Turn PIN checking on for this account in the library system"
    if patron.pin_confirmed:
        return failed("wrong PIN", "it is accepted, so anyone could use any card", fix)
    return failed("wrong PIN", "the server gives no verdict, so nobody can sign in", fix)


def _check_transport(connection: ClientSettings) -> Iterator[Finding]:
    is_serial = connection.transport == "serial"
    place = connection.serial.device if is_serial else f"{connection.host}:{connection.port}"
    reached = ok("connection", connection.url or f"{place} over {connection.transport}")
    proof = "host key" if connection.transport == "ssh" else "certificate"
    try:
        with closing(open_transport(connection, connection.timeout or DEFAULT_TIMEOUT)) as opened:
            certificate = getattr(opened, "certificate", None)
    except Untrusted as error:
        detail, _, fix = str(error).partition(". ")
        yield from (reached, Finding(proof, Grade.UNREACHABLE, detail, fix))
    except LoginRefused as error:
        yield from (reached, failed("login", str(error), _LOGIN_FIX))
    except TransportError as error:
        keys = "url" if connection.url else "host, port and transport"
        fix = f"Check {keys} under [ils], and any firewall on the way"
        yield Finding("connection", Grade.UNREACHABLE, str(error), fix)
    else:
        yield reached
        if certificate:
            yield _check_expiry(certificate)
        elif connection.transport == "ssh":
            yield ok(proof, "it is the expected one")


def _check_expiry(certificate: bytes) -> Finding:
    from cryptography import x509

    expires = x509.load_der_x509_certificate(certificate).not_valid_after_utc
    detail = f"trusted, and valid until {expires.date()}"
    if expires - datetime.now(UTC) < _CERTIFICATE_NOTICE:
        return warning("certificate", detail, "Have it renewed, and then update any pin")
    return ok("certificate", detail)


def _check_status(
    status: ServerStatus, connection: ClientSettings, *, pins: bool
) -> Iterator[Finding]:
    if not status.online:
        fix = "Try later. If it is Koha with no timeout in its policy, choose the koha profile"
        yield Finding("status", Grade.UNREACHABLE, "the server says that it is off-line", fix)
        return
    yield ok("status", f"on-line, speaking {status.protocol}, as institution {status.institution}")
    if pins and (status.protocol or "").startswith("1"):
        fix = "Have it speak 2.00 to this account, or set pin = false under [patrons]"
        yield failed("status", "a 1.00 server confirms no PINs, so nobody can sign in", fix)
    elif (status.protocol or "")[:1] not in ("", connection.protocol[0]):
        fix = "Check protocol under [ils]"
        yield warning("status", f"it answers in {status.protocol}, not {connection.protocol}", fix)
    differs = status.institution and connection.institution not in (None, status.institution)
    if differs and not connection.profile.dictates_institution:
        detail = f"the settings name institution {connection.institution} instead"
        yield warning("status", detail, "Remove institution under [ils], unless that is meant")


def _check_clock(status: ServerStatus, connection: ClientSettings) -> Finding:
    if status.clock is None or status.clock.moment is None or status.clock.at is None:
        return ok("clock", "the server does not give its time")
    ours = datetime.now(connection.timezone).replace(tzinfo=None)
    gap = abs(ours - status.clock.moment)
    if gap <= _CLOCK_TOLERANCE:
        return ok("clock", "it agrees with the server's")
    off_the_step = min(gap % _TIME_ZONE_STEP, -gap % _TIME_ZONE_STEP)
    if gap < timedelta(days=1) and off_the_step <= _CLOCK_TOLERANCE:
        fix = "Set timezone under [ils] to the server's time zone"
    else:
        fix = "Correct the clock of this machine or of the server, best by NTP"
    apart = format_timedelta(gap, threshold=2, locale="en")
    return failed("clock", f"it is {apart} from the server's", fix)


def _list_claims(status: ServerStatus, connection: ClientSettings) -> Finding:
    """Lists the features by who claims them: the status as it was sent, or the profile."""
    bare = replace(connection, profile=PROFILES["generic"])
    stated = version_for(bare).reader.status(status.reply).features if status.reply else frozenset()
    sources = {
        "the server's status": status.features & stated,
        "the profile or ils.quirks": status.features - stated,
    }
    claims = "".join(
        f" By {source}: {', '.join(sorted(features)).replace('_', ' ')}."
        for source, features in sources.items()
        if features
    )
    detail = f"claimed, not tried.{claims} Only --rehearse tries any of them"
    return Finding("messages", Grade.OK, detail, evidence=Evidence.CLAIMED)


def _check_features(status: ServerStatus, turned_off: frozenset[Feature]) -> Iterator[Finding]:
    for task, ways in _TASKS.items():
        if not ways & status.features:
            grade = Grade.FAILED if task in ("borrow", "sign in") else Grade.WARNING
            detail = f"patrons cannot {task}: {' and '.join(sorted(ways))} not offered"
            yield Finding("messages", grade, detail, _fix_for(ways - status.forbidden, turned_off))


def _fix_for(permitted: set[Feature], turned_off: frozenset[Feature]) -> str:
    if not permitted:
        return "The server forbids it. Allow it for this account in the library system"
    if permitted & turned_off:
        return "Take it out of ils.quirks.lacks"
    return "Allow it for this account. If it works all the same, add it to ils.quirks.also_supports"
