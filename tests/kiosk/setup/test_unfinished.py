"""Which settings files begin a first run, and how long its code lasts."""

import stat
from contextlib import closing, suppress

import pytest
from click.testing import CliRunner

from kiosk.cli import main
from kiosk.config import SettingsError
from kiosk.journal import Store
from kiosk.setup.unfinished import settings_for_first_run
from kiosk.supervisor.first_run import OneTimeCode

BROKEN = [
    b"[console\n",
    b"\0\0",
    b"[ils]\n",
    b'[ILS]\nhost = "127.0.0.1"\n',
    b"[ils.quirks]\nno_block_forces = true\n",
    b'ils.host = "127.0.0.1"\n',
    b'[isl]\nhost = "127.0.0.1"\nport = 6001\n',
    b'host = "127.0.0.1"\nport = 6001\n',
    b'[console]\nlisten = "everywhere"\n',
]


def test_a_missing_file_is_made_private_and_its_console_is_for_every_network(tmp_path):
    settings = settings_for_first_run(path := tmp_path / "kiosk.toml")
    assert str(settings.console.listen) == "0.0.0.0:8443"
    assert stat.S_IMODE(path.stat().st_mode) == 0o600


def test_the_folder_and_the_console_of_the_file_are_used(tmp_path):
    text = 'data_dir = "data"\n[console]\nlisten = "127.0.0.1:8444"\n'
    (path := tmp_path / "kiosk.toml").write_text(text)
    settings = settings_for_first_run(path)
    assert (settings.data_dir, settings.console.listen.port) == (tmp_path / "data", 8444)
    assert path.read_text() == text


def test_complete_settings_begin_no_first_run(tmp_path):
    (path := tmp_path / "kiosk.toml").write_text('[ils]\nhost = "127.0.0.1"\nport = 6001\n')
    assert settings_for_first_run(path) is None


@pytest.mark.parametrize("content", BROKEN)
def test_a_broken_file_is_reported_and_left_alone(tmp_path, content):
    (path := tmp_path / "kiosk.toml").write_bytes(content)
    with suppress(SettingsError):
        assert settings_for_first_run(path) is None
    result = CliRunner().invoke(main, ["run", "--config", str(path), "--first-run"])
    assert (result.exit_code, path.read_bytes()) == (2, content)
    assert str(path) in result.output


@pytest.mark.parametrize("name", ["link", "folder", "nowhere/kiosk.toml"])
def test_a_file_that_cannot_be_read_or_made_is_reported(tmp_path, name):
    (tmp_path / "link").symlink_to(tmp_path / "unmounted.toml")
    (tmp_path / "folder").mkdir()
    result = CliRunner().invoke(main, ["run", "--config", str(tmp_path / name), "--first-run"])
    assert result.exit_code == 2
    assert "cannot be" in result.output


def test_without_the_flag_a_missing_file_is_wrong_usage(tmp_path):
    assert (
        CliRunner().invoke(main, ["run", "--config", str(tmp_path / "kiosk.toml")]).exit_code == 2
    )
    assert list(tmp_path.iterdir()) == []


@pytest.fixture
def store(tmp_path):
    with closing(Store(tmp_path)) as opened:
        yield opened


def test_a_code_is_new_each_time_and_forgives_how_it_is_typed(store):
    code = OneTimeCode(store)
    shown = code.current()
    assert len({OneTimeCode(store).current() for _ in range(5)}) == 5
    assert code.matches(f" {shown.lower().replace('-', ' ')} ")
    assert not any(map(code.matches, ["", shown[:-1], f"{shown}X", "é\ud800"]))


def test_only_an_administrator_ends_the_code_and_then_for_good(store):
    code = OneTimeCode(store)
    shown = code.current()
    store.staff.add_without_card("Tomas")
    store.staff.set_password("Tomas", "seven green lamps")
    assert code.matches(shown)
    store.staff.set_password("Tomas", "seven green lamps", administrator=True)
    assert (code.matches(shown), code.matches(""), OneTimeCode(store).current()) == (
        False,
        False,
        "",
    )
    store.staff.remove("Tomas")
    assert not code.matches(shown)
