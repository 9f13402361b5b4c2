"""A change touches only its own line, however the file is written."""

from datetime import date

import pytest

from kiosk.console.settings.problems import Refused
from kiosk.console.settings.saving import check_changes, read_settings_file
from kiosk.setup.settings_file import settings_text

FORGIVEN = """# Ours.
[ILS]
Host = "sip.example.org"  # Ask Pat.
PORT = 6001
location = 007
protocol = 2.00

# About patrons.
[Patrons]
pin = TRUE # For now.
"""
SMALLEST = '[ils]\nhost = "a"\nport = 1\n'


def checked(tmp_path, text, changes, encoding="utf-8"):
    (tmp_path / "kiosk.toml").write_text(text, encoding=encoding)
    return check_changes(read_settings_file(tmp_path / "kiosk.toml"), changes)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_a_file_that_only_our_loader_takes_keeps_its_spelling(tmp_path, encoding):
    change = checked(tmp_path, FORGIVEN, {("ils", "port"): 6002}, encoding)
    assert change.text == FORGIVEN.replace("6001", "6002")
    assert (change.settings.ils.location, change.keys) == ("007", (("ils", "port"),))


def test_a_comment_beside_a_changed_value_stays(tmp_path):
    change = checked(tmp_path, FORGIVEN, {("patrons", "pin"): False})
    assert change.text == FORGIVEN.replace("TRUE", "false")


def test_a_new_key_goes_above_the_next_sections_comment(tmp_path):
    change = checked(tmp_path, FORGIVEN, {("ils", "keepalive"): 30})
    assert change.text == FORGIVEN.replace("2.00\n", "2.00\nkeepalive = 30\n")


def test_a_new_key_goes_beneath_its_explanation_in_the_file_that_init_wrote(tmp_path):
    text = settings_text({"ils.host": "a", "ils.port": 1})
    change = checked(tmp_path, text, {("scanner", "codabar"): True})
    assert change.text == text.replace("# codabar = false\n", "# codabar = false\ncodabar = true\n")


def test_a_section_goes_and_the_comments_after_it_stay(tmp_path):
    text = SMALLEST + '[rfid]\ndriver = "feig"\nport = "/dev/ttyUSB0"\n# Ours.\n[patrons]\n'
    assert checked(tmp_path, text, {("rfid",): None}).text == SMALLEST + "# Ours.\n[patrons]\n"


def test_the_same_value_changes_nothing(tmp_path):
    change = checked(tmp_path, FORGIVEN, {("ils", "port"): 6001, ("mail", "host"): None})
    assert (change.text, change.keys) == (FORGIVEN, ())


@pytest.mark.parametrize(
    "text",
    [
        SMALLEST,
        SMALLEST.rstrip(),
        SMALLEST + '[library]\nbranches = { ASH = "Ash", OAK = "Oak" }\n',
        SMALLEST + '[library.branches]\nASH = "Ash"\nOAK = "Oak"\n[ils.quirks]\n',
        'ils = { host = "a", port = 1 }\nlibrary = { branches = { OAK = "Oak" } }\n',
        'ils.host = "a"\nlibrary.branches.OAK = "Oak"\nils.port = 1\n',
    ],
)
def test_tables_can_be_changed_in_each_of_tomls_forms(tmp_path, text):
    changes = {
        ("library", "branches"): {"ASH": 'Ash "Road"', "E.L M": "= 007, ملف"},
        ("ils", "quirks", "lacks"): ["renew"],
        ("log_level",): "debug",
        ("monitoring",): {},
    }
    change = checked(tmp_path, text, changes)
    assert change.settings.library.branches == {"ash": 'Ash "Road"', "e.l m": "= 007, ملف"}
    assert (change.settings.ils.quirks.lacks, change.settings.log_level) == ({"renew"}, "debug")
    assert set(change.keys) == set(changes)


def test_each_problem_comes_with_its_key(tmp_path):
    with pytest.raises(Refused) as refusal:
        checked(tmp_path, SMALLEST, {("patrons", "pin_tries"): 0, ("ils", "user"): date.min})
    keys = {problem.key for problem in refusal.value.problems}
    assert keys == {("patrons", "pin_tries"), ("ils", "user")}


def test_a_file_that_is_not_toml_is_explained(tmp_path):
    with pytest.raises(Refused, match=r"line 4 .* is not valid TOML"):
        checked(tmp_path, SMALLEST + "user = kiosk one\n", {("patrons", "pin"): False})
