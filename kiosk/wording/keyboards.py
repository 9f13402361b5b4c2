"""The pages of the on-screen keyboard. A narrow screen has room for ten keys to a row."""

from dataclasses import dataclass

from kiosk.circulation.model.languages import written_as
from kiosk.wording.phrasebook import translate

_DIGITS = "1234567890"
_LATIN = {
    "de": (_DIGITS, "qwertzuiop", "asdfghjkl-", "yxcvbnm.@_"),
    "fr": (_DIGITS, "azertyuiop", "qsdfghjklm", "wxcvbn-.@_"),
    "en": (_DIGITS, "qwertyuiop", "asdfghjkl-", "zxcvbnm.@_"),
}
# Each script's pages.
_OTHER_SCRIPTS = {
    "ru": [("йцукенгшщз", "фывапролдж", "ячсмитьбюэ", "хъё-'.")],
    "uk": [("йцукенгшщз", "фівапролдж", "ячсмитьбює", "хїґ-'.")],
    "ar": [("ضصثقفغعهخح", "شسيبلاتنمك", "ئءؤرىةوزظط", "جدذأإآ-")],
    "ja": [
        (
            "あいうえおかきくけこ",
            "さしすせそたちつてと",
            "なにぬねのはひふへほ",
            "まみむめもらりるれろ",
        ),
        (
            "やゆよわをんゃゅょっ",
            "がぎぐげござじずぜぞ",
            "だぢづでどばびぶべぼ",
            "ぱぴぷぺぽぁぃぅぇぉ",
        ),
        (
            "アイウエオカキクケコ",
            "サシスセソタチツテト",
            "ナニヌネノハヒフヘホ",
            "マミムメモラリルレロ",
        ),
        (
            "ヤユヨワーンャュョッ",
            "ガギグゲゴザジズゼゾ",
            "ダヂヅデドバビブベボ",
            "パピプペポァィヴェォ",
        ),
    ],
}
_ACCENTS = "áàâãäąæçćéèêëęíîïłñńóôõöœśßúùûüÿźżøåčšž'"
# These come first on the page of accents, and stand on the key that leads to it.
_OWN_ACCENTS = {"da": "æøå", "nb": "æøå", "sv": "åäö", "fi": "äöå", "it": "àèéìòù'", "nl": "éëï"}
_ROW_KEYS = 10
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
    script = _OTHER_SCRIPTS.get(language, [])
    latin = _LATIN.get(language, _LATIN["en"])
    pages = [KeyboardPage(translate("Keyboard", "Latin letters"), "abc", latin, not script)]
    pages += [
        KeyboardPage(translate("Keyboard", "Letters"), " ".join(rows[0][:2]), rows, for_names=True)
        for rows in script
    ]
    return [*pages, _accents(language), KeyboardPage(translate("Keyboard", "Signs"), "#+?", _SIGNS)]


def _accents(language: str) -> KeyboardPage:
    own = _OWN_ACCENTS.get(written_as(language), "")
    keys = "".join(dict.fromkeys(own + _ACCENTS))
    rows = tuple(keys[at : at + _ROW_KEYS] for at in range(0, len(_ACCENTS), _ROW_KEYS))
    return KeyboardPage(translate("Keyboard", "Accented letters"), own[:3] or "áéü", rows)
