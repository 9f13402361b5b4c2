"""Answers the requests that both versions have, for one connection."""

from abc import ABC, abstractmethod
from collections.abc import Callable
from dataclasses import dataclass, field
from datetime import datetime, timedelta
from decimal import Decimal

from sip_client.model.codes import ErrorCode, ItemList, PatronFlag
from sip_client.model.dates import read_date, write_timestamp
from sip_client.simulator.library import FeeNotAccepted, Library, Refused
from sip_client.simulator.policy import Policy
from sip_client.simulator.records import Account, Copy, HoldTerms, Loan
from sip_client.wire import Code, Codec, Field, Group, Message, Tag
from sip_client.wire.tables import COUNT_NAMES

_PATRON_ACCOUNT = "08"
_DENIED = {PatronFlag.BORROWING_DENIED, PatronFlag.RENEWAL_DENIED, PatronFlag.HOLDS_DENIED}


@dataclass
class Reply:
    """A reply that is filled in step by step, so that a refusal keeps what was said before it."""

    named: dict[str, str]
    fields: list[Field] = field(default_factory=list)
    groups: list[Group] = field(default_factory=list)

    def add(self, tag: str, value: object) -> None:
        if value is not None:
            self.fields.append((tag, str(value)))


Handler = Callable[[Message, Reply], None]


