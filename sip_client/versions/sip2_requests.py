"""The SIP 2.00 requests that differ from the shared ones, and its vendors' extensions."""

from datetime import datetime

from sip_client.errors import InvalidValue, NotAllowed
from sip_client.model.codes import ItemList, PaymentType
from sip_client.model.inputs import Override, Payment
from sip_client.versions.languages import number_of
from sip_client.versions.requests import NO_DATE, MaybeField, RequestWriter, Who, consent, position
from sip_client.wire import Code, Message, Tag

_FOLIO_FEES_POSITION = 6
_ALMA_FEE_ID, _ALMA_PAYMENT_NUMBER = "EK", "BZ"
# 01 is VISA here, not a debit card.
_PAYMENT_TYPES = {
    PaymentType.CASH: "00",
    PaymentType.DEBIT_CARD: "02",
    PaymentType.CREDIT_CARD: "02",
}
_CANCEL = (Tag.CANCEL, "Y")


class Sip2Requests(RequestWriter):
    def loan(
        self, code: Code, who: Who, item: str | None, accept_fee: bool, override: Override | None
    ) -> Message:
        if override and code == Code.RENEW_ALL:
            raise NotAllowed("SIP 2.00 can override renewals only one by one")
        if override and override.due is None:
            raise InvalidValue("in SIP 2.00, an override needs the due date to give")
        return super().loan(code, who, item, accept_fee, override)

    def patron_list(self, who: Who, listing: ItemList, span: range) -> Message:
        extended = listing is ItemList.FEES and self._settings.profile.extended_fees == "folio"
        marked = _FOLIO_FEES_POSITION if extended else position(listing)
        return self._message(
            Code.PATRON_INFORMATION,
            {"summary": f"{' ' * marked}Y".ljust(10)},
            *self._about(who),
            (Tag.START_ITEM, str(span[0])),
            (Tag.END_ITEM, str(span[-1])),
        )

    def offline_checkout(
        self, who: Who, item: str, at: datetime, due: datetime, accept_fee: bool
    ) -> Message:
        named = {"no_block": "Y", "date": self._stamp(at), "due": self._stamp(due)}
        # Were it in the system already, this must not renew it.
        named["renewal_policy"] = "N"
        return self._message(Code.CHECKOUT, named, *self._about(who, item), consent(accept_fee))

    def offline_checkin(self, item: str, at: datetime) -> Message:
        named = {"no_block": "Y", "date": self._stamp(at), "return_date": self._stamp(at)}
        return self._return(Code.CHECKIN, item, named)

    def undo_checkout(self, _card: str, item: str, _reference: str | None, /) -> Message:
        return self._return(Code.CHECKIN, item, {}, _CANCEL)

    def undo_checkin(self, card: str | None, item: str, _reference: str | None, /) -> Message:
        if card is None:
            raise InvalidValue("in SIP 2.00, undoing a return needs the borrower's card")
        return self._message(
            Code.CHECKOUT, {"renewal_policy": "N"}, *self._about(Who(card), item), _CANCEL
        )

    def _login_fields(self, location: str | None) -> tuple[MaybeField, ...]:
        # CP goes even when it is empty, so that the password is never the last field.
        vendor = self._settings.profile.vendor_profile
        return (Tag.LOCATION_CODE, location or ""), (Tag.VENDOR_PROFILE, vendor)

    def _unused_due_date(self) -> str:
        return NO_DATE if self._settings.profile.takes_blank_due_date else self._now

    def _print_width(self) -> dict[str, str]:
        return {"print_width": f"{self._settings.print_width:03}"}

    def _language_code(self) -> str:
        return number_of(self._language)

    def _overriding(self, override: Override) -> tuple[dict[str, str], tuple[MaybeField, ...]]:
        due = {"due": self._stamp(override.due)} if override.due else {}
        return {"no_block": "Y", **due}, ()

    def _payment_type(self, payment: Payment) -> str:
        if payment.type not in _PAYMENT_TYPES:
            raise InvalidValue("SIP 2.00 knows only payments in cash or by card")
        return _PAYMENT_TYPES[payment.type]

    def _payment_fields(self, payment: Payment) -> tuple[MaybeField, ...]:
        if len(payment.fee_ids) > 1:
            raise InvalidValue("in SIP 2.00, a payment can name only one fee")
        fee = next(iter(payment.fee_ids), None)
        if self._settings.profile.extended_fees == "alma":
            return (_ALMA_FEE_ID, fee), (_ALMA_PAYMENT_NUMBER, payment.reference)
        return (Tag.FEE_ID, fee), (Tag.TRANSACTION_ID, payment.reference)
