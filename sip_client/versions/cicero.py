"""Cicero's dialect of 2.00, which packs several values into a field with `%` between them."""

import re
from dataclasses import replace
from typing import TypeVar

from sip_client.model.codes import ItemList, TerminalState
from sip_client.model.inputs import PatronDetails
from sip_client.model.results import (
    CheckinResult,
    HoldResult,
    Item,
    ListEntry,
    LoanResult,
    Patron,
    Result,
    ServerStatus,
)
from sip_client.versions.requests import MaybeField, Who
from sip_client.versions.sip2_replies import LIST_TAGS, Sip2Replies
from sip_client.versions.sip2_requests import Sip2Requests
from sip_client.versions.values import currency_of, money
from sip_client.wire import Code, Message, Tag

Read = TypeVar("Read", bound=Result)

_DANISH = "009"
# A record is a title and then these: the author, two material codes and a class number.
_PARTS_AFTER_A_TITLE = 4
# What stands before the record in each list. A dash marks a part that is not needed.
_PARTS: dict[str, str] = {
    Tag.CHARGED_ITEM: "item due",
    Tag.OVERDUE_ITEM: "item due",
    Tag.RECALL_ITEM: "item -",
    Tag.HOLD_ITEM: "- item shelf pickup_by place",
    Tag.UNAVAILABLE_HOLD_ITEM: "- item -",
    Tag.FINE_ITEM: "item id since amount",
    Tag.RENEWED_ITEM: "item due",
    Tag.UNRENEWED_ITEM: "item reason due",
}
_KIND_OF_CARD = re.compile(r"\A[A-Z]+:")
_BRANCH_CODE = re.compile(r"\A\w{2,3}-\d{6} - ")
_CODE = re.compile(r"\[.*\]|[A-Z_]*")


class CiceroRequests(Sip2Requests):
    """Sends the values that Cicero is known to take. `CiceroCodec` has their layout."""

    def status(self, state: TerminalState) -> Message:  # noqa: ARG002
        return self._message(Code.STATUS, {"status": "0", "print_width": "xxx"})

    def patron(self, who: Who) -> Message:
        return self._message(Code.PATRON_INFORMATION, {"summary": "Y" * 9 + " "}, *self._about(who))

    def patron_list(self, who: Who, listing: ItemList, span: range) -> Message:  # noqa: ARG002
        return self.patron(who)  # Its reply has every list, whole.

    def _message(self, code: Code, named: dict[str, str], *fields: MaybeField) -> Message:
        return super()._message(code, {**named, "renewal_policy": "N"}, *fields)

    def _language_code(self) -> str:
        return _DANISH


class CiceroReplies(Sip2Replies):
    """Unpacks each reply's fields. A result's `reply` still has them as they came."""

    def patron(self, reply: Message, *, pin_sent: bool, server: ServerStatus | None) -> Patron:
        return _of(reply, super().patron(_unpacked(reply), pin_sent=pin_sent, server=server))

    def item(self, reply: Message) -> Item:
        return _of(reply, super().item(_unpacked(reply)))

    def loan(self, reply: Message, *, fee_accepted: bool) -> LoanResult:
        return _of(reply, super().loan(_unpacked(reply), fee_accepted=fee_accepted))

    def checkin(self, reply: Message) -> CheckinResult:
        return _of(reply, super().checkin(_unpacked(reply)))

    def hold(self, reply: Message, *, fee_accepted: bool) -> HoldResult:
        return _of(reply, super().hold(_unpacked(reply), fee_accepted=fee_accepted))

    def entries(self, reply: Message, listing: ItemList) -> tuple[ListEntry, ...]:
        return self._list(reply, LIST_TAGS.get(listing, Tag.FINE_ITEM))

    def _renewals(self, reply: Message) -> tuple[tuple[ListEntry, ...], ...]:
        return self._list(reply, Tag.RENEWED_ITEM), self._list(reply, Tag.UNRENEWED_ITEM), ()

    def _details(self, reply: Message, extras: dict[str, str], /) -> PatronDetails:
        lines = (line.strip() for line in (reply.get(Tag.ADDRESS) or "").split("%"))
        # Its language is only an echo of the request's.
        details = super()._details(reply, extras)
        return replace(details, address=tuple(filter(None, lines)), language=None)

    def _list(self, reply: Message, tag: str) -> tuple[ListEntry, ...]:
        names, currency = _PARTS[tag].split(), currency_of(reply)
        return tuple(self._entry(line, names, currency) for line in reply.get_all(tag))

    def _entry(self, line: str, names: list[str], currency: str | None) -> ListEntry:
        values = [value.strip() for value in line.split("%", len(names))]
        parts = dict(zip([*names, "record"], values, strict=False))
        reason = parts.get("reason", "")
        place = _BRANCH_CODE.sub("", parts.get("place", "")), parts.get("shelf")
        return ListEntry(
            id=parts.get("id") or None,
            item=parts.get("item") or None,
            title=_title_in(parts.get("record", "")) or None,
            description=None if _CODE.fullmatch(reason) else reason,
            due=self._date(parts.get("due")),
            amount=money(parts.get("amount"), currency),
            since=self._date(parts.get("since")),
            pickup_by=self._date(parts.get("pickup_by")),
            pickup_location=", ".join(filter(None, place)) or None,
        )


def _unpacked(reply: Message) -> Message:
    """The reply as the standard would have it. Cicero's AJ is a catalogue number, not a title."""
    branch, *shelf = (reply.get(Tag.PERMANENT_LOCATION) or "").split("%")
    return reply.with_fields(
        {
            Tag.TITLE: _title_in(reply.get(Tag.ITEM_PROPERTIES) or ""),
            Tag.PATRON: _KIND_OF_CARD.sub("", reply.get(Tag.PATRON) or ""),
            Tag.PERMANENT_LOCATION: branch,
            Tag.SHELF_LOCATION: ", ".join(filter(None, shelf)),
            Tag.PICKUP_LOCATION: _BRANCH_CODE.sub("", reply.get(Tag.PICKUP_LOCATION) or ""),
        }
    )


def _title_in(record: str) -> str:
    """Counts the parts from the end, since a title can have a `%` of its own."""
    return record.rsplit("%", _PARTS_AFTER_A_TITLE)[0].strip()


def _of(reply: Message, result: Read) -> Read:
    return replace(result, reply=reply)
