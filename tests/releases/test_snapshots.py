"""A program that was written for any release keeps working. snapshot.py adds a release."""

from pathlib import Path

import pytest

from kiosk.cli import main
from kiosk.config import Settings, load_settings
from kiosk.old_names.aliases import restore_members
from tests.releases.promised import commands, monitoring, names, settings

HERE = Path(__file__).parent
RELEASES = sorted(path.parent.name for path in HERE.glob("*/names.txt"))
each_release = pytest.mark.parametrize("release", RELEASES)


def promised(release, part):
    lines = (HERE / release / f"{part}.txt").read_text(encoding="utf-8").splitlines()
    assert lines
    return lines


def expect_none(breaks, release):
    if found := list(breaks):
        heading = f"{len(found)} promises of release {release} are broken:"
        pytest.fail("\n  ".join([heading, *found]), pytrace=False)


def test_the_first_release_has_a_snapshot():
    assert "7f8beda" in RELEASES


@each_release
@pytest.mark.qt_log_ignore("pipewire", extend=True)  # Qt's sound looks for it on import.
def test_modules_classes_functions_and_arguments_keep_their_names(release):
    restore_members()  # As any use of an old name does. test_old_names.py shows that.
    expect_none(names.breaks(promised(release, "names")), release)


@each_release
def test_commands_keep_their_arguments_and_flags(release):
    expect_none(commands.breaks(promised(release, "commands"), main), release)


@each_release
def test_settings_keep_their_keys_and_choices(release):
    expect_none(settings.breaks(promised(release, "settings"), Settings), release)


@each_release
def test_a_settings_file_with_every_section_still_loads(release):
    loaded = load_settings(HERE / release / "kiosk.toml")
    keys = [line.split()[0] for line in promised(release, "settings")]
    assert {key.partition(".")[0] for key in keys} <= loaded.model_fields_set
    assert (loaded.ils.institution, loaded.library.name) == ("003", "Elm Street Library")


@pytest.fixture(scope="module")
def get():
    with monitoring.running_kiosk(HERE.parents[1]) as fetch:
        yield fetch


@each_release
def test_monitoring_keeps_its_routes_and_metrics(release, get):
    expect_none(monitoring.breaks(promised(release, "monitoring"), get), release)
