"""A serial port on Windows, which has no descriptor to wait on."""

import time
from contextlib import suppress

from drivers.errors import DeviceError, blaming
from drivers.system.serial_ports import with_os_errors

# pyserial sets the whole port up again for each change of a timeout, so these never change.
_READ_SECONDS = 0.05
_WRITE_SECONDS = 2.0
_POLL_SECONDS = 0.002
_BITS_PER_BYTE = 11


class ComLink:
    """A `Link` that uses only pyserial's own calls."""

    def __init__(self, port: str, baud: int, *, even_parity: bool = False) -> None:
        import serial

        self._port = port
        self._line = serial.Serial(port, baud, timeout=_READ_SECONDS, write_timeout=_WRITE_SECONDS)
        self._bytes_a_second = baud // _BITS_PER_BYTE
        if even_parity:
            # A virtual line has no parity, and may refuse it.
            with suppress(OSError), with_os_errors():
                self._line.parity = serial.PARITY_EVEN

    def write(self, data: bytes, timeout: float) -> None:
        deadline = time.monotonic() + timeout
        with blaming(self._port):
            for start in range(0, len(data), self._bytes_a_second):
                if time.monotonic() > deadline:
                    raise DeviceError(f"{self._port}: the device takes no more data")
                self._line.write(data[start : start + self._bytes_a_second])

    def read(self, timeout: float) -> bytes:
        deadline = time.monotonic() + timeout
        with blaming(self._port):
            while not (waiting := self._line.in_waiting):
                left = deadline - time.monotonic()
                if left <= 0:
                    return b""
                if left < _READ_SECONDS:
                    time.sleep(_POLL_SECONDS)
                elif first := self._line.read(1):
                    return first + self._line.read(self._line.in_waiting)
            return self._line.read(waiting)

    def discard_unsent(self) -> None:
        with suppress(OSError):
            self._line.reset_output_buffer()

    def close(self) -> None:
        with blaming(self._port):
            self._line.close()
