"""The settings, and what `doctor` says of them."""

import json
from datetime import datetime
from http import HTTPStatus
from pathlib import Path

import pytest
from click.testing import CliRunner

from kiosk.cli import main
from kiosk.config import SettingsError
from kiosk.config.loading import parse_settings
from kiosk.config.monitoring import Address
from kiosk.monitoring.endpoint import Endpoint, Page
from tests.support.library import eventually, write_settings
from tests.support.monitoring import SECRET, FaultyHook, free_port

LEAST = '[ils]\nhost = "127.0.0.1"\nport = 1\n'
MAIL = '[mail]\nhost = "127.0.0.1"\nsender = "kiosk@example.org"\n'


def load(lines, before=MAIL):
    return parse_settings(f"{LEAST}{before}[monitoring]\n{lines}\n", Path("kiosk.toml"))


@pytest.mark.parametrize(
    ("written", "meant"),
    [
        ('" LocalHost:9464 "', ("localhost", 9464)),
        ('"[0:0::1]:9464"', ("::1", 9464)),
        ('"[::]:9464"', ("::", 9464)),
        ('"http://0.0.0.0:9464/metrics"', ("0.0.0.0", 9464)),
        ("9464", ("127.0.0.1", 9464)),
        ('""', None),
    ],
)
def test_ways_to_write_an_address(written, meant):
    assert load(f"listen = {written}").monitoring.listen == meant


@pytest.mark.parametrize(
    "written",
    ['"a@example.org; Jo <b@Example.org>,"', '["a@example.org", "b@example.org", "a@example.org"]'],
)
def test_ways_to_list_recipients(written):
    assert load(f"mail_to = {written}").monitoring.mail_to == ("a@example.org", "b@example.org")


@pytest.mark.parametrize(
    ("lines", "message"),
    [
        *(
            (f'listen = "{bad}"', 'monitoring.listen: .* such as "127.0.0.1:9464"')
            for bad in ("127.0.0.1", ":9464", "::1:9464", "[:::]:1", "host:0", "host:65536")
        ),
        ('mail_to = "the desk"', "monitoring.mail_to: .* give one address"),
        ('mail_to = "desk@localhost"', "monitoring.mail_to: .* in full"),
        ("offline_minutes = 0", "monitoring.offline_minutes: .* more than 0"),
        *(
            (f'webhook = "{bad}/{SECRET}"', "monitoring.webhook: give one URL")
            for bad in ("host", "ftp://host", "https://me@host", "https://host:x", "https://h/a b")
        ),
        (f'webhook = ["https://host/{SECRET}"]', "monitoring.webhook: this value"),
        (f'webhook_file = "https://host/{SECRET}"', "monitoring.webhook_file: this is a URL"),
        (f'webhook_file = "{__file__}"', "monitoring.webhook_file: give one URL"),
        (f'webhook = "https://host"\nwebhook_file = "{__file__}"', "Keep one of the two"),
        ('webhook_proxy = "proxy:3128"', "no effect without webhook"),
        (f'webhook = "http://host/{SECRET}"\nwebhook_proxy = "proxy:3128"', "Use an https"),
        *(
            (f'webhook = "https://host"\nwebhook_proxy = "{bad}"', "give a host and a port")
            for bad in ("proxy", "3128", f"http://me:{SECRET}@proxy:3128")
        ),
    ],
)
def test_a_mistake_is_explained_without_the_secret(lines, message):
    with pytest.raises(SettingsError, match=message) as caught:
        load(lines)
    assert SECRET not in str(caught.value)


def test_the_url_is_in_no_repr():
    assert SECRET not in repr(load(f'webhook = "https://host/{SECRET}"'))


def test_alerts_by_mail_need_a_mail_server():
    with pytest.raises(SettingsError, match=r"monitoring.mail_to: .* Add \[mail\]"):
        load('mail_to = "desk@example.org"', before="")


@pytest.fixture
def doctor(server, tmp_path):
    server.library.now = datetime.now

    def run(lines):
        config = write_settings(tmp_path, server, f"[monitoring]\n{lines}\n")
        result = CliRunner().invoke(main, ["doctor", "--json", "--config", str(config)])
        assert SECRET not in result.output
        return "\n".join(
            "{grade} {check}: {detail}. {fix}".format_map(check)
            for check in json.loads(result.stdout)["checks"]
        )

    return run


def test_doctor_warns_where_nobody_would_be_told(doctor):
    assert "warning monitoring: nothing is served" in doctor("")
    said = doctor(f"listen = {free_port()}")
    assert "is free, and only this machine can read it" in said
    assert "warning alerts: Call staff goes only to Prometheus" in said
    assert "the alert rules and the dashboard are in" in said


def test_doctor_tells_a_running_kiosk_from_another_program(doctor):
    pages = {"/metrics": lambda: Page(HTTPStatus.OK, "text/plain", b"lendstand_build_info 1")}
    endpoint = Endpoint(Address("127.0.0.1", port := free_port()), pages)
    endpoint.start()
    try:
        eventually(lambda: endpoint.listening)
        assert "ok monitoring: a running kiosk" in doctor(f"listen = {port}")
        pages.clear()
        assert "already in use. Stop the program" in doctor(f"listen = {port}")
    finally:
        endpoint.stop()


def test_doctor_verifies_the_webhook_and_posts_nothing(doctor, tmp_path):
    with FaultyHook(tmp_path) as hook:
        url = f'webhook = "{hook.url}"\n'
        assert "failed webhook: the webhook is not trusted" in doctor(url)
        assert "verified by TLS" in doctor(f'{url}webhook_ca_file = "hook-ca.pem"')
    assert "failed webhook: the webhook cannot be reached: Connection refused. Check" in doctor(url)
    assert hook.requests == []
