"""Setting up a library system that is reached at a web address."""

import json
from datetime import datetime

import pytest
from click.testing import CliRunner

from kiosk.cli import main
from kiosk.config import SettingsError, load_settings
from kiosk.config.loading import parse_settings
from sip_client.simulator import HABITS, HttpSimulator, Policy
from tests.support.library import INES, PIN, small_library

HTTP = 'transport = "http"\n'
URL = 'url = "https://ils.example.org/sip"\n'


@pytest.fixture(params=["cicero", "koha"])
def server(request):
    library, policy = small_library(), Policy(habits=HABITS[request.param])
    library.now = datetime.now
    with HttpSimulator(library, policy, dialect=request.param) as running:
        yield running


@pytest.fixture
def run(server, tmp_path):
    def command(*arguments, url=server.url, password="secret"):
        config = tmp_path / "kiosk.toml"
        config.write_text(
            f'data_dir = "data"\n[ils]\n{HTTP}url = "{url}"\nprofile = "{server.dialect}"\n'
            f'user = "kiosk"\npassword = "{password}"\n'
        )
        return CliRunner().invoke(main, [*arguments, "--config", str(config)], input=PIN)

    return command


def checks(result):
    return {check["check"]: check for check in json.loads(result.stdout)["checks"]}


@pytest.mark.parametrize(
    ("lines", "problem"),
    [
        (HTTP, "ils.url: this is missing"),
        (URL, 'ils.url: this has no effect without transport = "http"'),
        (HTTP + 'url = "http://ils.example.org/sip"', "use https"),
        (HTTP + 'url = "http://127.0.0.1.example.org/"', "use https"),
        (HTTP + 'url = "https://kiosk:hunter2@ils.example.org/"', "no login"),
        (HTTP + 'url = "https://ils.example.org/?password=hunter2"', "no login"),
        (HTTP + 'url = "ils.example.org/sip"', "https://host/path"),
        (HTTP + 'url = "https://ils.example.org/a\\r\\nb"', "https://host/path"),
        (HTTP + 'url = "https://ils.example.org:hunter2/"', "https://host/path"),
        (HTTP + URL + 'encoding = "cp850"', "always in UTF-8"),
        (HTTP + URL + "quirks.answers_in_order = true", "ils.quirks.answers_in_order: over HTTP"),
    ],
)
def test_a_mistake_is_explained_and_shows_no_password(tmp_path, lines, problem):
    with pytest.raises(SettingsError) as error:
        parse_settings(f"[ils]\n{lines}\n", tmp_path / "kiosk.toml")
    assert problem in str(error.value)
    assert "hunter2" not in str(error.value)


def test_the_namespace_can_be_set(tmp_path):
    text = f'[ils]\n{HTTP}{URL}quirks.xml_namespace = "urn:ours"\n'
    connection = parse_settings(text, tmp_path / "kiosk.toml").client_settings()
    assert connection.profile.xml_namespace == "urn:ours"


def test_init_offers_http_for_cicero_and_asks_for_the_address(tmp_path):
    answers = ["", "cicero", "", "http://ils.example.org", "https://ils.example.org/sip", *[""] * 7]
    path = tmp_path / "kiosk.toml"
    result = CliRunner().invoke(main, ["init", "--config", str(path)], input="\n".join(answers))
    assert "use https" in result.output
    assert load_settings(path).ils.address == "https://ils.example.org/sip"


def test_doctor_rehearses(run, server):
    options = ("--patron", INES, "--pin-stdin", "--rehearse", "--item", "B1", "--yes", "--json")
    result = run("doctor", *options)
    found = checks(result)
    assert (result.exit_code, found["connection"]["detail"]) == (0, server.url)
    assert "never relies" in found["in order"]["detail"]
    assert server.received("11")
    assert server.library.copies["B1"].loan is None


def test_doctor_tells_a_wrong_path_from_a_wrong_password(run, server):
    lost = checks(run("doctor", "--json", url=f"{server.url}/more"))["login"]
    refused = checks(run("doctor", "--json", password="wrong"))["login"]
    assert ("HTTP 404" in lost["detail"], "url" in lost["fix"]) == (True, True)
    assert "user and password" in refused["fix"]


def test_a_traced_checkout_shows_no_secret(run):
    options = ("--patron", INES, "--pin-stdin", "--item", "B1", "--json", "--trace")
    result = run("sip", "checkout", *options)
    assert json.loads(result.stdout)["title"] == "Winter Bees"
    assert "11 checkout" in result.stderr
    assert not any(secret in result.stderr for secret in ("secret", PIN, INES))
