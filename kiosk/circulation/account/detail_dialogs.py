"""Changing a PIN, contact details or language, and registering for a card."""

from collections.abc import Callable, Mapping
from dataclasses import replace

from kiosk.circulation.account.dialog import DialogContext
from kiosk.circulation.account.forms import Form
from kiosk.circulation.jobs import Failure
from kiosk.circulation.model.account_view import Purpose
from kiosk.circulation.model.form_fields import Field, Flaw, typed_date
from kiosk.circulation.model.view import Notice, Sound
from kiosk.circulation.patron.pin_guard import PinGuard
from kiosk.circulation.patron.session import Session
from kiosk.circulation.ports.library import PatronUpdate
from sip_client import PatronDetails, PatronRecord

_NEW_PIN = Field.NEW_PIN, Field.PIN_AGAIN


class DetailsDialog(Form):
    """The form that changes a patron's PIN, contact details or language.

    A change that could take the account over needs the PIN again, since its owner may have left.
    """

    def __init__(
        self,
        context: DialogContext,
        purpose: Purpose,
        session: Session,
        guard: PinGuard,
        on_done: Callable[[], None],
    ) -> None:
        self.purpose = purpose
        self._session = session
        self._guard = guard
        self._on_done = on_done
        self._details = session.patron.details
        contact = _contact(self._details) if purpose is Purpose.CONTACT else {}
        pins = {Purpose.PIN: (Field.CURRENT_PIN, *_NEW_PIN), Purpose.CONTACT: (Field.CURRENT_PIN,)}
        needed = pins.get(purpose, ())
        super().__init__(context, (*needed, *contact), needed, contact)
        if purpose is Purpose.LANGUAGE:
            self._languages, self._language = self._rules.languages, self._details.language

    @property
    def _has_changes(self) -> bool:
        return super()._has_changes or self._language not in (None, self._details.language)

    def _accept(self, field: Field) -> None:
        typed, cards = self._values[field], self._session.card_numbers
        if (
            field is not Field.CURRENT_PIN
            or not typed
            or (typed == self._session.pin and not self._guard.is_paused(*cards))
        ):
            super()._accept(field)
        else:
            self._guard.note_try(self._session.card)
            self._values[field] = ""
            self._set_flaw(field, Flaw.WRONG_PIN)
            self._feedback.play(Sound.REFUSED)
            if self._guard.is_paused(*cards):
                self._feedback.say(Notice.CARD_PAUSED, Sound.REFUSED)
                self.leave()

    def _send(self) -> None:
        update = PatronUpdate(
            card=self._session.card,
            pin=self._session.pin,
            details=replace(_details(self._changes, self._details), language=self._language),
            new_pin=self._changes.get(Field.NEW_PIN),
        )
        self._jobs.ask_library(lambda library: library.update(update), self._answered)

    def _answered(self, result: PatronRecord | Failure) -> None:
        super()._answered(result)
        if isinstance(result, PatronRecord) and result.ok:
            self._session.pin = self._changes.get(Field.NEW_PIN, self._session.pin)
            self._on_done()


class RegistrationDialog(Form):
    """The form with which a new patron registers for a card."""

    purpose = Purpose.REGISTRATION

    def __init__(self, context: DialogContext) -> None:
        rules, names = context.kiosk.rules, (Field.FIRST_NAME, Field.LAST_NAME)
        pin = _NEW_PIN if rules.pin_required else ()
        asks, needs = rules.account.registration_asks, rules.account.registration_needs
        others = tuple(field for field in Field if field in (*asks, *needs))
        super().__init__(context, (*names, *others, *pin), (*names, *needs, *pin))

    def _send(self) -> None:
        details, pin = _details(self._changes, PatronDetails()), self._changes.get(Field.NEW_PIN)
        self._jobs.ask_library(lambda library: library.register(details, pin), self._answered)


def _contact(details: PatronDetails) -> dict[Field, str]:
    return {
        Field.EMAIL: next(iter(details.emails), ""),
        Field.PHONE: next(iter(details.phones), ""),
        Field.STREET: next(iter(details.address), ""),
        Field.CITY: details.city or "",
        Field.POSTAL_CODE: details.postal_code or "",
    }


def _details(changes: Mapping[Field, str], before: PatronDetails) -> PatronDetails:
    def first_of(field: Field, others: tuple[str, ...]) -> tuple[str, ...]:
        """A list is sent whole, so that a second address is not lost with a change of the first."""
        return (changes[field], *others[1:]) if field in changes else ()

    return PatronDetails(
        first_name=changes.get(Field.FIRST_NAME),
        last_name=changes.get(Field.LAST_NAME),
        birth_date=typed_date(changes.get(Field.BIRTH_DATE, "")),
        emails=first_of(Field.EMAIL, before.emails),
        phones=first_of(Field.PHONE, before.phones),
        address=first_of(Field.STREET, before.address),
        city=changes.get(Field.CITY),
        postal_code=changes.get(Field.POSTAL_CODE),
    )
