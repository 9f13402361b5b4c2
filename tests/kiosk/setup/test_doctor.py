import json
import ssl
from contextlib import closing
from datetime import UTC, datetime, timedelta

import pytest
import trustme
from click.testing import CliRunner
from PySide6.QtGui import QImage

from drivers.simulators import PrinterSimulator
from kiosk.cli import main
from kiosk.journal import Store
from sip_client import Feature
from sip_client.simulator import Policy, Simulator
from tests.support.front_ends import SshFrontEnd
from tests.support.library import INES, PIN, sent, small_library, write_settings
from tests.support.scripted import HANG_UP, ScriptedServer


@pytest.fixture
def doctor(server, tmp_path):
    server.library.now = datetime.now

    def run(*options, more="", target=server):
        config = write_settings(tmp_path, target, more)
        arguments = ["doctor", "--config", str(config), *options]
        return CliRunner().invoke(main, arguments, input=PIN, catch_exceptions=False)

    return run


def failures(result):
    checks = json.loads(result.stdout)["checks"]
    assert all(check["fix"] for check in checks if check["grade"] != "ok")
    return {
        c["check"]: f"{c['detail']}. {c['fix']}"
        for c in checks
        if c["grade"] not in ("ok", "warning")
    }


@pytest.mark.parametrize("protocol", ["2.00", "3.00"])
def test_a_healthy_kiosk_and_nothing_is_changed(doctor, server, tmp_path, protocol):
    server.policy.protocol = protocol
    with PrinterSimulator() as printer:
        more = f'[scanner]\ncard_pattern = "C.*"\n[printer]\nport = "{printer.port}"'
        result = doctor("--patron", INES, "--pin-stdin", "--wrong-pin", more=more)
    assert result.exit_code == 0
    assert [line[:22].split(None, 1)[1].strip() for line in result.stdout.splitlines()] == [
        *("settings", "connection", "login", "status", "clock", "messages"),
        *("wrong PIN", "test card", "scanner", "printer"),
    ]
    assert {request.code for request in server.received()} == {"93", "99", "63"}
    assert sent(server, "63", "AD")[1:] == [PIN]
    assert (printer.papers, (tmp_path / "data").exists()) == ([], False)


def test_no_pin_is_tried_unless_asked(doctor, server):
    assert doctor("--patron", INES).exit_code == 0
    assert sent(server, "63", "AD") == [None]


@pytest.mark.parametrize(
    ("policy", "status", "check", "fix"),
    [
        ({"password": "changed"}, 1, "login", "Check user and password"),
        ({"online": False}, 3, "status", "off-line"),
        ({"checks_pins": False}, 1, "wrong PIN", "Turn PIN checking on"),
        ({"features": set(Feature) - {Feature.CHECKOUT}}, 1, "messages", "patrons cannot borrow"),
    ],
)
def test_what_is_wrong_with_the_server(doctor, server, policy, status, check, fix):
    vars(server.policy).update(policy)
    result = doctor("--json", "--patron", INES, "--wrong-pin")
    assert (result.exit_code, list(failures(result))) == (status, [check])
    assert fix in failures(result)[check]


@pytest.mark.parametrize(("pins", "status"), [("true", 1), ("false", 0)])
def test_a_1_00_server_will_do_only_without_pins(doctor, server, pins, status):
    server.spoil_next(
        "99", lambda reply: reply.replace(b"2.00", b"1.00").rpartition(b"AY")[0] + b"\r"
    )
    assert doctor(more=f"[patrons]\npin = {pins}").exit_code == status


def test_without_pins_a_wrong_one_keeps_nobody_out(doctor, server):
    server.policy.checks_pins = False
    result = doctor("--patron", INES, "--wrong-pin", more="[patrons]\npin = false")
    assert (result.exit_code, "asks for no PINs" in result.stdout) == (0, True)


def test_the_advice_on_a_missing_feature_would_work(doctor, server):
    turned_off = doctor("--json", more='[ils.quirks]\nlacks = ["checkout"]')
    assert "out of ils.quirks.lacks" in failures(turned_off)["messages"]
    server.policy.checkout_ok = False
    assert "also_supports" not in failures(doctor("--json"))["messages"]


def test_a_server_that_accepts_any_pin(doctor, server):
    server.spoil_next("63", lambda reply: reply.replace(b"CQN", b"CQY").partition(b"AY")[0] + b"\r")
    assert (
        "anyone could" in failures(doctor("--json", "--patron", INES, "--wrong-pin"))["wrong PIN"]
    )


