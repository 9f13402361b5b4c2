"""Checks of `[monitoring]`. No alert is sent."""

from collections.abc import Iterator
from contextlib import closing, suppress
from http.client import HTTPConnection, HTTPException

from assets import ASSETS
from drivers import DeviceError
from kiosk.config.monitoring import Address, Monitoring
from kiosk.monitoring.endpoint import CannotListen, listen_on
from kiosk.monitoring.webhook import Webhook
from kiosk.setup.findings import Finding, failed, ok, warning
from kiosk.setup.hosts import is_loopback, reachable_as

_ASK_SECONDS = 2.0
_LONGEST_PAGE = 100_000


def check_monitoring(settings: Monitoring) -> Iterator[Finding]:
    if settings.listen:
        yield _check_listening(settings.listen)
        yield ok("monitoring", f"the alert rules and the dashboard are in {ASSETS / 'monitoring'}")
    if settings.mail_to:
        yield ok("alerts", f"e-mail goes to {', '.join(settings.mail_to)}")
    if settings.has_webhook:
        yield from _check_webhook(settings)
    if settings.mail_to or settings.has_webhook:
        return
    if not settings.listen:
        fix = "Set listen, mail_to or webhook under [monitoring]"
        yield warning("monitoring", "nothing is served, and nobody gets alerts", fix)
    elif settings.call_staff:
        fix = "Unless that tells someone, set mail_to, webhook or call_staff = false"
        yield warning("alerts", "Call staff goes only to Prometheus", f"{fix} under [monitoring]")


def _check_listening(address: Address) -> Finding:
    try:
        listen_on(address).close()
    except CannotListen as error:
        if error.is_taken and _is_a_kiosk(address):
            return ok("monitoring", f"a running kiosk serves /metrics and /health on {address}")
        return failed("monitoring", str(error), error.fix)
    who = "only this machine" if is_loopback(address.host) else "anyone who can reach it"
    return ok("monitoring", f"{address} is free, and {who} can read it")


def _is_a_kiosk(address: Address) -> bool:
    host = reachable_as(address.host)
    connection = HTTPConnection(host, address.port, timeout=_ASK_SECONDS)
    with suppress(OSError, HTTPException), closing(connection):
        connection.request("GET", "/metrics")
        with connection.getresponse() as response:
            return b"lendstand_build_info" in response.read(_LONGEST_PAGE)
    return False


def _check_webhook(settings: Monitoring) -> Iterator[Finding]:
    try:
        webhook = Webhook(settings)
        detail = f"{webhook.check()}, and the format is {webhook.format}"
        yield ok("webhook", f"{detail}. To send a message, run lendstand alerts test")
    except DeviceError as error:
        detail, _, fix = str(error).partition(". ")
        yield failed("webhook", detail, fix or "Check the URL and the network")
        return
    url = settings.webhook_url()
    if url.scheme == "http" and not is_loopback(url.hostname or ""):
        yield warning("webhook", "its URL crosses the network unencrypted", "Use https://")
