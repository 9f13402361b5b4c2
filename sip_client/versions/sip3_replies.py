"""What replies mean in 3.0, which has error codes and groups where 2.00 has flags and text."""

from collections.abc import Iterable
from typing import Any

from sip_client.model.codes import ErrorCode, Feature, FeeType, ItemList
from sip_client.model.inputs import PatronDetails
from sip_client.model.results import ListEntry, ServerStatus
from sip_client.versions.details import REPEATED_DETAILS, SINGLE_DETAILS
from sip_client.versions.replies import ReplyReader
from sip_client.versions.values import flag, joined, marked, money_in, number, numbered
from sip_client.wire import Code, Group, GroupName, Message, Tag, Tag3

_GROUP_OF = {
    ItemList.HOLDS: GroupName.HOLD_AVAILABLE,
    ItemList.OVERDUE: GroupName.OVERDUE_ITEM,
    ItemList.LOANS: GroupName.CHARGED_ITEM,
    ItemList.FEES: GroupName.FEE_DETAIL,
    ItemList.RECALLED: GroupName.RECALL_ITEM,
    ItemList.UNAVAILABLE_HOLDS: GroupName.HOLD_UNAVAILABLE,
}
_SUCCESS = "000"
_ERROR_CODES: dict[str, ErrorCode] = {code.value: code for code in ErrorCode}
_LISTED = list(Feature)[: list(Feature).index(Feature.UPDATE_PATRON) + 1]
_DROPPED = {Feature.PATRON_STATUS, Feature.RESEND}
_PATRON_FIELDS = {
    "birth_date": Tag3.BIRTH_DATE,
    "category": Tag3.PATRON_TYPE,
    "expires": Tag3.PATRON_EXPIRY,
    "deposit": Tag3.DEPOSIT_BALANCE,
    "secondary_card": Tag3.SECONDARY_PATRON,
    "catalogue_access": Tag3.CATALOGUE_ACCESS,
    **{f"custom_{number}": f"U{number}" for number in range(1, 10)},
}


class Sip3Replies(ReplyReader):
    lists_come_with_patron = False

    def status(self, reply: Message) -> ServerStatus:
        """Reads a status, or the reply to a login, which carries the same."""
        supported = reply.get(Tag.SUPPORTED_MESSAGES)
        listed = marked(Feature, supported).intersection(_LISTED) if supported else _LISTED
        features = (self._corrected(listed) | {Feature.OVERRIDE}) - _DROPPED - self._profile.lacks
        return ServerStatus(
            online=reply.fixed.get("online") != "N",
            features=frozenset(features),
            renewals_allowed=Feature.RENEW in features,
            offline_ok=Feature.OFFLINE_CHECKOUT in features,
            protocol=reply.fixed.get("version"),
            institution=reply.get(Tag.INSTITUTION),
            library_name=reply.get(Tag.LIBRARY_NAME),
            terminal_location=reply.get(Tag.TERMINAL_LOCATION),
            system=joined(reply, Tag3.SYSTEM_VENDOR, Tag3.SYSTEM_NAME, Tag3.SYSTEM_VERSION),
            clock=self._date(reply.fixed.get("clock")),
            **self._common(reply),
        )

    def entries(self, reply: Message, listing: ItemList) -> tuple[ListEntry, ...]:
        return self._entries(reply, _GROUP_OF[listing])

    def errors(self, reply: Message, /) -> tuple[ErrorCode | str, ...]:
        codes = (code.zfill(3) for code in reply.get_all(Tag3.ERROR))
        return tuple(_ERROR_CODES.get(code, code) for code in codes if code != _SUCCESS)

    def _succeeded(self, reply: Message) -> bool:
        if "ok" in reply.fixed:
            return bool(number(reply.fixed["ok"]))
        return not self.errors(reply)

    def _identity(
        self, reply: Message, pin_sent: bool, _server: ServerStatus | None, /
    ) -> tuple[bool | None, bool | None]:
        errors = set(self.errors(reply))
        if ErrorCode.UNKNOWN_PATRON in errors:
            return False, None
        if errors & {ErrorCode.WRONG_PIN, ErrorCode.PIN_REQUIRED}:
            return True, False
        # Here the verdict is the lack of an error, so only a whole reply can give it.
        whole = reply.get(Tag.PATRON) and ("patron_status" in reply.fixed or self._name(reply))
        if errors - {ErrorCode.LOAN_LIMIT, ErrorCode.RENEWAL_LIMIT} or not whole:
            return None, None
        return True, pin_sent or None

    def _name(self, reply: Message) -> str | None:
        return joined(reply, Tag3.FIRST_NAME, Tag3.MIDDLE_NAME, Tag3.LAST_NAME)

    def _hold_patron_name(self, reply: Message) -> str | None:
        parts = (
            Tag3.HOLD_PATRON_FIRST_NAME,
            Tag3.HOLD_PATRON_MIDDLE_NAME,
            Tag3.HOLD_PATRON_LAST_NAME,
        )
        return joined(reply, *parts)

    def _details(self, reply: Message, _extras: dict[str, str], /) -> PatronDetails:
        values: dict[str, Any] = {name: reply.get(tag) for name, tag in SINGLE_DETAILS.items()}
        values |= {name: reply.get_all(tag) for name, tag in REPEATED_DETAILS.items()}
        return PatronDetails(**values)

    def _patron_fields(self) -> Iterable[tuple[str, str]]:
        return _PATRON_FIELDS.items()

    def _changes_security(self, reply: Message, _flag_name: str, /) -> bool:
        """Whether to change the item's security.

        There is no flag. The item must be here, have changed hands, and be free to leave.
        """
        at_the_terminal = reply.code in (Code.CHECKOUT_REPLY, Code.CHECKIN_REPLY)
        closed_reserve = flag(reply.get(Tag3.CLOSED_RESERVE))
        return at_the_terminal and self._succeeded(reply) and not closed_reserve

    def _fees(self, reply: Message) -> tuple[ListEntry, ...]:
        return self._entries(reply, GroupName.FEE)

    def _renewals(self, reply: Message) -> tuple[tuple[ListEntry, ...], ...]:
        names = GroupName.RENEWED_ITEM, GroupName.UNRENEWED_ITEM, GroupName.RECALL_ITEM
        return tuple(self._entries(reply, name) for name in names)

    def _entries(self, reply: Message, name: GroupName) -> tuple[ListEntry, ...]:
        return tuple(map(self._entry, reply.groups_named(name)))

    def _entry(self, group: Group) -> ListEntry:
        return ListEntry(
            id=group.get(Tag.FEE_ID),
            item=group.get(Tag.ITEM),
            title=group.get(Tag.TITLE),
            description=" ".join(group.get_all(Tag3.FEE_DESCRIPTION)) or group.get(Tag3.REASON),
            due=self._date(group.get(Tag.DUE_DATE)),
            amount=money_in(group),
            fee_type=numbered(FeeType, group.get(Tag.FEE_TYPE)),
            since=self._date(group.get(Tag3.FEE_DATE) or group.get(Tag3.HOLD_REQUEST_DATE)),
            pickup_location=group.get(Tag3.HOLD_PICKUP_LOCATION),
            pickup_by=self._date(group.get(Tag.HOLD_PICKUP_DATE)),
            expected=self._date(group.get(Tag3.HOLD_EXPECTED_DATE)),
            queue_position=number(group.get(Tag.QUEUE_POSITION)),
            queue_length=number(group.get(Tag.HOLD_QUEUE_LENGTH)),
        )
