"""Writes 2.00 requests."""

from collections.abc import Callable
from datetime import datetime

from sip_client.results import Feature, ItemList, ServerStatus
from sip_client.settings import ClientSettings
from sip_client.values import write_timestamp
from sip_client.wire import Code, Message, Tag

_VERSION = "2.00"
_ENGLISH = "001"
_NO_DATE = " " * 18

_Field = tuple[Tag, str | None]


def login(settings: ClientSettings) -> Message:
    return _message(
        Code.LOGIN,
        {"user_algorithm": "0", "password_algorithm": "0"},
        (Tag.LOGIN_USER, settings.user),
        (Tag.LOGIN_PASSWORD, settings.password),
        (Tag.LOCATION_CODE, settings.location or ""),
    )


def status(settings: ClientSettings) -> Message:
    fixed = {"status": "0", "print_width": f"{settings.print_width:03}", "version": _VERSION}
    return Message(Code.STATUS, fixed)


class RequestWriter:
    """The requests that follow a status, which can decide the institution and the policy."""

    def __init__(
        self, settings: ClientSettings, server: ServerStatus, now: Callable[[], datetime]
    ) -> None:
        institutions = [settings.institution, server.institution]
        if settings.profile.dictates_institution:
            institutions.reverse()
        self._institution = (Tag.INSTITUTION, institutions[0] or institutions[1] or "")
        self._terminal = (Tag.TERMINAL_PASSWORD, settings.terminal_password)
        self._location = settings.location or server.terminal_location or ""
        self._server = server
        self._date = write_timestamp(now().astimezone(settings.timezone))

    def patron(self, card: str, pin: str | None) -> Message:
        fixed = {"language": _ENGLISH, "date": self._date}
        if Feature.PATRON_INFORMATION in self._server.features:
            fixed["summary"] = " " * 10
            return _message(Code.PATRON_INFORMATION, fixed, *self._about(card, pin))
        return _message(Code.PATRON_STATUS, fixed, *self._about(card, pin))

    def patron_list(self, card: str, pin: str | None, listing: ItemList, span: range) -> Message:
        summary = "".join("Y" if kind is listing else " " for kind in ItemList).ljust(10)
        return _message(
            Code.PATRON_INFORMATION,
            {"language": _ENGLISH, "date": self._date, "summary": summary},
            *self._about(card, pin),
            (Tag.START_ITEM, str(span[0])),
            (Tag.END_ITEM, str(span[-1])),
        )

    def item(self, item: str) -> Message:
        fields = (self._institution, (Tag.ITEM, item), self._terminal)
        return _message(Code.ITEM_INFORMATION, {"date": self._date}, *fields)

    def checkout(self, card: str, pin: str | None, item: str, *, accept_fee: bool) -> Message:
        policy = {"renewal_policy": "Y" if self._server.renewals_allowed else "N"}
        return self._loan(Code.CHECKOUT, policy, card, pin, item, accept_fee=accept_fee)

    def renew(self, card: str, pin: str | None, item: str, *, accept_fee: bool) -> Message:
        return self._loan(Code.RENEW, {"third_party": "N"}, card, pin, item, accept_fee=accept_fee)

    def renew_all(self, card: str, pin: str | None) -> Message:
        return _message(Code.RENEW_ALL, {"date": self._date}, *self._about(card, pin))

    def checkin(self, item: str) -> Message:
        return _message(
            Code.CHECKIN,
            # A blank return date drops Koha's connection.
            {"no_block": "N", "date": self._date, "return_date": self._date},
            (Tag.CURRENT_LOCATION, self._location),
            self._institution,
            (Tag.ITEM, item),
            self._terminal,
        )

    def end_session(self, card: str, pin: str | None) -> Message:
        return _message(Code.END_SESSION, {"date": self._date}, *self._about(card, pin))

    def _loan(
        self,
        code: Code,
        policy: dict[str, str],
        card: str,
        pin: str | None,
        item: str,
        *,
        accept_fee: bool,
    ) -> Message:
        return _message(
            code,
            {**policy, "no_block": "N", "date": self._date, "no_block_due": _NO_DATE},
            *self._about(card, pin, item),
            # Evergreen's mediator takes any BO for consent, even BON.
            (Tag.FEE_ACKNOWLEDGED, "Y" if accept_fee else None),
        )

    def _about(self, card: str, pin: str | None, item: str | None = None) -> tuple[_Field, ...]:
        patron, secret = (Tag.PATRON, card), (Tag.PIN, pin or None)
        return self._institution, patron, (Tag.ITEM, item), self._terminal, secret


def _message(code: Code, fixed: dict[str, str], *fields: _Field) -> Message:
    return Message(code, fixed, tuple((tag, value) for tag, value in fields if value is not None))