class Responder(ABC):
    """The base of each version's server, which turns a request into a call on the `Library`."""

    codec: Codec

    def __init__(self, library: Library, policy: Policy) -> None:
        self._library = library
        self._policy = policy
        self.logged_in = not policy.login_required
        self._handlers: dict[str, Handler] = {
            Code.LOGIN: self._login,
            Code.STATUS: self._status,
            Code.PATRON_INFORMATION: self._patron,
            Code.BLOCK_PATRON: self._block,
            Code.PATRON_ENABLE: self._enable,
            Code.ITEM_INFORMATION: self._item,
            Code.ITEM_STATUS_UPDATE: self._update_item,
            Code.CHECKOUT: self._loan,
            Code.RENEW: self._loan,
            Code.RENEW_ALL: self._renew_all,
            Code.CHECKIN: self._checkin,
            Code.HOLD: self._hold,
            Code.FEE_PAID: self._pay,
            Code.END_SESSION: lambda _request, _reply: None,
        }

    @abstractmethod
    def respond(self, request: Message) -> Message | None:
        """Acts on a request and returns the reply, or None to hang up."""

    @abstractmethod
    def encode(self, reply: Message, request_frame: bytes, /) -> bytes: ...

    def _answer(self, request: Message) -> Message:
        offline = not self._policy.online and request.code != Code.LOGIN
        code = Code.STATUS if offline else request.code
        reply = Reply(self._usual_values())
        reply.add(Tag.INSTITUTION, self._policy.institution)
        if not offline:
            reply.add(Tag.PATRON, request.get(Tag.PATRON))
            reply.add(Tag.ITEM, request.get(Tag.ITEM))
        try:
            self._handlers[code](request, reply)
        except Refused as refusal:
            reply.named["ok"] = "0"
            self._refuse(refusal, reply)
        groups = [Group(group.name, self._sendable(list(group.fields))) for group in reply.groups]
        reply_code = self.codec.layouts[code].reply or code
        return Message(reply_code, reply.named, self._sendable(reply.fields), groups=groups)

    def _usual_values(self) -> dict[str, str]:
        now = write_timestamp(self._library.now())
        flags = dict.fromkeys(("renewal_ok", "magnetic", "desensitize", "resensitize"), "N")
        return {
            **flags,
            **dict.fromkeys((*COUNT_NAMES, "renewed_count", "unrenewed_count"), "0000"),
            "ok": "1",
            "alert": "N",
            "available": "N",
            "date": now,
            "clock": now,
            "version": self._policy.protocol,
            "patron_status": "YYYY".ljust(len(PatronFlag)),
            "circulation_status": "01",
            "security_marker": "02",
            "fee_type": "01",
        }

    def _sendable(self, fields: list[Field]) -> tuple[Field, ...]:
        return tuple((tag, value.replace("|", "&#124;")) for tag, value in fields)

    def _refuse(self, refusal: Refused, reply: Reply) -> None:
        reply.add(Tag.SCREEN_MESSAGE, str(refusal) or None)

    def _login(self, request: Message, _reply: Reply, /) -> None:
        given = request.get(Tag.LOGIN_USER), request.get(Tag.LOGIN_PASSWORD)
        self.logged_in = given == (self._policy.user, self._policy.password)
        if not self.logged_in:
            raise Refused(code=ErrorCode.INVALID_LOGIN)

    def _status(self, _request: Message, reply: Reply, /) -> None:
        reply.named["online"] = yes(self._policy.online)
        reply.add(Tag.LIBRARY_NAME, self._policy.library_name)
        reply.add(Tag.SUPPORTED_MESSAGES, "".join(map(yes, self._supported())))

    def _standing(self, account: Account, reply: Reply) -> None:
        flags = self._flags(account)
        reply.named["patron_status"] = "".join("Y" if flag in flags else " " for flag in PatronFlag)
        for name, listing in zip(COUNT_NAMES, ItemList, strict=True):
            listed = account.fees if listing is ItemList.FEES else self._listed(account, listing)
            reply.named[name] = f"{len(listed):04}"
        reply.add(Tag.CURRENCY, self._policy.currency)
        reply.add(Tag.FEE_AMOUNT, f"{account.balance:.2f}")
        reply.add(Tag.EMAIL, account.email)
        reply.add(Tag.SCREEN_MESSAGE, self._library.block(account))

    def _flags(self, account: Account) -> set[PatronFlag]:
        flags = set(_DENIED) if self._library.block(account) else set()
        if account.card_lost:
            flags.add(PatronFlag.CARD_LOST)
        if account.balance > self._library.fee_limit:
            flags.add(PatronFlag.EXCESSIVE_FINES)
        return flags

    def _block(self, request: Message, reply: Reply) -> None:
        account = self._account(request)
        account.blocked_because = request.get(Tag.BLOCK_REASON) or "no reason given"
        self._standing(account, reply)

    def _enable(self, request: Message, reply: Reply) -> None:
        account = self._account(request)
        account.blocked_because = None
        self._standing(account, reply)

    def _item(self, request: Message, reply: Reply) -> None:
        copy = self._copy(request, reply)
        reply.named["circulation_status"] = "04" if copy.loan else "08" if copy.held_for else "03"
        reply.add(Tag.DUE_DATE, self._due(copy.loan.due) if copy.loan else None)
        reply.add(Tag.PERMANENT_LOCATION, copy.home_branch or self._policy.institution)
        reply.add(Tag.ITEM_PROPERTIES, copy.properties)
        reply.add(Tag.HOLD_QUEUE_LENGTH, len(copy.holders) or None)
        if copy.held_for and not copy.loan:
            reply.add(Tag.CURRENT_LOCATION, self._pickup_location(copy, copy.held_for))
            reply.add(Tag.HOLD_PICKUP_DATE, self._collect_by())
        if copy.rental:
            reply.add(Tag.CURRENCY, self._policy.currency)
            reply.add(Tag.FEE_AMOUNT, f"{copy.rental:.2f}")

    def _update_item(self, request: Message, reply: Reply) -> None:
        self._copy(request, reply).properties = request.get(Tag.ITEM_PROPERTIES)

    def _loan(self, request: Message, reply: Reply) -> None:
        copy, account = self._copy(request, reply), self._account(request)
        accepted, forced = self._accepts_fee(request), self._is_forced(request)
        try:
            if request.code == Code.RENEW:
                loan = self._library.renew(account, copy, fee_accepted=accepted, forced=forced)
            else:
                due = moment(request.fixed.get("due")) if forced else None
                loan = self._library.lend(
                    account, copy, fee_accepted=accepted, forced=forced, due=due
                )
        except FeeNotAccepted:
            self._state_fee(copy, reply)
            raise
        self._state_fee(copy, reply)
        self._lent(request, loan, reply)
        reply.add(Tag.DUE_DATE, self._due(loan.due))
        reply.add(Tag.PRINT_LINE, copy.print_line)

    def _renew_all(self, request: Message, reply: Reply) -> None:
        account = self._account(request)
        outcomes = self._library.renew_all(account, fee_accepted=self._accepts_fee(request))
        renewed = sum(refusal is None for _, refusal in outcomes)
        reply.named["renewed_count"] = f"{renewed:04}"
        reply.named["unrenewed_count"] = f"{len(outcomes) - renewed:04}"
        for copy, why_not in outcomes:
            self._list_renewal(copy, why_not, reply)

    def _checkin(self, request: Message, reply: Reply) -> None:
        reply.named["alert"] = "Y"
        reply.add(Tag.PERMANENT_LOCATION, self._policy.institution)
        copy = self._copy(request, reply)
        reply.named["resensitize"] = "Y"
        routed = self._route(copy, reply)
        reply.add(Tag.PATRON, self._take_back(copy))
        reply.named["alert"] = yes(routed)

    def _take_back(self, copy: Copy) -> str | None:
        return self._library.take_back(copy).card

    def _route(self, copy: Copy, reply: Reply) -> bool:
        if copy.desk_note:
            reply.fields += [(Tag.ALERT_TYPE, "99"), (Tag.SCREEN_MESSAGE, copy.desk_note)]
        elif copy.held_for:
            reply.fields += [(Tag.ALERT_TYPE, "01"), (Tag.DESTINATION, self._policy.institution)]
            reply.add(Tag.HOLD_PATRON, copy.held_for)
            self._name_next_borrower(self._library.account(copy.held_for), reply)
        elif copy.home_branch:
            reply.fields += [(Tag.ALERT_TYPE, "04"), (Tag.DESTINATION, copy.home_branch)]
        return bool(copy.desk_note or copy.held_for or copy.home_branch)

    def _hold(self, request: Message, reply: Reply) -> None:
        copy, account = self._copy(request, reply), self._account(request)
        mode, expires = request.fixed["mode"], moment(request.get(Tag.EXPIRATION_DATE))
        terms = HoldTerms(request.get(Tag.PICKUP_LOCATION), expires)
        if mode == "+" and copy.hold_fee:
            reply.add(Tag.CURRENCY, self._policy.currency)
            reply.add(Tag.FEE_AMOUNT, f"{copy.hold_fee:.2f}")
        if mode == "+":
            self._library.place_hold(account, copy, terms, fee_accepted=self._accepts_fee(request))
        else:
            self._library.change_hold(account, copy, None if mode == "-" else terms)
        reply.named["available"] = yes(copy.loan is None and copy.held_for == account.card)
        if account.card in copy.holders:
            reply.add(Tag.QUEUE_POSITION, copy.holders.index(account.card) + 1)
            reply.add(Tag.PICKUP_LOCATION, self._pickup_location(copy, account.card))
            reply.add(Tag.EXPIRATION_DATE, write_timestamp(expires) if expires else None)

    def _pickup_location(self, copy: Copy, card: str) -> str:
        return copy.hold_terms.get(card, HoldTerms()).pickup_location or self._policy.institution

    def _collect_by(self) -> str:
        week_ahead = self._library.now() + timedelta(days=7)
        return write_timestamp(week_ahead.replace(hour=23, minute=59, second=0))

    def _pay(self, request: Message, reply: Reply) -> None:
        amount = Decimal(request.get(Tag.FEE_AMOUNT) or 0)
        from_deposit = request.fixed.get("payment_type") == _PATRON_ACCOUNT
        pay = self._library.pay_from_deposit if from_deposit else self._library.pay
        pay(self._account(request), amount, self._fees_to_pay(request))
        reply.add(Tag.TRANSACTION_ID, request.get(Tag.TRANSACTION_ID))

    def _fees_to_pay(self, request: Message) -> tuple[str, ...]:
        return request.get_all(Tag.FEE_ID)

    def _accepts_fee(self, request: Message) -> bool:
        return request.get(Tag.FEE_ACKNOWLEDGED) == "Y"

    def _due(self, due: datetime) -> str:
        return write_timestamp(due)

    def _account(self, request: Message) -> Account:
        return self._library.account(request.get(Tag.PATRON))

    def _copy(self, request: Message, reply: Reply) -> Copy:
        copy = self._library.copy(request.get(Tag.ITEM))
        reply.add(Tag.TITLE, copy.title)
        reply.named["magnetic"] = yes(copy.magnetic)
        return copy

    def _listed(self, account: Account, listing: ItemList) -> list[Copy]:
        return self._library.listed(account.card, listing)

    @abstractmethod
    def _supported(self) -> list[bool]: ...

    @abstractmethod
    def _patron(self, request: Message, reply: Reply) -> None: ...

    @abstractmethod
    def _is_forced(self, request: Message) -> bool: ...

    @abstractmethod
    def _state_fee(self, copy: Copy, reply: Reply) -> None: ...

    @abstractmethod
    def _lent(self, request: Message, loan: Loan, reply: Reply) -> None: ...

    @abstractmethod
    def _list_renewal(self, copy: Copy, refusal: Refused | None, reply: Reply) -> None: ...

    @abstractmethod
    def _name_next_borrower(self, account: Account, reply: Reply) -> None: ...


def yes(condition: bool) -> str:
    return "Y" if condition else "N"


def moment(text: str | None) -> datetime | None:
    read = read_date(text or "")
    return datetime.combine(read.day, read.at) if read.day and read.at else None


def asked_range(request: Message) -> tuple[int, int]:
    """The first and the last entry that a request asks for, counting from 1."""
    return max(1, int(request.get(Tag.START_ITEM) or 1)), int(request.get(Tag.END_ITEM) or 9999)
