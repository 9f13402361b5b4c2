"""Gives Qt the language of the screen, for the words that are in the QML."""

from PySide6.QtCore import QCoreApplication, QTranslator

from kiosk.wording.phrasebook import Phrasebook, english


class Translators:
    """The translators that are installed in Qt for the screen's language."""

    def __init__(self) -> None:
        self._installed: list[QTranslator] = []

    def install(self, book: Phrasebook) -> None:
        """Installs English, the language and the library's own words. Qt asks the last first."""
        self.remove()
        self._installed = [english().translator, book.translator]
        if book.own:
            self._installed.append(_OwnWords(book))
        for translator in self._installed:
            QCoreApplication.installTranslator(translator)

    def remove(self) -> None:
        while self._installed:
            QCoreApplication.removeTranslator(self._installed.pop())


class _OwnWords(QTranslator):
    def __init__(self, book: Phrasebook) -> None:
        super().__init__()
        self._book = book

    def isEmpty(self) -> bool:
        return False

    def translate(
        self, _context: str, source: str, _disambiguation: str | None = None, n: int = -1, /
    ) -> str | None:
        return self._book.own_words(source, n)  # None has Qt ask the next.
