"""`doctor` names the setting for a server that writes its replies wrongly."""

import json
from types import SimpleNamespace

import pytest
from click.testing import CliRunner

from kiosk.cli import main
from tests.support.library import write_settings
from tests.support.scripted import DATE, ScriptedServer, signed, status


@pytest.fixture
def scripted():
    with ScriptedServer() as server:
        yield server


@pytest.fixture
def findings(scripted, tmp_path):
    def run(check, more=""):
        address = SimpleNamespace(port=scripted.port, policy=SimpleNamespace(protocol="2.00"))
        config = write_settings(tmp_path, address, more)
        result = CliRunner().invoke(main, ["doctor", "--config", str(config), "--json"])
        checks = json.loads(result.stdout)["checks"]
        return [f"{c['detail']}. {c['fix']}" for c in checks if c["check"] == check and c["fix"]]

    return run


def test_false_checksums(scripted, findings):
    for code, reply in {**scripted.usual, "97": "941"}.items():
        scripted.usual[code] = f"{reply}AY4AZ{-sum(reply.encode()) & 0xFFFF:04X}\r".encode()
    assert "checksums = false" in findings("checksums")[0]
    assert (
        findings("checksums", "checksums = false") == findings("login", "checksums = false") == []
    )


def test_one_number_for_every_reply(scripted, findings):
    scripted.usual["93"] = signed("941", 4)
    assert "checksums = false" in findings("checksums", "timeout = 0.3")[0]


def test_a_malformed_status(scripted, findings):
    assert findings("status") == []
    scripted.usual["99"] = f"98YYYNNN500   003{DATE}2.00AOHQ|"
    assert "malformed" in findings("status")[0]


@pytest.mark.parametrize(
    ("name", "sent_in", "set_to"),
    [
        ("Bücherei Münster", "cp850", "utf-8"),
        ("Bücherei Münster", "cp850", "cp1252"),
        ("Bibliothèque", "cp1252", "cp850"),
        ("Bibliothèque", "utf-8", "cp850"),
        ("Городская библиотека", "cp1251", "utf-8"),
        ("北京图书馆", "gbk", "utf-8"),
    ],
)
def test_a_wrong_encoding(scripted, findings, name, sent_in, set_to):
    scripted.usual["99"] = lambda number: signed(f"{status()}AM{name}|".encode(sent_in), number)
    (finding,) = findings("encoding", f'encoding = "{set_to}"')
    assert f'"{sent_in}"' in finding
    assert findings("encoding", f'encoding = "{sent_in}"') == []
