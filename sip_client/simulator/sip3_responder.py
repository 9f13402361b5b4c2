"""A 3.0 server. No real one is known, so it has no habits but one: it notices no duplicate."""

from dataclasses import replace
from decimal import Decimal
from itertools import count

from sip_client.model.codes import ErrorCode, Feature, ItemList
from sip_client.simulator.library import Library, Refused
from sip_client.simulator.policy import Policy
from sip_client.simulator.records import Account, Copy, Fee, Loan
from sip_client.simulator.responder import Reply, Responder, asked_range
from sip_client.wire import Code, Field, Group, GroupName, Message, Sip3Codec, Tag, Tag3

_REFERENCES = count(9001)
_DETAILS = Tag.PHONE, Tag3.STREET, Tag3.CITY, Tag3.POSTAL_CODE, Tag3.BIRTH_DATE, Tag3.LANGUAGE
_LISTS = {
    "00": (ItemList.LOANS, GroupName.CHARGED_ITEM),
    "01": (ItemList.FEES, GroupName.FEE_DETAIL),
    "02": (ItemList.RECALLED, GroupName.RECALL_ITEM),
    "03": (ItemList.UNAVAILABLE_HOLDS, GroupName.HOLD_UNAVAILABLE),
    "04": (ItemList.OVERDUE, GroupName.OVERDUE_ITEM),
    "05": (ItemList.HOLDS, GroupName.HOLD_AVAILABLE),
}
# The request behind each position of the supported messages. Two are not in 3.0.
_REQUESTS = "-- 11 09 01 99 -- 93 63 35 37 17 19 25 15 29 65 71 73 07 05 27 33 31"
_FEATURE_OF = list(zip(_REQUESTS.split(), Feature, strict=False))


