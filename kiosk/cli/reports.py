"""Results as the command line gives them. The keys are those of `--json`."""

from typing import Any

from babel.numbers import get_currency_precision

from sip_client import (
    CheckinResult,
    DueDate,
    Item,
    ListEntry,
    LoanResult,
    Money,
    Patron,
    ServerStatus,
)

Report = dict[str, Any]


def status_report(status: ServerStatus) -> Report:
    return {
        "ok": status.online,
        "online": status.online,
        "library": status.library_name,
        "institution": status.institution,
        "protocol": status.protocol,
        "supported": sorted(status.features),
        "renewals_allowed": status.renewals_allowed,
        "offline_ok": status.offline_ok,
        "timeout": status.timeout,
        "retries": status.retries,
        "messages": status.messages,
    }


def patron_report(patron: Patron, *, pin_required: bool, listed: bool) -> Report:
    return {
        "ok": patron.admitted(pin_required=pin_required),
        "known": patron.known,
        "pin_confirmed": patron.pin_confirmed,
        "may_borrow": patron.may_borrow,
        "block": patron.block,
        "name": patron.name,
        **_money("balance", patron.balance),
        "counts": dict(patron.counts),
        "messages": patron.messages,
        **({"items": [_entry(entry) for entry in patron.entries]} if listed else {}),
    }


def item_report(item: Item) -> Report:
    return {
        "ok": item.known,
        "title": item.title,
        "status": item.status,
        **_due(item.due),
        "location": item.location,
        "holds": item.holds,
        "messages": item.messages,
    }


def loan_report(loan: LoanResult) -> Report:
    return {
        "ok": loan.ok,
        "title": loan.title,
        **_due(loan.due),
        "renewed": loan.renewed,
        "unlock": loan.unlock,
        **_money("fee", loan.fee),
        "fee_consent_needed": loan.fee_consent_needed,
        "reason": loan.reason,
        "messages": loan.messages,
        "print_lines": loan.print_lines,
    }


def checkin_report(checkin: CheckinResult) -> Report:
    return {
        "ok": checkin.ok,
        "title": checkin.title,
        "alert": checkin.alert is not None,
        "alert_type": checkin.alert,
        "destination": checkin.destination,
        "sort_bin": checkin.sort_bin,
        "secure": checkin.secure,
        "reason": checkin.reason,
        "messages": checkin.messages,
        "print_lines": checkin.print_lines,
    }


def as_text(report: Report) -> str:
    """A label and a value to a line, leaving out what is not known."""
    known = {key: value for key, value in report.items() if value not in (None, (), [])}
    if known.get("due"):
        del known["due_text"]
    width = max(map(len, known), default=0) + 2
    lines = []
    for key, value in known.items():
        label = key.replace("_", " ").capitalize().replace("Ok", "OK").replace("Pin", "PIN")
        for entry in value if isinstance(value, tuple | list) else [value]:
            lines.append(f"{label:{width}}{_words(entry)}".rstrip())
            label = ""
    return "\n".join(lines)


def _words(value: object) -> str:
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, dict):
        return ", ".join(f"{key} {part}" for key, part in value.items() if part is not None)
    return str(value)


def _entry(entry: ListEntry) -> Report:
    return {
        "id": entry.id,
        "item": entry.item,
        "title": entry.title,
        "due": entry.due and entry.due.isoformat(),
        "amount": _amount(entry.amount),
    }


def _due(due: DueDate | None) -> Report:
    return {"due": due and due.isoformat(), "due_text": due and due.text}


def _money(key: str, money: Money | None) -> Report:
    return {key: _amount(money), "currency": money and money.currency}


def _amount(money: Money | None) -> str | None:
    """With the currency's usual decimals, or more if that is what it takes to be exact."""
    if money is None:
        return None
    usual = get_currency_precision(money.currency) if money.currency else 2
    needed = -int(money.amount.normalize().as_tuple().exponent)
    return f"{money.amount:.{max(usual, needed)}f}"
