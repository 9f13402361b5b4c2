"""Answers 2.00 requests from the simulated library's records."""

from collections.abc import Callable, Iterable
from contextlib import suppress
from dataclasses import dataclass, field

from sip_client.results import Feature, PatronFlag
from sip_client.simulator.library import Account, Copy, FeeNotAccepted, Library, Refused
from sip_client.values import write_timestamp
from sip_client.wire import LAYOUTS, Code, Message, Tag

_Field = tuple[str, str | None]
_NOT_SIMULATED = {
    Feature.BLOCK_PATRON,
    Feature.FEE_PAID,
    Feature.ITEM_STATUS_UPDATE,
    Feature.PATRON_ENABLE,
    Feature.HOLD,
}


@dataclass
class Policy:
    """The server's configuration. A test may change it at any time."""

    user: str = "kiosk"
    password: str = "secret"
    institution: str = "ELM"
    library_name: str = "Elm Street Library"
    currency: str = "GBP"
    online: bool = True
    checkin_ok: bool = True
    checkout_ok: bool = True
    renewal_ok: bool = True
    timeout_tenths: int = 50
    retries: int = 3
    features: set[Feature] = field(default_factory=lambda: set(Feature) - _NOT_SIMULATED)
    checks_pins: bool = True
    lists_titles: bool = False


