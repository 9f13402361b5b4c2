"""The cards in staff mode that are about payments."""

from kiosk.journal.payment import PaymentEntry, PaymentProblem
from kiosk.staff.view import Command, FlaggedPayment
from kiosk.wording.formats import Formats
from kiosk.wording.info_cards import Button, InfoCard, dotted
from kiosk.wording.phrasebook import translate
from kiosk.wording.rows import Tone
from sip_client import Money


def unsettled_card(payment: PaymentEntry, formats: Formats) -> InfoCard:
    status = dotted(
        formats.timestamp(payment.at),
        translate("Staff", "Reference {number}").format(number=payment.reference),
        translate("Staff", "It is being settled."),
    )
    return InfoCard(payment.reference, Tone.PLAIN, _title(payment, formats), status, icon="coins")


def trouble_card(trouble: FlaggedPayment, formats: Formats) -> InfoCard:
    """The card for a payment that needs attention."""
    payment, payer = trouble.payment, trouble.payer
    facts = dotted(
        formats.timestamp(payment.at),
        payer and translate("Staff", "Card {card}").format(card=payer.card),
        translate("Staff", "Reference {number}").format(number=payment.reference),
        payment.receipt
        and translate("Staff", "Terminal receipt {number}").format(number=payment.receipt),
        payment.taken_by,
    )
    credited = formats.money(Money(payment.credited, payment.currency))
    lapses = formats.timestamp(payment.held_until) if payment.held_until else ""
    return InfoCard(
        payment.reference,
        Tone.ATTENTION,
        _title(payment, formats),
        facts,
        _buttons(payment),
        _advice(payment).format(amount=credited, time=lapses),
        " ".join(payer.messages) if payer else "",
    )


def _title(payment: PaymentEntry, formats: Formats) -> str:
    kind = {
        "card": translate("Staff", "Card payment: {amount}"),
        "cash": translate("Staff", "Cash payment: {amount}"),
        "deposit": translate("Staff", "Payment from a deposit: {amount}"),
    }[payment.means]
    title = translate("Staff", "Deposit top-up: {amount}") if payment.top_up else kind
    return title.format(amount=formats.money(Money(payment.amount, payment.currency)))


def _buttons(payment: PaymentEntry) -> tuple[Button, ...]:
    number = str(payment.id)
    if payment.awaits_decision:
        return (
            Button(translate("Staff", "Take the money"), Command.CAPTURE_PAYMENT, number),
            Button(translate("Staff", "Release the money"), Command.RELEASE_PAYMENT, number),
        )
    return (Button(translate("Staff", "Dismiss"), Command.DISMISS_PAYMENT, number),)


def _advice(payment: PaymentEntry) -> str:
    if payment.problem is None:
        return ""
    if payment.awaits_decision:
        decide = translate(
            "Staff",
            "If the account has all of this payment, take the money before {time}. "
            "If it has none, release it.",
        )
        in_part = translate("Staff", "If it has only a part, credit the rest and take the money.")
        return f"{_why_held(payment.problem)} {decide} {in_part}"
    if payment.held_until and payment.problem is not PaymentProblem.NOT_CAPTURED:
        return translate(
            "Staff",
            "Nothing was credited, but money may be held on the bank card. "
            "The kiosk keeps trying to release it.",
        )
    return _advice_on(payment.problem)


def _why_held(problem: PaymentProblem) -> str:
    if problem is PaymentProblem.RESTORED:
        return translate("Staff", "It comes from a backup, and money may still be held for it.")
    return translate("Staff", "The money is only held on the bank card, and may not be credited.")


def _advice_on(problem: PaymentProblem) -> str:
    return {
        PaymentProblem.CHARGE_UNKNOWN: translate(
            "Staff",
            "Nothing was credited. If the terminal’s records show the charge, refund or credit it.",
        ),
        PaymentProblem.REVERSAL_UNKNOWN: translate(
            "Staff",
            "Nothing was credited. Unless the terminal shows a reversal, refund or credit it.",
        ),
        PaymentProblem.NOT_CREDITED: translate(
            "Staff", "The money was taken, and {amount} of it credited. Refund or credit the rest."
        ),
        PaymentProblem.CREDIT_UNKNOWN: translate(
            "Staff",
            "It may not be credited. Find its reference on the account, or credit what is missing.",
        ),
        PaymentProblem.CONTRADICTED: translate(
            "Staff",
            "It was taken as paid without a reply, but may be missing, or paid twice. "
            "Compare the account with the money that was taken.",
        ),
        PaymentProblem.RESTORED: translate(
            "Staff",
            "It comes from a backup, and may have been settled since. "
            "Compare the account with the money that was taken.",
        ),
        PaymentProblem.NOT_CAPTURED: translate(
            "Staff",
            "{amount} was credited, but may not have been taken from the bank card. "
            "The kiosk keeps trying. Or capture it on the provider’s website before {time}.",
        ),
        PaymentProblem.LAPSED: translate(
            "Staff",
            "No money was taken, and none is held any more. "
            "If the account has this payment, undo it there or ask the patron to pay.",
        ),
        PaymentProblem.OTHER_AMOUNT: translate(
            "Staff",
            "{amount} was credited, but another amount was taken on the provider’s website. "
            "Correct the account, or refund the difference.",
        ),
    }[problem]