class Sip3Responder(Responder):
    def __init__(self, library: Library, policy: Policy) -> None:
        super().__init__(library, policy)
        self.codec = Sip3Codec()
        self._handlers |= {
            Code.OFFLINE_CHECKIN: self._checkin,
            Code.OFFLINE_CHECKOUT: self._loan,
            Code.PATRON_LIST: self._list,
            Code.UPDATE_PATRON: self._update_patron,
            Code.CREATE_PATRON: self._create_patron,
            Code.UNDO_CHECKOUT: self._undo,
            Code.UNDO_CHECKIN: self._undo,
        }

    def respond(self, request: Message) -> Message | None:
        if not self.logged_in and request.code != Code.LOGIN:
            return None
        if self._offers(dict(_FEATURE_OF).get(request.code)):
            reply = self._answer(request)
        else:
            reply = Message(Code.UNSUPPORTED, {**self._usual_values(), "message_id": request.code})
        return replace(reply, sequence=request.sequence)

    def encode(self, reply: Message, _request_frame: bytes, /) -> bytes:
        return self.codec.encode(reply)

    def _offers(self, feature: Feature | None) -> bool:
        policy = self._policy
        switches: dict[Feature | None, bool] = {
            Feature.CHECKIN: policy.checkin_ok,
            Feature.CHECKOUT: policy.checkout_ok,
            Feature.RENEW: policy.renewal_ok,
            Feature.RENEW_ALL: policy.renewal_ok,
        }
        return feature in policy.features and switches.get(feature, True)

    def _supported(self) -> list[bool]:
        return [code.isdigit() and self._offers(feature) for code, feature in _FEATURE_OF]

    def _usual_values(self) -> dict[str, str]:
        return {**super()._usual_values(), "language": "eng"}

    def _refuse(self, refusal: Refused, reply: Reply) -> None:
        super()._refuse(refusal, reply)
        reply.add(Tag3.ERROR, refusal.code)

    def _login(self, request: Message, reply: Reply, /) -> None:
        if request.fixed.get("version") != "3.00":
            raise Refused(code=ErrorCode.VERSION_NOT_SUPPORTED)
        super()._login(request, reply)
        self._status(request, reply)

    def _account(self, request: Message) -> Account:
        account = super()._account(request)
        if request.get(Tag.PIN) not in (None, account.pin):
            raise Refused("Invalid password", ErrorCode.WRONG_PIN)
        return account

    def _patron(self, request: Message, reply: Reply) -> None:
        account = self._account(request)
        reply.fields += zip(
            (Tag3.FIRST_NAME, Tag3.LAST_NAME), account.first_and_last_name, strict=True
        )
        reply.add(Tag3.DEPOSIT_BALANCE, f"{account.deposit:.2f}")
        reply.fields += [(tag, text) for tag, texts in account.details.items() for text in texts]
        self._standing(account, reply)

    def _list(self, request: Message, reply: Reply) -> None:
        account, (first, last) = self._account(request), asked_range(request)
        listing, name = _LISTS[request.fixed["list_type"]]
        copies = self._listed(account, listing)
        entries = [self._listed_copy(copy, listing, account.card) for copy in copies]
        if listing is ItemList.FEES:
            entries = [self._fee_fields(fee) for fee in account.fees]
        reply.groups += [Group(name, fields) for fields in entries[first - 1 : last]]

    def _listed_copy(self, copy: Copy, listing: ItemList, card: str = "") -> list[Field]:
        fields: list[Field] = [(Tag.ITEM, copy.barcode), (Tag.TITLE, copy.title)]
        where = Tag3.HOLD_PICKUP_LOCATION, self._pickup_location(copy, card)
        if listing is ItemList.HOLDS:
            return [*fields, (Tag.HOLD_PICKUP_DATE, self._collect_by()), where]
        if listing is ItemList.UNAVAILABLE_HOLDS:
            place = Tag.QUEUE_POSITION, str(copy.holders.index(card) + 1)
            return [*fields, place, (Tag.HOLD_QUEUE_LENGTH, str(len(copy.holders))), where]
        return [*fields, (Tag.DUE_DATE, self._due(copy.loan.due))] if copy.loan else fields

    def _fee_fields(self, fee: Fee, fee_type: str = "01") -> list[Field]:
        return [
            (Tag.FEE_ID, fee.id),
            (Tag.FEE_TYPE, fee_type),
            (Tag.CURRENCY, self._policy.currency),
            (Tag.FEE_AMOUNT, f"{fee.amount:.2f}"),
            (Tag.ITEM, fee.barcode or ""),
            (Tag3.FEE_DESCRIPTION, fee.description),
        ]

    def _create_patron(self, request: Message, reply: Reply) -> None:
        accounts = self._library.accounts
        card = request.get(Tag.PATRON) or f"N{len(accounts) + 1:06}"
        if card in accounts:
            raise Refused("That card is taken", ErrorCode.INVALID_FIELD)
        name = f"{request.get(Tag3.FIRST_NAME)} {request.get(Tag3.LAST_NAME)}"
        pin = _new_pin(request.get(Tag.PIN)) or ""
        accounts[card] = Account(card, name, pin, email=_email(request), details=_details(request))
        reply.add(Tag.PATRON, None if request.get(Tag.PATRON) else card)

    def _update_patron(self, request: Message, reply: Reply) -> None:
        account, new_pin = self._account(request), _new_pin(request.get(Tag3.NEW_PIN))
        account.email = _email(request) or account.email
        account.details |= _details(request)
        account.pin = new_pin or account.pin
        account.deposit += Decimal(request.get(Tag3.DEPOSIT_AMOUNT) or 0)
        reply.add(Tag.CURRENCY, self._policy.currency)
        reply.add(Tag3.DEPOSIT_BALANCE, f"{account.deposit:.2f}")

    def _undo(self, request: Message, reply: Reply) -> None:
        self._library.undo(self._copy(request, reply))
        reply.add(Tag3.TRANSACTION_REFERENCE, request.get(Tag3.TRANSACTION_REFERENCE))

    def _checkin(self, request: Message, reply: Reply) -> None:
        super()._checkin(request, reply)
        reply.add(Tag3.TRANSACTION_REFERENCE, next(_REFERENCES))

    def _is_forced(self, request: Message) -> bool:
        if request.get(Tag3.OVERRIDE) != "Y":
            return request.code == Code.OFFLINE_CHECKOUT
        staff = request.get(Tag3.OVERRIDE_REQUESTOR), request.get(Tag3.OVERRIDE_PASSWORD)
        if staff not in self._policy.staff.items():
            raise Refused("Not allowed to override")
        return True

    def _state_fee(self, copy: Copy, reply: Reply) -> None:
        if copy.rental:
            rental = Fee("Rental", copy.rental, copy.barcode)
            reply.groups.append(Group(GroupName.FEE, self._fee_fields(rental, "06")))

    def _lent(self, request: Message, loan: Loan, reply: Reply) -> None:
        if loan.renewals and request.code == Code.CHECKOUT:
            reply.named["ok"] = "2"
        if self._library.copy(request.get(Tag.ITEM)).in_house:
            reply.add(Tag3.CLOSED_RESERVE, "Y")
        reply.add(Tag3.TRANSACTION_REFERENCE, next(_REFERENCES))

    def _list_renewal(self, copy: Copy, refusal: Refused | None, reply: Reply) -> None:
        fields = self._listed_copy(copy, ItemList.LOANS)
        if refusal is None:
            reply.groups.append(Group(GroupName.RENEWED_ITEM, fields))
        else:
            why = (Tag3.REASON, str(refusal))
            reply.groups.append(Group(GroupName.UNRENEWED_ITEM, [*fields, why]))

    def _name_next_borrower(self, account: Account, reply: Reply) -> None:
        tags = Tag3.HOLD_PATRON_FIRST_NAME, Tag3.HOLD_PATRON_LAST_NAME
        reply.fields += zip(tags, account.first_and_last_name, strict=True)


def _details(request: Message) -> dict[str, tuple[str, ...]]:
    return {tag: given for tag in _DETAILS if (given := request.get_all(tag))}


def _new_pin(pin: str | None) -> str | None:
    if pin is not None and (len(pin) < 4 or len(set(pin)) == 1):
        raise Refused("That PIN is too easy to guess", ErrorCode.INVALID_NEW_PIN)
    return pin


def _email(request: Message) -> str | None:
    email = request.get(Tag.EMAIL)
    if email is not None and "@" not in email:
        raise Refused("That is not an e-mail address", ErrorCode.INVALID_EMAIL)
    return email
