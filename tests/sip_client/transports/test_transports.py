"""Telnet, SSH and serial, each against a real listener. TLS has a file of its own."""

from contextlib import nullcontext
from dataclasses import replace
from threading import Semaphore

import paramiko
import pytest

from sip_client import (
    PROFILES,
    InvalidValue,
    LoginRefused,
    OutcomeUnknown,
    SerialSettings,
    SshSettings,
    Unavailable,
)
from sip_client.simulator import Copy, Habits
from sip_client.simulator.faults import corrupt
from sip_client.transports.known_hosts import known_keys
from tests.support.front_ends import SerialFrontEnd, SshFrontEnd, TelnetFrontEnd
from tests.support.library import INES

PINNED = SshSettings(host_key=SshFrontEnd.host_key.fingerprint)


@pytest.fixture
def telnet(server):
    with TelnetFrontEnd(server) as front:
        yield front


@pytest.fixture
def ssh(server, tmp_path, monkeypatch):
    monkeypatch.setenv("HOME", str(tmp_path))
    with SshFrontEnd(server) as front:
        yield front


@pytest.mark.parametrize("protocol", ["2.00", "3.00"])
@pytest.mark.parametrize("echoes", [False, True])
def test_telnet_negotiates_and_answers_the_prompts(server, telnet, connect, echoes, protocol):
    server.policy.protocol, telnet.echoes = protocol, echoes
    assert connect(telnet, transport="telnet").checkout(INES, "B2").title == "Тихая гавань"
    assert telnet.negotiated == b"\xff\xfe\x01\xff\xfd\x03\xff\xfc\x18"


@pytest.mark.parametrize("profile", ["generic", "koha"])
@pytest.mark.parametrize("wanted", [True, False])
def test_telnet_finds_out_whether_the_login_message_is_wanted(
    server, telnet, connect, profile, wanted
):
    server.policy.login_required = telnet.takes_sip_login = wanted
    assert connect(telnet, transport="telnet", profile=PROFILES[profile]).status().online
    assert len(server.received("93")) == wanted


def test_telnet_carries_the_byte_that_starts_its_commands(server, telnet, connect):
    server.policy.habits = Habits(encoding="latin-1")
    server.library.copies["ÿ1"] = Copy("ÿ1", "L'Haÿ")
    profile = replace(PROFILES["generic"], encoding="latin-1")
    assert connect(telnet, transport="telnet", profile=profile).item("ÿ1").title == "L'Haÿ"


GREETINGS = {
    "negotiation first": (b"\xff\xfc\x01", 0.1, b"Login OK\r\n"),
    "late": (1.2, b"Login OK\r\n"),
    "in two parts": (b"Welcome\r\n", 0.3, b"98 users are on\n"),
    "unended": (b"Ready> ",),
    "none": (),
    "stern": (b"Login OK. Unauthorised access is denied.\r\n",),
    "about a failure": (b"There was 1 failed login attempt since\r\nLast login: ", 0.3, b"May\r\n"),
}
REFUSALS = {
    "words": (b"Invalid login\r\n",),
    "a prompt": (b"\r\nlogin: ",),
    "a hang-up": (),
    "late": (0.7, b"Login incorrect\r\nlogin: "),
}


@pytest.mark.parametrize("greeting", GREETINGS.values(), ids=GREETINGS)
def test_telnet_passes_over_any_greeting(telnet, connect, greeting):
    telnet.greeting = greeting
    assert connect(telnet, transport="telnet").status().online


def test_a_stern_greeting_does_not_end_the_search_for_the_right_login(server, telnet, connect):
    telnet.greeting = (b"Access is denied to others\r\n",)
    server.policy.login_required = telnet.takes_sip_login = False
    assert connect(telnet, transport="telnet").status().online


@pytest.mark.parametrize("lingers", [True, False])
@pytest.mark.parametrize("refusal", REFUSALS.values(), ids=REFUSALS)
def test_telnet_with_a_wrong_password(telnet, connect, refusal, lingers):
    telnet.refusal, telnet.lingers = refusal, lingers
    with pytest.raises(LoginRefused):
        connect(telnet, transport="telnet", password="wrong", timeout=1).status()


@pytest.mark.parametrize("password", ["пароль", "two\rlines"])
def test_a_password_that_cannot_be_typed_is_refused_and_not_shown(telnet, connect, password):
    client = connect(telnet, transport="telnet", password=password, profile=PROFILES["sierra"])
    with pytest.raises(InvalidValue, match="the password has a") as raised:
        client.status()
    assert password not in repr(raised.value)


def test_in_3_0_the_prompts_are_answered_in_utf_8(server, telnet, connect):
    server.policy.protocol, server.policy.password = "3.00", "пароль"
    client = connect(telnet, transport="telnet", password="пароль", profile=PROFILES["sierra"])
    assert client.status().online


def test_telnet_to_a_port_with_no_prompt(server, connect):
    with pytest.raises(Unavailable, match="no login prompt came"):
        connect(server, transport="telnet", timeout=0.2).status()


def test_ssh_with_a_password_and_a_pinned_host_key(server, ssh, connect):
    client = connect(ssh, transport="ssh", ssh=PINNED)
    assert client.checkout(INES, "B1").ok
    assert client.item("B1").status == "on_loan"
    assert (ssh.attempts, ssh.commands) == (["kiosk"], [None])


