"""Maps the kiosk's two-letter language codes to and from the ISO 639-2/B of patrons' records."""

_PAIRS = """
am:amh ar:ara bg:bul bn:ben ca:cat cs:cze cy:wel da:dan de:ger el:gre en:eng es:spa et:est eu:baq
fa:per fi:fin fr:fre ga:gle gd:gla gu:guj he:heb hi:hin hr:hrv hu:hun id:ind is:ice it:ita ja:jpn
ko:kor ku:kur lt:lit lv:lav mi:mao ms:may nb:nob nl:dut no:nor pa:pan pl:pol ps:pus pt:por ro:rum
ru:rus sk:slo sl:slv so:som sq:alb sr:srp sv:swe sw:swa ta:tam th:tha ti:tir tr:tur uk:ukr ur:urd
vi:vie zh:chi
"""
ON_RECORD = dict(pair.split(":") for pair in _PAIRS.split())
FROM_RECORD = {long: short for short, long in ON_RECORD.items()}


def written_as(language: str) -> str:
    """The language whose translation serves this one. Records and locales seldom say Bokmål."""
    return "nb" if language in ("no", "nn") else language
