"""A serial barcode scanner."""

import socket
import threading

from drivers.errors import DeviceError
from drivers.simulators.loopback import LoopbackDevice

_CONNECT_TIMEOUT = 5.0


class ScannerSimulator(LoopbackDevice):
    def __init__(self) -> None:
        super().__init__()
        self._connected = threading.Event()

    def scan(self, barcode: str) -> None:
        if not self._connected.wait(_CONNECT_TIMEOUT) or self._peer is None:
            raise DeviceError(f"{self.port}: no driver is listening to the scanner")
        self._peer.sendall(barcode.encode() + b"\r")

    def _serve(self, peer: socket.socket) -> None:
        self._connected.set()
        try:
            while peer.recv(64):
                pass
        finally:
            self._connected.clear()
