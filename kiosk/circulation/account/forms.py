"""The base of the forms that change or register a patron, which need SIP 3.0."""

from abc import abstractmethod
from collections.abc import Mapping
from functools import partial

from kiosk.circulation.account.dialog import Dialog, DialogContext, stage_after
from kiosk.circulation.jobs import Failure
from kiosk.circulation.model.account_view import Answer, FormSheet, Objection, Purpose, Stage
from kiosk.circulation.model.events import Action, Handlers
from kiosk.circulation.model.form_fields import LONGEST_VALUE, Field, Flaw, flaw_in, flaw_so_far
from kiosk.circulation.model.privacy import remarks_for_patrons
from kiosk.circulation.model.view import Screen, Sound
from sip_client import ErrorCode, InvalidValue, PatronRecord

_FIELD_AT_FAULT: dict[object, tuple[Field, Flaw]] = {
    ErrorCode.INVALID_NEW_PIN: (Field.NEW_PIN, Flaw.PIN_REFUSED),
    ErrorCode.INVALID_EMAIL: (Field.EMAIL, Flaw.ADDRESS_REFUSED),
}
_OBJECTIONS: dict[object, Objection] = {
    ErrorCode.MISSING_FIELD: Objection.SOMETHING_MISSING,
    ErrorCode.INVALID_FIELD: Objection.SOMETHING_WRONG,
    ErrorCode.INVALID_FORMAT: Objection.SOMETHING_WRONG,
    ErrorCode.REPEATED_FIELD: Objection.SOMETHING_WRONG,
    ErrorCode.UNKNOWN_PATRON: Objection.CARD_OR_PIN,
    ErrorCode.WRONG_PIN: Objection.CARD_OR_PIN,
    ErrorCode.PIN_REQUIRED: Objection.CARD_OR_PIN,
}


