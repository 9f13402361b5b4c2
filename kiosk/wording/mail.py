"""The phrases of an e-mail receipt that paper does not have."""

from PySide6.QtCore import QCoreApplication

translate = QCoreApplication.translate


def receipt_subject(library: str) -> str:
    if not library:
        return translate("Mail", "Your library receipt")
    return translate("Mail", "Your receipt from {library}").format(library=library)
