import re
import shutil
import subprocess
import sys
from datetime import date
from decimal import Decimal
from pathlib import Path
from xml.etree import ElementTree

import pytest

from assets import ASSETS
from drivers.printer import Line
from kiosk.circulation.model.languages import FROM_RECORD, ON_RECORD
from kiosk.circulation.model.preferences import Choices, Preferences
from kiosk.circulation.model.receipt import Receipt
from kiosk.circulation.model.view import Row, RowState, Transaction
from kiosk.config import Settings, SettingsError
from kiosk.config.loading import parse_settings
from kiosk.config.screen import contrast
from kiosk.config.translations import SHIPPED
from kiosk.console.phrases import as_python
from kiosk.mail.receipts import ReceiptWriter
from kiosk.receipts.images import QtTypesetter
from kiosk.wording import Formats, totals
from kiosk.wording.keyboards import keyboard
from kiosk.wording.phrasebook import translate
from sip_client import LibraryDate, Money
from sip_client.versions.languages import language_of, number_of
from tests.support.library import NOW

FOLDER = ASSETS / "translations"
PLACEHOLDER = re.compile(r"\{[^}]*\}?|\}|%[1-9]")
LEAST = '[ils]\nhost = "localhost"\nport = 1\n'
ALPHABETS = {
    "es": "áéíóúüñ",
    "fr": "àâæçéèêëîïôœùûüÿ",
    "de": "äöüß",
    "pt": "áâãàçéêíóôõú",
    "pl": "ąćęłńóśźż",
    "ru": "абвгдеёжзийклмнопрстуфхцчшщъыьэюя",
    "uk": "абвгґдеєжзиіїйклмнопрстуфхцчшщьюя'",
    "ar": "ابتثجحخدذرزسشصضطظعغفقكلمنهويءآأؤإئةى",
    "da": "æøåé",
    "nl": "éèëïóöü'",
    "fi": "åäöšž",
    "it": "àèéìòù'",
    "nb": "æøåéô",
    "sv": "åäöé",
    "ja": "".join(map(chr, [*range(0x3041, 0x308E), *range(0x30A2, 0x30A5)])) + "わをんワンー",
}


def settings(more=""):
    return parse_settings(LEAST + more, Path("kiosk.toml"))


def formats(**library):
    whole = Settings.model_validate({"ils": {"host": "localhost", "port": 1}, "library": library})
    return Formats.of(whole, lambda: NOW)


def test_the_translations_are_up_to_date(tmp_path):
    """If this fails, run `make translations`, fill in what is new, and run it again."""
    fresh = sorted(shutil.copytree(FOLDER, tmp_path / "fresh").glob("*.ts"))
    actions, options = (
        Path(sys.executable).parent,
        ["-no-obsolete", "-locations", "none", "-extensions", "py,qml"],
    )
    (console := tmp_path / "console_phrases.py").write_text(as_python(), encoding="utf-8")
    sources = ASSETS.parent / "kiosk", console
    subprocess.run([actions / "pyside6-lupdate", *options, *sources, "-ts", *fresh], check=True)
    subprocess.run([actions / "pyside6-lrelease", *fresh], check=True)
    assert {file.stem[-2:] for file in fresh} == set(SHIPPED)
    made = (tmp_path / "fresh").glob("lendstand_*")
    kept = {file.name: file.read_bytes() for file in FOLDER.rglob("lendstand_*")}
    assert [file.name for file in made if file.read_bytes() != kept[file.name]] == []


@pytest.mark.parametrize("language", SHIPPED)
def test_every_phrase_is_translated_and_keeps_its_placeholders(language):
    for message in ElementTree.parse(FOLDER / f"lendstand_{language}.ts").iter("message"):
        source, translation = message.findtext("source"), message.find("translation")
        if language == "en" and not message.get("numerus"):
            continue
        assert translation.get("type") is None, source
        for form in list(translation) or [translation]:
            assert form.text, source
            assert sorted(PLACEHOLDER.findall(form.text)) == sorted(PLACEHOLDER.findall(source)), (
                source
            )


