"""The languages on offer, and the one that is in use.

Qt has one language for a whole program, but a receipt may still be on its way to the printer when
the next patron changes the screen's. So here the language goes with the thread.
"""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar
from functools import cache
from pathlib import Path

from babel import Locale, UnknownLocaleError
from PySide6.QtCore import QTranslator

from kiosk.config.translations import SHIPPED, translation_file
from kiosk.config.wording import OwnWords, phrase_key, placeholders_fit

# Chinese and Japanese share characters but draw them differently, and Qt would pick one font for
# both. For any other script that Noto Sans lacks, Qt finds a font by itself.
_FONT_FAMILIES = {"ja": "Noto Sans CJK JP", "zh": "Noto Sans CJK SC"}


class Phrasebook:
    """One language's translations, with the library's own wording ahead of them."""

    def __init__(self, language: str, locale: str, folder: Path | None, own: OwnWords) -> None:
        self.language = language
        self.locale = locale
        self.own = own
        self._is_shipped = folder is None
        self.translator = QTranslator()
        self.translator.load(str(translation_file(language, folder)))

    @property
    def is_right_to_left(self) -> bool:
        return Locale.parse(self.language).text_direction == "rtl"

    @property
    def font_family(self) -> str:
        return _FONT_FAMILIES.get(self.language, "Noto Sans")

    def own_words(self, source: str, n: int) -> str | None:
        words = self.own.get(phrase_key(source)) if self.own else None
        if not isinstance(words, dict):
            return words
        return words.get(Locale.parse(self.language).plural_form(n), words["other"])

    def look_up(self, context: str, source: str, n: int) -> str | None:
        text = self.own_words(source, n) or self.translator.translate(context, source, None, n)
        # In a library's own file, "{datum}" for "{date}" would end every visit that met it.
        return text if text and (self._is_shipped or placeholders_fit(source, text)) else None


class Phrasebooks:
    """The phrasebooks of the languages on offer. Each is opened when it is first wanted."""

    def __init__(
        self,
        locale: str = "en_GB",
        offered: tuple[str, ...] = ("en",),
        folder: Path | None = None,
        own: Mapping[str, OwnWords] | None = None,
    ) -> None:
        self.offered = offered
        self._locale = locale
        self._folder = folder
        self._own = own or {}
        self._open: dict[str, Phrasebook] = {}

    def of(self, language: str | None) -> Phrasebook:
        """A language's phrasebook or, with None, that of the library's usual language."""
        language = language or self.offered[0]
        if language not in self._open:
            own = self._own.get(language, {})
            book = Phrasebook(language, self._locale_for(language), self._folder, own)
            self._open.setdefault(language, book)
        return self._open[language]

    @contextmanager
    def speaking(self, language: str | None) -> Iterator[None]:
        """Makes `translate` use this language, on this thread, within the block."""
        before = SPOKEN.set(self.of(language))
        try:
            yield
        finally:
            SPOKEN.reset(before)

    def _locale_for(self, language: str) -> str:
        """A language's locale: that of the library's country, if there is one."""
        library = Locale.parse(self._locale)
        if language == library.language or (
            language == self.offered[0] and library.language not in SHIPPED
        ):
            return self._locale
        try:
            return str(Locale(language, library.territory))
        except UnknownLocaleError:
            return SHIPPED.get(language, language)


SPOKEN: ContextVar[Phrasebook | None] = ContextVar("spoken", default=None)


def translate(context: str, source: str, _disambiguation: None = None, n: int = -1) -> str:
    """Translates a phrase into this thread's language. English fills any gap.

    Its arguments are those of Qt's own, so that Qt's tools find the phrases.
    """
    book = SPOKEN.get() or english()
    text = book.look_up(context, source, n) or english().look_up(context, source, n) or source
    return text.replace("%n", str(n)) if n >= 0 else text


@cache
def english() -> Phrasebook:
    """The English phrasebook. English needs a translation too, for its plurals."""
    return Phrasebook("en", SHIPPED["en"], None, {})


def own_name(language: str) -> str:
    name = Locale.parse(language).get_display_name() or language
    return name[0].upper() + name[1:]
