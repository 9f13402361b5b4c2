"""ZVT over TCP."""

import logging
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from decimal import Decimal

from drivers.errors import DeviceError
from drivers.links import Link, open_link
from drivers.payment.currencies import CURRENCIES
from drivers.payment.terminal import Answer, Attendant, Need, Verdict
from drivers.payment.zvt_exchange import Exchange, Outcome
from drivers.payment.zvt_messages import Code, Field, Message, Result, write_field
from drivers.payment.zvt_results import is_end_of_day, needs_in_result, needs_in_status, verdict_of

log = logging.getLogger(__name__)

_OPEN_SECONDS = 2.0
# Only registering again shows that a need in the status byte has been seen to.
_STATUS_SECONDS = 300.0

_SEND_PROGRESS, _NO_AMOUNT_ENTRY, _NO_ADMINISTRATION, _KIOSK_PRINTS = 0x08, 0x10, 0x20, 0x06
_NO_SERVICE_MENU = b"\x03\x01"
_RESULT_WITHOUT_RECEIPT = b"\x03\x03"
_RECEIPT_RANGE_DIGITS = 8
_NOBODY = Attendant()


class ZvtTerminal:
    """A `Terminal` that speaks ZVT. It keeps one connection, and makes another after a failure."""

    def __init__(
        self,
        port: str,
        *,
        currency: str,
        password: str = "000000",
        has_printer: bool = False,
        monotonic: Callable[[], float] = time.monotonic,
        lock_menus: bool = True,
    ) -> None:
        self.currency = currency
        self._port = port
        self._password = bytes.fromhex(password)
        self._config = _SEND_PROGRESS | _NO_AMOUNT_ENTRY | (0 if has_printer else _KIOSK_PRINTS)
        self._config |= _NO_ADMINISTRATION if lock_menus else 0
        self._service = _NO_SERVICE_MENU if lock_menus else b""
        self._currency_field = write_field(Field.CURRENCY, CURRENCIES[currency].number)
        self._monotonic = monotonic
        self._link: Link | None = None
        self._is_clean = True
        self._identity = ""
        self._registered_at = 0.0
        self._needs_from_status: set[Need] = set()
        self._needs_from_results: set[Need] = set()
        self._upkeep: tuple[Need, Exchange] | None = None

    @property
    def needs(self) -> frozenset[Need]:
        return frozenset(self._needs_from_status | self._needs_from_results)

    def close(self) -> None:
        link, self._link, self._upkeep = self._link, None, None
        if link is not None:
            with suppress(DeviceError):
                link.close()

    def check(self) -> None:
        if self._upkeep is not None:
            return
        is_stale = (
            self._needs_from_status and self._monotonic() - self._registered_at > _STATUS_SECONDS
        )
        with suppress(DeviceError):
            # Anything unasked for would be taken for the answer to the next command.
            if self._link and self._is_clean and not is_stale and not self._link.read(0):
                return
        self.close()
        self._link = open_link(self._port, baud=0, timeout=_OPEN_SECONDS)
        self._register()

    def bookmark(self) -> str:
        self._connect()
        try:
            return self._mark(self._last_outcome())
        except DeviceError:
            self.check()  # It may only be one that does not answer that question.
            return self._mark(Outcome())

    def charge(self, amount: Decimal, attendant: Attendant) -> Answer:
        try:
            data = write_field(Field.AMOUNT, self._minor_units(amount)) + self._currency_field
            self._connect()
        except (DeviceError, ValueError) as error:
            log.warning("The charge was not begun: %s", error)
            return Answer(Verdict.NOT_CHARGED)
        outcome = self._run(Message(Code.AUTHORISE, data), attendant)
        receipt = _receipt(outcome)
        self._note_needs(outcome)
        if outcome.succeeded:
            self._needs_from_results.clear()
            as_asked = self._is_for(amount, outcome)
            return Answer(Verdict.APPROVED if as_asked else Verdict.DOUBTFUL, receipt)
        if outcome.result == Result.SUCCESS:
            return Answer(Verdict.DOUBTFUL, receipt)  # Aborted, so it should have reversed it.
        return Answer(Verdict.UNKNOWN if outcome.failure is None else verdict_of(outcome.failure))

    def find(self, amount: Decimal, bookmark: str) -> Answer:
        """Looks for the charge in the terminal's last result.

        Never `APPROVED`: a terminal also repeats an approval that it went on to reverse.
        """
        self._connect()
        last = self._last_outcome()
        identity, _, earlier = bookmark.partition("/")
        if identity != self._identity:
            return Answer(Verdict.UNKNOWN)
        if last.result is None:
            if earlier:  # It could say before, so it is probably still busy.
                raise DeviceError(f"{self._port}: the terminal does not repeat its last result")
            return Answer(Verdict.UNKNOWN)
        if self._mark(last) == bookmark:
            return Answer(Verdict.NOT_CHARGED)
        if is_end_of_day(last.fields):  # It ran one by itself, and the charge may be in the totals.
            return Answer(Verdict.UNKNOWN)
        if last.result != Result.SUCCESS:
            return Answer(Verdict.NOT_CHARGED)
        if earlier and Field.AMOUNT in last.fields and self._is_for(amount, last):
            return Answer(Verdict.DOUBTFUL, _receipt(last))
        return Answer(Verdict.UNKNOWN)

    def reverse(self, receipt: str, attendant: Attendant) -> bool:
        self._connect()
        data = self._password + write_field(Field.RECEIPT, int(receipt))
        outcome = self._run(Message(Code.REVERSE, data), attendant)
        self._note_needs(outcome)
        if outcome.succeeded or outcome.failure == Result.ALREADY_REVERSED:
            return True
        if outcome.failure is None:
            raise DeviceError(f"{self._port}: the terminal gave no result for the reversal")
        log.warning("The terminal refused a reversal, with code %02X", outcome.failure)
        return False

    def begin_upkeep(self, need: Need) -> None:
        commands = {
            Need.END_OF_DAY: Message(Code.END_OF_DAY, self._password),
            Need.DIAGNOSIS: Message(Code.DIAGNOSE),
        }
        if need not in commands:
            raise DeviceError(f"{self._port}: only its provider can see to the terminal's {need}")
        self._connect()
        self._upkeep = need, self._start(commands[need], _NOBODY)

    def follow_upkeep(self) -> bool:
        if self._upkeep is None:
            raise DeviceError(f"{self._port}: the connection was closed before the end")
        need, exchange = self._upkeep
        if not self._advance(exchange):
            return False
        self.close()  # It may now restart. Registering again also gives its new status.
        if (failure := exchange.outcome.failure) is not None:
            self._note_needs(exchange.outcome)
            raise DeviceError(f"{self._port}: the terminal gave code {failure:02X}")
        self._needs_from_results.discard(need)
        self._needs_from_status.discard(need)
        return True

    def _register(self) -> None:
        data = self._password + bytes([self._config]) + self._currency_field[1:] + self._service
        outcome = self._run(Message(Code.REGISTER, data))
        if (about := outcome.completion) is not None and self._is_our_currency(about):
            self._identity = about.get(Field.TERMINAL, "")
            self._needs_from_status = needs_in_status(int(about.get(Field.STATUS, "0"), 16))
            self._registered_at = self._monotonic()
            return
        self.close()
        self._note_needs(outcome)
        if outcome.failure in (None, Result.WRONG_CURRENCY):
            own = _currency_named(outcome.currency or (about or {}).get(Field.CURRENCY))
            why = f"does not take {self.currency}" + (f". Its currency is {own}" if own else "")
            raise DeviceError(f"{self._port}: the terminal {why}")
        why = f"with code {outcome.failure:02X}. It is busy, or the password is wrong"
        raise DeviceError(f"{self._port}: the terminal refused the kiosk, {why}")

    def _last_outcome(self) -> Outcome:
        outcome = self._run(Message(Code.REPEAT, self._password + _RESULT_WITHOUT_RECEIPT))
        # Before an abort, a result may be about this question, and no repeat at all.
        # And one approval with no number could not be told from the next.
        numbered = outcome.fields.keys() & {Field.TRACE, Field.RECEIPT, Field.TOTALS}
        usable = outcome.completion is not None and (numbered or not outcome.succeeded)
        return outcome if usable else Outcome()

    def _mark(self, last: Outcome) -> str:
        numbers = [last.fields.get(name, "") for name in (Field.RESULT, Field.TRACE, Field.RECEIPT)]
        if is_end_of_day(last.fields):
            receipts = last.fields[Field.TOTALS][:_RECEIPT_RANGE_DIGITS]
            numbers += [receipts, last.fields.get(Field.AMOUNT, "")]
        return f"{self._identity}/{'' if last.result is None else '-'.join(numbers)}"

    def _minor_units(self, amount: Decimal) -> int:
        units = amount.scaleb(CURRENCIES[self.currency].decimals)
        if units <= 0 or units != int(units):
            raise ValueError(f"{amount} is no amount in {self.currency}")
        return int(units)

    def _is_for(self, amount: Decimal, outcome: Outcome) -> bool:
        asked = f"{self._minor_units(amount):012}"
        same = outcome.fields.get(Field.AMOUNT, asked) == asked
        return same and self._is_our_currency(outcome.fields)

    def _is_our_currency(self, fields: dict[Field, str]) -> bool:
        return fields.get(Field.CURRENCY) in (None, self._currency_field[1:].hex())

    def _connect(self) -> None:
        if self._upkeep is not None:
            raise DeviceError(f"{self._port}: the terminal is busy with its {self._upkeep[0]}")
        self.check()

    def _run(self, command: Message, attendant: Attendant = _NOBODY) -> Outcome:
        exchange = self._start(command, attendant)
        while not self._advance(exchange):
            pass
        return exchange.outcome

    def _start(self, command: Message, attendant: Attendant) -> Exchange:
        assert self._link is not None
        with self._closing_on_error():
            return Exchange(self._port, self._link, command, attendant, self._monotonic)

    def _advance(self, exchange: Exchange) -> bool:
        with self._closing_on_error():
            ended = exchange.advance()
        self._is_clean = exchange.leaves_link_clean
        return ended

    @contextmanager
    def _closing_on_error(self) -> Iterator[None]:
        try:
            yield
        except BaseException:
            self.close()
            raise

    def _note_needs(self, outcome: Outcome) -> None:
        for code in (outcome.result, outcome.stopped_by):
            self._needs_from_results |= needs_in_result(code)


def _receipt(outcome: Outcome) -> str | None:
    digits = outcome.fields.get(Field.RECEIPT, "")
    return digits if digits.isdigit() else None


def _currency_named(number: str | None) -> str | None:
    names = {f"{currency.number:04}": name for name, currency in CURRENCIES.items()}
    return names.get(number or "", number)
