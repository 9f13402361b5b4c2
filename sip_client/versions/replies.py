"""Turns replies into results, as far as the two versions agree on what they mean."""

import re
from abc import ABC, abstractmethod
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from typing import TypedDict

from sip_client.model.codes import (
    Alert,
    CirculationStatus,
    ErrorCode,
    Feature,
    ItemList,
    PatronFlag,
    Reason,
)
from sip_client.model.dates import LibraryDate, read_date
from sip_client.model.inputs import PatronDetails
from sip_client.model.money import Money
from sip_client.model.results import (
    CheckinResult,
    HoldResult,
    Item,
    ListEntry,
    LoanResult,
    Outcome,
    Patron,
    PatronRecord,
    RenewAllResult,
    ServerStatus,
)
from sip_client.profiles import Profile
from sip_client.settings import ClientSettings
from sip_client.versions.reasons import (
    asks_for_fee,
    block_reason,
    read_messages,
    refusal_reason,
    telling_flags,
)
from sip_client.versions.values import currency_of, flag, marked, money, money_in, number, numbered
from sip_client.wire import Code, Message, Tag, Tag3
from sip_client.wire.tables import COUNT_NAMES

_LIMITS = {
    ItemList.HOLDS: Tag.HOLD_LIMIT,
    ItemList.OVERDUE: Tag.OVERDUE_LIMIT,
    ItemList.LOANS: Tag.LOAN_LIMIT,
}
_WAYS_TO_HOLD = {Feature.PLACE_HOLD, Feature.CHANGE_HOLD, Feature.CANCEL_HOLD}


class Common(TypedDict):
    """The arguments of a `Result`."""

    messages: tuple[str, ...]
    print_lines: tuple[str, ...]
    errors: tuple[ErrorCode | str, ...]
    reference: str | None
    reply: Message


class Verdict(Common):
    """The arguments of an `Outcome`."""

    ok: bool
    reason: Reason | None
    explained: frozenset[str]


