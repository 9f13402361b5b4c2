"""What serial ports are called, and what pyserial and sockets leave to the system."""

import os
import re
import socket
import struct
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from serial import Serial

_COM_PORT = re.compile(r"(?:\\\\\.\\)?(COM[1-9][0-9]{0,2}):?", re.IGNORECASE)
_CONTROL_FLAGS = 2  # Their place in what tcgetattr returns.


def com_port(text: str) -> str | None:
    """The plain name, such as `COM3`, of a Windows port in any spelling. None on Linux."""
    found = _COM_PORT.fullmatch(text) if sys.platform == "win32" else None
    return found[1].upper() if found else None


def is_local_port(text: str) -> bool:
    """Whether it has the form of a device's name on this system."""
    return com_port(text) is not None if sys.platform == "win32" else text.startswith("/")


def example(on_linux: str) -> str:
    """A port's name to show in advice."""
    return "COM3" if sys.platform == "win32" else on_linux


def open_device_file(path: str) -> int:
    """Opens a device's file so that no read or write of it waits."""
    if sys.platform == "win32":
        raise OSError("Windows has no such port. Give one such as COM3")
    return os.open(path, os.O_RDWR | os.O_APPEND | os.O_NONBLOCK | os.O_NOCTTY)


def open_pseudo_terminal() -> tuple[int, int, str]:
    """Returns the device's end, which never blocks, and the line with its path."""
    if sys.platform == "win32":
        raise NotImplementedError("Windows has no pseudo-terminals")
    import tty

    device_end, line = os.openpty()
    tty.setraw(line)
    os.set_blocking(device_end, False)
    return device_end, line, os.ttyname(line)


@contextmanager
def with_os_errors() -> Iterator[None]:
    """Turns the error of termios, which pyserial lets through, into an `OSError`."""
    if sys.platform == "win32":
        yield
    else:
        import termios

        try:
            yield
        except termios.error as error:
            raise OSError(*error.args) from error


def discard_output(descriptor: int) -> None:
    """Drops what Linux has yet to send on a line. Anything but a line is left alone."""
    if sys.platform != "win32":
        import termios

        with suppress(termios.error):
            termios.tcflush(descriptor, termios.TCOFLUSH)


def connect_to_path(path: Path, timeout: float) -> socket.socket:
    """Connects to a service of this machine's, through its Unix socket."""
    if sys.platform == "win32":
        raise OSError("Windows has no such socket")
    with socket.socket(socket.AF_UNIX) as connection:
        connection.settimeout(timeout)
        connection.connect(str(path))
        return connection.dup()


def reset_on_close(connected: socket.socket) -> None:
    """Makes closing a socket drop what it has yet to send."""
    linger = struct.pack("HH" if sys.platform == "win32" else "ii", 1, 0)
    connected.setsockopt(socket.SOL_SOCKET, socket.SO_LINGER, linger)


def drop_lines_on_close(line: "Serial", *, drop: bool) -> None:
    """Says whether DTR and RTS drop as the port closes, even on a kill. Windows gives no choice."""
    if sys.platform != "win32":
        import termios

        settings = termios.tcgetattr(line.fileno())
        settings[_CONTROL_FLAGS] &= ~termios.HUPCL
        if drop:
            settings[_CONTROL_FLAGS] |= termios.HUPCL
        termios.tcsetattr(line.fileno(), termios.TCSANOW, settings)


def com_ports() -> list[tuple[str, str, str]]:
    """The name, the USB id and the label of each serial port that Windows has. None is opened."""
    if sys.platform != "win32":
        return []
    try:
        from serial.tools.list_ports import comports
    except AttributeError:  # Wine lacks a function that it needs.
        return []
    return [
        (port.device, f"{port.vid:04x}:{port.pid:04x}" if port.vid else "", port.description)
        for port in sorted(comports())
        if com_port(port.device)
    ]
