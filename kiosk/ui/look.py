"""The library's own look and one patron's preferences, as plain values for the QML."""

from typing import Any

from kiosk.circulation.model.view import View
from kiosk.config.screen import Screen
from kiosk.wording import Formats
from kiosk.wording.keyboards import keyboard
from kiosk.wording.phrasebook import own_name


def look_state(screen: Screen) -> dict[str, Any]:
    return {
        "brand": screen.brand_colour,
        "logo": screen.logo.absolute().as_uri() if screen.logo else "",
        "pictures": [picture.absolute().as_uri() for picture in screen.pictures],
        "pictureSeconds": screen.picture_seconds,
    }


def preference_state(view: View, formats: Formats) -> dict[str, Any]:
    wanted, books = view.preferences, formats.phrasebooks
    pages = keyboard(wanted.language)
    return {
        "language": wanted.language,
        "languageName": own_name(wanted.language) if len(books.offered) > 1 else "",
        "fontFamily": books.of(wanted.language).font_family,
        "mirrored": books.of(wanted.language).is_right_to_left,
        "keyboard": [{**vars(page), "rows": list(page.rows)} for page in pages],
        "theme": wanted.theme.value,
        "textScale": wanted.text_percent / 100,
        "low": wanted.low,
        "still": wanted.still,
        "offersSpeech": view.offers_speech,
        "speech": wanted.speech,
        "speaksPrivate": wanted.speaks_private,
        "menu": str(wanted.menu or ""),
        "atRest": view.at_rest,
    }