@pytest.mark.parametrize(
    ("language", "alike", "unlike"),
    [
        ("de", (2, 21), (1, 2)),
        ("pl", (2, 22), (2, 5)),
        ("ru", (1, 21), (1, 11)),
        ("ar", (3, 10), (2, 3)),
        ("fi", (2, 21), (1, 2)),
        ("it", (2, 21), (1, 2)),
    ],
)
def test_plurals_follow_the_languages_own_rule(language, alike, unlike):
    def forms(counts):
        return {totals.under_count(Transaction.LOAN, count) for count in counts}

    with formats().phrasebooks.speaking(language):
        assert (len(forms(alike)), len(forms(unlike))) == (1, 2)


@pytest.mark.parametrize(
    ("locale", "language", "day", "money"),
    [
        ("en_GB", "de", "Montag, 22. März", "1.250,50\xa0€"),
        ("en_GB", "ru", "понедельник, 22 марта", "1\xa0250,50\xa0€"),
        ("en_GB", "zh", "3月22日星期一", "€1,250.50"),
        ("en_GB", "ar", "الاثنين، 22 مارس", "\u200f1,250.50\xa0€"),
        ("da_DK", "da", "mandag 22. marts", "1.250,50\xa0€"),
        ("nl_BE", "nl", "maandag 22 maart", "€\xa01.250,50"),
        ("fi_FI", "fi", "maanantaina 22.3.", "1\xa0250,50\xa0€"),
        ("fi_FI", "sv", "måndag 22 mars", "1\xa0250,50\xa0€"),
        ("en_GB", "it", "lunedì 22 marzo", "1.250,50\xa0€"),
        ("en_GB", "nb", "mandag 22. mars", "1\xa0250,50\xa0€"),
        ("en_GB", "ja", "3月22日(月曜日)", "€1,250.50"),
        ("en_US", "es", "lunes, 22 de marzo", "EUR1,250.50"),
        ("de_DE", "en", "Monday, 22 March", "1.250,50\xa0€"),
    ],
)
def test_dates_and_money_are_local(locale, language, day, money):
    local = formats(locale=locale)
    with local.phrasebooks.speaking(language):
        assert local.due_on_screen(LibraryDate("", date(2027, 3, 22))) == day
        assert local.money(Money(Decimal("1250.50"), "EUR")) == money


def test_in_arabic_a_latin_currency_sign_keeps_its_order():
    local = formats()
    with local.phrasebooks.speaking("ar"):
        assert local.money(Money(Decimal("1.20"), "GBP")) == "\u200f1.20\xa0UK£\u200e\u200f"


def test_a_librarys_own_translation_must_be_compiled(tmp_path):
    shutil.copy(FOLDER / "lendstand_de.ts", tmp_path / "lendstand_de.qm")
    with pytest.raises(SettingsError, match="pyside6-lrelease"):
        settings(f'[screen]\ntranslations = "{tmp_path}"')


def test_a_phrase_in_it_with_a_wrong_placeholder_is_shown_in_english(tmp_path):
    compiled = (FOLDER / "compiled" / "lendstand_de.qm").read_bytes()
    spoilt = compiled.replace("{date}".encode("utf-16-be"), "{Tage}".encode("utf-16-be"))
    (tmp_path / "lendstand_de.qm").write_bytes(spoilt)
    own = Formats.of(settings(f'[screen]\ntranslations = "{tmp_path}"'), lambda: NOW)
    with own.phrasebooks.speaking("de"):
        assert translate("Row", "Due {date}.") == "Due {date}."
        assert translate("Row", "Borrowed.") == "Ausgeliehen."


def test_a_receipt_keeps_its_own_language_whatever_the_screen_has_by_then():
    english = formats()
    row = Row(
        key="b1",
        transaction=Transaction.LOAN,
        state=RowState.DONE,
        due=LibraryDate("", date(2027, 3, 22)),
    )
    receipt = Receipt(library_name="Elm", rows=(row,), language="de")
    with english.phrasebooks.speaking("fr"):
        text = ReceiptWriter(settings(), english).letter(receipt, "a@example.org").text
    assert ("22.03.2027" in text, "Borrowed" in text) == (True, False)