def test_ssh_with_a_key_known_hosts_and_a_command(ssh, connect, tmp_path):
    ssh.client_key.write_private_key_file(str(tmp_path / "id"))
    key = ssh.host_key
    (tmp_path / "hosts").write_text(f"[127.0.0.1]:{ssh.port} {key.get_name()} {key.get_base64()}\n")
    settings = SshSettings(key=tmp_path / "id", known_hosts=tmp_path / "hosts", command="sipd")
    assert connect(ssh, transport="ssh", ssh=settings, transport_user="tunnel").status().online
    assert (set(ssh.attempts), ssh.commands) == ({"tunnel"}, [b"sipd"])


@pytest.mark.parametrize("trust", ["nothing", "another fingerprint", "another known key"])
def test_ssh_sends_nothing_to_a_host_whose_key_is_not_trusted(ssh, connect, tmp_path, trust):
    other = paramiko.ECDSAKey.generate()
    (tmp_path / "hosts").write_text(
        f"[127.0.0.1]:{ssh.port} {other.get_name()} {other.get_base64()}"
    )
    settings = {
        "nothing": SshSettings(),
        "another fingerprint": SshSettings(host_key=other.fingerprint),
        "another known key": SshSettings(known_hosts=tmp_path / "hosts"),
    }[trust]
    with pytest.raises(Unavailable, match="host key") as raised:
        connect(ssh, transport="ssh", ssh=settings).status()
    assert ssh.host_key.fingerprint in str(raised.value)
    assert ssh.attempts == []


def test_ssh_passes_over_a_late_message_of_the_day(ssh, connect):
    ssh.greeting = (0.4, b"Welcome\nto the library\n")
    assert connect(ssh, transport="ssh", ssh=PINNED).status().online


@pytest.mark.parametrize(
    ("lines", "trusted"),
    [
        ("@cert-authority *.example.org {key}\nbad ssh-rsa A\n# é\n\n{host} {key}", True),
        ("|1|bad {key}\n{hashed}  {key} a comment", True),
        ("@cert-authority {host} {key}", False),
        ("[127.0.0.?]:* {key}", True),
        ("*,!*.example.org {key}", True),
        ("*,![127.*]:* {key}", False),
        ("*,!{host} {key}\n{host} {key}", True),
        ("!*.example.org {key}", False),
        ("127.0.0.* {key}", False),
        ("[127.0.?]:* {key}", False),
        ("# {host} {key}", False),
        ("{host} {key}\n@revoked * {key}", False),
    ],
)
def test_each_line_of_known_hosts_counts_by_itself(ssh, connect, tmp_path, lines, trusted):
    host, key = f"[127.0.0.1]:{ssh.port}", f"{ssh.host_key.get_name()} {ssh.host_key.get_base64()}"
    hashed = paramiko.HostKeys.hash_host(host)
    (tmp_path / "hosts").write_text(lines.format(host=host, hashed=hashed, key=key))
    client = connect(ssh, transport="ssh", ssh=SshSettings(known_hosts=tmp_path / "hosts"))
    with nullcontext() if trusted else pytest.raises(Unavailable, match="host key"):
        client.status()


def test_a_known_hosts_name_is_in_any_letter_case(tmp_path):
    key = SshFrontEnd.host_key
    (tmp_path / "hosts").write_text(f"*.Example.org {key.get_name()} {key.get_base64()}")
    assert known_keys("SIP.example.org", 22, tmp_path / "hosts") == [key]
    assert known_keys("sip.example-org", 22, tmp_path / "hosts") == []


def test_ssh_with_a_wrong_password(ssh, connect):
    with pytest.raises(LoginRefused, match="SSH user, password or key"):
        connect(ssh, transport="ssh", ssh=PINNED, password="wrong").status()


def test_ssh_to_a_port_that_is_something_else(scripted, connect):
    scripted.usual["SS"] = b""
    with pytest.raises(Unavailable, match="no SSH session"):
        connect(scripted, transport="ssh", ssh=PINNED, timeout=0.3).status()


def test_a_serial_line_with_noise_on_it(server, connect):
    server.spoil_next("11", corrupt)
    with SerialFrontEnd(server) as line:
        client = connect(line, transport="serial", serial=SerialSettings(device=line.path))
        assert client.checkout(INES, "B1").ok
    assert [request.code for request in server.received()] == ["93", "99", "11", "97"]


def test_a_serial_line_with_seven_bits_and_parity(server, connect):
    with SerialFrontEnd(server) as line:
        serial = SerialSettings(device=line.path, framing="7E1")
        assert connect(line, transport="serial", serial=serial).status().online


def test_a_late_reply_on_a_serial_line_is_not_taken_for_the_next(server, connect):
    logins = Semaphore(0)

    def tap(_direction, frame):
        if frame.startswith(b"93"):
            logins.release()

    def until_the_second_login(reply):
        assert all(logins.acquire(timeout=20) for _ in range(2))
        return reply

    server.spoil_next("11", until_the_second_login)
    with SerialFrontEnd(server) as line:
        serial = SerialSettings(device=line.path)
        client = connect(line, tap, transport="serial", serial=serial, timeout=1)
        with pytest.raises(OutcomeUnknown):
            client.checkout(INES, "B1")
        assert not client.checkout(INES, "HELD").ok


def test_a_serial_line_behind_a_network_adapter(server, connect):
    adapter = SerialSettings(device=f"socket://127.0.0.1:{server.port}")
    assert connect(server, transport="serial", serial=adapter).status().online


def test_a_serial_line_that_is_not_there(server, connect, tmp_path):
    with pytest.raises(Unavailable, match=r"cannot open .*ttyS9"):
        connect(
            server, transport="serial", serial=SerialSettings(device=f"{tmp_path}/ttyS9")
        ).status()
