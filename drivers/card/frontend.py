"""Wraps nfcpy: each call gets a deadline, and neither its errors nor its log get out."""

import logging
import re
import socket
import threading
import time
from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from queue import Empty, SimpleQueue
from typing import Any, Literal, TypeVar

from drivers.errors import DeviceError

CardType = Literal["a", "b", "felica"]
Result = TypeVar("Result")

_LOCAL = re.compile(
    r"usb((:[0-9a-fA-F]{4}){0,2}|(:\d{1,3}){1,2})|(tty:[A-Za-z0-9-]+|com:COM\d+):(pn532|arygon)",
    re.ASCII,
)
_UDP = re.compile(r"udp:(?P<host>[\w.-]+):(?P<port>\d{1,5})", re.ASCII)
_MODULATIONS = {"a": "106A", "b": "106B", "felica": "212F"}
_DEADLINE = 10.0
_CLOSE_DEADLINE = 1.0
_UDP_REPLY_SECONDS = 0.25
_UDP_REFUSAL_SECONDS = 0.02
_UDP_PROBE_SECONDS = 1.0


def is_reader_port(text: str) -> bool:
    if udp := _UDP.fullmatch(text):
        return 0 < int(udp["port"]) < 65536
    return bool(_LOCAL.fullmatch(text))


@dataclass(frozen=True)
class Card:
    """A card in the reader's field.

    `identity` is the same at each look. `uid` is None if the card makes one up each time.
    """

    identity: bytes = field(repr=False)
    uid: bytes | None = field(repr=False)


class Frontend:
    """One connection to a reader. Its failures are `DeviceError`s, which never quote a card."""

    def __init__(self, port: str, types: Sequence[CardType]) -> None:
        self._port = port
        self._types = types
        self._udp = _UDP.fullmatch(port)
        self._clf: Any = None
        self._target: Any = None
        self._calls: SimpleQueue[Callable[[], None] | None] | None = None
        self._next_probe = 0.0

    def open(self) -> str:
        """Opens the reader, and returns its name."""
        return self._call(self._open, _DEADLINE)

    def look(self) -> Card | None:
        """The card in the field, if there is one.

        Each look starts afresh, since nfcpy's `is_present` is false for a MIFARE Classic.
        """
        return self._call(self._look, _DEADLINE)

    def read_text(self) -> str | None:
        """The first NDEF text record of the card that the last look found."""
        return self._call(self._read_text, _DEADLINE)

    def close(self) -> None:
        # After a hang this waits for nfcpy's lock, and so frees the reader whenever it wakes.
        if self._clf is not None:
            with suppress(DeviceError):
                self._call(self._clf.close, _CLOSE_DEADLINE)
        self._end_thread()

    def _call(self, function: Callable[[], Result], deadline: float) -> Result:
        """Runs an nfcpy call on another thread, since some of its USB reads have no timeout."""
        outcomes: SimpleQueue[Result | DeviceError] = SimpleQueue()

        def run() -> None:
            try:
                outcomes.put(function())
            except Exception as error:  # Noise comes out of nfcpy as almost any exception.
                outcomes.put(DeviceError(f"{self._port}: {_explain(error)}"))

        if self._calls is None:
            self._calls = SimpleQueue()
            threading.Thread(target=_run_all, args=[self._calls], name="nfcpy", daemon=True).start()
        self._calls.put(run)
        try:
            outcome = outcomes.get(timeout=deadline)
        except Empty:
            self._end_thread()  # So that the next call does not wait behind this one.
            raise DeviceError(f"{self._port}: the reader does not answer") from None
        if isinstance(outcome, DeviceError):
            raise outcome
        return outcome

    def _end_thread(self) -> None:
        calls, self._calls = self._calls, None
        if calls is not None:
            calls.put(None)

    def _open(self) -> str:
        logging.getLogger("nfc").propagate = False  # It logs UIDs, and all that is on a card.
        import nfc

        self._clf = nfc.ContactlessFrontend()
        self._probe_udp_port()
        if not self._clf.open(self._port):
            raise DeviceError("no reader was found, or this user may not open it")
        if self._udp:
            # nfcpy gives a card 5 ms, then takes a late datagram for the next command's answer.
            exchange = self._clf.exchange
            self._clf.exchange = lambda data, timeout: exchange(
                data, max(timeout, _UDP_REPLY_SECONDS)
            )
        return str(self._clf.device)

    def _look(self) -> Card | None:
        from nfc.clf import RemoteTarget

        self._target = self._clf.sense(*(RemoteTarget(_MODULATIONS[kind]) for kind in self._types))
        if self._target is None:
            self._probe_udp_port()
            return None
        return _card(self._target)

    def _read_text(self) -> str | None:
        import ndef
        import nfc

        with suppress(nfc.tag.TagCommandError, ndef.DecodeError, ValueError, IndexError):
            tag = nfc.tag.activate(self._clf, self._target)
            for record in tag.ndef.records if tag and tag.ndef else ():
                if isinstance(record, ndef.TextRecord):
                    return str(record.text)
        return None

    def _probe_udp_port(self) -> None:
        """Raises `OSError` if nothing listens on a UDP reader's port.

        To nfcpy a closed UDP port is an empty field. A connected socket hears the refusal.
        """
        if self._udp and time.monotonic() >= self._next_probe:
            with socket.socket(type=socket.SOCK_DGRAM) as probe, suppress(TimeoutError):
                probe.settimeout(_UDP_REFUSAL_SECONDS)
                probe.connect((self._udp["host"], int(self._udp["port"])))
                probe.send(b"RFOFF")
                probe.recv(1)
            self._next_probe = time.monotonic() + _UDP_PROBE_SECONDS


def _run_all(calls: SimpleQueue[Callable[[], None] | None]) -> None:
    while call := calls.get():
        call()


def _card(target: Any) -> Card:
    if target.sensb_res:
        # Nothing shows whether a type B card's number is fixed, so all count as one card.
        return Card(b"type B", bytes(target.sensb_res[1:5]))
    if target.sensf_res:
        uid = bytes(target.sensf_res[1:9])
        random = uid.startswith(b"\x01\xfe")
    else:
        uid = bytes(target.sdd_res or target.rid_res[2:6])
        if len(uid) not in (4, 7, 10):
            raise DeviceError("the reader sent noise")
        random = len(uid) == 4 and uid[0] == 0x08  # ISO 14443-3 keeps these for random UIDs.
    return Card(b"random", None) if random else Card(uid, uid)


def _explain(error: Exception) -> str:
    if isinstance(error, DeviceError):
        return str(error)
    if isinstance(error, OSError) and error.strerror:
        return error.strerror
    return f"nfcpy failed with {type(error).__name__}"
