"""Ways to carry bytes to a server."""

from typing import Protocol

from sip_client.settings import ClientSettings
from sip_client.transports.tcp import open_tcp


class Transport(Protocol):
    """An open stream. Its failures are `TransportError`s."""

    def send(self, data: bytes, timeout: float) -> None: ...

    def receive(self, timeout: float) -> bytes:
        """What arrives within the timeout, which may be 0. Empty if nothing does."""
        ...

    def close(self) -> None: ...


def open_transport(settings: ClientSettings, timeout: float) -> Transport:
    if settings.transport == "tcp":
        return open_tcp(settings.host, settings.port, timeout)
    from sip_client.transports.tls import open_tls  # OpenSSL is slow to load.

    return open_tls(settings.host, settings.port, settings.tls, timeout)
