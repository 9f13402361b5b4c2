"""The phrases of an e-mail receipt that paper does not have."""

from kiosk.wording.phrasebook import translate


def receipt_subject(library: str) -> str:
    if not library:
        return translate("Mail", "Your library receipt")
    return translate("Mail", "Your receipt from {library}").format(library=library)
