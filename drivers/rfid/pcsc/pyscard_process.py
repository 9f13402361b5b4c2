"""Makes the PC/SC calls, in a process of its own.

They have no timeouts, and one that hangs can hold a lock on the whole of libpcsclite. A process
can be killed, and pcscd then frees all that it held. It is run by its path, to start quickly.

It reads lines: a reader's name in JSON, then APDUs in hexadecimal. It writes lines of JSON, each
a kind and a value:

    readers   the names, once
    atr       the card's, or "". It comes with each change, and at least once in every heartbeat
    reply     to an APDU
    failed    PC/SC's code, in place of a reply
    ended     PC/SC's code, when nothing more can be done
"""

import json
import os
import sys
import threading
from typing import Any, NoReturn

HEARTBEAT_SECONDS = 2


def _say(kind: str, value: object) -> None:
    os.write(sys.stdout.fileno(), f"{json.dumps([kind, value])}\n".encode())


def _unsigned(code: int) -> int:
    return code & 0xFFFFFFFF


def _end(code: int) -> NoReturn:
    _say("ended", _unsigned(code))
    os._exit(0)


def _context(scard: Any) -> int:
    code, context = scard.SCardEstablishContext(scard.SCARD_SCOPE_USER)
    return _end(code) if code else int(context)


def _watch(scard: Any, reader: str) -> None:
    """Sleeps in PC/SC until a card comes or goes. A context serves one call at a time."""
    context, state, atr = _context(scard), scard.SCARD_STATE_UNAWARE, b""
    while True:
        code, states = scard.SCardGetStatusChange(
            context, HEARTBEAT_SECONDS * 1000, [(reader, state)]
        )
        if not code:
            state = states[0][1] & ~scard.SCARD_STATE_CHANGED
            if state & (scard.SCARD_STATE_UNKNOWN | scard.SCARD_STATE_UNAVAILABLE):
                _end(scard.SCARD_E_READER_UNAVAILABLE)
            atr = bytes(states[0][2]) if state & scard.SCARD_STATE_PRESENT else b""
        elif _unsigned(code) != _unsigned(scard.SCARD_E_TIMEOUT):
            _end(code)
        _say("atr", atr.hex())


class _Card:
    """The connection to whichever card is on the reader."""

    def __init__(self, scard: Any, context: int, reader: str) -> None:
        self._scard = scard
        self._context = context
        self._reader = reader
        self._connection: tuple[int, int] | None = None

    def transmit(self, apdu: bytes) -> tuple[int, bytes]:
        code, reply = self._try(apdu)
        # With these, PC/SC has sent nothing: the connection was to an earlier card.
        stale = (self._scard.SCARD_W_REMOVED_CARD, self._scard.SCARD_W_RESET_CARD)
        return self._try(apdu) if code in map(_unsigned, stale) else (code, reply)

    def _try(self, apdu: bytes) -> tuple[int, bytes]:
        scard = self._scard
        if self._connection is None:
            # Exclusive, since another program's APDU would land inside a transparent session.
            code, card, protocol = scard.SCardConnect(
                self._context,
                self._reader,
                scard.SCARD_SHARE_EXCLUSIVE,
                scard.SCARD_PROTOCOL_T0 | scard.SCARD_PROTOCOL_T1,
            )
            if code:
                return _unsigned(code), b""
            is_t0 = protocol == scard.SCARD_PROTOCOL_T0
            self._connection = card, scard.SCARD_PCI_T0 if is_t0 else scard.SCARD_PCI_T1
        code, reply = scard.SCardTransmit(*self._connection, list(apdu))
        if code:
            scard.SCardDisconnect(self._connection[0], scard.SCARD_LEAVE_CARD)
            self._connection = None
            return _unsigned(code), b""
        return 0, bytes(reply)


def main() -> None:
    from smartcard import scard

    context = _context(scard)
    code, readers = scard.SCardListReaders(context, [])
    if code and _unsigned(code) != _unsigned(scard.SCARD_E_NO_READERS_AVAILABLE):
        _end(code)
    _say("readers", [] if code else readers)
    if reader := json.loads(sys.stdin.readline() or "null"):
        threading.Thread(target=_watch, args=(scard, reader), daemon=True).start()
        card = _Card(scard, context, reader)
        for line in sys.stdin:
            code, reply = card.transmit(bytes.fromhex(line))
            _say(*(("failed", code) if code else ("reply", reply.hex())))
    os._exit(0)  # Without waiting for the other thread's call.


if __name__ == "__main__":
    main()
