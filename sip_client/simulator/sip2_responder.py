"""A 2.00 server, with the habits that its policy gives it."""

from dataclasses import replace
from datetime import datetime
from typing import TypeVar

from sip_client.model.codes import Feature, ItemList, PatronFlag
from sip_client.simulator.library import Library, Refused
from sip_client.simulator.policy import Policy
from sip_client.simulator.records import Account, Copy, Fee, Loan
from sip_client.simulator.responder import Reply, Responder, asked_range, yes
from sip_client.wire import Code, Field, Message, Sip2Codec, Tag, checksum

Entry = TypeVar("Entry")

_LIST_TAGS = ("AS", "AT", "AU", "AV", "BU", "CD")
_FOLIO_FEES_POSITION = 6


class Sip2Responder(Responder):
    def __init__(self, library: Library, policy: Policy) -> None:
        super().__init__(library, policy)
        self.codec = Sip2Codec(policy.habits.encoding)
        self._unsigned = Sip2Codec(policy.habits.encoding, checksums=False)
        self._handlers[Code.PATRON_STATUS] = self._patron
        self._last_reply = Message(Code.REQUEST_SC_RESEND)
        self._told_to_check_pins = False

    def respond(self, request: Message) -> Message | None:
        if not self.logged_in and request.code != Code.LOGIN:
            return None
        if request.code == Code.REQUEST_ACS_RESEND:
            return replace(self._last_reply, sequence=0)  # As Koha does.
        if request.verbatim is not None or request.code not in self._handlers:
            return Message(Code.REQUEST_SC_RESEND)
        foreign = request.get(Tag.INSTITUTION) not in (None, self._policy.institution)
        if foreign and self._policy.habits.insists_on_its_institution:
            return None
        reply = self._answer(request)
        fields = () if request.code == Code.LOGIN else reply.fields
        if request.code in (Code.FEE_PAID, Code.END_SESSION):
            reply = replace(reply, fixed={**reply.fixed, "ok": yes(reply.fixed["ok"] == "1")})
        self._last_reply = replace(reply, fields=fields, sequence=request.sequence)
        return self._last_reply

    def encode(self, reply: Message, request_frame: bytes, /) -> bytes:
        habits = self._policy.habits
        signs = habits.signs_replies and checksum.is_signed(request_frame)
        codec = self.codec if signs else self._unsigned
        return codec.encode(reply).removesuffix(b"\r") + habits.terminator

    def _usual_values(self) -> dict[str, str]:
        usual = super()._usual_values()
        date = usual["date"].replace("    ", self._policy.habits.time_zone_slot)
        return {**usual, "date": date, "clock": date, "language": "001"}

    def _sendable(self, fields: list[Field]) -> tuple[Field, ...]:
        encoding = self._policy.habits.encoding
        lossy = [(tag, value.encode(encoding, "replace").decode(encoding)) for tag, value in fields]
        return super()._sendable(lossy)

    def _login(self, request: Message, reply: Reply, /) -> None:
        self._told_to_check_pins = (request.get(Tag.LOCATION_CODE) or "").startswith("AUTHENTICATE")
        super()._login(request, reply)

    def _status(self, request: Message, reply: Reply, /) -> None:
        super()._status(request, reply)
        policy = self._policy
        reply.named |= {
            "checkin_ok": yes(policy.checkin_ok),
            "checkout_ok": yes(policy.checkout_ok),
            "renewal_ok": yes(policy.renewal_ok),
            "status_update_ok": "Y",
            "offline_ok": yes(policy.habits.obeys_no_block),
            "timeout": f"{policy.timeout_tenths:03}",
            "retries": f"{policy.retries:03}",
        }

    def _supported(self) -> list[bool]:
        listed = self._policy.features - self._policy.habits.unlisted
        return [feature in listed for feature in list(Feature)[:16]]

    def _patron(self, request: Message, reply: Reply) -> None:
        habits, pin = self._policy.habits, request.get(Tag.PIN)
        reply.named["language"] = request.fixed["language"]  # As Koha and Evergreen do.
        reply.add(Tag.VALID_PATRON, yes(request.get(Tag.PATRON) in self._library.accounts))
        account = self._account(request)
        self._standing(account, reply)
        checks = self._told_to_check_pins or not habits.checks_pins_only_if_told
        if pin is not None and checks and self._policy.checks_pins:
            reply.add(Tag.VALID_PIN, yes(pin == account.pin))
            if pin != account.pin and habits.wrong_pin_sets_flags:
                reply.named["patron_status"] = "YYYY".ljust(len(PatronFlag))
        if "Y" in request.fixed.get("summary", ""):
            self._list(account, request, reply)

    def _standing(self, account: Account, reply: Reply) -> None:
        reply.add(Tag.NAME, account.name)
        super()._standing(account, reply)
        if not self._policy.habits.counts_waiting_holds:
            reply.named["unavailable_hold_count"] = " " * 4

    def _flags(self, account: Account) -> set[PatronFlag]:
        flags, habits = super()._flags(account), self._policy.habits
        if flags and habits.block_sets_every_flag:
            return set(PatronFlag)
        return flags | {PatronFlag.RECALL_DENIED} if habits.denies_recalls_to_all else flags

    def _list(self, account: Account, request: Message, reply: Reply) -> None:
        position, habits = request.fixed["summary"].index("Y"), self._policy.habits
        if position in (list(ItemList).index(ItemList.FEES), _FOLIO_FEES_POSITION):
            for fee in self._page(account.fees, request):
                reply.fields += self._fee_fields(
                    fee, asked_to_extend=position == _FOLIO_FEES_POSITION
                )
        elif position < len(_LIST_TAGS):
            for copy in self._page(self._listed(account, list(ItemList)[position]), request):
                reply.add(_LIST_TAGS[position], copy.title if habits.lists_titles else copy.barcode)

    def _listed(self, account: Account, listing: ItemList) -> list[Copy]:
        habits, listed = self._policy.habits, super()._listed(account, listing)
        if listing is ItemList.UNAVAILABLE_HOLDS and not habits.lists_waiting_holds:
            return []
        if listing is ItemList.HOLDS and habits.waiting_holds_pass_for_ready:
            return listed + super()._listed(account, ItemList.UNAVAILABLE_HOLDS)
        return listed

    def _page(self, entries: list[Entry], request: Message) -> list[Entry]:
        first, last = asked_range(request)
        return {
            "exact": entries[first - 1 : last],
            "ignored": entries,
            "one_more": entries[first - 1 : last + 1],
            "ten_at_most": entries[first - 1 : last - 1][:10],
        }[self._policy.habits.paging]

    def _fee_fields(self, fee: Fee, *, asked_to_extend: bool) -> list[Field]:
        habits, item = self._policy.habits, fee.barcode or ""
        if habits.fee_extension == "alma":
            described = [("EB", item), ("EC", "OTHER"), ("ED", fee.description)]
            return [*described, ("EF", str(fee.amount)), ("EK", fee.id), ("BZ", "1")]
        if habits.fee_extension == "folio" and asked_to_extend:
            return [
                ("CG", fee.id),
                ("FA", f"{fee.amount:,}"),
                ("FB", item),
                ("FF", fee.description),
            ]
        return [(Tag.FINE_ITEM, habits.fee_line.format(replace(fee, barcode=item)))]

    def _fees_to_pay(self, request: Message) -> tuple[str, ...]:
        return request.get_all("EK" if self._policy.habits.fee_extension == "alma" else Tag.FEE_ID)

    def _block(self, request: Message, reply: Reply) -> None:
        if self._policy.habits.blocks_nobody:
            self._standing(self._account(request), reply)
        else:
            super()._block(request, reply)

    def _loan(self, request: Message, reply: Reply) -> None:
        if self._cancelled(request, reply):
            return
        try:
            super()._loan(request, reply)
        except Refused:
            dated = self._policy.habits.refusals_carry_the_time
            reply.add(Tag.DUE_DATE, reply.named["date"] if dated else "")
            raise

    def _checkin(self, request: Message, reply: Reply) -> None:
        if not self._cancelled(request, reply):
            super()._checkin(request, reply)

    def _cancelled(self, request: Message, reply: Reply) -> bool:
        cancels = request.get(Tag.CANCEL) == "Y" and self._policy.habits.obeys_cancel
        if cancels:
            self._library.undo(self._copy(request, reply))
        return cancels

    def _take_back(self, copy: Copy) -> str | None:
        if copy.loan is None and self._policy.habits.returns_what_is_not_on_loan:
            return None
        return super()._take_back(copy)

    def _renew_all(self, request: Message, reply: Reply) -> None:
        if self._policy.habits.renew_all == "stub":
            raise Refused
        super()._renew_all(request, reply)

    def _accepts_fee(self, request: Message) -> bool:
        return super()._accepts_fee(request) or not self._policy.habits.asks_about_fees

    def _is_forced(self, request: Message) -> bool:
        return self._policy.habits.obeys_no_block and request.fixed["no_block"] == "Y"

    def _due(self, due: datetime) -> str:
        return self._policy.habits.due_format.format(due)

    def _state_fee(self, copy: Copy, reply: Reply) -> None:
        if copy.rental and self._policy.habits.asks_about_fees:
            reply.fields += [(Tag.FEE_TYPE, "06"), (Tag.CURRENCY, self._policy.currency)]
            reply.add(Tag.FEE_AMOUNT, f"{copy.rental:.2f}")

    def _lent(self, request: Message, loan: Loan, reply: Reply) -> None:
        in_house = self._library.copy(request.get(Tag.ITEM)).in_house
        reply.named["renewal_ok"] = yes(loan.renewals > 0)
        reply.named["desensitize"] = yes(request.code == Code.CHECKOUT and not in_house)
        reply.add(
            Tag.SECURITY_INHIBIT, "Y" if self._policy.habits.always_inhibits_security else None
        )

    def _list_renewal(self, copy: Copy, refusal: Refused | None, reply: Reply) -> None:
        if self._policy.habits.renew_all == "full":
            reply.add(Tag.UNRENEWED_ITEM if refusal else Tag.RENEWED_ITEM, copy.barcode)

    def _name_next_borrower(self, account: Account, reply: Reply) -> None:
        reply.add(Tag.HOLD_PATRON_NAME, account.name)
