"""SIP 3.0 as a table: the layout of each message."""

from sip_client.wire.names import Code, Tag, Tag3
from sip_client.wire.tables import COUNT_NAMES, Layout

TAG_OF: dict[str, str] = {
    **{tag.name.lower(): tag for tag in Tag3},
    "due": Tag.DUE_DATE,
    "current_due": Tag.DUE_DATE,
    "fee_type": Tag.FEE_TYPE,
    "currency": Tag.CURRENCY,
}
"""The tag of each named value."""

_PATRON = (Tag.INSTITUTION, Tag.PATRON)
_ITEM = (Tag.INSTITUTION, Tag.ITEM)
_LOAN = (*_PATRON, Tag.ITEM, Tag.TERMINAL_PASSWORD)
_RETURN = (Tag.CURRENT_LOCATION, *_ITEM, Tag.TERMINAL_PASSWORD)


def _pair(
    code: Code, named: str, required: tuple[str, ...], reply_named: str, *, changes: bool
) -> dict[str, Layout]:
    reply = Code[f"{code.name}_REPLY"]
    return {
        code: Layout((), required, reply, changes, tuple(named.split())),
        reply: Layout(named=tuple(reply_named.split())),
    }


def _change(code: Code, named: str, required: tuple[str, ...], reply: str) -> dict[str, Layout]:
    return _pair(code, named, required, reply, changes=True)


def _question(code: Code, named: str, required: tuple[str, ...], reply: str) -> dict[str, Layout]:
    return _pair(code, named, required, reply, changes=False)


# Each row: the request, its named values, its required tags, and its reply's named values.
LAYOUTS: dict[str, Layout] = {
    Code.UNSUPPORTED: Layout(named=("date", "message_id")),
    **_change(
        Code.BLOCK_PATRON,
        "card_retained date",
        (*_PATRON, Tag.BLOCK_REASON, Tag.TERMINAL_PASSWORD),
        "date",
    ),
    **_change(Code.OFFLINE_CHECKIN, "date return_date", _RETURN, "date"),
    **_change(Code.OFFLINE_CHECKOUT, "date due", _LOAN, "date"),
    **_change(Code.CHECKIN, "date return_date", _RETURN, "ok magnetic alert date"),
    **_change(Code.CHECKOUT, "renewal_policy date", _LOAN, "ok magnetic date"),
    **_change(Code.HOLD, "mode date", _PATRON, "ok available date"),
    **_question(Code.ITEM_INFORMATION, "date", _ITEM, "date circulation_status fee_type"),
    **_change(Code.ITEM_STATUS_UPDATE, "date", (*_ITEM, Tag.ITEM_PROPERTIES), "ok date"),
    **_change(Code.PATRON_ENABLE, "date", _PATRON, "date patron_status language"),
    **_question(Code.PATRON_LIST, "language date list_type", _PATRON, "date"),
    **_change(Code.RENEW, "date current_due", (*_PATRON, Tag.ITEM), "ok renewal_ok magnetic date"),
    **_change(Code.UPDATE_PATRON, "date", _PATRON, "date"),
    **_change(
        Code.CREATE_PATRON, "date", (Tag.INSTITUTION, Tag3.FIRST_NAME, Tag3.LAST_NAME), "date"
    ),
    **_question(Code.END_SESSION, "date", _PATRON, "ok date"),
    **_change(
        Code.FEE_PAID, "date fee_type payment_type currency", (Tag.FEE_AMOUNT, *_PATRON), "ok date"
    ),
    **_question(
        Code.PATRON_INFORMATION,
        "language date",
        _PATRON,
        "date patron_status language " + " ".join(COUNT_NAMES),
    ),
    **_change(Code.RENEW_ALL, "date", _PATRON, "ok renewed_count unrenewed_count date"),
    **_change(Code.UNDO_CHECKOUT, "date", _LOAN, "date"),
    **_change(Code.UNDO_CHECKIN, "date", (Tag.ITEM, Tag.TERMINAL_PASSWORD), "date"),
    **_question(
        Code.LOGIN,
        "user_algorithm password_algorithm version",
        (Tag.LOGIN_USER, Tag.LOGIN_PASSWORD),
        "ok version clock",
    ),
    **_question(Code.STATUS, "status print_width version", (), "online clock version"),
}
