"""The pages on which a phrase is found, and given the library's own words."""

import math
from collections.abc import Mapping

from flask import abort, request, url_for
from flask.typing import ResponseReturnValue

from kiosk.config import Settings
from kiosk.config.wording import phrase_key, placeholders_fit, placeholders_in
from kiosk.console.access import Access, Pages
from kiosk.console.current import go_to
from kiosk.console.look.catalogue import Catalogue, Phrase, all_phrases
from kiosk.console.pages.look.editing import is_refused, render_page, save
from kiosk.console.settings.saving import Changes, SettingsFile, read_settings_file
from kiosk.console.words import _

pages = Pages("wording", Access.ADMINISTRATORS)

_ON_A_PAGE = 20
_LONGEST_WORDS = 1000


@pages.get("/look/wording")
def page() -> str:
    file, search = read_settings_file(), request.args.get("search", "").strip()
    catalogue, own = _catalogue(file.settings), file.settings.wording
    found = catalogue.search(search)
    last_page = max(1, math.ceil(len(found) / _ON_A_PAGE))
    number = min(max(1, request.args.get("page", 1, type=int)), last_page)
    return render_page(
        "wording",
        file,
        catalogue=catalogue,
        language=catalogue.language,
        reworded_counts={one: len(own.get(one, ())) for one in _languages(file.settings)},
        reworded=catalogue.reworded() if number == 1 and not search else (),
        search=search,
        phrases=found[(number - 1) * _ON_A_PAGE : number * _ON_A_PAGE],
        count=len(found),
        page=number,
        last_page=last_page,
    )


@pages.get("/look/wording/phrase")
def phrase_form() -> str:
    file, phrase = read_settings_file(), _phrase()
    catalogue = _catalogue(file.settings)
    return _form(file, catalogue, phrase, catalogue.own(phrase) or catalogue.shipped(phrase), {})


@pages.post("/look/wording/phrase")
def reword() -> ResponseReturnValue:
    """With no words, the phrase goes back to the kiosk's own."""
    file, phrase = read_settings_file(), _phrase()
    catalogue = _catalogue(file.settings)
    typed = {form: request.form.get(form, "") for form in catalogue.forms_of(phrase)}
    if problems := _problems(phrase, typed):
        return _form(file, catalogue, phrase, typed, problems)
    changes = _changes(file, catalogue.language, phrase, catalogue.as_setting(phrase, typed))
    if not is_refused(file) and save(file, lambda _files: changes):
        return go_to("wording.page", **_place_in_list(catalogue))
    return _form(file, catalogue, phrase, typed, {})


def _form(
    file: SettingsFile,
    catalogue: Catalogue,
    phrase: Phrase,
    typed: Mapping[str, str],
    problems: Mapping[str, str],
) -> str:
    place = _place_in_list(catalogue)
    return render_page(
        "phrase",
        file,
        keeps_version=bool(problems),
        language=catalogue.language,
        phrase=phrase,
        placeholders=placeholders_in(phrase.source) + ["%n"] * ("%n" in phrase.source),
        forms=catalogue.forms_of(phrase),
        shipped=catalogue.shipped(phrase),
        typed=typed,
        problems=problems,
        longest=_LONGEST_WORDS,
        action=url_for("wording.reword", phrase=phrase.key, **place),  # type: ignore[arg-type]
        back=url_for("wording.page", **place),  # type: ignore[arg-type]
    )


def _problems(phrase: Phrase, typed: Mapping[str, str]) -> dict[str, str]:
    """By form. Only the form for most numbers must show the number: "one" may be a word."""
    problems, usual = {}, "other" if "other" in typed else "many"
    for form, text in typed.items():
        needed = placeholders_in(phrase.source) + ["%n"] * ("%n" in phrase.source and form == usual)
        if not text.strip():
            continue
        if len(text) > _LONGEST_WORDS:
            problems[form] = _("That is too large.")
        elif missing := [one for one in needed if one not in text]:
            problems[form] = _("Your words must include {missing}").format(
                missing=" ".join(missing)
            )
        elif not placeholders_fit(phrase.source, text) or ("%n" in text and not phrase.counts):
            problems[form] = _("Take out the braces or the % that you added.")
    return problems


def _changes(file: SettingsFile, language: str, phrase: Phrase, words: object) -> Changes:
    """The file may already have the phrase, with other quotes or capitals."""
    section = ("wording", language)
    written = file.written(section) or {}
    spellings = [key for key in written if phrase_key(key) == phrase.key] or [phrase.source]
    if words is None and set(written) <= set(spellings):
        return {section: None}
    return {(*section, key): None for key in spellings} | {(*section, spellings[0]): words}


def _languages(settings: Settings) -> list[str]:
    """Those on offer, and any other that still has words of the library's."""
    return list(dict.fromkeys([*settings.languages, *settings.wording]))


def _catalogue(settings: Settings) -> Catalogue:
    language = request.args.get("language", settings.languages[0])
    if language not in _languages(settings):
        abort(404)
    return Catalogue(language, settings.screen.translations, settings.wording.get(language, {}))


def _phrase() -> Phrase:
    return all_phrases().get(phrase_key(request.args.get("phrase", ""))) or abort(404)


def _place_in_list(catalogue: Catalogue) -> dict[str, str]:
    kept = {name: request.args[name] for name in ("search", "page") if name in request.args}
    return {"language": catalogue.language, **kept}
