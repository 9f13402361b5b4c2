"""The parts of a first run that need no kiosk. tests/end_to_end/first_run has the rest."""

import stat
import tomllib
from types import SimpleNamespace

import pytest
from flask import Flask

from kiosk.console import server
from kiosk.console.pages.setup import draft
from kiosk.console.settings import saving
from kiosk.console.settings.problems import ManagedElsewhere
from kiosk.setup.unfinished import keep_answers, settings_for_first_run

LIBRARY_SYSTEM = {("ils",): {}, ("ils", "host"): "127.0.0.1", ("ils", "port"): 6001}


@pytest.fixture
def config(tmp_path, monkeypatch):
    """A first run with no file at all. Saving writes the file, and starts nothing."""
    path = tmp_path / "kiosk.toml"
    site = SimpleNamespace(
        is_first_run=True, settings_path=path, settings=settings_for_first_run(path)
    )

    def save(changes, _based_on, confirmed):
        path.write_text(saving.check_changes(saving.read_settings_file(), changes).text)

    monkeypatch.setattr(draft, "save_settings", save)
    for module in (draft, saving):
        monkeypatch.setattr(module, "site", lambda: site)
    with Flask(__name__).test_request_context():
        yield path


def test_the_console_stays_on_once_the_kiosk_starts(config):
    draft.Draft().keep(LIBRARY_SYSTEM)
    draft.Draft().finish()
    assert tomllib.loads(config.read_text()) == {
        "ils": {"host": "127.0.0.1", "port": 6001},
        "console": {"listen": "0.0.0.0:8443"},
    }


def test_a_web_address_takes_the_place_of_the_host(config):
    ils = {"transport": "http", "url": "https://ils.example.org/sip"}
    draft.Draft().keep({("ils",): {}, **{("ils", key): value for key, value in ils.items()}})
    assert draft.Draft().has_library_system
    draft.Draft().finish()
    assert tomllib.loads(config.read_text())["ils"] == ils


def test_a_device_that_was_removed_keeps_none_of_its_answers(config):
    draft.Draft().keep({("printer", "port"): "/dev/usb/lp0", ("printer", "columns"): 48})
    draft.Draft().keep({("printer",): None})
    draft.Draft().keep({("printer", "port"): "/dev/usb/lp1"})
    assert draft.Draft().file.written(("printer",)) == {"port": "/dev/usb/lp1"}
    assert stat.S_IMODE(config.with_suffix(".toml.first-run").stat().st_mode) == 0o600


def test_answers_that_no_longer_fit_do_not_shut_the_steps(config):
    keep_answers(config, {("printer", "driver"): "uninstalled"})
    assert not draft.Draft().settings.printer.is_in_use


def test_settings_that_are_kept_elsewhere_take_no_answers(config):
    config.write_text('[console]\nsettings_managed_by = "Ansible"\n')
    with pytest.raises(ManagedElsewhere):
        draft.Draft().keep(LIBRARY_SYSTEM)


def test_the_kiosk_is_told_when_the_network_gives_an_address(monkeypatch):
    urls, told = ["https://kiosk:8443/"] * 2 + ["https://192.0.2.7:8443/"] * 2, []
    monkeypatch.setattr(server, "url_of", lambda _settings: urls.pop(0))
    monkeypatch.setattr(server, "_ADDRESS_LASTS_SECONDS", 0)
    kiosk = SimpleNamespace(ask=lambda _method, address: told.append(address.url))
    with pytest.raises(IndexError):
        server._announce(kiosk, None, "")
    assert told == ["https://kiosk:8443/", "https://192.0.2.7:8443/"]
