"""A printer's link: opened when it is needed, and able to take back what it has not yet sent."""

import os
import socket
import stat
import struct
import termios
import time
from contextlib import suppress

from drivers.errors import DeviceError
from drivers.links import DescriptorLink, Link, open_link

_BITS_PER_BYTE = 10
_RESET_ON_CLOSE = struct.pack("ii", 1, 0)
_EMPTY_READ_PAUSE = 0.005


class Port:
    def __init__(self, name: str, baud: int, timeout: float) -> None:
        self.name = name
        self._baud = baud
        self._timeout = timeout
        self._link: Link | None = None
        self._descriptor: int | None = None
        # Noted on opening: a serial line that has been unplugged no longer looks like one.
        self.is_serial = self.is_network = False

    @property
    def is_open(self) -> bool:
        return self._link is not None

    def open(self) -> Link:
        if self._link is None:
            self._link = open_link(self.name, baud=self._baud, timeout=self._timeout)
            if isinstance(self._link, DescriptorLink):
                self._descriptor = self._link.descriptor
                self.is_serial = os.isatty(self._descriptor)
                self.is_network = stat.S_ISSOCK(os.fstat(self._descriptor).st_mode)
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
        if self._descriptor is None:
            return
        with suppress(OSError, termios.error):
            if self.is_network:
                with socket.socket(fileno=os.dup(self._descriptor)) as twin:
                    twin.setsockopt(socket.SOL_SOCKET, socket.SO_LINGER, _RESET_ON_CLOSE)
            else:
                termios.tcflush(self._descriptor, termios.TCOFLUSH)

    def close(self) -> None:
        link, self._link, self._descriptor = self._link, None, None
        self.is_serial = self.is_network = False
        if link is not None:
            with suppress(DeviceError):
                link.close()

    def _read_once(self, timeout: float) -> bytes:
        link = self.open()
        is_file = self._descriptor is not None and not (self.is_serial or self.is_network)
        try:
            return link.read(timeout)
        except DeviceError as error:
            if is_file and error.__cause__ is None:  # /dev/usb/lp0 shows one as the end of a file.
                return b""
            raise