@pytest.mark.parametrize("language", ALPHABETS)
def test_the_keyboard_has_the_whole_alphabet(language):
    keys = "".join(row for page in keyboard(language) for row in page.rows)
    assert set(ALPHABETS[language] + "abcdefghijklmnopqrstuvwxyz") - set(keys) == set()


@pytest.mark.parametrize(
    ("language", "number"),
    {"it": 4, "nl": 5, "sv": 6, "fi": 7, "da": 9, "nb": 12, "no": 12, "ja": 14}.items(),
)
def test_a_language_has_its_sip_number_and_a_record_with_that_number_selects_it(language, number):
    assert number_of(ON_RECORD[language]) == f"{number:03}"
    choices = Choices(Preferences(), ("en", language))
    choices.follow(FROM_RECORD[language_of(number)])
    assert choices.now.language == language


def test_norwegian_may_be_named_without_saying_which():
    norwegian = Formats.of(settings('[screen]\nlanguages = ["no"]'), lambda: NOW)
    with norwegian.phrasebooks.speaking("no"):
        assert translate("Account", "Loans") == "Lån"


def test_chinese_and_japanese_receipts_each_have_their_own_forms_of_a_character(qapp):
    def drawn(language):
        with formats().phrasebooks.speaking(language):
            return QtTypesetter(384, 32)(Line("直骨"))

    assert drawn("ja") != drawn("zh")


def test_the_usual_language_is_the_locales_or_else_the_first_listed():
    assert settings('[library]\nlocale = "pl_PL"').languages[:2] == ("pl", "en")
    assert settings('[library]\nlocale = "cs_CZ"').languages[0] == "en"
    for norway in ("nb_NO", "nn_NO", "no"):
        assert settings(f'[library]\nlocale = "{norway}"').languages[0] == "nb"
    assert settings('[screen]\nlanguages = ["FR", "en", "fr"]').languages == ("fr", "en")


@pytest.mark.parametrize("colour", ["#FFCC00", "ffffff", "#8cf", "#777777"])
def test_a_faint_colour_is_reported_with_one_that_would_do(colour):
    with pytest.raises(
        SettingsError, match=r"screen.brand_colour: .* has a contrast of"
    ) as refused:
        settings(f'[screen]\nbrand_colour = "{colour}"')
    better = re.search(r'"(#\w{6})" would do', str(refused.value))[1]
    assert (
        4.5
        <= contrast(settings(f'[screen]\nbrand_colour = "{better}"').screen.brand_colour, "#F6F3EC")
        < 4.8
    )


@pytest.mark.parametrize(
    ("written", "problem"),
    [
        ('[screen]\nbrand_colour = "teal"', "such as"),
        ('[screen]\nlanguages = ["cy"]', "no translation for cy"),
        ('[screen]\nlanguages = ["english"]', "two letters"),
        (f'[screen]\nlogo = "{__file__}"', "not a picture"),
        ('[wording.en]\n"Borow" = "Take"', 'The nearest is "Borrow"'),
        ('[wording]\n"Borrow" = "Take"', "as in [wording.en]"),
        ('[wording.en]\n"Borrow" = "%n"', "wrong placeholders"),
        ('[wording.en]\n"Borrow" = ["Take"]', "no words"),
        ('[wording.en]\n"Borrow" = { other = "Take" }', "no number in it"),
        ('[wording.en]\n"%n month(s)" = "months"', "Keep %n"),
        ('[wording.en]\n"%n month(s)" = { single = "a month" }', 'no form "single"'),
        ('[wording.en]\n"Due {date}." = "Back by {day}."', "Keep {date}"),
        ('[wording.en]\n"Borrow" = "{0}"', "wrong placeholders"),
        ('[wording.en]\n"Borrow" = ""', "no words"),
        ('[wording.en]\n"item(s) borrowed" = { one = "book" }', "Add other"),
    ],
)
def test_a_mistake_in_the_look_is_explained(written, problem):
    with pytest.raises(SettingsError, match=re.escape(problem)):
        settings(written)
