"""A serial line. It cannot be hung up, so opening it drops whatever was left on it."""

import io
import select
import sys
import time
from contextlib import suppress

from sip_client.errors import ConnectionClosed, TransportError
from sip_client.settings import SerialSettings
from sip_client.transports.tcp import describe

_CHUNK_BYTES = 65536
_POLL_SECONDS = 0.005
_FAILURES: tuple[type[Exception], ...] = (OSError, ValueError)
if sys.platform != "win32":
    with suppress(ImportError):
        import termios

        _FAILURES += (termios.error,)  # pyserial lets it through, and it is no OSError.


class SerialTransport:
    def __init__(self, settings: SerialSettings, timeout: float) -> None:
        import serial

        data_bits, parity, stop_bits = tuple(settings.framing)
        try:
            self._line = serial.serial_for_url(
                settings.device,
                baudrate=settings.baud,
                bytesize=int(data_bits),
                parity=parity,
                stopbits=int(stop_bits),
                timeout=0,
                # Once only: a change reconfigures the line, which some drivers refuse.
                write_timeout=timeout,
                exclusive=True,
            )
            self._line.reset_input_buffer()
        except _FAILURES as error:
            raise TransportError(f"cannot open {settings.device}: {describe(error)}") from error

    def send(self, data: bytes, _timeout: float, /) -> None:
        try:
            self._line.write(data)
        except _FAILURES as error:
            raise ConnectionClosed(f"the line broke: {describe(error)}") from error

    def receive(self, timeout: float) -> bytes:
        try:
            return self._line.read(_CHUNK_BYTES) if self._has_input(timeout) else b""
        except _FAILURES as error:
            raise ConnectionClosed(f"the line broke: {describe(error)}") from error

    def close(self) -> None:
        self._line.close()

    def _has_input(self, timeout: float) -> bool:
        with suppress(io.UnsupportedOperation):  # A port on Windows has no descriptor.
            return bool(select.select([self._line], [], [], timeout)[0])
        deadline = time.monotonic() + timeout
        while not self._line.in_waiting and time.monotonic() < deadline:
            time.sleep(_POLL_SECONDS)
        return bool(self._line.in_waiting)
