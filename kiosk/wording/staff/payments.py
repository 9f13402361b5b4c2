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
    return InfoCard(
        payment.reference,
        Tone.ATTENTION,
        _title(payment, formats),
        facts,
        (Button(translate("Staff", "Dismiss"), Command.DISMISS_PAYMENT, str(payment.id)),),
        _advice(payment.problem).format(amount=credited) if payment.problem else "",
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


def _advice(problem: PaymentProblem) -> str:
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
    }[problem]
