"""The account's pages and dialogs, as the plain values that the QML binds to."""

from dataclasses import replace
from typing import Any

from kiosk.circulation.model.account_view import (
    FeesPage,
    FormSheet,
    HoldSheet,
    HoldsPage,
    PaySheet,
    Sheet,
)
from kiosk.circulation.model.form_fields import Field
from kiosk.circulation.model.view import Screen, View
from kiosk.wording import Formats
from kiosk.wording.account import page_cards, page_name, purpose_text, reminder_text
from kiosk.wording.forms import field_hint, field_name, flaw_text, form_words, shown_text
from kiosk.wording.holds import hold_words
from kiosk.wording.info_cards import Button, InfoCard, SheetWords
from kiosk.wording.menus import menu_words
from kiosk.wording.payments import pay_words
from sip_client import Reason

_IN_DIGITS = (Field.BIRTH_DATE, Field.PHONE)


def patron_cards(view: View, formats: Formats) -> tuple[InfoCard, ...]:
    if view.preferences.menu or view.sheet:
        return _words(view, formats).cards
    return tuple(page_cards(view.page, formats)) if view.page else ()


def account_state(view: View, formats: Formats) -> dict[str, Any]:
    page = view.page
    to_pay = page.to_pay if isinstance(page, FeesPage) else None
    tabs = view.pages if view.screen in view.pages and len(view.pages) > 1 else ()
    balance = view.patron.balance if view.patron else None
    return {
        "tabs": [{"page": tab.value, "text": page_name(tab)} for tab in tabs],
        "loading": view.loading.value,
        "reminder": reminder_text(view.patron) if view.patron and view.reminds else "",
        "holdsReady": sum(bool(line.ready) for line in page.lines)
        if isinstance(page, HoldsPage)
        else 0,
        "owed": formats.money(balance) if balance and balance.amount > 0 else "",
        "toPay": formats.money(to_pay) if to_pay else "",
        "mayPay": may_pay_here(view),
        "mayReserve": view.may_reserve,
        "mayRegister": view.may_register,
        "mayTryAgain": view.may_try_again,
        "mailTo": view.mail_to or "",
        "sheet": _sheet(view, formats),
        "field": _field(view.sheet),
    }


def may_pay_here(view: View) -> bool:
    """Whether the kiosk can take the patron's fees, and nothing else blocks their card."""
    block = view.patron.block if view.patron else None
    return view.may_pay and block in (None, Reason.FEES_OWED)


def button_state(button: Button | None) -> dict[str, Any]:
    if button is None:
        return {"text": "", "command": "", "subject": ""}
    return {
        "text": button.text,
        "command": button.command.value,
        "subject": str(button.subject),
        "strong": button.strong,
        "checkable": button.checked is not None,
        "checked": bool(button.checked),
    }


def _words(view: View, formats: Formats) -> SheetWords:
    sheet = view.sheet
    if view.preferences.menu:
        return menu_words(view.preferences, formats, offers_speech=view.offers_speech)
    if sheet is None or view.screen is not Screen.SHEET:
        return SheetWords(heading="")
    if not formats.server_messages:
        sheet = _without_messages(sheet)
    if isinstance(sheet, HoldSheet):
        return hold_words(sheet, formats, may_pay=may_pay_here(view))
    return pay_words(sheet, formats) if isinstance(sheet, PaySheet) else form_words(sheet, formats)


def _without_messages(sheet: Sheet) -> Sheet:
    if not isinstance(sheet, PaySheet):
        return replace(sheet, messages=())
    return replace(sheet, settlement=sheet.settlement and replace(sheet.settlement, messages=()))


def _sheet(view: View, formats: Formats) -> dict[str, Any]:
    words = _words(view, formats)
    plain = {name: value for name, value in vars(words).items() if name != "cards"}
    buttons = {name: button_state(plain[name]) for name in ("back", "onward", "lowering")}
    costs = isinstance(view.sheet, PaySheet | HoldSheet) and not view.preferences.menu
    return {**plain, "alert_tone": words.alert_tone.value, "may_cost": costs, **buttons}


def _field(sheet: Sheet | None) -> dict[str, Any]:
    if not isinstance(sheet, FormSheet) or (answer := sheet.typing) is None:
        texts = dict.fromkeys(("id", "form", "name", "hint", "text", "flaw"), "")
        return {**texts, "length": 0, "secret": False, "letters": False, "proper": False}
    field = answer.field
    return {
        "id": field.value,
        "form": purpose_text(sheet.purpose),
        "name": field_name(field),
        "hint": field_hint(answer, sheet.shortest_pin),
        "text": shown_text(answer),
        "flaw": flaw_text(answer.flaw, sheet.shortest_pin),
        "length": answer.length,
        "secret": field.is_secret,
        "letters": not (field.is_secret or field in _IN_DIGITS),
        "proper": field is not Field.EMAIL and not field.is_secret,
    }
