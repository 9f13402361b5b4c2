"""ZVT over TCP."""

import logging
import time
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, field
from decimal import Decimal

from drivers.errors import DeviceError
from drivers.links import Link, open_link
from drivers.payment.currencies import CURRENCIES
from drivers.payment.terminal import Answer, Attendant, Prompt, Verdict
from drivers.payment.zvt_messages import (
    Code,
    Field,
    Message,
    Result,
    read_fields,
    take_message,
    write_field,
)

log = logging.getLogger(__name__)

_OPEN_SECONDS = 2.0
_ACKNOWLEDGE_SECONDS = 5.0
# Of silence. Each message starts them again, up to the longest.
_QUESTION_SECONDS = 15.0
_TRANSACTION_SECONDS = 180.0
_LONGEST_SECONDS = 600.0
_POLL_SECONDS = 0.1

_SEND_PROGRESS, _NO_AMOUNT_ENTRY, _KIOSK_PRINTS = 0x08, 0x10, 0x06
_RESULT_WITHOUT_RECEIPT = b"\x03\x03"
_INSERT_CARD = b"\x0a"
_DECLINED_BY_BANK = range(0x01, 0x64)
_NOBODY = Attendant()


@dataclass
class _Outcome:
    fields: dict[Field, str] = field(default_factory=dict)
    """Those of the last result."""
    completion: dict[Field, str] | None = None
    stopped_by: int | None = None
    """The reason for a refusal or an abort."""

    @property
    def result(self) -> int | None:
        return int(self.fields[Field.RESULT], 16) if Field.RESULT in self.fields else None

    @property
    def failure(self) -> int | None:
        return self.result or self.stopped_by

    @property
    def succeeded(self) -> bool:
        return self.result == Result.SUCCESS and self.completion is not None


