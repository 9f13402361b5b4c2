"""2.00 numbers its languages. 3.0, and this library, name them by ISO 639-2/B."""

# From 001. Regional variants, such as 011 for Canadian French, repeat their language.
_NUMBERED = (
    *("eng", "fre", "ger", "ita", "dut", "swe", "fin", "spa", "dan", "por", "fre", "nor", "heb"),
    *("jpn", "rus", "ara", "pol", "gre", "chi", "kor", "spa", "tam", "may", "eng", "ice", "dut"),
    "chi",
)


def number_of(language: str) -> str:
    if language in ("nob", "nno"):  # Bokmål and Nynorsk share the one number for Norwegian.
        language = "nor"
    return f"{_NUMBERED.index(language) + 1 if language in _NUMBERED else 0:03}"


def language_of(number: int | None) -> str | None:
    return _NUMBERED[number - 1] if number and number <= len(_NUMBERED) else None
