"""The one error that drivers raise."""

from collections.abc import Iterator
from contextlib import contextmanager


class DeviceError(Exception):
    """A device is absent, busy or silent. The text names the port, and is safe to log."""


@contextmanager
def blaming(port: str) -> Iterator[None]:
    """Turns the errors of sockets, pyserial and pyusb into a `DeviceError`."""
    try:
        yield
    except (OSError, ValueError) as error:
        raise DeviceError(f"{port}: {getattr(error, 'strerror', None) or error}") from error
