"""Puts the console into the language that a member of staff has chosen."""

from flask import request

from kiosk.console.current import site
from kiosk.wording.phrasebook import translate

LANGUAGE_COOKIE = "__Host-language"
CONTEXT = "Console"


def _(phrase: str, n: int = -1) -> str:
    """Translates a phrase of the console's. `phrases.py` finds each use, here and in templates."""
    return translate(CONTEXT, phrase, None, n)


def chosen_language() -> str:
    """One of the kiosk's: the one that was chosen here, or else the browser's, or the library's."""
    offered = site().settings.languages
    chosen = request.cookies.get(LANGUAGE_COOKIE)
    if chosen in offered:
        return chosen
    return request.accept_languages.best_match(offered) or offered[0]
