"""The translations that the kiosk comes with, and where their files are."""

from pathlib import Path

from assets import ASSETS
from kiosk.circulation.model.languages import written_as

SHIPPED = {
    "en": "en_GB",
    "da": "da_DK",
    "de": "de_DE",
    "es": "es_ES",
    "fr": "fr_FR",
    "it": "it_IT",
    "nl": "nl_NL",
    "nb": "nb_NO",
    "pl": "pl_PL",
    "pt": "pt_PT",
    "fi": "fi_FI",
    "sv": "sv_SE",
    "ru": "ru_RU",
    "uk": "uk_UA",
    "ar": "ar",
    "zh": "zh_Hans_CN",
    "ja": "ja_JP",
}
"""Those that the kiosk comes with, and how each is written where it is not at home.

The menu has them in this order: English, and then by their own names.
"""


def translation_file(language: str, own_folder: Path | None) -> Path:
    if own_folder is not None and (own := own_folder / f"lendstand_{language}.qm").is_file():
        return own
    return ASSETS / "translations" / "compiled" / f"lendstand_{written_as(language)}.qm"
