"""Stripe's settings, its `doctor` check and its commands, all on the simulator."""

import json
import sys

import pytest
from click.testing import CliRunner

from drivers.payment import stripe_api
from drivers.simulators.stripe_account import PAIRING_CODE, READER
from drivers.simulators.stripe_service import StripeSimulator
from kiosk.cli import main
from kiosk.config import SettingsError, load_settings
from kiosk.console.pages.backup.settings_copy import copy_of, write_copy
from kiosk.setup.local_checks import check_device
from tests.support.library import write_settings


@pytest.fixture
def stripe():
    with StripeSimulator("GBP") as simulator:
        yield simulator


@pytest.fixture
def config(stripe, server, tmp_path):
    def write(**changes):
        keys = (f"{k} = {json.dumps(v)}" for k, v in (stripe.settings | changes).items() if v)
        return write_settings(tmp_path, server, "\n".join(("[terminal]", *keys)))

    return write


def doctor(path):
    settings = load_settings(path)
    finding = check_device(settings, settings.terminal)
    return finding.grade, f"{finding.detail}. {finding.fix}"


def lendstand(path, *arguments):
    result = CliRunner().invoke(main, ["terminal", *arguments, "--config", str(path)])
    return result.exit_code, result.output


@pytest.mark.parametrize(
    ("changes", "advice"),
    [
        ({"api_key": None}, "api_key_file"),
        ({"api_key": "pk_live_Hidden1"}, "begins with rk_ or sk_"),
        ({"api_key": "sk_live_Hidden1\r\nX: y"}, "begins with rk_ or sk_"),
        ({"api_key": "sk_live_Hidden1", "api_key_file": "key"}, "Keep one of the two"),
        ({"api_key": None, "api_key_file": "key"}, "must hold only"),
        ({"reader": "../accounts"}, "begins tmr_"),
        ({"currency": "ISK"}, "can be used in AED"),
        ({"simulator_url": "http://stripe.example"}, "127.0.0.1"),
    ],
)
def test_bad_settings_get_advice_that_quotes_no_key(config, tmp_path, changes, advice):
    (tmp_path / "key").write_text("key: sk_live_Hidden1\n")
    with pytest.raises(SettingsError, match=advice) as refused:
        load_settings(config(**changes))
    assert "Hidden1" not in str(refused.value)


@pytest.mark.parametrize("in_a_file", [False, True])
def test_a_live_key_is_used_and_never_shown(config, stripe, tmp_path, in_a_file):
    stripe.key = "rk_live_Hidden1"
    (tmp_path / "key").write_text(f"{stripe.key}\r\n")
    path = config(api_key=None, api_key_file="key") if in_a_file else config()
    grade, words = doctor(path)
    assert (grade, "takes GBP with a live key" in words) == ("ok", True)
    assert [request.route for request in stripe.requests] == ["GET /v1/terminal/readers/{}"]
    settings = load_settings(path)
    assert (
        "Hidden1" not in f"{words} {settings!r} {write_copy(copy_of(path.read_text(), settings))}"
    )


@pytest.mark.parametrize(
    ("changes", "grade", "words"),
    [
        ({}, "warning", "test key"),
        ({"api_key": "sk_test_Wrong"}, "failed", "Check api_key"),
        ({"reader": None}, "failed", "lendstand terminal register"),
        ({"reader": "tmr_Other"}, "failed", "not in this key's account"),
        ({"currency": None}, "failed", "Set currency"),
    ],
)
def test_doctor_says_what_is_wrong(config, changes, grade, words):
    found = doctor(config(**changes))
    assert (found[0], words in found[1]) == (grade, True)


def test_doctor_tells_the_reader_the_network_and_the_package_apart(config, stripe, monkeypatch):
    stripe.is_online = False
    assert "reader's power" in doctor(config())[1]
    stripe.unplug()
    assert "port 443" in doctor(config())[1]
    stripe_api._load_package.cache_clear()
    monkeypatch.setitem(sys.modules, "stripe", None)
    assert "'.[stripe]'" in doctor(config())[1]
    assert lendstand(config(), "register", "a-b-c")[0] == 2


def test_a_reader_is_registered_by_its_code(config, stripe):
    path = config(reader=None)
    status, said = lendstand(path, "register", PAIRING_CODE)
    assert (status, said.splitlines()[-1]) == (0, f'reader = "{READER}"')
    status, said = lendstand(path, "register", "too-old-code")
    assert (status, "new pairing code" in said) == (1, True)
    stripe.locations["tml_Oak"] = "Oak Lane"
    status, said = lendstand(path, "register", PAIRING_CODE)
    assert (status, "Oak Lane (tml_Oak)" in said) == (1, True)
    assert lendstand(path, "register", PAIRING_CODE, "--location", "oak lane")[0] == 0
    assert stripe.received("register")[-1].form["location"] == "tml_Oak"
    stripe.locations.clear()
    assert "no location" in lendstand(path, "register", PAIRING_CODE)[1]
    stripe.unplug()
    assert lendstand(path, "register", PAIRING_CODE)[0] == 3


def test_a_test_card_is_presented_only_with_a_test_key(config, stripe):
    assert "must be asking for a card" in lendstand(config(), "present-card")[1]
    intent = stripe.start_another_tills_payment()
    assert lendstand(config(api_key="sk_live_a"), "present-card")[0] == 1
    assert lendstand(config(), "present-card")[0] == 0
    assert intent.status == "requires_capture"
