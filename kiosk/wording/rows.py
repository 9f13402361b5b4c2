"""The words for one item."""

from dataclasses import dataclass, replace
from enum import StrEnum, auto

from PySide6.QtCore import QCoreApplication

from kiosk.circulation.view import Route, Row, RowState, Transaction
from kiosk.wording.advice import refusal_text
from kiosk.wording.formats import Formats

translate = QCoreApplication.translate


class Tone(StrEnum):
    """Each has its own icon as well as its colour."""

    PLAIN = auto()
    BUSY = auto()
    GOOD = auto()
    QUESTION = auto()
    ATTENTION = auto()
    REFUSED = auto()


@dataclass(frozen=True)
class RowWords:
    tone: Tone
    title: str
    status: str
    place: str
    """Where to put a returned item."""
    message: str
    """The library system's own words."""


def describe_row(row: Row, formats: Formats) -> RowWords:
    tone, *sentences = _outcome(row, formats)
    if row.transaction is Transaction.RENEWAL and row.failed:
        sentences.insert(0, _due(row, formats))
    return RowWords(
        tone=Tone(tone),
        title=row.title or row.item or "",
        status=" ".join(filter(None, sentences)),
        place=_where_to_put(row, formats) if row.alert or not row.failed else "",
        message=" ".join(row.messages),
    )


def shortfall_text(row: Row, formats: Formats) -> str:
    """What went wrong, for paper: with no open question, and no date such as "today"."""
    if row.state is RowState.FEE_ASKED:
        row = replace(row, state=RowState.FEE_DECLINED)
    went_well = row.state in (RowState.DONE, RowState.LISTED)
    return "" if went_well else " ".join(_outcome(row, formats)[1:])


def _where_to_put(row: Row, formats: Formats) -> str:
    if row.route is None:
        return ""
    if row.route is Route.HOLD:
        return translate("Row", "Someone is waiting for it. Put it in the holds bin.")
    if row.route is Route.TRANSFER:
        if row.destination is None:
            return translate("Row", "It goes to another branch. Put it in the transfer bin.")
        going = translate("Row", "It goes to {branch}. Put it in the transfer bin.")
        return going.format(branch=formats.branch(row.destination))
    if row.route is Route.STAFF_BIN:
        return translate("Row", "Put it in the staff bin, not back on the shelf.")
    if row.route is Route.DESK:
        return translate("Row", "Please hand it to staff at the desk.")
    if row.sort_bin:
        return translate("Row", "Put it in bin {name}.").format(name=row.sort_bin)
    return translate("Row", "Put it in the returns bin.")


def _outcome(row: Row, formats: Formats) -> tuple[str, ...]:
    """The tone, then the sentences."""
    match row.state:
        case RowState.LISTED:
            overdue = row.due is not None and formats.is_overdue(row.due)
            status = _due(row, formats) or translate("Row", "On loan")
            return Tone.ATTENTION if overdue else Tone.PLAIN, status
        case RowState.PENDING:
            return Tone.BUSY, translate("Row", "One moment…")
        case RowState.DONE if row.transaction is Transaction.RETURN:
            tone = Tone.ATTENTION if row.alert else Tone.GOOD
            return tone, translate("Row", "Returned.")
        case RowState.DONE:
            done = translate("Row", "Renewed.") if row.renewed else translate("Row", "Borrowed.")
            charged = translate("Row", "{amount} was added to your account.")
            return Tone.GOOD, done, _due(row, formats), _with_fee(charged, row, formats)
        case RowState.FEE_ASKED:
            question = translate("Row", "This costs {amount}. Add the fee to your account?")
            return Tone.QUESTION, _with_fee(question, row, formats)
        case RowState.FEE_DECLINED:
            return Tone.ATTENTION, _not_done(row), translate("Row", "You were not charged.")
        case RowState.NOT_SENT:
            why = translate("Row", "It cannot be done here just now. Try again, or ask staff.")
            return Tone.REFUSED, _not_done(row), why
        case RowState.UNKNOWN:
            return Tone.ATTENTION, translate("Row", "We could not confirm this. Please see staff.")
    return _refusal(row)


def _refusal(row: Row) -> tuple[str, ...]:
    if row.transaction is Transaction.RETURN and not row.failed:
        return Tone.ATTENTION, translate("Row", "This was not on loan.")
    if row.alert:
        return Tone.ATTENTION, _not_done(row)
    if not row.failed:
        return Tone.ATTENTION, refusal_text(row.transaction, row.reason)
    return Tone.REFUSED, _not_done(row), refusal_text(row.transaction, row.reason)


def _not_done(row: Row) -> str:
    return {
        Transaction.LOAN: translate("Row", "Not borrowed."),
        Transaction.RETURN: translate("Row", "Not returned."),
        Transaction.RENEWAL: translate("Row", "Not renewed."),
    }[row.transaction]


def _due(row: Row, formats: Formats) -> str:
    if row.due is None:
        return ""
    if row.provisional:
        return translate("Row", "Due {date} (provisional).").format(
            date=formats.due_on_screen(row.due)
        )
    overdue = formats.is_overdue(row.due) and row.state is not RowState.DONE
    due = (
        translate("Row", "Overdue: it was due {date}.")
        if overdue
        else translate("Row", "Due {date}.")
    )
    return due.format(date=formats.due_on_screen(row.due))


def _with_fee(sentence: str, row: Row, formats: Formats) -> str:
    return sentence.format(amount=formats.money(row.fee)) if row.fee else ""
