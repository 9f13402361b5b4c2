"""The words for paying. Each ending says first of all whether money has been taken."""

from collections.abc import Iterator
from dataclasses import replace

from kiosk.circulation.model.account_view import PaySheet
from kiosk.circulation.model.events import Action
from kiosk.circulation.model.payment import Ending, Means, Settlement, Step
from kiosk.wording.dialogs import back, done
from kiosk.wording.formats import Formats
from kiosk.wording.info_cards import Button, InfoCard, SheetWords
from kiosk.wording.phrasebook import translate
from kiosk.wording.rows import Tone


def pay_words(sheet: PaySheet, formats: Formats) -> SheetWords:
    top_up = translate("Paying", "into your deposit account")
    words = SheetWords(
        heading=formats.money(sheet.money),
        subheading=top_up if sheet.top_ups else translate("Paying", "towards your fees"),
    )
    if sheet.settlement is not None:
        return _ended(words, sheet, sheet.settlement, formats)
    if sheet.step is not None:
        return _under_way(words, sheet, sheet.step)
    cards = tuple(_choices(sheet, formats))
    return replace(words, cards=cards, alert=_why_not_offered(sheet, formats), back=back())


def _choices(sheet: PaySheet, formats: Formats) -> Iterator[InfoCard]:
    if sheet.top_ups:
        amounts = tuple(
            Button(
                formats.money(money), Action.CHOOSE, str(money.amount), checked=money == sheet.money
            )
            for money in sheet.top_ups
        )
        yield InfoCard(
            "amount", Tone.PLAIN, translate("Paying", "How much?"), "", amounts, icon="coins"
        )
    if Means.CARD in sheet.means:
        pay = Button(translate("Paying", "Pay by card"), Action.PAY, Means.CARD, strong=True)
        title, how = translate("Paying", "Bank card"), translate("Paying", "At the card terminal")
        yield InfoCard("card", Tone.PLAIN, title, how, (pay,), icon="bank-card")
    if Means.DEPOSIT in sheet.means and sheet.deposit:
        pay = Button(
            translate("Paying", "Pay from deposit"), Action.PAY, Means.DEPOSIT, strong=True
        )
        left = translate("Paying", "It holds {amount}").format(amount=formats.money(sheet.deposit))
        title = translate("Paying", "Your deposit account")
        yield InfoCard("deposit", Tone.PLAIN, title, left, (pay,), icon="wallet")


def _why_not_offered(sheet: PaySheet, formats: Formats) -> str:
    if sheet.least_by_card:
        least = translate(
            "Paying", "Bank cards can be used for {amount} or more. Staff can take less."
        )
        return least.format(amount=formats.money(sheet.least_by_card))
    return (
        ""
        if sheet.means
        else translate("Paying", "This cannot be paid here just now. Please ask staff.")
    )


def _under_way(words: SheetWords, sheet: PaySheet, step: Step) -> SheetWords:
    statement = {
        Step.CHECKING: translate("Paying", "One moment…"),
        Step.PRESENT_CARD: translate("Paying", "Tap or insert your bank card"),
        Step.WAITING: translate("Paying", "Follow the card terminal"),
        Step.CREDITING: translate("Paying", "Recording your payment…"),
        Step.REVERSING: translate("Paying", "Giving your money back…"),
    }[step]
    at_terminal = step in (Step.PRESENT_CARD, Step.WAITING)
    if at_terminal and sheet.cancelling:
        return replace(words, drawing="clock", statement=translate("Paying", "Cancelling…"))
    return replace(
        words,
        drawing="terminal" if at_terminal else "clock",
        statement=statement,
        back=Button(translate("Paying", "Cancel"), Action.CANCEL) if at_terminal else None,
    )


def _ended(
    words: SheetWords, sheet: PaySheet, settlement: Settlement, formats: Formats
) -> SheetWords:
    ending = settlement.ending
    if ending is Ending.PAID:
        paid = translate("Paying", "{amount} paid. Thank you!").format(
            amount=formats.money(settlement.money)
        )
        return done(
            words, paid, translate("Paying", "You can borrow again.") if sheet.unblocked else ""
        )
    if ending is Ending.UNSETTLED:
        advice = translate(
            "Paying", "Do not pay again. It will be checked: staff can tell you more."
        )
        if settlement.reference:
            show = translate("Paying", "Show them this reference: {number}")
            advice += " " + show.format(number=settlement.reference)
        return done(
            words, translate("Paying", "We could not confirm your payment"), advice, "see-staff"
        )
    nothing = translate("Paying", "Nothing has been paid")
    why = _why_not_paid(ending, sheet.chosen)
    words = replace(words, message=" ".join(settlement.messages))
    if (
        ending in (Ending.DECLINED, Ending.CANCELLED, Ending.UNAVAILABLE)
        and sheet.chosen is not Means.CASH
    ):
        again = Button(translate("Paying", "Try again"), Action.RETRY)
        return replace(
            words, drawing="terminal", statement=nothing, explanation=why, back=back(), onward=again
        )
    return done(words, nothing, why, "see-staff")


def _why_not_paid(ending: Ending, means: Means | None) -> str:
    if means is Means.CASH:
        return translate("Paying", "The cash could not be recorded. Staff will hand it back.")
    return {
        Ending.DECLINED: translate("Paying", "The card was declined. You can try another."),
        Ending.CANCELLED: translate("Paying", "The payment was cancelled."),
        Ending.UNAVAILABLE: translate(
            "Paying", "Payments are not working just now. Try again, or ask staff."
        ),
        Ending.BALANCE_CHANGED: translate(
            "Paying", "What you owe has just changed. Please look at it again."
        ),
        Ending.EARLIER_PAYMENT_OPEN: translate(
            "Paying", "An earlier payment of yours is still being checked. Please ask staff."
        ),
        Ending.REFUSED: translate(
            "Paying", "The library system did not accept it. Please ask staff."
        ),
        Ending.REVERSED: translate(
            "Paying",
            "The library system did not accept it, so the charge to your card was reversed.",
        ),
    }[ending]
