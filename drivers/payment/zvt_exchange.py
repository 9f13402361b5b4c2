"""Follows one ZVT command from its acknowledgement to its completion or abort."""

from collections.abc import Callable
from dataclasses import dataclass, field

from drivers.errors import DeviceError
from drivers.links import Link
from drivers.payment.terminal import Attendant, Prompt
from drivers.payment.zvt_messages import Code, Field, Message, Result, read_fields, take_message
from drivers.payment.zvt_results import DECLINED_BY_BANK, is_end_of_day

_ACKNOWLEDGE_SECONDS = 5.0
# Of silence. Each message starts them again, up to the longest.
_QUESTION_SECONDS = 15.0
_TRANSACTION_SECONDS = 180.0
_LONGEST_SECONDS = 600.0
_POLL_SECONDS = 0.1
_QUESTIONS = (Code.REGISTER, Code.REPEAT)
_INSERT_CARD = b"\x0a"


@dataclass
class Outcome:
    """What the terminal has said so far about one command."""

    fields: dict[Field, str] = field(default_factory=dict)
    """The fields of the last result."""
    completion: dict[Field, str] | None = None
    stopped_by: int | None = None
    """The reason for a refusal or an abort."""
    currency: str | None = None
    """The terminal's own, where it refused another."""

    @property
    def result(self) -> int | None:
        return int(self.fields[Field.RESULT], 16) if Field.RESULT in self.fields else None

    @property
    def failure(self) -> int | None:
        if self.result == Result.WRONG_PIN:  # It may have asked again, and then been stopped.
            return self.stopped_by or self.result
        return self.result or self.stopped_by

    @property
    def succeeded(self) -> bool:
        return self.result == Result.SUCCESS and self.completion is not None

    @property
    def is_final(self) -> bool:
        return self.completion is not None or self.stopped_by is not None


class Exchange:
    """One command in progress, sent on construction. After a `DeviceError`, close the link."""

    def __init__(
        self,
        port: str,
        link: Link,
        command: Message,
        attendant: Attendant,
        monotonic: Callable[[], float],
    ) -> None:
        self.outcome = Outcome()
        self._port = port
        self._link = link
        self._attendant = attendant
        self._monotonic = monotonic
        self._received = bytearray()
        self._is_question = command.code in _QUESTIONS
        self._moves_money = command.code in (Code.AUTHORISE, Code.REVERSE)
        self._silence = _QUESTION_SECONDS if self._is_question else _TRANSACTION_SECONDS
        self._longest = _LONGEST_SECONDS
        self._begun = self._aborting = self._has_aborted = self._timed_out = False
        self._send(command)
        self._sent_at = monotonic()
        self._deadline = self._sent_at + _ACKNOWLEDGE_SECONDS

    @property
    def leaves_link_clean(self) -> bool:
        """Whether the link can carry another command.

        The answer to an abort may still be on its way, and would pass for the next command's.
        """
        return not (self._has_aborted or self._received)

    def advance(self) -> bool:
        """Deals with messages until there is a short pause. True once the command has ended."""
        while not self.outcome.is_final:
            message = self._receive()
            if message is not None:
                self._handle(message)
            if not self.outcome.is_final and self._monotonic() > self._deadline:
                self._time_out()
            if message is None:
                if self._can_abort and not self._aborting and self._attendant.cancelled():
                    self._abort()
                return False
        return True

    @property
    def _can_abort(self) -> bool:
        """Whether the command is a transaction that has begun, and has not been approved.

        A result that is a failure may not be the last: after a wrong PIN, it can ask again.
        """
        approved = bool(self.outcome.fields) and not self.outcome.result
        return self._begun and not (self._is_question or approved)

    def _time_out(self) -> None:
        """Aborts once and then gives up, or the terminal would go on asking for the card."""
        if self._timed_out or not self._can_abort:
            raise DeviceError(f"{self._port}: the terminal does not answer")
        self._abort()
        self._timed_out, self._deadline = True, self._monotonic() + _QUESTION_SECONDS

    def _abort(self) -> None:
        self._aborting = self._has_aborted = True
        self._send(Message(Code.ABORT))

    def _handle(self, message: Message) -> None:
        if not message.is_acknowledgement:
            self._send(Message(Code.ACKNOWLEDGED))
            self._note(message)
        elif not self._begun and message.code > Code.REFUSED:
            self._note_refusal(message)
        self._begun = True
        if not self._timed_out:
            self._deadline = min(self._monotonic() + self._silence, self._sent_at + self._longest)

    def _note(self, message: Message) -> None:
        """Takes in one message. Receipt lines show the card, so they are not even looked at."""
        outcome = self.outcome
        match message.code:
            case Code.PROGRESS:
                self._extend_timeout(minutes=message.data[1:2].hex())
                wants_card = message.data[:1] == _INSERT_CARD
                self._attendant.prompted(Prompt.PRESENT_CARD if wants_card else Prompt.WAIT)
            case Code.RESULT:
                fields = read_fields(message.data)
                # A terminal may run an End-of-Day of its own first, whose result is no approval.
                if not (self._moves_money and is_end_of_day(fields)):
                    outcome.fields = fields
                if outcome.result in DECLINED_BY_BANK:
                    self._aborting = False  # It refuses an abort while it speaks to the bank.
            case Code.COMPLETION:
                outcome.completion = read_fields(message.data)
            case Code.ABORTED:
                self._note_reason(message.data)

    def _note_refusal(self, message: Message) -> None:
        if message.code == Code.REFUSED_BECAUSE:
            self._note_reason(message.data)
        else:
            self.outcome.stopped_by = message.code - Code.REFUSED

    def _note_reason(self, data: bytes) -> None:
        self.outcome.stopped_by = int.from_bytes(data[:1]) or Result.NOT_POSSIBLE
        if self.outcome.stopped_by == Result.WRONG_CURRENCY and len(data) in (3, 4):
            self.outcome.currency = data[-2:].hex()  # With or without its field's id.

    def _extend_timeout(self, minutes: str) -> None:
        """Lengthens the timeout, as a progress message can ask in BCD."""
        if minutes.isdigit() and not self._is_question:
            self._silence = max(_TRANSACTION_SECONDS, 60 * int(minutes))
            self._longest = max(self._longest, _LONGEST_SECONDS + 60 * int(minutes))

    def _send(self, message: Message) -> None:
        self._link.write(bytes(message), _ACKNOWLEDGE_SECONDS)

    def _receive(self) -> Message | None:
        if message := take_message(self._received):
            return message
        self._received += self._link.read(_POLL_SECONDS)
        return take_message(self._received)
