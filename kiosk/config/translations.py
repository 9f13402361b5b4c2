"""The translations that the kiosk comes with, and where their files are."""

from pathlib import Path

from assets import ASSETS

SHIPPED = {
    "en": "en_GB",
    "es": "es_ES",
    "fr": "fr_FR",
    "de": "de_DE",
    "pt": "pt_PT",
    "pl": "pl_PL",
    "ru": "ru_RU",
    "uk": "uk_UA",
    "ar": "ar",
    "zh": "zh_Hans_CN",
}
"""Those that the kiosk comes with, and how each is written where it is not at home."""


def translation_file(language: str, own_folder: Path | None) -> Path:
    name = f"lendstand_{language}.qm"
    if own_folder is not None and (own_folder / name).is_file():
        return own_folder / name
    return ASSETS / "translations" / name
