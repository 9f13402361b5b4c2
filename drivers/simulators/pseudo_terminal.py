"""Any simulated device, on a pseudo-terminal. Windows has none: use its `port` there."""

import os
import select
import socket
import threading
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path
from tempfile import TemporaryDirectory
from urllib.parse import urlsplit

from drivers.simulators.loopback import LoopbackDevice
from drivers.system.serial_ports import open_pseudo_terminal

_TICK_SECONDS = 0.02
_START_SECONDS = 5.0


@contextmanager
def on_pseudo_terminal(device: LoopbackDevice) -> Iterator[str]:
    """Gives a path that comes and goes with the device, as a udev symlink does."""
    with TemporaryDirectory() as folder:
        path, ready, done = Path(folder, "tty"), threading.Event(), threading.Event()
        thread = threading.Thread(target=_follow, args=(device, path, ready, done), daemon=True)
        thread.start()
        try:
            if device.is_plugged_in:
                ready.wait(_START_SECONDS)
            yield str(path)
        finally:
            done.set()
            thread.join()


def _follow(
    device: LoopbackDevice, path: Path, ready: threading.Event, done: threading.Event
) -> None:
    while not done.is_set():
        if not device.is_plugged_in:
            done.wait(_TICK_SECONDS)
            continue
        with suppress(OSError), ExitStack() as stack:
            address = urlsplit(device.port)
            peer = stack.enter_context(
                socket.create_connection((address.hostname, address.port or 0))
            )
            peer.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
            device_end, line, name = open_pseudo_terminal()
            stack.callback(os.close, device_end)
            stack.callback(os.close, line)
            path.symlink_to(name)
            stack.callback(path.unlink)
            ready.set()
            _relay(peer, device_end, done)


def _relay(peer: socket.socket, device_end: int, done: threading.Event) -> None:
    while not done.is_set():
        readable = select.select([peer.fileno(), device_end], [], [], _TICK_SECONDS)[0]
        if device_end in readable:
            peer.sendall(os.read(device_end, 4096))
        if peer.fileno() in readable:
            if not (data := peer.recv(4096)):
                return
            with suppress(BlockingIOError):  # A line that nobody reads loses bytes.
                os.write(device_end, data)