class ZvtTerminal:
    """Keeps one connection open, and makes another after any failure."""

    def __init__(
        self,
        port: str,
        *,
        currency: str,
        password: str = "000000",
        has_printer: bool = False,
        monotonic: Callable[[], float] = time.monotonic,
    ) -> None:
        self.currency = currency
        self._port = port
        self._password = bytes.fromhex(password)
        self._config = _SEND_PROGRESS | _NO_AMOUNT_ENTRY | (0 if has_printer else _KIOSK_PRINTS)
        self._currency_field = write_field(Field.CURRENCY, CURRENCIES[currency].number)
        self._monotonic = monotonic
        self._link: Link | None = None
        self._received = bytearray()
        self._identity = ""

    def close(self) -> None:
        link, self._link = self._link, None
        self._received.clear()
        if link is not None:
            with suppress(DeviceError):
                link.close()

    def check(self) -> None:
        with suppress(DeviceError):
            # Anything unasked for would be taken for the answer to the next command.
            if self._link is not None and not self._received and not self._link.read(0):
                return
        self.close()
        self._link = open_link(self._port, baud=0, timeout=_OPEN_SECONDS)
        self._register()

    def bookmark(self) -> str:
        self.check()
        try:
            return self._mark(self._last_outcome())
        except DeviceError:
            self.check()  # It may only be one that does not answer that question.
            return self._mark(_Outcome())

    def charge(self, amount: Decimal, attendant: Attendant) -> Answer:
        try:
            data = write_field(Field.AMOUNT, self._minor_units(amount)) + self._currency_field
            self.check()
        except (DeviceError, ValueError) as error:
            log.warning("The charge was not begun: %s", error)
            return Answer(Verdict.NOT_CHARGED)
        outcome = self._run(Message(Code.AUTHORISE, data), _TRANSACTION_SECONDS, attendant)
        receipt = _receipt(outcome)
        if outcome.succeeded:
            as_asked = self._is_for(amount, outcome)
            return Answer(Verdict.APPROVED if as_asked else Verdict.DOUBTFUL, receipt)
        if outcome.result == Result.SUCCESS:
            return Answer(Verdict.DOUBTFUL, receipt)  # Aborted, so it should have reversed it.
        return Answer(Verdict.UNKNOWN if outcome.failure is None else _verdict(outcome.failure))

    def find(self, amount: Decimal, bookmark: str) -> Answer:
        """Never `APPROVED`: a terminal also repeats an approval that it went on to reverse."""
        self.check()
        last = self._last_outcome()
        identity, _, earlier = bookmark.partition("/")
        if identity != self._identity:
            return Answer(Verdict.UNKNOWN)
        if last.result is None:
            if earlier:  # It could say before, so it is probably still busy.
                raise DeviceError(f"{self._port}: the terminal does not repeat its last result")
            return Answer(Verdict.UNKNOWN)
        if self._mark(last) == bookmark or last.result != Result.SUCCESS:
            return Answer(Verdict.NOT_CHARGED)
        if earlier and Field.AMOUNT in last.fields and self._is_for(amount, last):
            return Answer(Verdict.DOUBTFUL, _receipt(last))
        return Answer(Verdict.UNKNOWN)

    def reverse(self, receipt: str, attendant: Attendant) -> bool:
        self.check()
        data = self._password + write_field(Field.RECEIPT, int(receipt))
        outcome = self._run(Message(Code.REVERSE, data), _TRANSACTION_SECONDS, attendant)
        if outcome.succeeded or outcome.failure == Result.ALREADY_REVERSED:
            return True
        if outcome.failure is None:
            raise DeviceError(f"{self._port}: the terminal gave no result for the reversal")
        log.warning("The terminal refused a reversal, with code %02X", outcome.failure)
        return False

    def _register(self) -> None:
        data = self._password + bytes([self._config]) + self._currency_field[1:]
        outcome = self._run(Message(Code.REGISTER, data), _QUESTION_SECONDS)
        if outcome.completion is not None and self._is_our_currency(outcome.completion):
            self._identity = outcome.completion.get(Field.TERMINAL, "")
            return
        self.close()
        if outcome.failure in (None, Result.WRONG_CURRENCY):
            raise DeviceError(f"{self._port}: the terminal does not take {self.currency}")
        why = f"with code {outcome.failure:02X}. It is busy, or the password is wrong"
        raise DeviceError(f"{self._port}: the terminal refused the kiosk, {why}")

    def _last_outcome(self) -> _Outcome:
        command = Message(Code.REPEAT, self._password + _RESULT_WITHOUT_RECEIPT)
        outcome = self._run(command, _QUESTION_SECONDS)
        # Before an abort, a result may be about this question, and no repeat at all.
        # And one approval with no number could not be told from the next.
        numbered = outcome.fields.keys() & {Field.TRACE, Field.RECEIPT}
        usable = outcome.completion is not None and (numbered or not outcome.succeeded)
        return outcome if usable else _Outcome()

    def _mark(self, last: _Outcome) -> str:
        numbers = (last.fields.get(name, "") for name in (Field.RESULT, Field.TRACE, Field.RECEIPT))
        return f"{self._identity}/{'' if last.result is None else '-'.join(numbers)}"

    def _minor_units(self, amount: Decimal) -> int:
        units = amount.scaleb(CURRENCIES[self.currency].decimals)
        if units <= 0 or units != int(units):
            raise ValueError(f"{amount} is no amount in {self.currency}")
        return int(units)

    def _is_for(self, amount: Decimal, outcome: _Outcome) -> bool:
        asked = f"{self._minor_units(amount):012}"
        same = outcome.fields.get(Field.AMOUNT, asked) == asked
        return same and self._is_our_currency(outcome.fields)

    def _is_our_currency(self, fields: dict[Field, str]) -> bool:
        return fields.get(Field.CURRENCY) in (None, self._currency_field[1:].hex())

    def _run(self, command: Message, silence: float, attendant: Attendant = _NOBODY) -> _Outcome:
        try:
            self._send(command)
            return self._follow(silence, attendant)
        except BaseException:
            self.close()
            raise

    def _follow(self, silence: float, attendant: Attendant) -> _Outcome:
        outcome, begun, aborting = _Outcome(), False, False
        last_chance = self._monotonic() + _LONGEST_SECONDS
        deadline = self._monotonic() + _ACKNOWLEDGE_SECONDS
        while outcome.completion is None and outcome.stopped_by is None:
            message = self._receive(deadline)
            if message is None:
                if begun and not aborting and not outcome.fields and attendant.cancelled():
                    aborting = True
                    self._send(Message(Code.ABORT))
                continue
            if not message.is_acknowledgement:
                self._send(Message(Code.ACKNOWLEDGED))
                _note(message, outcome, attendant)
            elif not begun and message.code > Code.REFUSED:
                outcome.stopped_by = message.code - Code.REFUSED
            begun, deadline = True, min(self._monotonic() + silence, last_chance)
        if aborting:
            self.close()  # The answer to the abort may still be on its way.
        return outcome

    def _send(self, message: Message) -> None:
        assert self._link is not None
        self._link.write(bytes(message), _ACKNOWLEDGE_SECONDS)

    def _receive(self, deadline: float) -> Message | None:
        assert self._link is not None
        if self._monotonic() > deadline:
            raise DeviceError(f"{self._port}: the terminal does not answer")
        if message := take_message(self._received):
            return message
        self._received += self._link.read(_POLL_SECONDS)
        return take_message(self._received)


def _note(message: Message, outcome: _Outcome, attendant: Attendant) -> None:
    """Receipt lines show the card, so they are not even looked at."""
    match message.code:
        case Code.PROGRESS:
            wants_card = message.data[:1] == _INSERT_CARD
            attendant.prompted(Prompt.PRESENT_CARD if wants_card else Prompt.WAIT)
        case Code.RESULT:
            outcome.fields = read_fields(message.data)
        case Code.COMPLETION:
            outcome.completion = read_fields(message.data)
        case Code.ABORTED:
            outcome.stopped_by = int.from_bytes(message.data[:1]) or Result.NOT_POSSIBLE


def _receipt(outcome: _Outcome) -> str | None:
    digits = outcome.fields.get(Field.RECEIPT, "")
    return digits if digits.isdigit() else None


def _verdict(failure: int) -> Verdict:
    if failure == Result.CANCELLED:
        return Verdict.CANCELLED
    if failure in _DECLINED_BY_BANK:
        return Verdict.DECLINED
    log.warning("The terminal made no charge, with code %02X", failure)
    return Verdict.NOT_CHARGED