class Form(Dialog):
    """Asks for each field in turn, and then shows them all for review.

    Whatever goes wrong, what the patron typed stays in the form.
    """

    purpose: Purpose

    def __init__(
        self,
        context: DialogContext,
        fields: tuple[Field, ...],
        needed: tuple[Field, ...],
        on_record: Mapping[Field, str] | None = None,
    ) -> None:
        super().__init__(context)
        self._on_record = dict(on_record or {})
        self._values = {field: self._on_record.get(field, "") for field in fields}
        self._needed = needed
        self._flaws: dict[Field, Flaw] = {}
        self._to_ask = [field for field in fields if field not in self._on_record]
        self._reviewed = False
        self._languages: tuple[str, ...] = ()
        self._language: str | None = None
        self._objection: Objection | None = None
        self._result: PatronRecord | None = None
        self._typing = self._next_to_ask()

    @property
    def screen(self) -> Screen:
        return Screen.FIELD if self._typing else Screen.SHEET

    def handlers(self, subject: str) -> Handlers:
        if (field := self._typing) is not None:
            return {
                Action.KEY: lambda: self._edit(field, self._values[field] + subject),
                Action.ERASE: lambda: self._edit(field, self._values[field][:-1]),
                Action.SUBMIT: partial(self._accept, field),
                Action.CANCEL: partial(self._step_back, field),
            }
        handlers: Handlers = {Action.CANCEL: self.leave}
        if self._is_open:
            handlers |= {Action.CHOOSE: partial(self._choose, subject), Action.SUBMIT: self._submit}
        return handlers

    def view(self) -> FormSheet:
        result = self._result
        return FormSheet(
            purpose=self.purpose,
            stage=self.stage,
            answers=tuple(map(self._answer, self._values)),
            typing=self._answer(self._typing) if self._typing else None,
            languages=self._languages,
            language=self._language,
            may_send=self._is_open and self._has_changes,
            objection=self._objection,
            messages=remarks_for_patrons(result) if result else (),
            new_card=result.card if result and result.ok else None,
            shortest_pin=self._rules.shortest_pin,
        )

    @abstractmethod
    def _send(self) -> None:
        """Sends the form, and has `_answered` called with the outcome."""

    @property
    def _changes(self) -> dict[Field, str]:
        typed = {f: text if f.is_secret else text.strip() for f, text in self._values.items()}
        return {f: text for f, text in typed.items() if text != self._on_record.get(f, "").strip()}

    @property
    def _has_changes(self) -> bool:
        return bool(self._changes.keys() - {Field.CURRENT_PIN})

    @property
    def _is_open(self) -> bool:
        return self.stage in (Stage.ASKING, Stage.REFUSED, Stage.NOT_SENT)

    def _flaw_in(self, field: Field) -> Flaw | None:
        text = self._changes.get(field)
        if not text and self._on_record.get(field):
            # SIP has no way to empty a field.
            return None if text is None else Flaw.CANNOT_BE_REMOVED
        if not text:
            return Flaw.EMPTY if field in self._needed else None
        if field is Field.NEW_PIN and len(text) < self._rules.shortest_pin:
            return Flaw.SHORT_PIN
        if field is Field.PIN_AGAIN and text != self._values[Field.NEW_PIN]:
            return Flaw.PINS_DIFFER
        return flaw_in(field, text, self._kiosk.clock.now().date())

    def _answered(self, result: PatronRecord | Failure) -> None:
        if isinstance(result, InvalidValue):
            self._objection = Objection.SOMETHING_WRONG
            self._reach(Stage.REFUSED)
        elif not isinstance(result, PatronRecord):
            self._reach(stage_after(result))
        else:
            self._result = result
            self._reach(Stage.DONE if result.ok else Stage.REFUSED)
            if not result.ok:
                self._note_errors(result.errors)

    def _note_errors(self, errors: tuple[ErrorCode | str, ...]) -> None:
        blamed = (_FIELD_AT_FAULT[code] for code in errors if code in _FIELD_AT_FAULT)
        self._flaws = {field: flaw for field, flaw in blamed if field in self._values}
        general = (_OBJECTIONS[code] for code in errors if code in _OBJECTIONS)
        self._objection = next(general, None if self._flaws else Objection.OTHER)

    def _answer(self, field: Field) -> Answer:
        text = self._values[field]
        return Answer(
            field=field,
            text="" if field.is_secret else text,
            length=len(text),
            needed=field in self._needed,
            flaw=self._flaws.get(field),
        )

    def _edit(self, field: Field, text: str) -> None:
        self._values[field] = text[: LONGEST_VALUE + 1]
        self._set_flaw(field, flaw_so_far(field, self._values[field]))

    def _accept(self, field: Field) -> None:
        self._set_flaw(field, self._flaw_in(field))
        if field in self._flaws:
            self._feedback.play(Sound.ATTENTION)
            return
        if field is Field.NEW_PIN and self._values[Field.PIN_AGAIN] != self._values[field]:
            self._values[Field.PIN_AGAIN] = ""
            self._to_ask = list(dict.fromkeys([Field.PIN_AGAIN, *self._to_ask]))
        self._to_ask = [other for other in self._to_ask if other is not field]
        self._typing = self._next_to_ask()

    def _next_to_ask(self) -> Field | None:
        self._reviewed |= not self._to_ask
        return next(iter(self._to_ask), None)

    def _step_back(self, field: Field) -> None:
        earlier = [other for other in self._values if other is not Field.CURRENT_PIN]
        earlier = earlier[: earlier.index(field)] if field in earlier else []
        if self._reviewed:
            self._typing, self._to_ask = None, []
            self._set_flaw(field, self._flaw_in(field))
        elif earlier:
            self._typing = earlier[-1]
        else:
            self.leave()

    def _choose(self, subject: str) -> None:
        if subject in self._languages:
            self._language = subject
        elif subject in self._values and subject != Field.CURRENT_PIN:
            self._typing = Field(subject)

    def _submit(self) -> None:
        self._flaws = {f: flaw for f in self._values if (flaw := self._flaw_in(f))}
        self._objection = self._result = None
        if self._flaws:
            self._reach(Stage.ASKING)
        elif self._has_changes:
            self.stage = Stage.SENDING
            self._send()

    def _set_flaw(self, field: Field, flaw: Flaw | None) -> None:
        self._flaws.pop(field, None)
        if flaw is not None:
            self._flaws[field] = flaw
