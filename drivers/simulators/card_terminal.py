"""A ZVT card terminal that remembers what it really charged."""

import select
import socket
import time
from collections import deque
from collections.abc import Callable
from dataclasses import dataclass
from decimal import Decimal

from drivers.payment import CURRENCIES
from drivers.payment.zvt_messages import (
    Code,
    Field,
    Message,
    Result,
    read_fields,
    take_message,
    write_field,
)
from drivers.simulators.loopback import LoopbackDevice

CARD_NUMBER = "4111111111111111"
"""A number for tests, which no bank has issued. It is sent unmasked, to show up any leak."""

_CARD_FIELDS = bytes.fromhex(f"22 f0f8 {CARD_NUMBER} 0e 3112")
_INSERT_CARD, _PLEASE_WAIT = b"\x0a", b"\x0e"
_DECLINED = 0x05
_POLL_SECONDS = 0.01
_OVERDUE_SECONDS = 48 * 3600
_DIAGNOSIS_DUE, _DIAGNOSIS_BIT = 0xC2, 0x02


@dataclass
class Charge:
    """One charge in the terminal's own records."""

    receipt: int
    amount: Decimal
    reversed: bool = False
    cleared: bool = False
    """An End-of-Day has sent it on, so it cannot be reversed."""


class TerminalSimulator(LoopbackDevice):
    """A card terminal. Its attributes set its faults, and may be changed at any time."""

    def __init__(
        self,
        currency: str = "EUR",
        *,
        password: str = "000000",
        automatic: bool = False,
        monotonic: Callable[[], float] = time.monotonic,
    ) -> None:
        super().__init__()
        self.currency = currency
        self.password = password
        self.identity = 52500001
        self.automatic = automatic
        """Approves without waiting for `present_card`."""
        self.fragments = False
        self.repeats_results = True
        self.reverses = True
        self.reverses_unacknowledged = True
        """As it should, when the kiosk does not acknowledge an approval."""
        self.reversal_needs_card = False
        self.tip = Decimal(0)
        self.drop_after: int | None = None
        """Hangs up once, after this many more messages in either direction."""
        self.charges: list[Charge] = []
        self.asking_for: Decimal | None = None
        """The amount on its display, while it waits for a card."""
        self.monotonic = monotonic
        """Charges are refused once the oldest has waited two days for an End-of-Day."""
        self.end_of_day_demanded = False
        """Charges are refused now, until an End-of-Day."""
        self.end_of_day_failure: int | None = None
        self.end_of_day_stalls = False
        self.days_ended = 0
        self.status_byte = 0
        self._day_began: float | None = None
        self._next_results: deque[int] = deque()
        self._trace = 1
        self._last_result = self._result(Result.CANCELLED)
        self._received = bytearray()

    @property
    def takings(self) -> Decimal:
        return sum((charge.amount for charge in self.charges if not charge.reversed), Decimal(0))

    @property
    def is_overdue(self) -> bool:
        waited = 0 if self._day_began is None else self.monotonic() - self._day_began
        return self.end_of_day_demanded or waited > _OVERDUE_SECONDS

    def present_card(self, *, approve: bool = True) -> None:
        """Presents a bank card to the transaction that is waiting, or else to the next."""
        self._next_results.append(Result.SUCCESS if approve else _DECLINED)

    def fail_with(self, code: int) -> None:
        """Ends the transaction that is waiting, or else the next, with that result."""
        self._next_results.append(code)

    def press_cancel(self) -> None:
        self._next_results.append(Result.CANCELLED)

    def _serve(self, peer: socket.socket) -> None:
        peer.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        self._received.clear()
        while True:
            command = self._receive(peer)
            allowed = command.data[:3].hex() == self.password
            match command.code:
                case Code.REGISTER if allowed:
                    self._register(peer, command.data[4:6].hex())
                case Code.AUTHORISE:
                    self._authorise(peer, read_fields(command.data))
                case Code.REVERSE if allowed:
                    self._reverse(peer, int(read_fields(command.data[3:])[Field.RECEIPT]))
                case Code.REPEAT if allowed and self.repeats_results:
                    self._send(peer, Message(Code.ACKNOWLEDGED))
                    self._tell(peer, self._last_result, Message(Code.COMPLETION))
                case Code.END_OF_DAY if allowed:
                    self._end_day(peer)
                case Code.DIAGNOSE:
                    self._send(peer, Message(Code.ACKNOWLEDGED))
                    self.status_byte &= ~_DIAGNOSIS_BIT
                    self._tell(peer, Message(Code.COMPLETION))
                case _:
                    self._send(peer, Message(Code.REFUSED + Result.NOT_POSSIBLE))

    def _register(self, peer: socket.socket, currency: str) -> None:
        if self._accepts(peer, currency):
            about = bytes([Field.STATUS, self.status_byte])
            about += write_field(Field.TERMINAL, self.identity) + self._currency_field()
            self._tell(peer, Message(Code.COMPLETION, about))

    def _authorise(self, peer: socket.socket, asked: dict[Field, str]) -> None:
        if not self._accepts(peer, asked.get(Field.CURRENCY)):
            return
        amount = Decimal(asked[Field.AMOUNT]).scaleb(-CURRENCIES[self.currency].decimals)
        if failure := self._refusal() or self._read_card(peer, amount):
            self._fail(peer, failure)
            return
        self._tell(peer, Message(Code.PROGRESS, _PLEASE_WAIT))
        charge = Charge(len(self.charges) + 1, amount + self.tip)
        self.charges.append(charge)
        if self._day_began is None:
            self._day_began = self.monotonic()
        line = Message(Code.RECEIPT_LINE, f"\0Card {CARD_NUMBER}".encode())
        try:
            self._tell(peer, self._record(Result.SUCCESS, charge), line)
        except OSError:
            # The approval stays its last result, so 06 20 does not show this.
            charge.reversed = self.reverses_unacknowledged
            raise
        self._tell(peer, Message(Code.COMPLETION))

    def _reverse(self, peer: socket.socket, receipt: int) -> None:
        self._send(peer, Message(Code.ACKNOWLEDGED))
        charge = next((charge for charge in self.charges if charge.receipt == receipt), None)
        if charge is not None and charge.reversed:
            self._fail(peer, Result.ALREADY_REVERSED)
        elif charge is None or charge.cleared or not self.reverses:
            self._fail(peer, Result.CANNOT_REVERSE)
        elif self.reversal_needs_card and (failure := self._read_card(peer, -charge.amount)):
            self._fail(peer, failure)
        else:
            charge.reversed = True
            self._tell(peer, self._record(Result.SUCCESS, charge), Message(Code.COMPLETION))

    def _refusal(self) -> int | None:
        if self.is_overdue:
            return Result.END_OF_DAY_DUE
        return _DIAGNOSIS_DUE if self.status_byte & _DIAGNOSIS_BIT else None

    def _end_day(self, peer: socket.socket) -> None:
        self._send(peer, Message(Code.ACKNOWLEDGED))
        self._tell(peer, Message(Code.PROGRESS, _PLEASE_WAIT))
        while self.end_of_day_stalls:
            if self._is_told_to_abort(peer):
                self._fail(peer, Result.CANCELLED)
                return
        if self.end_of_day_failure is not None:
            self._fail(peer, self.end_of_day_failure)
            return
        batch = [charge for charge in self.charges if not charge.cleared]
        total = sum((charge.amount for charge in batch if not charge.reversed), Decimal(0))
        receipts = f"{batch[0].receipt:04}{batch[-1].receipt:04}" if batch else "0" * 8
        for charge in batch:
            charge.cleared = True
        self._day_began, self.end_of_day_demanded = None, False
        self.days_ended += 1
        data = self._record(Result.SUCCESS).data + self._amount_field(total)
        totals = bytes.fromhex(f"60 f0f5f3 {receipts}") + bytes(49)  # None by kind of card.
        self._last_result = Message(Code.RESULT, data + totals)
        self._tell(peer, self._last_result, Message(Code.COMPLETION))

    def _accepts(self, peer: socket.socket, currency: str | None) -> bool:
        ours = currency in (None, self._currency_field()[1:].hex())
        self._send(
            peer, Message(Code.ACKNOWLEDGED if ours else Code.REFUSED + Result.WRONG_CURRENCY)
        )
        return ours

    def _read_card(self, peer: socket.socket, amount: Decimal) -> int:
        self.asking_for = amount
        try:
            self._tell(peer, Message(Code.PROGRESS, _INSERT_CARD))
            while not (self._next_results or self.automatic):
                if self._is_told_to_abort(peer):
                    return Result.CANCELLED
            return self._next_results.popleft() if self._next_results else Result.SUCCESS
        finally:
            self.asking_for = None

    def _is_told_to_abort(self, peer: socket.socket) -> bool:
        spoken_to = self._received or select.select([peer], [], [], _POLL_SECONDS)[0]
        if not spoken_to or self._receive(peer).code != Code.ABORT:
            return False
        self._send(peer, Message(Code.ACKNOWLEDGED))
        return True

    def _fail(self, peer: socket.socket, reason: int) -> None:
        self._tell(peer, self._record(reason), Message(Code.ABORTED, bytes([reason])))

    def _record(self, code: int, charge: Charge | None = None) -> Message:
        self._trace += 1
        self._last_result = self._result(code, charge)
        return self._last_result

    def _result(self, code: int, charge: Charge | None = None) -> Message:
        data = bytes([Field.RESULT, code]) + write_field(Field.TRACE, self._trace)
        if charge is not None:
            data += self._amount_field(charge.amount) + self._currency_field() + _CARD_FIELDS
            data += write_field(Field.RECEIPT, charge.receipt)
        return Message(Code.RESULT, data)

    def _amount_field(self, amount: Decimal) -> bytes:
        return write_field(Field.AMOUNT, int(amount.scaleb(CURRENCIES[self.currency].decimals)))

    def _currency_field(self) -> bytes:
        return write_field(Field.CURRENCY, CURRENCIES[self.currency].number)

    def _tell(self, peer: socket.socket, *messages: Message) -> None:
        """Sends messages, each to be acknowledged. An abort that crosses one comes too late."""
        for message in messages:
            self._send(peer, message)
            while (answer := self._receive(peer)).code == Code.ABORT:
                self._send(peer, Message(Code.REFUSED + Result.NOT_POSSIBLE))
            if answer.code != Code.ACKNOWLEDGED:
                raise ConnectionAbortedError

    def _send(self, peer: socket.socket, message: Message) -> None:
        self._count_message()
        data = bytes(message)
        for piece in [bytes([byte]) for byte in data] if self.fragments else [data]:
            peer.sendall(piece)

    def _receive(self, peer: socket.socket) -> Message:
        while (message := take_message(self._received)) is None:
            if hasattr(socket, "TCP_QUICKACK"):  # Or a command that follows an 80 00 waits 40 ms.
                peer.setsockopt(socket.IPPROTO_TCP, socket.TCP_QUICKACK, 1)
            if not (data := peer.recv(4096)):
                raise ConnectionResetError
            self._received += data
        self._count_message()
        return message

    def _count_message(self) -> None:
        if self.drop_after == 0:
            self.drop_after = None
            raise ConnectionAbortedError
        if self.drop_after is not None:
            self.drop_after -= 1
