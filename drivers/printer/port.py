"""A printer's link: opened when it is needed, and able to take back what it has not yet sent."""

import os
import time
from contextlib import suppress

from drivers.errors import DeviceError
from drivers.links import DescriptorLink, Link, SocketLink, open_link
from drivers.system.serial_ports import com_port

_BITS_PER_BYTE = 10
_EMPTY_READ_PAUSE = 0.005


class Port:
    def __init__(self, name: str, baud: int, timeout: float) -> None:
        self.name = name
        self._baud = baud
        self._timeout = timeout
        self._link: Link | None = None
        # Noted on opening: a serial line that has been unplugged no longer looks like one.
        self.is_serial = self.is_network = False

    @property
    def is_open(self) -> bool:
        return self._link is not None

    def open(self) -> Link:
        if self._link is None:
            self._link = open_link(self.name, baud=self._baud, timeout=self._timeout)
            self.is_network = isinstance(self._link, SocketLink)
            if isinstance(self._link, DescriptorLink):
                self.is_serial = not self.is_network and os.isatty(self._link.descriptor)
            else:
                self.is_serial = com_port(self.name) is not None
        return self._link

    def seconds_to_send(self, data: bytes) -> float:
        """The longest that sending may take. There may be a serial line behind a network port."""
        return len(data) * _BITS_PER_BYTE / self._baud

    def write(self, data: bytes) -> None:
        self.open().write(data, self._timeout + self.seconds_to_send(data))

    def read(self, timeout: float) -> bytes:
        """What arrives within the timeout. A USB printer's empty packets do not end the wait."""
        deadline = time.monotonic() + timeout
        while not (data := self._read_once(max(0, deadline - time.monotonic()))):
            if time.monotonic() >= deadline:
                break
            time.sleep(_EMPTY_READ_PAUSE)
        return data

    def discard_unsent(self) -> None:
        """Drops what the kernel holds, which it would deliver later, even after a close."""
        if discard := getattr(self._link, "discard_unsent", None):  # libusb holds nothing.
            discard()

    def close(self) -> None:
        link, self._link = self._link, None
        self.is_serial = self.is_network = False
        if link is not None:
            with suppress(DeviceError):
                link.close()

    def _read_once(self, timeout: float) -> bytes:
        link = self.open()
        is_file = isinstance(link, DescriptorLink) and not (self.is_serial or self.is_network)
        try:
            return link.read(timeout)
        except DeviceError as error:
            if is_file and error.__cause__ is None:  # /dev/usb/lp0 shows one as the end of a file.
                return b""
            raise
