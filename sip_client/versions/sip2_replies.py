"""What replies mean in 2.00 and 1.00, and in their vendors' dialects."""

from collections.abc import Iterable, Mapping

from sip_client.model.codes import ErrorCode, Feature, FeeType, ItemList, PatronFlag
from sip_client.model.inputs import PatronDetails
from sip_client.model.results import ListEntry, ServerStatus
from sip_client.versions import sip2_lists
from sip_client.versions.languages import language_of
from sip_client.versions.replies import ReplyReader
from sip_client.versions.values import flag, marked, money_in, number, numbered
from sip_client.wire import Code, Message, Tag

_NOT_KNOWN = 999
_IN_VERSION_1 = list(Feature)[:6]
_IN_VERSION_2 = list(Feature)[:16]
_ONLY_IN_VERSION_3 = {Feature.CREATE_PATRON, Feature.UPDATE_PATRON}
_PERMISSIONS = {
    "checkin_ok": {Feature.CHECKIN},
    "checkout_ok": {Feature.CHECKOUT},
    "renewal_ok": {Feature.RENEW, Feature.RENEW_ALL},
    "status_update_ok": {Feature.BLOCK_PATRON, Feature.PATRON_ENABLE},
}
_INVERTED_BY_ALMA = {position: list(PatronFlag)[position] for position in (0, 3)}
LIST_TAGS = {
    ItemList.HOLDS: Tag.HOLD_ITEM,
    ItemList.OVERDUE: Tag.OVERDUE_ITEM,
    ItemList.LOANS: Tag.CHARGED_ITEM,
    ItemList.RECALLED: Tag.RECALL_ITEM,
    ItemList.UNAVAILABLE_HOLDS: Tag.UNAVAILABLE_HOLD_ITEM,
}


