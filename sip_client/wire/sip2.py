"""SIP 2.00 as a table: the layout of each message."""

from sip_client.wire.names import Code, Tag
from sip_client.wire.tables import COUNT_NAMES, Fixed, Layout


def _verdict(name: str) -> Fixed:
    return Fixed(name, "[01YN]")


def _flags(*names: str) -> tuple[Fixed, ...]:
    return tuple(Fixed(name, "[YNU01 ]") for name in names)


def _number(name: str, width: int) -> Fixed:
    return Fixed(name, f"[0-9 ]{{{width}}}")


def _text(name: str, width: int) -> Fixed:
    return Fixed(name, f"[ -{{]{{{width}}}")  # Printable ASCII short of the delimiter.


def _date(name: str) -> Fixed:
    return Fixed(name, "[0-9 ]{8}[ -{]{4}[0-9 ]{6}")


def _counts(*names: str) -> tuple[Fixed, ...]:
    return tuple(_number(name, 4) for name in names)


_OK = _verdict("ok")
_NOW = _date("date")
_LANGUAGE = _text("language", 3)
_STANDING = (Fixed("patron_status", "[YN ]{14}"), _LANGUAGE, _NOW)
_LOAN_REPLY = Layout((_OK, *_flags("renewal_ok", "magnetic", "desensitize"), _NOW))
_ABOUT_PATRON = (Tag.INSTITUTION, Tag.PATRON)
_ABOUT_ITEM = (Tag.INSTITUTION, Tag.ITEM)

LAYOUTS: dict[str, Layout] = {
    Code.BLOCK_PATRON: Layout(
        (*_flags("card_retained"), _NOW),
        (*_ABOUT_PATRON, Tag.BLOCK_REASON, Tag.TERMINAL_PASSWORD),
        Code.PATRON_STATUS_REPLY,
        changes=True,
    ),
    Code.CHECKIN: Layout(
        (*_flags("no_block"), _NOW, _date("return_date")),
        (Tag.CURRENT_LOCATION, *_ABOUT_ITEM, Tag.TERMINAL_PASSWORD),
        Code.CHECKIN_REPLY,
        changes=True,
    ),
    Code.CHECKIN_REPLY: Layout((_OK, *_flags("resensitize", "magnetic", "alert"), _NOW)),
    Code.CHECKOUT: Layout(
        (*_flags("renewal_policy", "no_block"), _NOW, _date("due")),
        (*_ABOUT_PATRON, Tag.ITEM, Tag.TERMINAL_PASSWORD),
        Code.CHECKOUT_REPLY,
        changes=True,
    ),
    Code.CHECKOUT_REPLY: _LOAN_REPLY,
    Code.HOLD: Layout((Fixed("mode", "[-+*]"), _NOW), _ABOUT_PATRON, Code.HOLD_REPLY, changes=True),
    Code.HOLD_REPLY: Layout((_OK, *_flags("available"), _NOW)),
    Code.ITEM_INFORMATION: Layout((_NOW,), _ABOUT_ITEM, Code.ITEM_INFORMATION_REPLY),
    Code.ITEM_INFORMATION_REPLY: Layout(
        (
            _number("circulation_status", 2),
            _number("security_marker", 2),
            _number("fee_type", 2),
            _NOW,
        )
    ),
    Code.ITEM_STATUS_UPDATE: Layout(
        (_NOW,), (*_ABOUT_ITEM, Tag.ITEM_PROPERTIES), Code.ITEM_STATUS_UPDATE_REPLY, changes=True
    ),
    Code.ITEM_STATUS_UPDATE_REPLY: Layout((_text("ok", 1), _NOW)),
    Code.PATRON_STATUS: Layout(
        (_LANGUAGE, _NOW),
        (*_ABOUT_PATRON, Tag.TERMINAL_PASSWORD, Tag.PIN),
        Code.PATRON_STATUS_REPLY,
    ),
    Code.PATRON_STATUS_REPLY: Layout(_STANDING),
    Code.PATRON_ENABLE: Layout((_NOW,), _ABOUT_PATRON, Code.PATRON_ENABLE_REPLY, changes=True),
    Code.PATRON_ENABLE_REPLY: Layout(_STANDING),
    Code.RENEW: Layout(
        (*_flags("third_party", "no_block"), _NOW, _date("due")),
        _ABOUT_PATRON,
        Code.RENEW_REPLY,
        changes=True,
    ),
    Code.RENEW_REPLY: _LOAN_REPLY,
    Code.END_SESSION: Layout((_NOW,), _ABOUT_PATRON, Code.END_SESSION_REPLY),
    Code.END_SESSION_REPLY: Layout((_OK, _NOW)),
    Code.FEE_PAID: Layout(
        (_NOW, _number("fee_type", 2), _number("payment_type", 2), _text("currency", 3)),
        (Tag.FEE_AMOUNT, *_ABOUT_PATRON),
        Code.FEE_PAID_REPLY,
        changes=True,
    ),
    Code.FEE_PAID_REPLY: Layout((_OK, _NOW)),
    Code.PATRON_INFORMATION: Layout(
        (_LANGUAGE, _NOW, _text("summary", 10)), _ABOUT_PATRON, Code.PATRON_INFORMATION_REPLY
    ),
    Code.PATRON_INFORMATION_REPLY: Layout((*_STANDING, *_counts(*COUNT_NAMES))),
    Code.RENEW_ALL: Layout((_NOW,), _ABOUT_PATRON, Code.RENEW_ALL_REPLY, changes=True),
    Code.RENEW_ALL_REPLY: Layout((_OK, *_counts("renewed_count", "unrenewed_count"), _NOW)),
    Code.LOGIN: Layout(
        (_text("user_algorithm", 1), _text("password_algorithm", 1)),
        (Tag.LOGIN_USER, Tag.LOGIN_PASSWORD),
        Code.LOGIN_REPLY,
    ),
    Code.LOGIN_REPLY: Layout((_OK,)),
    Code.REQUEST_SC_RESEND: Layout(),
    Code.REQUEST_ACS_RESEND: Layout(),
    Code.STATUS: Layout(
        (_number("status", 1), Fixed("print_width", "[0-9 ]{3}|xxx"), _text("version", 4)),
        reply=Code.STATUS_REPLY,
    ),
    Code.STATUS_REPLY: Layout(
        (
            _verdict("online"),
            *_flags("checkin_ok", "checkout_ok", "renewal_ok", "status_update_ok", "offline_ok"),
            _number("timeout", 3),
            _number("retries", 3),
            _date("clock"),
            _text("version", 4),
        )
    ),
}