@pytest.mark.parametrize(("minutes", "fix"), [(300, "Set timezone"), (-17, "Correct the clock")])
def test_the_clock(doctor, server, minutes, fix):
    server.library.now = lambda: datetime.now() + timedelta(minutes=minutes)
    assert fix in failures(doctor("--json"))["clock"]


def test_the_devices_are_checked_even_without_the_server(doctor, server, tmp_path):
    server.stop()
    more = f'[scanner]\ndriver = "serial"\nport = "{tmp_path}/a"\n[printer]\nport = "{tmp_path}/b"'
    result = doctor("--json", more=more)
    assert (result.exit_code, list(failures(result))) == (3, ["connection", "scanner", "printer"])
    assert (
        "Fix: Check its power and its cable, and port under [printer]." in doctor(more=more).stdout
    )


def test_the_certificate(doctor, tmp_path):
    authority, context = trustme.CA(), ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    soon = datetime.now(UTC) + timedelta(days=5)
    authority.issue_cert("127.0.0.1", not_after=soon).configure_cert(context)
    authority.cert_pem.write_to_path(tmp_path / "ca.pem")
    with Simulator(small_library(), tls=context) as server:
        untrusted = doctor("--json", more='transport = "tls"', target=server)
        trusted = doctor(more='transport = "tls"\nca_file = "ca.pem"', target=server)
    assert "set ca_file" in failures(untrusted)["certificate"]
    assert f"warning  certificate  trusted, and valid until {soon.date()}" in trusted.stdout


def test_the_host_key(doctor, server, tmp_path, monkeypatch):
    monkeypatch.setenv("HOME", str(tmp_path))
    with SshFrontEnd(server) as front:
        fix = failures(doctor("--json", more='transport = "ssh"', target=front))["host key"]
        line = fix[fix.index("ssh_host_key") :]
        assert doctor(more=f'transport = "ssh"\n{line}', target=front).exit_code == 0


def test_a_journal_without_its_key(doctor, tmp_path):
    with closing(Store(tmp_path / "data")) as store:
        store.check()
    assert failures(doctor("--json")) == {}
    (tmp_path / "data" / "key").unlink()
    assert "Put the right key back" in failures(doctor("--json"))["journal"]


SVG = '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"><text>Elm</text></svg>'


@pytest.mark.parametrize("name", ["logo.png", "logo.svg"])
@pytest.mark.parametrize("setting", ["logo", "pictures"])
def test_a_picture_that_was_cut_short(doctor, tmp_path, name, setting):
    picture, more = tmp_path / name, f'[screen]\n{setting} = "{name}"'
    if picture.suffix == ".svg":
        picture.write_text(SVG)
    else:
        (image := QImage(64, 64, QImage.Format.Format_RGB32)).fill(0x0F4C5C)
        image.save(str(picture))
    assert "pictures     1 can be shown" in doctor(more=more).stdout
    picture.write_bytes(picture.read_bytes()[:-30])
    assert f"{picture} is damaged" in failures(doctor("--json", more=more))["pictures"]


def test_features_are_only_claimed_and_it_says_by_whom(doctor, server):
    server.policy.features.remove(Feature.RENEW_ALL)
    more = '[ils.quirks]\nno_block_forces = true\nalso_supports = ["renew_all"]'
    checks = json.loads(doctor("--json", more=more).stdout)["checks"]
    (claims,) = (check for check in checks if check["evidence"])
    by_status, by_profile = claims["detail"].split("By the profile")
    assert (claims["evidence"], by_status[:18]) == ("claimed", "claimed, not tried")
    assert ("change hold" in by_status, "override" in by_status) == (True, False)
    assert "override, override sets due date, renew all." in by_profile


@pytest.fixture
def scripted():
    with ScriptedServer() as server:
        server.policy = Policy()
        yield server


@pytest.mark.parametrize(("code", "check"), [("93", "login"), ("63", "test card")])
def test_a_server_whose_database_is_down(doctor, scripted, code, check):
    scripted.usual[code] = HANG_UP
    result = doctor("--json", "--patron", INES, target=scripted)
    assert result.exit_code == 3
    assert "its database has stopped: see whether staff can use it" in failures(result)[check]


def test_a_port_that_answers_in_another_protocol_is_not_called_down(doctor, scripted):
    scripted.usual["93"] = b"HTTP/1.1 400 Bad Request\r\n"
    advice = failures(doctor("--json", target=scripted))["login"]
    assert ("Check transport" in advice, "database" in advice) == (True, False)
