"""The words for one item."""

from dataclasses import dataclass, replace
from enum import StrEnum, auto

from kiosk.circulation.model.payment import Means
from kiosk.circulation.model.privacy import masked_card
from kiosk.circulation.model.view import (
    ASKING_FOR_THE_ITEM,
    Lock,
    Route,
    Row,
    RowState,
    Transaction,
)
from kiosk.wording.advice import refusal_text
from kiosk.wording.formats import Formats
from kiosk.wording.phrasebook import translate
from kiosk.wording.security import lock_text, missing_parts_text
from kiosk.wording.titles import plain_title
from sip_client import Money


class Tone(StrEnum):
    """How good or bad a piece of news is. Each tone has its own icon as well as its colour."""

    PLAIN = auto()
    BUSY = auto()
    GOOD = auto()
    QUESTION = auto()
    ATTENTION = auto()
    REFUSED = auto()


@dataclass(frozen=True)
class RowWords:
    """All that is shown or said about one row of a list."""

    tone: Tone
    title: str
    status: str
    place: str
    """What to do with the item now."""
    message: str
    """The library system's own words."""
    names_an_item: bool = True


def describe_row(row: Row, formats: Formats, *, may_pay: bool = False) -> RowWords:
    """Puts one row into words.

    `may_pay` says that the patron can pay their fees at this kiosk.
    """
    if row.transaction in (Transaction.HOLD, Transaction.PAYMENT, Transaction.TOP_UP):
        return _hold_or_payment(row, formats)
    tone, *sentences = _outcome(row, formats, may_pay=may_pay)
    if row.transaction is Transaction.RENEWAL and row.failed:
        sentences.insert(0, _due(row, formats))
    item = row.item or ""
    return RowWords(
        tone=Tone(tone),
        title=plain_title(row.title) or (masked_card(item) if row.may_be_card else item),
        status=" ".join(filter(None, sentences)),
        place=_what_to_do(row, formats),
        message=" ".join(row.messages),
    )


def shortfall_text(row: Row, formats: Formats) -> str:
    """What went wrong, for paper: with no open question, and no date such as "today"."""
    if row.state is RowState.FEE_ASKED:
        row = replace(row, state=RowState.FEE_DECLINED)
    went_well = row.state in (RowState.DONE, RowState.LISTED)
    if went_well:
        locked = lock_text(row) if row.security_lags or row.lock is Lock.KEPT else ""
        doubt = _fee_text(row, formats) if row.reference else ""
        return " ".join(filter(None, (locked, _still_overdue(row, formats), doubt)))
    return " ".join(filter(None, _outcome(row, formats)[1:]))


def _hold_or_payment(row: Row, formats: Formats) -> RowWords:
    amount = formats.money(row.fee) if row.fee else ""
    if row.transaction is Transaction.HOLD and row.state is not RowState.DONE:
        unsure = _unconfirmed(row, formats) if row.state is RowState.UNKNOWN else ()
        status = " ".join(filter(None, unsure)) or translate("Row", "The hold was not placed.")
        return RowWords(Tone.ATTENTION, plain_title(row.title), status, "", "")
    if row.transaction is Transaction.HOLD:
        place = translate("Row", "Collect it at {place}.").format(
            place=formats.branch(row.destination or "")
        )
        charged = _with_fee(translate("Row", "{amount} was added to your account."), row, formats)
        sentences = translate("Row", "Hold placed."), place if row.destination else "", charged
        status = " ".join(filter(None, sentences))
        return RowWords(Tone.GOOD, plain_title(row.title), status, "", "")
    to_deposit = translate("Row", "{amount} into your deposit account")
    title = (
        to_deposit
        if row.transaction is Transaction.TOP_UP
        else translate("Row", "{amount} towards fees")
    )
    how = {
        Means.CARD: translate("Row", "Paid by card."),
        Means.CASH: translate("Row", "Paid in cash."),
        Means.DEPOSIT: translate("Row", "Paid from your deposit."),
    }[row.means or Means.CARD]
    paid = row.state is RowState.DONE
    status = how if paid else translate("Row", "Not confirmed. Do not pay again: see staff.")
    if row.state is RowState.UNDONE:
        reversed_ = translate("Row", "Not paid. The charge to your card was reversed.")
        status = reversed_ if row.means is Means.CARD else translate("Row", "Not paid.")
    if row.reference:
        status += " " + reference_text(row.reference)
    return RowWords(
        Tone.GOOD if paid else Tone.ATTENTION,
        title.format(amount=amount),
        status,
        "",
        "",
        names_an_item=False,
    )


