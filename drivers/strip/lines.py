"""The DTR and RTS lines of a serial port, here or on an RFC 2217 port server."""

import errno
import re
from typing import Literal

from drivers.errors import DeviceError, blaming
from drivers.strip.switch import TIMEOUT, Action, wiring
from drivers.system import serial_ports

Line = Literal["dtr", "rts"]

_PORT_SERVER = re.compile(r"rfc2217://([\w.-]+|\[[0-9A-Fa-f:.]+\]):(?P<port>\d{1,5})")
_NO_LINES = 'this port has no DTR or RTS line. Use a serial port, or driver = "relay"'
_CHUNK_BYTES = 4096


def may_have_lines(port: str) -> bool:
    if server := _PORT_SERVER.fullmatch(port):
        return 0 < int(server["port"]) < 65536
    return serial_ports.is_local_port(port)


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
        import serial

        self.port = port
        self._lines: dict[Action, Line] = wiring(desensitize, resensitize)
        self.actions = tuple(self._lines)
        self._inverted = inverted
        self._serial = serial.Serial()

    def open(self) -> None:
        import serial

        # pyserial would accept a socket:// address, and silently ignore its lines.
        if not may_have_lines(self.port):
            raise DeviceError(f"{self.port}: {_NO_LINES}")
        local = serial_ports.is_local_port(self.port)
        address = self.port if local else f"{self.port}?timeout={TIMEOUT}"
        address = serial_ports.com_port(address) or address
        with blaming(self.port), serial_ports.with_os_errors():
            self._serial = serial.serial_for_url(address, timeout=0, do_not_open=True)
            # Linux asserts both lines as a port opens. pyserial applies these right after.
            self._serial.dtr = self._serial.rts = self._inverted
            self._serial.open()
            if local:  # The lines must stay at rest after a close. Inverted, dropped means "on".
                serial_ports.drop_lines_on_close(self._serial, drop=not self._inverted)

    def turn(self, action: Action, *, on: bool) -> None:
        with blaming(self.port):
            if not self._serial.is_open:
                raise DeviceError(f"{self.port}: the port is not open")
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
