"""What is said aloud and is not on the screen."""

from kiosk.wording.info_cards import InfoCard
from kiosk.wording.phrasebook import translate
from kiosk.wording.rows import RowWords


def introduction() -> str:
    return translate(
        "Speech",
        "Speech is on. The arrow keys move, Enter chooses, and Escape goes back. "
        "Where there is nothing to type, 5 repeats, 0 pauses, 8 is louder, 2 quieter, "
        "4 slower and 6 faster.",
    )


def privacy_text(speaks_private: bool) -> str:
    if speaks_private:
        return translate("Speech", "Titles and names are read out. Key 9 stops that.")
    return translate(
        "Speech", "Titles and names are not read out, since others may hear. Key 9 allows them."
    )


def row_aloud(words: RowWords, *, speaks_private: bool) -> str:
    if speaks_private:
        return sentences(words.title, words.status, words.place, words.message)
    title = translate("Speech", "An item") if words.names_an_item else words.title
    return sentences(title, words.status, words.place)


def card_aloud(card: InfoCard, *, speaks_private: bool) -> str:
    if card.in_public is not None and not speaks_private:
        return card.in_public
    return sentences(card.title, card.status, card.warning, card.message)


def sentences(*parts: str) -> str:
    """Joins texts with a full stop after each, so that the voice pauses."""
    said = filter(None, (part.replace("●", "").strip() for part in parts))
    return " ".join(part if part[-1] in ".!?…:。！？؟" else f"{part}." for part in said)
