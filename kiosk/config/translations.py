"""Languages go by two letters here, and by ISO 639-2/B on a patron's record."""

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

_PAIRS = """
am:amh ar:ara bg:bul bn:ben ca:cat cs:cze cy:wel da:dan de:ger el:gre en:eng es:spa et:est eu:baq
fa:per fi:fin fr:fre ga:gle gd:gla gu:guj he:heb hi:hin hr:hrv hu:hun id:ind is:ice it:ita ja:jpn
ko:kor ku:kur lt:lit lv:lav mi:mao ms:may nb:nob nl:dut no:nor pa:pan pl:pol ps:pus pt:por ro:rum
ru:rus sk:slo sl:slv so:som sq:alb sr:srp sv:swe sw:swa ta:tam th:tha ti:tir tr:tur uk:ukr ur:urd
vi:vie zh:chi
"""
ON_RECORD = dict(pair.split(":") for pair in _PAIRS.split())
FROM_RECORD = {long: short for short, long in ON_RECORD.items()}


def translation_file(language: str, own_folder: Path | None) -> Path:
    name = f"lendstand_{language}.qm"
    if own_folder is not None and (own_folder / name).is_file():
        return own_folder / name
    return ASSETS / "translations" / name