class ReplyReader(ABC):
    """The base of each version's reader, with a method for each kind of result."""

    lists_come_with_patron: bool
    """Whether the reply to a request for a list also describes the patron."""

    def __init__(self, settings: ClientSettings) -> None:
        self._profile = settings.profile
        self._timezone = settings.timezone

    @abstractmethod
    def status(self, reply: Message) -> ServerStatus: ...

    @abstractmethod
    def entries(self, reply: Message, listing: ItemList) -> tuple[ListEntry, ...]: ...

    @abstractmethod
    def errors(self, reply: Message, /) -> tuple[ErrorCode | str, ...]: ...

    def outcome(self, reply: Message) -> Outcome:
        return Outcome(**self._verdict(reply))

    def patron(self, reply: Message, *, pin_sent: bool, server: ServerStatus | None) -> Patron:
        known, pin_confirmed = self._identity(reply, pin_sent, server)
        # Servers give the whole account away in spite of a wrong PIN. It stops here.
        account = Message(reply.code) if known is False or pin_confirmed is False else reply
        extras = {name: text for name, tag in self._patron_fields() if (text := account.get(tag))}
        flags = self._flags(account)
        expired = flag(extras.get("expired"))
        born = self._date(extras.get("birth_date"))
        numbers = (number(account.fixed.get(name)) for name in COUNT_NAMES)
        counts = dict(zip(ItemList, numbers, strict=True))
        # With nothing to put in its place, an account's currency is still the best there is.
        priced = self._priced(account) if self._profile.currency else account
        currency, balance = currency_of(priced), money_in(priced)
        limit, messages = money_in(priced, Tag.FEE_LIMIT), reply.get_all(Tag.SCREEN_MESSAGE)
        block = block_reason(
            flags, messages, profile=self._profile, balance=balance, fee_limit=limit
        )
        block = Reason.CARD_EXPIRED if block is Reason.BLOCKED and expired else block
        flagged_lost = PatronFlag.CARD_LOST in telling_flags(flags)
        return Patron(
            card=reply.get(Tag.PATRON),
            known=known,
            pin_confirmed=pin_confirmed,
            name=self._name(account),
            details=replace(self._details(account, extras), birth_date=born.day if born else None),
            category=extras.get("category"),
            flags=flags,
            block=block,
            perhaps_lost=flagged_lost and block not in (Reason.CARD_LOST, Reason.NO_ADDRESS),
            explained=read_messages(messages, self._profile).explained_by(
                block, of_an_account=True
            ),
            expires=self._date(extras.get("expires")),
            expired=expired,
            currency=currency or currency_of(reply),
            balance=balance,
            deposit=money(extras.get("deposit"), currency),
            accrued_fines=money(extras.get("accrued_fines"), currency),
            fee_limit=limit,
            counts=counts,
            holds_ready=self._holds_ready(counts),
            limits={kind: self._limit(account, tag) for kind, tag in _LIMITS.items()},
            extras=extras,
            **self._common(reply),
        )

    def patron_record(self, reply: Message) -> PatronRecord:
        return PatronRecord(
            card=reply.get(Tag.PATRON),
            expires=self._date(reply.get(Tag3.PATRON_EXPIRY)),
            deposit=money_in(reply, Tag3.DEPOSIT_BALANCE),
            **self._verdict(reply),
        )

    def item(self, reply: Message) -> Item:
        title, common = reply.get(Tag.TITLE), self._common(reply)
        status = numbered(CirculationStatus, reply.fixed.get("circulation_status"))
        # 2.00 cannot say "no such item": servers send status 01 and no title.
        described = title is not None or status not in (None, CirculationStatus.OTHER)
        only_home = self._profile.current_location_is_home
        return Item(
            known=described and ErrorCode.UNKNOWN_ITEM not in common["errors"],
            title=title,
            status=status,
            due=self._date(reply.get(Tag.DUE_DATE)),
            recalled=self._date(reply.get(Tag.RECALL_DATE)),
            pickup_by=self._date(reply.get(Tag.HOLD_PICKUP_DATE)),
            location=reply.get(Tag.CURRENT_LOCATION) or reply.get(Tag.PERMANENT_LOCATION),
            permanent_location=reply.get(Tag.PERMANENT_LOCATION),
            owner=reply.get(Tag.OWNER),
            call_number=reply.get(Tag.CALL_NUMBER),
            media_type=reply.get(Tag.MEDIA_TYPE),
            properties=reply.get_all(Tag.ITEM_PROPERTIES),
            fee=money_in(self._priced(reply)),
            current_location=None if only_home else reply.get(Tag.CURRENT_LOCATION),
            destination=reply.get(Tag.DESTINATION),
            barcode=reply.get(Tag.ITEM),
            holds=number(reply.get(Tag.HOLD_QUEUE_LENGTH)),
            **common,
        )

    def loan(self, reply: Message, *, fee_accepted: bool) -> LoanResult:
        verdict, fees = self._verdict(reply), self._fees(reply)
        ok, due = verdict["ok"], self._date(reply.get(Tag.DUE_DATE))
        is_renewal = reply.code == Code.RENEW_REPLY
        had_it = flag(reply.fixed.get("renewal_ok")) is True or reply.fixed.get("ok") == "2"
        _allow_for_fee(verdict, _total(fees), self._profile)
        if had_it and not is_renewal:
            verdict["reason"] = None if ok else Reason.ALREADY_ON_LOAN
            verdict["explained"] = self._explained(reply, Reason.ALREADY_ON_LOAN)
        return LoanResult(
            title=reply.get(Tag.TITLE),
            due=due if ok else None,
            current_due=due if is_renewal and not ok else None,
            renewed=ok and (had_it or is_renewal),
            # Aleph says "desensitize" on a refusal too.
            unlock=ok and self._changes_security(reply, "desensitize"),
            magnetic=flag(reply.fixed.get("magnetic")),
            security_inhibit=flag(reply.get(Tag.SECURITY_INHIBIT)),
            media_type=reply.get(Tag.MEDIA_TYPE),
            fee=_total(fees),
            fees=fees,
            fee_consent_needed=not fee_accepted and _wants_consent(verdict, _total(fees)),
            **verdict,
        )

    def checkin(self, reply: Message) -> CheckinResult:
        # Koha can put CV00 and a CT on an ordinary return, so neither raises an alert alone.
        alert = numbered(Alert, reply.get(Tag.ALERT_TYPE))
        if alert is None and (flag(reply.fixed.get("alert")) or number(reply.get(Tag.ALERT_TYPE))):
            alert = Alert.OTHER
        verdict, next_name = self._verdict(reply), self._hold_patron_name(reply)
        people = [reply.get(Tag.PATRON), reply.get(Tag.HOLD_PATRON)]
        people += re.findall(r"\w{2,}", next_name or "")
        verdict["messages"] = _not_naming(people, verdict["messages"])
        verdict["print_lines"] = _not_naming(people, verdict["print_lines"])
        return CheckinResult(
            title=reply.get(Tag.TITLE),
            secure=self._changes_security(reply, "resensitize"),
            magnetic=flag(reply.fixed.get("magnetic")),
            alert=alert,
            destination=reply.get(Tag.DESTINATION),
            sort_bin=reply.get(Tag.SORT_BIN),
            call_number=reply.get(Tag.CALL_NUMBER),
            collection=reply.get(Tag.COLLECTION),
            shelf_location=reply.get(Tag.SHELF_LOCATION),
            permanent_location=reply.get(Tag.PERMANENT_LOCATION),
            media_type=reply.get(Tag.MEDIA_TYPE),
            fees=self._fees(reply),
            borrower=reply.get(Tag.PATRON),
            hold_patron=reply.get(Tag.HOLD_PATRON),
            hold_patron_name=next_name,
            **verdict,
        )

    def hold(self, reply: Message, *, fee_accepted: bool) -> HoldResult:
        verdict, fee = self._verdict(reply), money_in(self._priced(reply))
        fee = fee if fee and fee.amount > 0 else None
        _allow_for_fee(verdict, fee, self._profile)
        return HoldResult(
            available=flag(reply.fixed.get("available")),
            title=reply.get(Tag.TITLE),
            pickup_location=reply.get(Tag.PICKUP_LOCATION),
            expires=self._date(reply.get(Tag.EXPIRATION_DATE)),
            queue_position=number(reply.get(Tag.QUEUE_POSITION)),
            fee=fee,
            fee_id=reply.get(Tag.FEE_ID) or reply.get(Tag.TRANSACTION_ID),
            fee_consent_needed=not fee_accepted and _wants_consent(verdict, fee),
            **verdict,
        )

    def renew_all(self, reply: Message) -> RenewAllResult:
        renewed, unrenewed, recalled = self._renewals(reply)
        count = reply.fixed.get("renewed_count") or reply.get(Tag3.RENEWED_COUNT_AS_INDEXED)
        return RenewAllResult(
            renewed_count=number(count),
            unrenewed_count=number(reply.fixed.get("unrenewed_count")),
            renewed=renewed,
            unrenewed=unrenewed,
            recalled=recalled,
            fees=self._fees(reply),
            **self._verdict(reply),
        )

    @abstractmethod
    def _succeeded(self, reply: Message) -> bool: ...

    @abstractmethod
    def _identity(
        self, reply: Message, pin_sent: bool, server: ServerStatus | None, /
    ) -> tuple[bool | None, bool | None]:
        """Whether the card is known, and whether the PIN is right."""

    @abstractmethod
    def _name(self, reply: Message) -> str | None: ...

    @abstractmethod
    def _hold_patron_name(self, reply: Message) -> str | None: ...

    @abstractmethod
    def _details(self, reply: Message, extras: dict[str, str], /) -> PatronDetails: ...

    @abstractmethod
    def _patron_fields(self) -> Iterable[tuple[str, str]]: ...

    @abstractmethod
    def _changes_security(self, reply: Message, flag_name: str, /) -> bool: ...

    @abstractmethod
    def _fees(self, reply: Message) -> tuple[ListEntry, ...]:
        """What a transaction costs."""

    @abstractmethod
    def _renewals(self, reply: Message) -> tuple[tuple[ListEntry, ...], ...]:
        """What was renewed, what was not, and what has been recalled."""

    def _flags(self, reply: Message) -> frozenset[PatronFlag]:
        return marked(PatronFlag, reply.fixed.get("patron_status"))

    def _holds_ready(self, counts: Mapping[ItemList, int | None]) -> int | None:
        return counts[ItemList.HOLDS]

    def _limit(self, reply: Message, tag: str) -> int | None:
        return number(reply.get(tag))

    def _corrected(self, listed: Iterable[Feature]) -> set[Feature]:
        features = (set(listed) | self._profile.also_supports) - self._profile.lacks
        return features | _WAYS_TO_HOLD if Feature.HOLD in features else features

    def _priced(self, reply: Message) -> Message:
        """The reply with the library's currency, or with none, in place of a misnamed one."""
        if self._profile.misnames_currency and currency_of(reply) == "USD":
            return reply.with_fields({Tag.CURRENCY: self._profile.currency or ""})
        return reply

    def _date(self, text: str | None) -> LibraryDate | None:
        if not text or not text.strip(" 0"):
            return None
        return read_date(text, self._profile.date_order, self._timezone)

    def _common(self, reply: Message) -> Common:
        return {
            "messages": reply.get_all(Tag.SCREEN_MESSAGE),
            "print_lines": reply.get_all(Tag.PRINT_LINE),
            "errors": self.errors(reply),
            "reference": reply.get(Tag3.TRANSACTION_REFERENCE) or reply.get(Tag.TRANSACTION_ID),
            "reply": reply,
        }

    def _verdict(self, reply: Message) -> Verdict:
        common, ok = self._common(reply), self._succeeded(reply)
        messages, errors = common["messages"], common["errors"]
        reason = None if ok else refusal_reason(messages, errors, profile=self._profile)
        return {**common, "ok": ok, "reason": reason, "explained": self._explained(reply, reason)}

    def _explained(self, reply: Message, reason: Reason | None) -> frozenset[str]:
        return read_messages(reply.get_all(Tag.SCREEN_MESSAGE), self._profile).explained_by(reason)


def _total(fees: Sequence[ListEntry]) -> Money | None:
    amounts = [fee.amount for fee in fees if fee.amount and fee.amount.amount > 0]
    if not amounts:
        return None
    return Money(sum((part.amount for part in amounts[1:]), amounts[0].amount), amounts[0].currency)


def _allow_for_fee(verdict: Verdict, fee: Money | None, profile: Profile) -> None:
    messages, errors = verdict["messages"], verdict["errors"]
    if fee and not verdict["ok"] and asks_for_fee(messages, errors, profile=profile):
        verdict["reason"] = Reason.OTHER


def _wants_consent(verdict: Verdict, fee: Money | None) -> bool:
    # Koha states the fee on any refusal, also on one that consent would not lift.
    return fee is not None and verdict["reason"] is Reason.OTHER


def _not_naming(people: Iterable[str | None], lines: Sequence[str]) -> tuple[str, ...]:
    # A pattern made of them would stay in the cache of `re`, long after the return.
    mentions = [_spaced_words(person) for person in people if person]
    return tuple(line for line in lines if not any(m in _spaced_words(line) for m in mentions))


def _spaced_words(text: str) -> str:
    return " ".join(["", *re.findall(r"\w+", text.casefold()), ""])
