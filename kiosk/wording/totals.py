"""The words for a visit's counts and for an account's balance."""

from collections.abc import Mapping, Sequence

from kiosk.circulation.model.view import Row, Tally, Transaction
from kiosk.wording.formats import Formats
from kiosk.wording.phrasebook import translate
from sip_client import Money


def under_count(transaction: Transaction, count: int) -> str:
    """What stands under the large number."""
    if transaction is Transaction.LOAN:
        return translate("Totals", "item(s) borrowed", None, count)
    if transaction is Transaction.RETURN:
        return translate("Totals", "item(s) returned", None, count)
    return translate("Totals", "item(s) on loan", None, count)


def achievements(tallies: Mapping[Transaction, Tally]) -> list[str]:
    return [_done(kind, tally.done) for kind, tally in tallies.items() if tally.done]


def shortfalls(tallies: Mapping[Transaction, Tally]) -> list[str]:
    failed = [_failed(kind, tally.failed) for kind, tally in tallies.items() if tally.failed]
    lagging = [_lagging(kind, t.security_lags) for kind, t in tallies.items() if t.security_lags]
    failed += lagging
    unknown = sum(tally.unknown for tally in tallies.values())
    return [*failed, translate("Totals", "%n not confirmed", None, unknown)] if unknown else failed


def list_summary(rows: Sequence[Row]) -> str:
    """The one line above a list."""
    if count := sum(row.needs_attention for row in rows):
        line = translate("Totals", "Needs your attention: {count} of {total}")
    elif under_way := sum(row.is_under_way for row in rows):
        line, count = translate("Totals", "Still to come: {count} of {total}"), under_way
    elif all(row.is_done for row in rows):
        return translate("Totals", "Everything here went through") if rows else ""
    else:
        return translate("Totals", "No item needs your attention")
    return line.format(count=count, total=len(rows))


def balance_text(balance: Money | None, formats: Formats) -> str:
    if balance is None:
        return ""
    amount = formats.money(Money(abs(balance.amount), balance.currency))
    if balance.amount > 0:
        return translate("Totals", "You owe {amount}").format(amount=amount)
    if balance.amount < 0:
        return translate("Totals", "{amount} in credit").format(amount=amount)
    return translate("Totals", "No fees to pay")


def _done(transaction: Transaction, count: int) -> str:
    if transaction is Transaction.LOAN:
        return translate("Totals", "%n item(s) borrowed", None, count)
    if transaction is Transaction.RETURN:
        return translate("Totals", "%n item(s) returned", None, count)
    if transaction is Transaction.HOLD:
        return translate("Totals", "%n hold(s) placed", None, count)
    if transaction is Transaction.RENEWAL:
        return translate("Totals", "%n item(s) renewed", None, count)
    return translate("Totals", "%n payment(s) made", None, count)


def _lagging(transaction: Transaction, count: int) -> str:
    if transaction is Transaction.RETURN:
        return translate("Totals", "%n not secured", None, count)
    return translate("Totals", "%n not unlocked", None, count)


def _failed(transaction: Transaction, count: int) -> str:
    if transaction is Transaction.LOAN:
        return translate("Totals", "%n not borrowed", None, count)
    if transaction is Transaction.RETURN:
        return translate("Totals", "%n not returned", None, count)
    if transaction is Transaction.RENEWAL:
        return translate("Totals", "%n not renewed", None, count)
    return translate("Totals", "%n not done", None, count)
