"""The phrases that a library can reword, with the words that the kiosk comes with for each."""

import unicodedata
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from xml.etree import ElementTree

from babel import Locale

from assets import ASSETS
from kiosk.config.wording import OwnWords, phrase_key
from kiosk.wording.phrasebook import Phrasebook, english

_STAFFS_CONTEXTS = ("Staff", "Console")
_OTHER = "other"


@dataclass(frozen=True)
class Phrase:
    source: str
    """Its English, by which the settings name it."""
    counts: bool
    uses: tuple[tuple[str, str], ...]
    """Each context that has it, and its spelling there. One rewording applies to them all."""

    @property
    def key(self) -> str:
        return phrase_key(self.source)

    @property
    def is_for_staff(self) -> bool:
        return all(context.startswith(_STAFFS_CONTEXTS) for context, _source in self.uses)


@cache
def all_phrases() -> dict[str, Phrase]:
    """By key, with the patrons' phrases first."""
    uses: dict[str, list[tuple[str, str]]] = {}
    counts = {}
    for context in ElementTree.parse(ASSETS / "translations" / "lendstand_en.ts").iter("context"):
        for message in context.iter("message"):
            source = message.findtext("source", "")
            uses.setdefault(phrase_key(source), []).append((context.findtext("name", ""), source))
            counts[phrase_key(source)] = "numerus" in message.attrib
    phrases = []
    for key, found in uses.items():
        found.sort(key=lambda use: use[0].startswith(_STAFFS_CONTEXTS))
        phrases.append(Phrase(found[0][1], counts[key], tuple(found)))
    phrases.sort(key=lambda phrase: (phrase.is_for_staff, not phrase.key[0].isalpha(), phrase.key))
    return {phrase.key: phrase for phrase in phrases}


@cache
def plural_forms(language: str) -> dict[str, list[int]]:
    """The language's forms for whole numbers, each with the first few numbers that take it."""
    form_of, numbers = Locale.parse(language).plural_form, dict[str, list[int]]()
    for number in (*range(1, 200), 0):
        numbers.setdefault(form_of(number), []).append(number)
    return {form: found[:3] for form, found in numbers.items()}


class Catalogue:
    """The phrases in one language."""

    def __init__(self, language: str, translations: Path | None, own: OwnWords) -> None:
        self.language = language
        self._own = own
        self._book = Phrasebook(language, language, translations, {})

    def forms_of(self, phrase: Phrase) -> dict[str, list[int]]:
        return plural_forms(self.language) if phrase.counts else {_OTHER: []}

    def shipped(self, phrase: Phrase) -> dict[str, str]:
        """The kiosk's own words, for each form."""
        return self._shipped_in(*phrase.uses[0], phrase)

    def every_shipped(self, phrase: Phrase) -> list[str]:
        """Without repeats. One English phrase may be translated differently on two screens."""
        texts = (self._shipped_in(*use, phrase).values() for use in phrase.uses)
        return list(dict.fromkeys(text for forms in texts for text in forms))

    def own(self, phrase: Phrase) -> dict[str, str]:
        """The library's words for each form, or nothing if the phrase is not reworded."""
        words = self._own.get(phrase.key)
        if words is None:
            return {}
        given = words if isinstance(words, dict) else {_OTHER: words}
        return {form: given.get(form, given[_OTHER]) for form in self.forms_of(phrase)}

    def reworded(self) -> list[Phrase]:
        return [phrase for key, phrase in all_phrases().items() if key in self._own]

    def search(self, wanted: str) -> list[Phrase]:
        """Those that hold every word. Patrons' phrases come first, and then the closest."""
        words, lengths = _folded(wanted).split(), {}
        if not words:
            return list(all_phrases().values())
        for phrase in all_phrases().values():
            texts = map(_folded, self._texts_of(phrase))
            if found := [len(text) for text in texts if all(word in text for word in words)]:
                lengths[phrase] = min(found)
        return sorted(lengths, key=lambda phrase: (phrase.is_for_staff, lengths[phrase]))

    def as_setting(self, phrase: Phrase, typed: Mapping[str, str]) -> str | dict[str, str] | None:
        """What `[wording.xx]` should hold. A form that is left empty keeps the kiosk's words."""
        shipped = self.shipped(phrase)
        given = {form: " ".join(typed.get(form, "").split()) for form in shipped}
        words = {form: given[form] or shipped[form] for form in shipped}
        is_usual = words == shipped and set(self.every_shipped(phrase)) == set(words.values())
        if is_usual or not any(given.values()):
            return None
        if len(set(words.values())) == 1:
            return words.popitem()[1]
        # Polish and Russian use "other" only for fractions, but the settings need it.
        return words if _OTHER in words else words | {_OTHER: words["many"]}

    def _texts_of(self, phrase: Phrase) -> Iterator[str]:
        yield phrase.source
        yield from self.every_shipped(phrase)
        yield from self.own(phrase).values()

    def _shipped_in(self, context: str, source: str, phrase: Phrase) -> dict[str, str]:
        def words(n: int) -> str:
            found = self._book.look_up(context, source, n) or english().look_up(context, source, n)
            return found or source

        forms = self.forms_of(phrase)
        return {form: words(numbers[0] if numbers else -1) for form, numbers in forms.items()}


def _folded(text: str) -> str:
    """Without case or accents, which a desk's keyboard may lack."""
    letters = unicodedata.normalize("NFKD", phrase_key(text).casefold())
    return "".join(letter for letter in letters if not unicodedata.combining(letter))
