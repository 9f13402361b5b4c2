"""The pages of the on-screen keyboard. A narrow screen has room for ten keys to a row."""

from dataclasses import dataclass

from kiosk.wording.phrasebook import translate

_DIGITS = "1234567890"
_LATIN = {
    "de": (_DIGITS, "qwertzuiop", "asdfghjkl-", "yxcvbnm.@_"),
    "fr": (_DIGITS, "azertyuiop", "qsdfghjklm", "wxcvbn-.@_"),
    "en": (_DIGITS, "qwertyuiop", "asdfghjkl-", "zxcvbnm.@_"),
}
_OTHER_SCRIPTS = {
    "ru": ("йцукенгшщз", "фывапролдж", "ячсмитьбюэ", "хъё-'."),
    "uk": ("йцукенгшщз", "фівапролдж", "ячсмитьбює", "хїґ-'."),
    "ar": ("ضصثقفغعهخح", "شسيبلاتنمك", "ئءؤرىةوزظط", "جدذأإآ-"),
}
_ACCENTS = "áàâãäąæçćé", "èêëęíîïłñń", "óôõöœśßúùû", "üÿźżøåčšž'"
_SIGNS = "!\"#$%&'(", ")*+,/:;<", "=>?[\\]^`", "{}~€£§°µ"


@dataclass(frozen=True)
class KeyboardPage:
    """One set of keys, such as the Latin letters or the signs."""

    name: str
    sample: str
    """The text on the key that leads to this page."""
    rows: tuple[str, ...]
    for_names: bool = False


def keyboard(language: str) -> list[KeyboardPage]:
    """A language's pages. Latin is first, since cards, PINs and e-mail addresses are in it."""
    script = _OTHER_SCRIPTS.get(language)
    latin = _LATIN.get(language, _LATIN["en"])
    pages = [KeyboardPage(translate("Keyboard", "Latin letters"), "abc", latin, not script)]
    if script:
        pages.append(
            KeyboardPage(translate("Keyboard", "Letters"), " ".join(script[0][:2]), script, True)
        )
    pages.append(KeyboardPage(translate("Keyboard", "Accented letters"), "áéü", _ACCENTS))
    return [*pages, KeyboardPage(translate("Keyboard", "Signs"), "#+?", _SIGNS)]
