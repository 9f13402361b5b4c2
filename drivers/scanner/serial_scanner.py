"""A scanner on a serial line, or behind a serial-to-network adapter."""

import logging
import threading
import time
from collections.abc import Callable
from contextlib import closing

from drivers.errors import DeviceError
from drivers.links import Link, open_link
from drivers.scanner.assembler import ScanAssembler

log = logging.getLogger(__name__)

_OPEN_TIMEOUT = 2.0
_POLL_SECONDS = 0.25
_RETRY_SECONDS = 1.0
# Some scanners frame each barcode with STX and ETX.
_FRAMING = str.maketrans({"\x02": None, "\x03": "\r"})


class SerialScanner:
    """Reports scans from a thread of its own, and opens the port again whenever it is lost."""

    def __init__(
        self,
        port: str,
        *,
        on_scan: Callable[[str], None],
        on_connected: Callable[[bool], None],
        baud: int = 9600,
        idle_seconds: float | None = None,
    ) -> None:
        self._port = port
        self._baud = baud
        self._idle_seconds = idle_seconds
        self._on_scan = on_scan
        self._on_connected = on_connected
        self._stopping = threading.Event()
        self._thread = threading.Thread(target=self._run, name="scanner", daemon=True)

    def start(self) -> None:
        self._thread.start()

    def stop(self) -> None:
        self._stopping.set()
        self._thread.join(_OPEN_TIMEOUT)

    def _run(self) -> None:
        reported = False
        while not self._stopping.is_set():
            try:
                with closing(open_link(self._port, baud=self._baud, timeout=_OPEN_TIMEOUT)) as link:
                    reported = False
                    self._on_connected(True)
                    self._listen(link)
            except DeviceError as error:
                if not reported:
                    log.warning("The scanner is not available: %s", error)
                    self._on_connected(False)
                reported = True
                self._stopping.wait(_RETRY_SECONDS)

    def _listen(self, link: Link) -> None:
        assembler = ScanAssembler(self._idle_seconds)
        while not self._stopping.is_set():
            scans = []
            if data := link.read(self._idle_seconds or _POLL_SECONDS):
                # A byte outside ASCII is noise, and becomes a NUL so that its scan is refused.
                text = data.decode("ascii", "replace").replace("\ufffd", "\0")
                scans = assembler.feed(text.translate(_FRAMING), time.monotonic())
            elif self._idle_seconds:
                scans = assembler.finish()
            for scan in scans:
                self._on_scan(scan)
