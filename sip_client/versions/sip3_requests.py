"""The requests and fields that 3.0 added."""

from datetime import datetime

from sip_client.model.codes import ItemList
from sip_client.model.inputs import Override, Payment
from sip_client.versions.requests import NO_DATE, MaybeField, RequestWriter, Who, consent, position
from sip_client.wire import Code, Message, Tag, Tag3
from sip_client.wire.sip3 import LAYOUTS

_LIST_TYPES = {
    ItemList.LOANS: "00",
    ItemList.FEES: "01",
    ItemList.RECALLED: "02",
    ItemList.UNAVAILABLE_HOLDS: "03",
    ItemList.OVERDUE: "04",
    ItemList.HOLDS: "05",
}


class Sip3Requests(RequestWriter):
    def patron_list(self, who: Who, listing: ItemList, span: range) -> Message:
        return self._message(
            Code.PATRON_LIST,
            {"list_type": _LIST_TYPES[listing]},
            *self._about(who),
            (Tag.START_ITEM, str(span[0])),
            (Tag.END_ITEM, str(span[-1])),
        )

    def offline_checkout(
        self, who: Who, item: str, at: datetime, due: datetime, accept_fee: bool
    ) -> Message:
        named = {"date": self._stamp(at), "due": self._stamp(due)}
        fields = (*self._about(who, item), consent(accept_fee))
        return self._message(Code.OFFLINE_CHECKOUT, named, *fields)

    def offline_checkin(self, item: str, at: datetime) -> Message:
        named = dict.fromkeys(("date", "return_date"), self._stamp(at))
        return self._return(Code.OFFLINE_CHECKIN, item, named)

    def undo_checkout(self, card: str, item: str, reference: str | None, /) -> Message:
        return self._undo(Code.UNDO_CHECKOUT, card, item, reference)

    def undo_checkin(self, card: str | None, item: str, reference: str | None, /) -> Message:
        return self._undo(Code.UNDO_CHECKIN, card, item, reference)

    def _undo(self, code: Code, card: str | None, item: str, reference: str | None) -> Message:
        about = self._about(None if card is None else Who(card), item)
        return self._message(code, {}, (Tag3.TRANSACTION_REFERENCE, reference), *about)

    def _message(self, code: Code, named: dict[str, str], *fields: MaybeField) -> Message:
        if Tag.TERMINAL_PASSWORD not in LAYOUTS[code].required:
            fields = tuple(given for given in fields if given != (Tag.TERMINAL_PASSWORD, ""))
        return super()._message(code, named, *fields)

    def _login_fields(self, location: str | None) -> tuple[MaybeField, ...]:
        return ((Tag.LOCATION_CODE, location),)

    def _unused_due_date(self) -> str:
        return NO_DATE

    def _print_width(self) -> dict[str, str]:
        width = self._settings.print_width
        return {"print_width": f"{width:03}"} if width else {}

    def _language_code(self) -> str:
        return self._language

    def _overriding(self, override: Override) -> tuple[dict[str, str], tuple[MaybeField, ...]]:
        refused = override.refused_sequence
        return {}, (
            (Tag3.OVERRIDE, "Y"),
            (Tag3.OVERRIDE_REQUESTOR, override.requestor),
            (Tag3.OVERRIDE_PASSWORD, override.password),
            (Tag3.OVERRIDE_SEQUENCE, None if refused is None else str(refused)),
        )

    def _payment_type(self, payment: Payment) -> str:
        return f"{position(payment.type):02}"

    def _payment_fields(self, payment: Payment) -> tuple[MaybeField, ...]:
        fees = ((Tag.FEE_ID, fee) for fee in payment.fee_ids)
        return *fees, (Tag3.REFERENCE_NUMBER, payment.reference)