def _what_to_do(row: Row, formats: Formats) -> str:
    if row.state is RowState.UNDONE or row.lock is Lock.CHANGING:
        return ""
    if row.security_lags:
        return lock_text(row)
    if row.state is RowState.UNKNOWN and row.transaction is Transaction.LOAN:
        return translate("Row", "Do not take it with you unless it shows as borrowed.")
    first = lock_text(row) if row.lock in (Lock.IF_TAGGED, Lock.KEPT) else ""
    then = _where_to_put(row, formats) if row.alert or not row.failed else ""
    return f"{first} {then}".strip()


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


def _outcome(row: Row, formats: Formats, *, may_pay: bool = False) -> tuple[str, ...]:
    """A row's tone, followed by the sentences of its status."""
    match row.state:
        case RowState.LISTED:
            overdue = formats.is_overdue(row.due) if row.due else row.overdue
            undated = translate("Row", "Overdue.") if overdue else translate("Row", "On loan.")
            recalled = translate("Row", "Recalled: please bring it back.") if row.recalled else ""
            tone = Tone.ATTENTION if overdue or recalled else Tone.PLAIN
            return tone, recalled, _due(row, formats) or undated
        case RowState.PENDING:
            return Tone.BUSY, translate("Row", "One moment…")
        case RowState.DONE if row.lock is Lock.CHANGING:
            return Tone.BUSY, lock_text(row)
        case RowState.DONE if row.lock in ASKING_FOR_THE_ITEM:
            return (Tone.ATTENTION,)
        case RowState.DONE if row.transaction is Transaction.RETURN:
            tone = Tone.ATTENTION if row.alert or row.security_lags else Tone.GOOD
            return tone, translate("Row", "Returned.")
        case RowState.DONE:
            done = translate("Row", "Renewed.") if row.renewed else translate("Row", "Borrowed.")
            due, late = _due(row, formats), _still_overdue(row, formats)
            tone = Tone.ATTENTION if row.security_lags or late else Tone.GOOD
            unlocked = lock_text(row) if row.lock is Lock.VERIFIED else ""
            return tone, done, unlocked, due, late, _fee_text(row, formats)
        case RowState.UNDONE:
            return Tone.REFUSED, _not_done(row), lock_text(row)
        case RowState.FEE_ASKED:
            question = translate("Row", "This costs {amount}. Add the fee to your account?")
            return Tone.QUESTION, _with_fee(question, row, formats)
        case RowState.FEE_DECLINED:
            return Tone.ATTENTION, _not_done(row), translate("Row", "You were not charged.")
        case RowState.NOT_SENT:
            why = translate("Row", "It cannot be done here just now. Try again, or ask staff.")
            return Tone.REFUSED, _not_done(row), why
        case RowState.UNKNOWN:
            return Tone.ATTENTION, *_unconfirmed(row, formats)
    return _refusal(row, may_pay=may_pay)


def _unconfirmed(row: Row, formats: Formats) -> tuple[str, ...]:
    return (
        translate("Row", "We could not confirm this. Please see staff."),
        fee_in_doubt_text(row.fee, formats) if row.fee else "",
        reference_text(row.reference) if row.reference else "",
    )


def _fee_text(row: Row, formats: Formats) -> str:
    """Says that a fee was charged, or may have been: a provisional loan's fee has a reference."""
    if row.fee and row.reference:
        return f"{fee_in_doubt_text(row.fee, formats)} {reference_text(row.reference)}"
    return _with_fee(translate("Row", "{amount} was added to your account."), row, formats)


def fee_in_doubt_text(fee: Money, formats: Formats) -> str:
    doubt = translate("Row", "The fee of {amount} may have been added to your account.")
    return doubt.format(amount=formats.money(fee))


def reference_text(reference: str) -> str:
    return translate("Row", "Reference {number}.").format(number=reference)


def _refusal(row: Row, *, may_pay: bool) -> tuple[str, ...]:
    if row.missing_parts:
        return Tone.ATTENTION, _not_done(row), missing_parts_text(row)
    if row.transaction is Transaction.RETURN and not row.failed:
        return Tone.ATTENTION, translate("Row", "This was not on loan.")
    if row.alert:
        return Tone.ATTENTION, _not_done(row)
    if not row.failed:
        return Tone.ATTENTION, refusal_text(row.transaction, row.reason)
    return Tone.REFUSED, _not_done(row), refusal_text(row.transaction, row.reason, may_pay=may_pay)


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


def _still_overdue(row: Row, formats: Formats) -> str:
    """A warning if a loan that has just been made or renewed is already overdue.

    A server may count a renewal from the old due date, or keep to a term that has ended.
    """
    if row.state is not RowState.DONE or row.due is None or not formats.is_overdue(row.due):
        return ""
    if row.renewed:
        return translate("Row", "It is still overdue. Please bring it back, or ask staff.")
    return translate("Row", "That date has already passed. Please ask staff.")


def _with_fee(sentence: str, row: Row, formats: Formats) -> str:
    return sentence.format(amount=formats.money(row.fee)) if row.fee else ""
