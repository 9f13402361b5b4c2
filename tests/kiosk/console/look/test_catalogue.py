"""Finding a phrase, and turning what was typed into a setting."""

import pytest
from pydantic import TypeAdapter

from kiosk.config.translations import SHIPPED
from kiosk.config.wording import Wording
from kiosk.console.look.catalogue import Catalogue, all_phrases

BORROWED = "%n item(s) borrowed"


def found(language, words, own=None):
    return [phrase.source for phrase in Catalogue(language, None, own or {}).search(words)]


def test_a_phrase_is_found_by_its_english_its_translation_or_our_words():
    assert found("de", "borrow")[0] == "Borrow"
    assert "Fees" in found("de", "GEBUHREN")
    assert found("en", "i'm still") == ["I’m still here"]
    assert found("en", "cheerio", {"finish": "Cheerio"}) == ["Finish"]


@pytest.mark.parametrize("words", ["", "card"])
def test_patrons_phrases_come_first(words):
    for_staff = [phrase.is_for_staff for phrase in Catalogue("en", None, {}).search(words)]
    assert for_staff == sorted(for_staff)
    assert set(for_staff) == {False, True}


def test_a_form_that_is_left_empty_keeps_the_kiosks_words():
    catalogue, phrase = Catalogue("en", None, {}), all_phrases()[BORROWED]
    words = catalogue.as_setting(phrase, {"one": " Just  one "})
    assert words == {"one": "Just one", "other": "%n items borrowed"}
    assert catalogue.as_setting(phrase, {}) is None
    assert catalogue.as_setting(phrase, catalogue.shipped(phrase)) is None


@pytest.mark.parametrize("language", SHIPPED)
def test_each_languages_forms_make_a_setting_that_reads_back(language):
    catalogue, phrase = Catalogue(language, None, {}), all_phrases()[BORROWED]
    typed = {form: f"%n {form}" for form in catalogue.forms_of(phrase)}
    written = {language: {BORROWED: catalogue.as_setting(phrase, typed)}}
    own = TypeAdapter(Wording).validate_python(written)[language]
    assert Catalogue(language, None, own).own(phrase) == typed
