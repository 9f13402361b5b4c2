"""Checks that the console can listen on its address."""

import ssl
from contextlib import closing, suppress
from http.client import HTTPException, HTTPSConnection

from kiosk.config.monitoring import Address
from kiosk.monitoring.endpoint import CannotListen, listen_on
from kiosk.setup.findings import Finding, ok, warning
from kiosk.setup.hosts import reachable_as

_ASK_SECONDS = 5.0


def check_console(address: Address) -> Finding:
    """At worst a warning, since the kiosk lends without its console."""
    try:
        listen_on(address).close()
    except CannotListen as error:
        if error.is_taken and _is_a_console(address):
            return ok("console", f"a running kiosk serves it on {address}")
        return warning("console", str(error), error.fix.replace("monitoring.", "console."))
    return ok("console", f"{address} is free")


def _is_a_console(address: Address) -> bool:
    # Its certificate is usually its own, and nothing secret is sent.
    unverified = ssl.SSLContext(ssl.PROTOCOL_TLS_CLIENT)
    unverified.check_hostname, unverified.verify_mode = False, ssl.CERT_NONE
    host = reachable_as(address.host)
    connection = HTTPSConnection(host, address.port, timeout=_ASK_SECONDS, context=unverified)
    with suppress(OSError, HTTPException), closing(connection):
        connection.request("HEAD", "/sign-in")
        with connection.getresponse() as response:
            return response.getheader("Server") == "Lendstand"
    return False
