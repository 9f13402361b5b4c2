"""Byte streams to devices: a network port, a serial line, a device file or raw USB."""

import os
import re
import select
import socket
import time
from collections.abc import Callable
from contextlib import suppress
from typing import Literal, Protocol

from drivers.errors import DeviceError, blaming
from drivers.system import serial_ports

Parity = Literal["none", "even"]

_NETWORK = re.compile(r"socket://\[?(?P<host>[\w.:-]+?)\]?:(?P<port>\d{1,5})/?", re.IGNORECASE)
_USB = re.compile(r"usb://(?P<vendor>[0-9a-f]{4}):(?P<product>[0-9a-f]{4})", re.IGNORECASE)
_CHUNK_BYTES = 4096
# Seconds of silence before the first probe, seconds between probes, and their number.
_TCP_KEEPALIVE = {"TCP_KEEPIDLE": 10, "TCP_KEEPINTVL": 5, "TCP_KEEPCNT": 3}


class Link(Protocol):
    """An open byte stream to a device. Its failures are `DeviceError`s."""

    def write(self, data: bytes, timeout: float) -> None: ...

    def read(self, timeout: float) -> bytes:
        """What arrives within the timeout. Empty if nothing does."""
        ...

    def close(self) -> None: ...


def is_port(text: str) -> bool:
    if network := _NETWORK.fullmatch(text):
        return 0 < int(network["port"]) < 65536
    return bool(_USB.fullmatch(text)) or serial_ports.is_local_port(text)


def open_link(port: str, *, baud: int, timeout: float, parity: Parity = "none") -> Link:
    """Opens `socket://host:port`, `usb://vendor:product`, a device's path or `COM3`."""
    with blaming(port):
        if network := _NETWORK.fullmatch(port):
            return _open_socket(port, (network["host"], int(network["port"])), timeout)
        if usb := _USB.fullmatch(port):
            from drivers.usb_link import UsbLink  # Only this kind of port needs libusb.

            return UsbLink(port, int(usb["vendor"], 16), int(usb["product"], 16))
        if name := serial_ports.com_port(port):
            from drivers.com_link import ComLink

            return ComLink(name, baud, even_parity=parity == "even")
        return _open_path(port, baud, parity)


class DescriptorLink:
    """A link over a non-blocking file descriptor: a socket, a serial line or a device file."""

    def __init__(self, port: str, descriptor: int, close: Callable[[], None]) -> None:
        self._port = port
        self.descriptor = descriptor
        self._close = close

    def write(self, data: bytes, timeout: float) -> None:
        deadline = time.monotonic() + timeout
        with blaming(self._port):
            while data:
                self._await_room(deadline)
                data = data[self._send(data) :]
            # Linux drops a USB printer's last block if the file is closed before it is sent.
            self._await_room(deadline)

    def read(self, timeout: float) -> bytes:
        with blaming(self._port):
            if not select.select([self.descriptor], [], [], timeout)[0]:
                return b""
            data = self._receive()
        if not data:
            raise DeviceError(f"{self._port}: the device has gone")
        return data

    def close(self) -> None:
        with blaming(self._port):
            self._close()

    def discard_unsent(self) -> None:
        """Drops what the kernel holds, which it would deliver later, even after a close."""
        serial_ports.discard_output(self.descriptor)

    def _send(self, data: bytes) -> int:
        return os.write(self.descriptor, data)

    def _receive(self) -> bytes:
        return os.read(self.descriptor, _CHUNK_BYTES)

    def _await_room(self, deadline: float) -> None:
        left = deadline - time.monotonic()
        if left <= 0 or not select.select([], [self.descriptor], [], left)[1]:
            raise DeviceError(f"{self._port}: the device takes no more data")


class SocketLink(DescriptorLink):
    """A link over a socket, which Windows does not let be read or written as a file."""

    def __init__(self, port: str, connected: socket.socket) -> None:
        super().__init__(port, connected.fileno(), connected.close)
        self._socket = connected

    def discard_unsent(self) -> None:
        with suppress(OSError):
            serial_ports.reset_on_close(self._socket)

    def _send(self, data: bytes) -> int:
        return self._socket.send(data)

    def _receive(self) -> bytes:
        return self._socket.recv(_CHUNK_BYTES)


def _open_socket(port: str, address: tuple[str, int], timeout: float) -> Link:
    connected = socket.create_connection(address, timeout)
    connected.setblocking(False)
    connected.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    # A scanner is only ever read, so nothing else would show that it has lost power.
    connected.setsockopt(socket.SOL_SOCKET, socket.SO_KEEPALIVE, 1)
    for option, value in _TCP_KEEPALIVE.items():
        with suppress(AttributeError, OSError):  # Not every system has them.
            connected.setsockopt(socket.IPPROTO_TCP, getattr(socket, option), value)
    return SocketLink(port, connected)


def _open_path(port: str, baud: int, parity: Parity) -> Link:
    descriptor = serial_ports.open_device_file(port)
    if not os.isatty(descriptor):
        return DescriptorLink(port, descriptor, lambda: os.close(descriptor))
    import serial

    try:
        with serial_ports.with_os_errors():
            line = serial.Serial(port, baud)
    finally:
        os.close(descriptor)  # Only now, since the last close of a line drops DTR.
    if parity == "even":
        # A virtual line has no parity, and may refuse it.
        with suppress(OSError), serial_ports.with_os_errors():
            line.parity = serial.PARITY_EVEN
    return DescriptorLink(port, line.fileno(), line.close)
