"""A 2.00 server that answers as Cicero does, with several values packed into a field."""

from zlib import crc32

from sip_client.model.codes import ItemList
from sip_client.simulator.library import Library, Refused
from sip_client.simulator.policy import Policy
from sip_client.simulator.records import Account, Copy
from sip_client.simulator.responder import Reply
from sip_client.simulator.sip2_responder import Sip2Responder
from sip_client.wire import Code, Message, Tag
from sip_client.wire.cicero_codec import CiceroCodec

_LIST_TAGS = dict(zip(ItemList, ("AS", "AT", "AU", "AV", "BU", "CD"), strict=True))
_PREFIXED = (Code.PATRON_STATUS, Code.PATRON_INFORMATION, Code.CHECKIN)


class CiceroResponder(Sip2Responder):
    def __init__(self, library: Library, policy: Policy) -> None:
        super().__init__(library, policy)
        self.codec = CiceroCodec(policy.habits.encoding)

    def _answer(self, request: Message) -> Message:
        reply = super()._answer(request)
        if home := reply.get(Tag.PERMANENT_LOCATION):
            reply = reply.with_fields({Tag.PERMANENT_LOCATION: f"{home}%Voksen%%"})
        if request.code in _PREFIXED and (card := reply.get(Tag.PATRON)):
            kind = "LN" if card in self._library.accounts else "ANY"
            reply = reply.with_fields({Tag.PATRON: f"{kind}:{card}"})
        return reply

    def _copy(self, request: Message, reply: Reply) -> Copy:
        if request.get(Tag.ITEM) not in self._library.copies:
            raise Refused("[MATERIAL_NOT_FOUND]")
        copy = self._library.copy(request.get(Tag.ITEM))
        reply.add(Tag.TITLE, _catalogue_number(copy))
        reply.add(Tag.ITEM_PROPERTIES, _record(copy.title))
        reply.named["magnetic"] = "U"
        return copy

    def _list(self, account: Account, request: Message, reply: Reply) -> None:
        for listing, mark in zip(ItemList, request.fixed["summary"], strict=False):
            lines = (self._lines(account, listing) or [""]) if mark == "Y" else []
            reply.fields += [(_LIST_TAGS[listing], line) for line in lines]

    def _lines(self, account: Account, listing: ItemList) -> list[str]:
        if listing is not ItemList.FEES:
            return [self._line(copy, listing) for copy in self._listed(account, listing)]
        today = f"{self._library.now():%Y%m%d}"
        return [
            f"{fee.barcode or ''}%{fee.id}%{today}%{fee.amount:.2f}%{_record(fee.description)}"
            for fee in account.fees
        ]

    def _line(self, copy: Copy, listing: ItemList) -> str:
        number, day = _catalogue_number(copy), self._collect_by()[:8]
        if listing is ItemList.HOLDS:
            place = f"DK-700000 - {self._policy.library_name}"
            return f"{number}%{copy.barcode}%Shelf 17%{day}%{place}%{_record(copy.title)}"
        if listing is ItemList.UNAVAILABLE_HOLDS:
            return f"{number}%%{day}%{_record(copy.title)}"
        return f"{copy.barcode}%{_due_and_record(copy)}"

    def _list_renewal(self, copy: Copy, refusal: Refused | None, reply: Reply) -> None:
        tag, why = (Tag.UNRENEWED_ITEM, "UNSUCCESSFUL%") if refusal else (Tag.RENEWED_ITEM, "")
        reply.add(tag, f"{copy.barcode}%{why}{_due_and_record(copy)}")


def _due_and_record(copy: Copy) -> str:
    due = f"{copy.loan.due:%Y%m%d}" if copy.loan else ""
    return f"{due}%{_record(copy.title)}"


def _record(title: str) -> str:
    return f"{title}%%a%xx%sk"


def _catalogue_number(copy: Copy) -> str:
    return f"{crc32(copy.title.encode()) % 10**8:08}"
