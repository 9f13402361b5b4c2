"""The DTR and RTS lines of a serial port, here or on an RFC 2217 port server."""

import errno
import re
import termios
from typing import Literal

import serial

from drivers.errors import DeviceError, blaming
from drivers.strip.switch import TIMEOUT, Action, wiring

Line = Literal["dtr", "rts"]

_PORT_SERVER = re.compile(r"rfc2217://([\w.-]+|\[[0-9A-Fa-f:.]+\]):(?P<port>\d{1,5})")
_NO_LINES = 'this port has no DTR or RTS line. Use a serial port, or driver = "relay"'
_CONTROL_FLAGS = 2  # Their place in what tcgetattr returns.
_CHUNK_BYTES = 4096


def may_have_lines(port: str) -> bool:
    if server := _PORT_SERVER.fullmatch(port):
        return 0 < int(server["port"]) < 65536
    return port.startswith("/")


class ControlLines:
    """A `Switch` on DTR and RTS. With `inverted`, a line rests asserted and drops for a pulse."""

    def __init__(
        self,
        port: str,
        *,
        desensitize: Line = "dtr",
        resensitize: Line | None = None,
        inverted: bool = False,
    ) -> None:
        self.port = port
        self._lines: dict[Action, Line] = wiring(desensitize, resensitize)
        self.actions = tuple(self._lines)
        self._inverted = inverted
        self._serial = serial.Serial()

    def open(self) -> None:
        # pyserial would accept a socket:// address, and silently ignore its lines.
        if not may_have_lines(self.port):
            raise DeviceError(f"{self.port}: {_NO_LINES}")
        local = self.port.startswith("/")
        with blaming(self.port):
            address = self.port if local else f"{self.port}?timeout={TIMEOUT}"
            self._serial = serial.serial_for_url(address, timeout=0, do_not_open=True)
            # Linux asserts both lines as a port opens. pyserial applies these right after.
            self._serial.dtr = self._serial.rts = self._inverted
            try:
                self._serial.open()
                if local:
                    self._rest_when_closed()
            except termios.error as error:
                raise OSError(*error.args) from error

    def turn(self, action: Action, *, on: bool) -> None:
        with blaming(self.port):
            if not self._serial.is_open:
                raise serial.PortNotOpenError
            try:
                setattr(self._serial, self._lines[action], on != self._inverted)
            except OSError as error:
                if error.errno in (errno.ENOTTY, errno.EINVAL):
                    raise DeviceError(f"{self.port}: {_NO_LINES}") from error
                raise

    def probe(self) -> None:
        with blaming(self.port):
            self._serial.read(_CHUNK_BYTES)

    def close(self) -> None:
        with blaming(self.port):
            self._serial.close()

    def _rest_when_closed(self) -> None:
        """Makes the lines stay at rest when the port closes.

        HUPCL drops the lines as the port closes, even on a kill. Inverted, that means "on".
        """
        settings = termios.tcgetattr(self._serial.fileno())
        settings[_CONTROL_FLAGS] &= ~termios.HUPCL
        if not self._inverted:
            settings[_CONTROL_FLAGS] |= termios.HUPCL
        termios.tcsetattr(self._serial.fileno(), termios.TCSANOW, settings)