class Responder:
    def __init__(self, library: Library, policy: Policy) -> None:
        self._library = library
        self._policy = policy
        self._handlers: dict[str, Callable[[Message], Message]] = {
            Code.LOGIN: self._login,
            Code.STATUS: self._status,
            Code.PATRON_STATUS: self._patron,
            Code.PATRON_INFORMATION: self._patron,
            Code.ITEM_INFORMATION: self._item,
            Code.CHECKOUT: self._loan,
            Code.RENEW: self._loan,
            Code.RENEW_ALL: self._renew_all,
            Code.CHECKIN: self._checkin,
            Code.END_SESSION: self._end_session,
        }

    def respond(self, request: Message) -> Message:
        if request.code not in self._handlers:
            return Message(Code.RESEND_REQUEST)
        if not self._policy.online and request.code != Code.LOGIN:
            return self._status(request)
        return self._handlers[request.code](request)

    def _login(self, request: Message) -> Message:
        given = request.get(Tag.LOGIN_USER), request.get(Tag.LOGIN_PASSWORD)
        ok = given == (self._policy.user, self._policy.password)
        return Message(Code.LOGIN_REPLY, {"ok": _bit(ok)})

    def _status(self, _request: Message) -> Message:
        policy = self._policy
        fixed = {
            "online": _yes(policy.online),
            "checkin_ok": _yes(policy.checkin_ok),
            "checkout_ok": _yes(policy.checkout_ok),
            "renewal_ok": _yes(policy.renewal_ok),
            "status_update_ok": "N",
            "offline_ok": "N",
            "timeout": f"{policy.timeout_tenths:03}",
            "retries": f"{policy.retries:03}",
            "version": "2.00",
        }
        supported = "".join(_yes(feature in policy.features) for feature in Feature)
        fields = [(Tag.LIBRARY_NAME, policy.library_name), (Tag.SUPPORTED_MESSAGES, supported)]
        return self._message(Code.STATUS_REPLY, fixed, fields)

    def _patron(self, request: Message) -> Message:
        card = request.get(Tag.PATRON) or ""
        account = self._library.accounts.get(card)
        lists = {
            Tag.HOLD_ITEM: self._listed(self._library.holds(card)),
            Tag.OVERDUE_ITEM: self._listed(self._library.overdue(card)),
            Tag.CHARGED_ITEM: self._listed(self._library.loans(card)),
            Tag.FINE_ITEM: [f"{what} {owed}" for what, owed in account.fees] if account else [],
        }
        flags = self._flags(account)
        fixed = {
            "patron_status": "".join("Y" if flag in flags else " " for flag in PatronFlag),
            "language": "001",
            "recall_count": "0000",
            "unavailable_hold_count": "0000",
        }
        for name, entries in zip(
            ("hold", "overdue", "charged", "fine"), lists.values(), strict=True
        ):
            fixed[f"{name}_count"] = f"{len(entries):04}"

        fields: list[_Field] = [(Tag.PATRON, card), *self._standing(account, request.get(Tag.PIN))]
        first, last = request.get(Tag.START_ITEM) or "1", request.get(Tag.END_ITEM) or "9999"
        for mark, tag in zip(request.fixed.get("summary", ""), lists, strict=False):
            if mark == "Y":
                fields += [(tag, entry) for entry in lists[tag][int(first) - 1 : int(last)]]
        return self._reply(request, fixed, fields)

    def _standing(self, account: Account | None, pin: str | None) -> list[_Field]:
        if account is None:
            return [(Tag.NAME, ""), (Tag.VALID_PATRON, "N"), (Tag.SCREEN_MESSAGE, "Invalid card")]
        checked = pin is not None and self._policy.checks_pins
        return [
            (Tag.NAME, account.name),
            (Tag.VALID_PATRON, "Y"),
            (Tag.VALID_PIN, _yes(pin == account.pin) if checked else None),
            (Tag.CURRENCY, self._policy.currency),
            (Tag.FEE_AMOUNT, f"{account.balance:.2f}"),
            (Tag.SCREEN_MESSAGE, self._library.block(account)),
        ]

    def _flags(self, account: Account | None) -> set[PatronFlag]:
        if account is not None and not self._library.block(account):
            return set()
        flags = {PatronFlag.BORROWING_DENIED, PatronFlag.RENEWAL_DENIED, PatronFlag.HOLDS_DENIED}
        if account and account.card_lost:
            flags.add(PatronFlag.CARD_LOST)
        if account and account.balance > self._library.fee_limit:
            flags.add(PatronFlag.EXCESSIVE_FINES)
        return flags

    def _listed(self, copies: Iterable[Copy]) -> list[str]:
        return [copy.title if self._policy.lists_titles else copy.barcode for copy in copies]

    def _item(self, request: Message) -> Message:
        copy, fields = self._look_up(request)
        status = "01" if copy is None else "04" if copy.loan else "08" if copy.held_for else "03"
        if copy and copy.loan:
            fields.append((Tag.DUE_DATE, write_timestamp(copy.loan.due)))
        fixed = {"circulation_status": status, "security_marker": "02", "fee_type": "01"}
        return self._reply(request, fixed, fields)

    def _loan(self, request: Message) -> Message:
        card = request.get(Tag.PATRON) or ""
        copy, fields = self._look_up(request)
        is_checkout = request.code == Code.CHECKOUT
        act = self._library.lend if is_checkout else self._library.renew
        accepted = request.get(Tag.FEE_ACKNOWLEDGED) == "Y"
        fee: list[_Field] = []
        if copy and copy.rental:
            fee = [
                (Tag.FEE_TYPE, "06"),
                (Tag.CURRENCY, self._policy.currency),
                (Tag.FEE_AMOUNT, f"{copy.rental:.2f}"),
            ]
        loan = None
        try:
            loan = act(card, request.get(Tag.ITEM) or "", fee_accepted=accepted)
            fields += [(Tag.DUE_DATE, write_timestamp(loan.due)), *fee]
            fields.append((Tag.PRINT_LINE, copy.print_line if copy else None))
        except FeeNotAccepted:
            fields += [(Tag.DUE_DATE, ""), *fee]
        except Refused as refusal:
            fields += [(Tag.DUE_DATE, ""), (Tag.SCREEN_MESSAGE, str(refusal))]
        fixed = {
            "ok": _bit(loan is not None),
            "renewal_ok": _yes(loan is not None and loan.renewals > 0),
            "magnetic": "N",
            "desensitize": _yes(loan is not None and is_checkout),
        }
        return self._reply(request, fixed, [(Tag.PATRON, card), *fields])

    def _renew_all(self, request: Message) -> Message:
        card = request.get(Tag.PATRON) or ""
        loans = [copy.barcode for copy in self._library.loans(card)]
        renewed = []
        for barcode in loans:
            with suppress(Refused):
                self._library.renew(card, barcode, fee_accepted=False)
                renewed.append(barcode)
        fixed = {
            "ok": "1",
            "renewed_count": f"{len(renewed):04}",
            "unrenewed_count": f"{len(loans) - len(renewed):04}",
        }
        fields = [
            (Tag.RENEWED_ITEM if barcode in renewed else Tag.UNRENEWED_ITEM, barcode)
            for barcode in loans
        ]
        return self._reply(request, fixed, fields)

    def _checkin(self, request: Message) -> Message:
        copy, fields = self._look_up(request)
        loan = None
        try:
            loan = self._library.take_back(request.get(Tag.ITEM) or "")
            fields.append((Tag.PATRON, loan.card))
        except Refused as refusal:
            fields.append((Tag.SCREEN_MESSAGE, str(refusal)))
        routing = self._routing(copy)
        fixed = {
            "ok": _bit(loan is not None),
            "resensitize": _yes(copy is not None),
            "magnetic": "N",
            "alert": _yes(loan is None or bool(routing)),
        }
        return self._reply(request, fixed, [*fields, *routing])

    def _routing(self, copy: Copy | None) -> list[_Field]:
        if copy is None or copy.desk_note:
            return [(Tag.ALERT_TYPE, "99"), (Tag.SCREEN_MESSAGE, copy.desk_note if copy else None)]
        if copy.held_for:
            return [
                (Tag.ALERT_TYPE, "01"),
                (Tag.DESTINATION, self._policy.institution),
                (Tag.HOLD_PATRON, copy.held_for),
                (Tag.HOLD_PATRON_NAME, self._library.accounts[copy.held_for].name),
            ]
        if copy.home_branch:
            return [(Tag.ALERT_TYPE, "04"), (Tag.DESTINATION, copy.home_branch)]
        return []

    def _end_session(self, request: Message) -> Message:
        return self._reply(request, {"ok": "Y"}, [(Tag.PATRON, request.get(Tag.PATRON))])

    def _look_up(self, request: Message) -> tuple[Copy | None, list[_Field]]:
        barcode = request.get(Tag.ITEM) or ""
        copy = self._library.copies.get(barcode)
        return copy, [(Tag.ITEM, barcode), (Tag.TITLE, copy.title if copy else "")]

    def _reply(self, request: Message, fixed: dict[str, str], fields: Iterable[_Field]) -> Message:
        return self._message(LAYOUTS[request.code].reply or Code.RESEND_REQUEST, fixed, fields)

    def _message(self, code: Code, fixed: dict[str, str], fields: Iterable[_Field]) -> Message:
        tagged = [(tag, value.replace("|", "&#124;")) for tag, value in fields if value is not None]
        return Message(
            code,
            {**fixed, "date": write_timestamp(self._library.now())},
            ((Tag.INSTITUTION, self._policy.institution), *tagged),
        )


def _yes(condition: bool) -> str:
    return "Y" if condition else "N"


def _bit(condition: bool) -> str:
    return "1" if condition else "0"
