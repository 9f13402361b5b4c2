"""Results as the command line gives them. The keys are those of `--json`."""

from typing import Any

from babel.numbers import get_currency_precision

from sip_client import (
    CheckinResult,
    ErrorCode,
    HoldResult,
    Item,
    LibraryDate,
    ListEntry,
    LoanResult,
    Money,
    Outcome,
    Patron,
    PatronRecord,
    RenewAllResult,
    Result,
    ServerStatus,
)

Report = dict[str, Any]

BLANK_PATRON: Report = dict.fromkeys(("may_borrow", "name", "balance", "items"))
BLANK_ITEM: Report = dict.fromkeys(("title", "status", "due"))
BLANK_CHECKIN: Report = dict.fromkeys(("title", "alert", "destination", "sort_bin"))
BLANK_LOAN: Report = {
    **dict.fromkeys(("title", "due", "renewed", "fee")),
    **dict.fromkeys(("unlock", "fee_consent_needed"), False),
}
_CAPITALS = {"ok": "OK", "pin": "PIN", "id": "ID"}


def outcome_report(outcome: Outcome, **facts: object) -> Report:
    return _report(outcome, outcome.ok, **facts, reason=outcome.reason, reference=outcome.reference)


def status_report(status: ServerStatus) -> Report:
    return _report(
        status,
        status.online,
        online=status.online,
        library=status.library_name,
        institution=status.institution,
        system=status.system,
        protocol=status.protocol,
        clock=_day(status.clock),
        supported=sorted(status.features),
        renewals_allowed=status.renewals_allowed,
        offline_ok=status.offline_ok,
        timeout=status.timeout,
        retries=status.retries,
    )


def patron_report(patron: Patron, *, pin_required: bool) -> Report:
    return _report(
        patron,
        patron.admitted(pin_required=pin_required),
        known=patron.known,
        pin_confirmed=patron.pin_confirmed,
        may_borrow=patron.may_borrow,
        block=patron.block,
        name=patron.name,
        category=patron.category,
        expires=_day(patron.expires),
        expired=patron.expired,
        **_money("balance", patron.balance),
        deposit=_amount(patron.deposit),
        accrued_fines=_amount(patron.accrued_fines),
        counts=dict(patron.counts),
        limits=dict(patron.limits),
    )


def record_report(record: PatronRecord) -> Report:
    deposit = _money("deposit", record.deposit)
    return outcome_report(record, patron=record.card, expires=_day(record.expires), **deposit)


def item_report(item: Item) -> Report:
    return _report(
        item,
        item.known,
        title=item.title,
        status=item.status,
        **_due(item.due),
        location=item.location,
        call_number=item.call_number,
        properties=item.properties,
        holds=item.holds,
    )


def loan_report(loan: LoanResult) -> Report:
    return outcome_report(
        loan,
        title=loan.title,
        **_due(loan.due),
        current_due=_day(loan.current_due),
        renewed=loan.renewed,
        unlock=loan.unlock,
        magnetic=loan.magnetic,
        **_money("fee", loan.fee),
        fee_consent_needed=loan.fee_consent_needed,
        sequence=loan.sequence,
    )


def checkin_report(checkin: CheckinResult) -> Report:
    return outcome_report(
        checkin,
        title=checkin.title,
        alert=checkin.alert is not None,
        alert_type=checkin.alert,
        destination=checkin.destination,
        sort_bin=checkin.sort_bin,
        call_number=checkin.call_number,
        collection=checkin.collection,
        shelf_location=checkin.shelf_location,
        secure=checkin.secure,
        fees=[entry_report(fee) for fee in checkin.fees],
        sequence=checkin.sequence,
    )


def renew_all_report(result: RenewAllResult) -> Report:
    lists = {name: getattr(result, name) for name in ("renewed", "unrenewed", "recalled", "fees")}
    return outcome_report(
        result,
        renewed_count=result.renewed_count,
        unrenewed_count=result.unrenewed_count,
        **{name: [entry_report(entry) for entry in entries] for name, entries in lists.items()},
    )


def hold_report(hold: HoldResult) -> Report:
    return outcome_report(
        hold,
        title=hold.title,
        available=hold.available,
        queue_position=hold.queue_position,
        pickup_location=hold.pickup_location,
        expires=_day(hold.expires),
        **_money("fee", hold.fee),
        fee_consent_needed=hold.fee_consent_needed,
    )


def entry_report(entry: ListEntry) -> Report:
    """Reports one entry of a list. The first five keys are always there, and others if known."""
    rarer = {
        "description": entry.description if entry.title else None,
        "due_text": entry.due.text if entry.due and not entry.due.day else None,
        "pickup_location": entry.pickup_location,
        "pickup_by": _day(entry.pickup_by),
        "queue_position": entry.queue_position,
    }
    return {
        "id": entry.id,
        "item": entry.item,
        "title": entry.title or entry.description,
        "due": _day(entry.due),
        "amount": _amount(entry.amount),
        **{key: value for key, value in rarer.items() if value is not None},
    }


def as_text(report: Report) -> str:
    """Lays a report out with a label and a value to a line, leaving out what is not known."""
    known = {key: value for key, value in report.items() if value is not None and _words(value)}
    if known.get("due"):
        del known["due_text"]
    width = max(map(len, known), default=0) + 2
    lines = []
    for key, value in known.items():
        label = " ".join(_CAPITALS.get(word, word) for word in key.split("_"))
        label = label[0].upper() + label[1:]
        for entry in value if isinstance(value, tuple | list) else [value]:
            lines.append(f"{label:{width}}{_words(entry)}".rstrip())
            label = ""
    return "\n".join(lines)


def _words(value: object) -> str:
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, dict):
        return ", ".join(f"{key} {part}" for key, part in value.items() if part is not None)
    return "" if value in ((), []) else str(value)


def _report(result: Result, ok: bool, **facts: object) -> Report:
    errors = [
        {"code": str(code), "meaning": code.name.lower() if isinstance(code, ErrorCode) else None}
        for code in result.errors
    ]
    words = {"messages": result.messages, "print_lines": result.print_lines}
    return {"ok": ok, **facts, "errors": errors, **words}


def _day(day: LibraryDate | None) -> str | None:
    return day.isoformat() if day else None


def _due(due: LibraryDate | None) -> Report:
    return {"due": _day(due), "due_text": due and due.text}


def _money(key: str, money: Money | None) -> Report:
    return {key: _amount(money), "currency": money and money.currency}


def _amount(money: Money | None) -> str | None:
    """Writes an amount with the currency's usual decimals, or more if needed to be exact."""
    if money is None:
        return None
    usual = get_currency_precision(money.currency) if money.currency else 2
    needed = -int(money.amount.normalize().as_tuple().exponent)
    return f"{money.amount:.{max(usual, needed)}f}"
