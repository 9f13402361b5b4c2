"""A serial line. It cannot be hung up, so opening it drops whatever was left on it."""

import select
import termios

import serial

from sip_client.errors import ConnectionClosed, TransportError
from sip_client.settings import SerialSettings
from sip_client.transports.tcp import describe

_CHUNK_BYTES = 65536
_FAILURES = (OSError, ValueError, termios.error)


class SerialTransport:
    def __init__(self, settings: SerialSettings, timeout: float) -> None:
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
            ready = select.select([self._line], [], [], timeout)[0]
            return self._line.read(_CHUNK_BYTES) if ready else b""
        except _FAILURES as error:
            raise ConnectionClosed(f"the line broke: {describe(error)}") from error

    def close(self) -> None:
        self._line.close()