class Sip2Replies(ReplyReader):
    lists_come_with_patron = True

    def status(self, reply: Message) -> ServerStatus:
        tenths, retries = number(reply.fixed["timeout"]), number(reply.fixed["retries"])
        stopped = tenths == 0 and self._profile.zero_timeout_is_offline
        return ServerStatus(
            online=_is_yes(reply, "online") and not stopped,
            features=self._features(reply),
            forbidden=_forbidden(reply),
            renewals_allowed=_is_yes(reply, "renewal_ok"),
            offline_ok=_is_yes(reply, "offline_ok"),
            timeout=tenths / 10 if tenths and tenths != _NOT_KNOWN else None,
            retries=None if retries == _NOT_KNOWN else retries,
            protocol=reply.fixed["version"],
            institution=reply.get(Tag.INSTITUTION),
            library_name=reply.get(Tag.LIBRARY_NAME),
            terminal_location=reply.get(Tag.TERMINAL_LOCATION),
            clock=self._date(reply.fixed["clock"]),
            **self._common(reply),
        )

    def entries(self, reply: Message, listing: ItemList) -> tuple[ListEntry, ...]:
        if listing is ItemList.FEES:
            priced = self._priced(reply) if self._profile.currency else reply
            return sip2_lists.read_fees(priced, self._profile)
        return sip2_lists.read_items(reply.get_all(LIST_TAGS[listing]), self._profile)

    def errors(self, _reply: Message, /) -> tuple[ErrorCode | str, ...]:
        return ()

    def _features(self, reply: Message) -> frozenset[Feature]:
        possible = _IN_VERSION_1 if reply.fixed["version"].startswith("1") else _IN_VERSION_2
        supported = reply.get(Tag.SUPPORTED_MESSAGES)
        listed = marked(Feature, supported).intersection(possible) if supported else possible
        features = self._corrected(listed) - _forbidden(reply)
        cancels, forces = self._profile.honours_cancel, self._profile.no_block_forces
        stands_in_for = {
            Feature.PATRON_LISTS: Feature.PATRON_INFORMATION in features,
            Feature.OFFLINE_CHECKOUT: Feature.CHECKOUT in features,
            Feature.OFFLINE_CHECKIN: Feature.CHECKIN in features,
            Feature.UNDO_CHECKOUT: cancels and Feature.CHECKIN in features,
            Feature.UNDO_CHECKIN: cancels and Feature.CHECKOUT in features,
            Feature.OVERRIDE: forces,
            Feature.OVERRIDE_SETS_DUE_DATE: forces,
        }
        features |= {feature for feature, there in stands_in_for.items() if there}
        return frozenset(features - self._profile.lacks - _ONLY_IN_VERSION_3)

    def _succeeded(self, reply: Message) -> bool:
        if "ok" in reply.fixed:
            return _is_yes(reply, "ok")
        # Blocking and enabling are answered with the patron's status, which must show it.
        denied = PatronFlag.BORROWING_DENIED in marked(PatronFlag, reply.fixed["patron_status"])
        known = flag(reply.get(Tag.VALID_PATRON)) is not False
        return known and denied == (reply.code == Code.PATRON_STATUS_REPLY)

    def _identity(
        self, reply: Message, pin_sent: bool, server: ServerStatus | None, /
    ) -> tuple[bool | None, bool | None]:
        known = flag(reply.get(Tag.VALID_PATRON))
        if known is None and server and (server.protocol or "").startswith("1"):
            # 1.00 has no such field. It answers a stranger with no name, or with no rights.
            denied = reply.fixed["patron_status"].startswith("Y")
            known = reply.get(Tag.NAME) is not None and (None if denied else True)
        # Koha can answer an empty PIN with CQY, and others answer a missing one with CQN.
        return known, flag(reply.get(Tag.VALID_PIN)) if pin_sent else None

    def _name(self, reply: Message) -> str | None:
        return reply.get(Tag.NAME)

    def _hold_patron_name(self, reply: Message) -> str | None:
        return reply.get(Tag.HOLD_PATRON_NAME)

    def _details(self, reply: Message, extras: dict[str, str], /) -> PatronDetails:
        return PatronDetails(
            address=reply.get_all(Tag.ADDRESS),
            postal_code=extras.get("postal_code"),
            emails=reply.get_all(Tag.EMAIL),
            phones=reply.get_all(Tag.PHONE),
            language=language_of(number(reply.fixed.get("language"))),
        )

    def _patron_fields(self) -> Iterable[tuple[str, str]]:
        return self._profile.patron_fields.items()

    def _flags(self, reply: Message) -> frozenset[PatronFlag]:
        if not self._profile.inverts_status_flags or reply.code != Code.PATRON_STATUS_REPLY:
            return super()._flags(reply)
        # In Alma's 24 these two say what is allowed, and in its 64 what is denied.
        marks = reply.fixed["patron_status"]
        denied = {denial for at, denial in _INVERTED_BY_ALMA.items() if marks[at] == "N"}
        return super()._flags(reply).difference(_INVERTED_BY_ALMA.values()) | denied

    def _holds_ready(self, counts: Mapping[ItemList, int | None]) -> int | None:
        listed, waiting = counts[ItemList.HOLDS], counts[ItemList.UNAVAILABLE_HOLDS]
        if not listed or self._profile.hold_list == "ready":
            return listed
        return None if self._profile.hold_list == "unmarked" else max(0, listed - (waiting or 0))

    def _limit(self, reply: Message, tag: str) -> int | None:
        is_alma = self._profile.extended_fees == "alma" or sip2_lists.has_alma_fees(reply)
        # To Alma, BZ is the number of a payment.
        return None if is_alma and tag == Tag.HOLD_LIMIT else super()._limit(reply, tag)

    def _changes_security(self, reply: Message, flag_name: str, /) -> bool:
        inhibited = self._profile.obeys_security_inhibit and flag(reply.get(Tag.SECURITY_INHIBIT))
        return _is_yes(reply, flag_name) and not inhibited

    def _fees(self, reply: Message) -> tuple[ListEntry, ...]:
        amount = money_in(self._priced(reply))
        if amount is None or not amount.amount:
            return ()
        return (ListEntry(amount=amount, fee_type=numbered(FeeType, reply.get(Tag.FEE_TYPE))),)

    def _renewals(self, reply: Message) -> tuple[tuple[ListEntry, ...], ...]:
        lists = reply.get_all(Tag.RENEWED_ITEM), reply.get_all(Tag.UNRENEWED_ITEM), ()
        return tuple(sip2_lists.read_items(lines, self._profile) for lines in lists)


def _forbidden(status: Message) -> frozenset[Feature]:
    denied = (governed for name, governed in _PERMISSIONS.items() if not _is_yes(status, name))
    return frozenset(feature for governed in denied for feature in governed)


def _is_yes(reply: Message, name: str) -> bool:
    return flag(reply.fixed[name]) is True
