"""The phrases of the built-in receipt templates, where Qt's tools can find them."""

from kiosk.circulation.model.view import Route
from kiosk.wording.phrasebook import translate


def template_words() -> dict[str, str]:
    return {
        "card": translate("Paper", "Card"),
        "borrowed": translate("Paper", "Borrowed"),
        "renewed": translate("Paper", "Renewed"),
        "returned": translate("Paper", "Returned"),
        "holds": translate("Paper", "Holds"),
        "payments": translate("Paper", "Payments"),
        "on_loan": translate("Paper", "Also on loan"),
        "not_done": translate("Paper", "Please note"),
        "due": translate("Paper", "Due"),
        "fee": translate("Paper", "Fee"),
        "provisional": translate("Paper", "(provisional)"),
        "offline": translate(
            "Paper",
            "The library system was offline. Provisional dates may change: see your account.",
        ),
        "thanks": translate("Paper", "Thank you!"),
    }


def trial_heading() -> str:
    return translate("Paper", "Printer test")


def slip_heading(route: Route | None) -> str:
    match route:
        case Route.HOLD:
            return translate("Paper", "HOLD")
        case Route.TRANSFER:
            return translate("Paper", "TRANSFER")
        case Route.BIN:
            return translate("Paper", "SORT")
    return translate("Paper", "FOR STAFF")
