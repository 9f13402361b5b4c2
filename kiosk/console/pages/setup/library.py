"""The step for the library's name, language and country."""

from contextlib import suppress
from typing import Any

from babel import Locale, UnknownLocaleError
from flask import g, request
from flask.typing import ResponseReturnValue

from kiosk.config.translations import SHIPPED
from kiosk.console.access import Access, Pages
from kiosk.console.pages.setup.draft import Draft
from kiosk.console.pages.setup.steps import go_on, problems_in, render_step
from kiosk.supervisor.protocol import RequestFailed
from kiosk.wording.phrasebook import own_name

pages = Pages("setup_library", Access.ADMINISTRATORS)

_NOT_COUNTRIES = ("EU", "EZ", "QO", "UN", "XA", "XB", "ZZ")


@pages.get("/setup/library")
def page(**refusal: Any) -> str:
    draft = Draft()
    library, spoken = draft.settings.library, g.phrasebook
    is_chosen = draft.file.written(("library", "locale"))
    locale = Locale.parse(library.locale if is_chosen else SHIPPED.get(spoken.language, "en"))
    now = {"name": library.name or "", "language": locale.language, "country": locale.territory}
    names = Locale.parse(spoken.language).territories.items()
    countries = [one for one in names if one[0].isalpha() and one[0] not in _NOT_COUNTRIES]
    return render_step(
        draft,
        typed=request.form or now,
        language_choices=[(one, own_name(one)) for one in {*SHIPPED, locale.language}],
        countries=[("", ""), *countries],
        **refusal,
    )


@pages.post("/setup/library")
def save() -> ResponseReturnValue:
    name, language = request.form.get("name", "").strip(), request.form.get("language", "")
    locale = SHIPPED.get(language, language)
    with suppress(UnknownLocaleError, ValueError):
        asked = Locale.parse(f"{language}_{request.form.get('country', '')}")
        locale = str(asked) if asked.territory == request.form.get("country") else locale
    try:
        Draft().keep({("library", "name"): name or None, ("library", "locale"): locale})
    except RequestFailed as error:
        return page(**problems_in(error, ["name"])), 422
    return go_on()
