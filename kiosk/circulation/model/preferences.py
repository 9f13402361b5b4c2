"""A patron's language and accessibility preferences, which end with the visit."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from enum import StrEnum, auto
from typing import Any

from kiosk.circulation.model.languages import written_as

TEXT_PERCENTS = (100, 150, 200)
_VOLUMES = range(20, 101, 20)
RATES = range(-3, 4)


class Theme(StrEnum):
    LIGHT = auto()
    DARK = auto()
    CONTRAST = auto()


class Menu(StrEnum):
    LANGUAGE = auto()
    ACCESSIBILITY = auto()


@dataclass(frozen=True, slots=True, kw_only=True)
class Preferences:
    """How the screen looks and speaks, and which of its menus is open."""

    language: str = "en"
    theme: Theme = Theme.LIGHT
    text_percent: int = 100
    low: bool = False
    """Whether every control is in the lower half of the screen."""
    still: bool = False
    """Whether animation is turned off."""
    speech: bool = False
    speaks_private: bool = False
    """Whether titles and names are spoken too."""
    volume: int = 60
    rate: int = 0
    menu: Menu | None = None

    @property
    def need_more_time(self) -> bool:
        return self.speech or self.low or self.text_percent > TEXT_PERCENTS[0]


class Choices:
    """One visit's preferences, as the patron changes them from the library's defaults."""

    def __init__(self, usual: Preferences, languages: tuple[str, ...]) -> None:
        self._usual = usual
        self._languages = languages
        self._chose_a_language = False
        self.now = usual

    @property
    def are_unusual(self) -> bool:
        return self.now != self._usual

    def choose(self, choice: str) -> None:
        """Applies a choice such as `theme:dark`, or a step such as `rate:-`.

        Anything else, such as `more_time`, changes nothing.
        """
        name, _, word = choice.partition(":")
        options = self._options(name)
        if word in options:
            self.now = replace(self.now, **{name: options[word]})
        if name == "language" and word in options:
            self._chose_a_language = True
            self.close_menu()

    def close_menu(self) -> None:
        self.now = replace(self.now, menu=None)

    def follow(self, language: str | None) -> None:
        """Switches to the language on the patron's record, unless they have chosen one here."""
        alike = [one for one in self._languages if written_as(one) == written_as(language or "")]
        if alike and not self._chose_a_language:
            self.now = replace(self.now, language=language if language in alike else alike[0])

    def _options(self, name: str) -> Mapping[str, Any]:
        switch = {"on": True, "off": False}
        options: dict[str, Mapping[str, Any]] = {
            "language": {language: language for language in self._languages},
            "theme": {theme: theme for theme in Theme},
            "text_percent": {str(percent): percent for percent in TEXT_PERCENTS},
            "volume": _steps(self.now.volume, _VOLUMES),
            "rate": _steps(self.now.rate, RATES),
            "menu": {"close": None, **{menu: menu for menu in Menu}},
            **dict.fromkeys(("low", "still", "speech", "speaks_private"), switch),
        }
        return options.get(name, {})


def _steps(value: int, scale: range) -> dict[str, int]:
    return {"+": min(value + scale.step, scale[-1]), "-": max(value - scale.step, scale[0])}
