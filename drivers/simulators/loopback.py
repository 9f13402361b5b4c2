"""What the simulated devices share: a loopback port that serves one driver at a time."""

import socket
import threading
from abc import ABC, abstractmethod
from contextlib import suppress
from typing import Self

_HOST = "127.0.0.1"


class LoopbackDevice(ABC):
    """A device on a loopback port, which can be unplugged and plugged in again."""

    def __init__(self) -> None:
        self._port_number = 0
        self._peer: socket.socket | None = None
        self._listening: tuple[socket.socket, threading.Thread] | None = None

    def __enter__(self) -> Self:
        self.plug_in()
        return self

    def __exit__(self, *_exception: object) -> None:
        self.unplug()

    @property
    def port(self) -> str:
        return f"socket://{_HOST}:{self._port_number}"

    @property
    def is_plugged_in(self) -> bool:
        return self._listening is not None

    def plug_in(self) -> None:
        if self.is_plugged_in:
            return
        listener = socket.create_server((_HOST, self._port_number))
        self._port_number = listener.getsockname()[1]
        thread = threading.Thread(target=self._accept, args=(listener,), daemon=True)
        self._listening = listener, thread
        thread.start()

    def unplug(self) -> None:
        if self._listening is None:
            return
        (listener, thread), self._listening = self._listening, None
        socket.create_connection((_HOST, self._port_number)).close()  # Wakes a blocked accept().
        if peer := self._peer:
            with suppress(OSError):
                peer.shutdown(socket.SHUT_RDWR)
        thread.join()
        listener.close()

    @abstractmethod
    def _serve(self, peer: socket.socket) -> None:
        """Talks to a driver until it hangs up."""

    def _accept(self, listener: socket.socket) -> None:
        while self._listening is not None:
            self._peer, _ = listener.accept()
            with self._peer, suppress(OSError):
                if self._listening is not None:
                    self._serve(self._peer)
            self._peer = None
