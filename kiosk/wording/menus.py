"""The words for choosing a language, and for the accessibility menu."""

from collections.abc import Iterator

from kiosk.circulation.model.events import Action
from kiosk.circulation.model.preferences import RATES, TEXT_PERCENTS, Menu, Preferences, Theme
from kiosk.wording.formats import Formats
from kiosk.wording.info_cards import Button, InfoCard, SheetWords
from kiosk.wording.phrasebook import own_name, translate
from kiosk.wording.rows import Tone


def menu_words(now: Preferences, formats: Formats, *, offers_speech: bool) -> SheetWords:
    close = Button(translate("Menu", "Done"), Action.PREFER, "menu:close")
    if now.menu is Menu.LANGUAGE:
        names = {language: own_name(language) for language in formats.phrasebooks.offered}
        card = _choice(
            "language", translate("Menu", "Choose your language"), "globe", names, now.language
        )
        return SheetWords(heading=translate("Menu", "Language"), cards=(card,), onward=close)
    lower = translate("Menu", "Buttons in the lower half")
    return SheetWords(
        heading=translate("Menu", "Accessibility"),
        instruction=translate("Menu", "These choices last until your visit ends"),
        cards=(*_sight(now), *(_speech(now) if offers_speech else ())),
        onward=close,
        lowering=Button(lower, Action.PREFER, "low:off" if now.low else "low:on"),
    )


def pace_text(now: Preferences) -> str:
    pace = translate("Menu", "Volume {volume}%, speed {speed} of {fastest}")
    return pace.format(volume=now.volume, speed=RATES.index(now.rate) + 1, fastest=len(RATES))


def _sight(now: Preferences) -> Iterator[InfoCard]:
    sizes = {str(percent): f"{percent}%" for percent in TEXT_PERCENTS}
    yield _choice(
        "text_percent", translate("Menu", "Text size"), "text-size", sizes, str(now.text_percent)
    )
    themes: dict[str, str] = {
        Theme.LIGHT: translate("Menu", "Light"),
        Theme.DARK: translate("Menu", "Dark"),
        Theme.CONTRAST: translate("Menu", "High contrast"),
    }
    yield _choice("theme", translate("Menu", "Colours"), "contrast", themes, now.theme)
    yield _switch("still", translate("Menu", "No motion"), "pause", now.still)


def _speech(now: Preferences) -> Iterator[InfoCard]:
    keys = translate("Menu", "Key 5 on the keypad also starts it.")
    yield _switch("speech", translate("Menu", "Read the screen aloud"), "speaker", now.speech, keys)
    if not now.speech:
        return
    steps = {
        "volume:+": translate("Menu", "Louder"),
        "volume:-": translate("Menu", "Quieter"),
        "rate:-": translate("Menu", "Slower"),
        "rate:+": translate("Menu", "Faster"),
    }
    buttons = tuple(Button(text, Action.PREFER, step) for step, text in steps.items())
    yield InfoCard(
        "pace", Tone.PLAIN, translate("Menu", "The voice"), pace_text(now), buttons, icon="speaker"
    )
    title = translate("Menu", "Read out titles and names")
    caution = translate("Menu", "Without a headset, others may hear them.")
    yield _switch("speaks_private", title, "lock", now.speaks_private, caution)


def _switch(name: str, title: str, icon: str, is_on: bool, status: str = "") -> InfoCard:
    """A card with one button, which shows whether a preference is on and changes it."""
    text, change = (translate("Menu", "On"), "off") if is_on else (translate("Menu", "Off"), "on")
    button = Button(text, Action.PREFER, f"{name}:{change}", checked=is_on)
    return InfoCard(name, Tone.PLAIN, title, status, (button,), icon=icon)


def _choice(name: str, title: str, icon: str, options: dict[str, str], chosen: str) -> InfoCard:
    buttons = tuple(
        Button(text, Action.PREFER, f"{name}:{option}", checked=option == chosen)
        for option, text in options.items()
    )
    return InfoCard(name, Tone.PLAIN, title, "", buttons, icon=icon)
