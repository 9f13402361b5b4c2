"""Whether what is sent to a host stays on this machine."""

from sip_client.transports.web_address import is_loopback

__all__ = ["is_loopback", "reachable_as"]


def reachable_as(listening_on: str) -> str:
    """The host at which this machine reaches a server of its own."""
    return {"0.0.0.0": "127.0.0.1", "::": "::1"}.get(listening_on, listening_on)
