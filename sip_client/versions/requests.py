"""Writes requests. Each version's codec takes what it needs."""

from abc import ABC, abstractmethod
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from datetime import date, datetime
from enum import StrEnum

from sip_client.errors import InvalidValue
from sip_client.model.codes import ItemList, TerminalState
from sip_client.model.dates import write_timestamp
from sip_client.model.inputs import Hold, Override, PatronDetails, Payment
from sip_client.model.results import ServerStatus
from sip_client.settings import ClientSettings
from sip_client.versions.details import REPEATED_DETAILS, SINGLE_DETAILS
from sip_client.wire import Code, Message, Tag, Tag3

MaybeField = tuple[str, str | None]
"""A field that is left out if its value is None."""

NO_DATE = " " * 18


@dataclass(frozen=True)
class Who:
    """A patron's card, and their PIN if one is to be sent."""

    card: str = field(repr=False)
    pin: str | None = field(default=None, repr=False)


class RequestWriter(ABC):
    """The base of each version's writer, with a method for each kind of request.

    One is made for each request, since the latest status decides the institution and the policy.
    """

    def __init__(
        self, settings: ClientSettings, server: ServerStatus | None, now: datetime, language: str
    ) -> None:
        institutions = [settings.institution, server and server.institution]
        if settings.profile.dictates_institution:
            institutions.reverse()
        self._settings = settings
        self._server = server
        self._language = language
        self._institution = Tag.INSTITUTION, institutions[0] or institutions[1] or ""
        self._terminal = Tag.TERMINAL_PASSWORD, settings.terminal_password
        self._now = self._stamp(now.astimezone())

    def login(self) -> Message:
        settings, dictated = self._settings, self._settings.profile.login_location or ""
        location = (
            dictated.replace("{institution}", settings.institution or "") or settings.location
        )
        return self._message(
            Code.LOGIN,
            {"user_algorithm": "0", "password_algorithm": "0"},
            (Tag.LOGIN_USER, settings.user),
            (Tag.LOGIN_PASSWORD, settings.password),
            *self._login_fields(location),
        )

    def patron(self, who: Who) -> Message:
        return self._message(Code.PATRON_INFORMATION, {"summary": " " * 10}, *self._about(who))

    def block_patron(self, card: str, reason: str, *, card_retained: bool) -> Message:
        fields = (*self._about(Who(card)), (Tag.BLOCK_REASON, reason))
        return self._message(Code.BLOCK_PATRON, {"card_retained": yes(card_retained)}, *fields)

    def about_patron(self, code: Code, who: Who) -> Message:
        return self._message(code, {}, *self._about(who))

    def item(self, item: str) -> Message:
        return self._message(Code.ITEM_INFORMATION, {}, *self._about(None, item))

    def update_item(self, item: str, properties: str) -> Message:
        fields = (*self._about(None, item), (Tag.ITEM_PROPERTIES, properties))
        return self._message(Code.ITEM_STATUS_UPDATE, {}, *fields)

    def loan(
        self, code: Code, who: Who, item: str | None, accept_fee: bool, override: Override | None
    ) -> Message:
        """A checkout, a renewal, or with no item the renewal of everything."""
        policy = yes(self._server is not None and self._server.renewals_allowed)
        named, fields = self._overriding(override) if override else ({}, ())
        return self._message(
            code,
            {"renewal_policy": policy, "third_party": "N", **named},
            *self._about(who, item),
            consent(accept_fee),
            *fields,
        )

    def renew(
        self,
        who: Who,
        item: str,
        accept_fee: bool,
        override: Override | None,
        current_due: datetime | None,
        third_party: bool,
    ) -> Message:
        request = self.loan(Code.RENEW, who, item, accept_fee, override)
        named = {"third_party": yes(third_party)}
        if current_due is not None:
            named["current_due"] = self._stamp(current_due)
        return replace(request, fixed={**request.fixed, **named})

    def checkin(self, item: str, at: datetime | None, override: Override | None) -> Message:
        named, fields = self._overriding(override) if override else ({}, ())
        earlier = {"return_date": self._stamp(at)} if at else {}
        return self._return(Code.CHECKIN, item, named | earlier, *fields)

    def hold(self, mode: str, who: Who, hold: Hold, accept_fee: bool) -> Message:
        if not (hold.item or hold.title):
            raise InvalidValue("a hold needs an item or a title")
        return self._message(
            Code.HOLD,
            {"mode": mode},
            (Tag.EXPIRATION_DATE, self._stamp(hold.expires) if hold.expires else None),
            (Tag.PICKUP_LOCATION, hold.pickup_location),
            (Tag.HOLD_TYPE, str(position(hold.type) + 1) if hold.type else None),
            *self._about(who, hold.item),
            (Tag.TITLE, hold.title),
            consent(accept_fee),
        )

    def pay(self, who: Who, payment: Payment) -> Message:
        amount, currency = _amount_and_currency(payment)
        named = {
            "fee_type": f"{position(payment.fee_type) + 1:02}",
            "payment_type": self._payment_type(payment),
            "currency": currency,
        }
        fields = (*self._about(who), *self._payment_fields(payment))
        return self._message(Code.FEE_PAID, named, (Tag.FEE_AMOUNT, amount), *fields)

    def create_patron(self, details: PatronDetails, card: str | None, pin: str | None) -> Message:
        if not (details.first_name and details.last_name):
            raise InvalidValue("a new patron needs a first and a last name")
        fields = (self._institution, (Tag.PATRON, card), (Tag.PIN, pin), *self._details(details))
        return self._message(Code.CREATE_PATRON, {}, *fields)

    def update_patron(
        self, who: Who, details: PatronDetails, new_pin: str | None, deposit: Payment | None
    ) -> Message:
        fields = [given for given in self._about(who) if given != self._terminal]
        fields += [(Tag3.NEW_PIN, new_pin), *self._details(details)]
        if deposit is not None:
            amount, currency = _amount_and_currency(deposit)
            fields += [
                (Tag.CURRENCY, currency),
                (Tag3.PAYMENT_TYPE, self._payment_type(deposit)),
                (Tag3.DEPOSIT_AMOUNT, amount),
                (Tag3.REFERENCE_NUMBER, deposit.reference),
            ]
        return self._message(Code.UPDATE_PATRON, {}, *fields)

    def status(self, state: TerminalState) -> Message:
        named = {"status": str(position(state)), **self._print_width()}
        return self._message(Code.STATUS, named)

    @abstractmethod
    def patron_list(self, who: Who, listing: ItemList, span: range) -> Message: ...

    @abstractmethod
    def offline_checkout(
        self, who: Who, item: str, at: datetime, due: datetime, accept_fee: bool
    ) -> Message: ...

    @abstractmethod
    def offline_checkin(self, item: str, at: datetime) -> Message: ...

    @abstractmethod
    def undo_checkout(self, card: str, item: str, reference: str | None, /) -> Message: ...

    @abstractmethod
    def undo_checkin(self, card: str | None, item: str, reference: str | None, /) -> Message: ...

    @abstractmethod
    def _login_fields(self, location: str | None) -> tuple[MaybeField, ...]: ...

    @abstractmethod
    def _unused_due_date(self) -> str: ...

    @abstractmethod
    def _print_width(self) -> dict[str, str]: ...

    @abstractmethod
    def _language_code(self) -> str: ...

    @abstractmethod
    def _overriding(self, override: Override) -> tuple[dict[str, str], tuple[MaybeField, ...]]: ...

    @abstractmethod
    def _payment_type(self, payment: Payment) -> str: ...

    @abstractmethod
    def _payment_fields(self, payment: Payment) -> tuple[MaybeField, ...]: ...

    def _return(self, code: Code, item: str, named: dict[str, str], *fields: MaybeField) -> Message:
        location = self._settings.location or (self._server and self._server.terminal_location)
        # A blank return date drops Koha's connection.
        named = {"return_date": self._now, **named}
        here = (Tag.CURRENT_LOCATION, location or "")
        return self._message(code, named, here, *self._about(None, item), *fields)

    def _about(self, who: Who | None, item: str | None = None) -> tuple[MaybeField, ...]:
        card, pin = (who.card, who.pin or None) if who else (None, None)
        if any(identifier is not None and not identifier.strip() for identifier in (card, item)):
            raise InvalidValue("the patron or the item is empty")
        fields = (Tag.PATRON, card), (Tag.ITEM, item), self._terminal, (Tag.PIN, pin)
        return self._institution, *fields

    def _details(self, details: PatronDetails) -> Iterator[MaybeField]:
        for name, tag in SINGLE_DETAILS.items():
            yield tag, getattr(details, name)
        for name, repeated in REPEATED_DETAILS.items():
            yield from ((repeated, value) for value in getattr(details, name))
        yield Tag3.BIRTH_DATE, self._stamp(details.birth_date) if details.birth_date else None

    def _message(self, code: Code, named: dict[str, str], *fields: MaybeField) -> Message:
        usual = {
            "date": self._now,
            "due": self._unused_due_date(),
            "current_due": NO_DATE,
            "no_block": "N",
            "language": self._language_code(),
            "version": self._settings.protocol,
        }
        given = tuple((tag, value) for tag, value in fields if value is not None)
        return Message(code, usual | named, given)

    def _stamp(self, moment: date) -> str:
        return write_timestamp(moment, self._settings.timezone)


def yes(condition: bool) -> str:
    return "Y" if condition else "N"


def consent(accept_fee: bool) -> MaybeField:
    # Evergreen's mediator takes any BO for consent, even BON.
    return Tag.FEE_ACKNOWLEDGED, "Y" if accept_fee else None


def position(member: StrEnum) -> int:
    return list(type(member)).index(member)


def _amount_and_currency(payment: Payment) -> tuple[str, str]:
    amount, currency = payment.money.amount, payment.money.currency or ""
    if not (amount.is_finite() and amount > 0):
        raise InvalidValue("the amount must be more than zero")
    if not (len(currency) == 3 and currency.isalpha()):
        raise InvalidValue("a payment needs the three letters of its currency")
    return f"{amount:f}", currency
