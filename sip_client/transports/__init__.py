"""Ways to carry bytes to a server: TCP, TLS, telnet, SSH, a serial line and HTTP.

They use the client's settings and errors, and leave the messages to it.
"""

from typing import Protocol

from sip_client.settings import ClientSettings
from sip_client.transports.tcp import open_tcp


class Transport(Protocol):
    """An open byte stream to a server. Its failures are `TransportError`s."""

    def send(self, data: bytes, timeout: float, /) -> None: ...

    def receive(self, timeout: float) -> bytes:
        """What arrives within the timeout, which may be 0. Empty if nothing does."""
        ...

    def close(self) -> None: ...


def open_transport(settings: ClientSettings, timeout: float) -> Transport:
    """Opens the transport that the settings name.

    Each kind is imported when it is wanted: OpenSSL and paramiko are slow to load.
    """
    match settings.transport:
        case "tcp":
            return open_tcp(settings.host, settings.port, timeout)
        case "tls":
            from sip_client.transports.tls import open_tls

            return open_tls(settings.host, settings.port, settings.tls, timeout)
        case "telnet":
            from sip_client.transports.telnet import open_telnet

            return open_telnet(settings, timeout)
        case "ssh":
            from sip_client.transports.ssh import open_ssh

            return open_ssh(settings, timeout)
        case "serial":
            from sip_client.transports.serial_line import SerialTransport

            return SerialTransport(settings.serial, timeout)
        case "http":
            from sip_client.transports.http import HttpTransport

            return HttpTransport(settings, timeout)
