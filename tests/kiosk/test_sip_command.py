import json

import pytest
from click.testing import CliRunner

from kiosk.cli import main
from tests.support.library import INES, OWING, PIN, hang_up, sent


@pytest.fixture
def sip(server, tmp_path):
    config = tmp_path / "kiosk.toml"
    config.write_text(
        f'[ils]\nhost = "127.0.0.1"\nport = {server.port}\ntransport = "tcp"\n'
        'user = "kiosk"\npassword = "secret"\n'
    )

    def run(command, pin=None):
        options = ["--config", str(config), *(["--pin-stdin"] if pin is not None else [])]
        arguments = ["sip", *command.split(" "), *options]
        return CliRunner().invoke(main, arguments, input=f"{pin}\r\n", catch_exceptions=False)

    return run


@pytest.mark.parametrize(
    ("command", "pin", "status", "expected"),
    [
        ("status", None, 0, {"online": True, "institution": "ELM", "timeout": 5.0}),
        (f"patron --patron {INES}", PIN, 0, {"ok": True, "name": "Ines Varga", "balance": "0.00"}),
        (f"patron --patron {INES}", "0000", 1, {"ok": False, "name": None, "may_borrow": False}),
        (f"patron --patron {INES}", "", 1, {"ok": False}),
        (f"patron --patron {INES}", None, 1, {"ok": False, "known": True}),
        (f"patron --patron {OWING}", PIN, 0, {"ok": True, "may_borrow": False, "balance": "12.50"}),
        ("item --item MINE", None, 0, {"status": "on_loan", "due": "2027-03-05T23:59:00"}),
        ("item --item NOTHING", None, 1, {"ok": False, "title": None}),
        (
            f"checkout --patron {INES} --item B2",
            None,
            0,
            {
                "title": "Тихая гавань",
                "renewed": False,
                "unlock": True,
                "fee": None,
                "messages": [],
            },
        ),
        (
            f"checkout --patron {INES} --item RENTAL",
            PIN,
            1,
            {"ok": False, "due": None, "unlock": False, "fee": "2.50", "fee_consent_needed": True},
        ),
        (f"checkout --patron {INES} --item RENTAL --accept-fee", PIN, 0, {"fee": "2.50"}),
        (f"renew --patron {INES} --item MINE", PIN, 0, {"due": "2027-03-26T23:59:00"}),
        (f"renew --patron {INES} --item MAXED", PIN, 1, {"reason": "renewal_limit"}),
        ("checkin --item AWAY", None, 0, {"alert": True, "destination": "ASH", "sort_bin": None}),
        ("checkin --item B1", None, 1, {"ok": False, "messages": ["Item not checked out"]}),
    ],
)
def test_json(sip, command, pin, status, expected):
    result = sip(f"{command} --json", pin)
    report = json.loads(result.stdout)
    assert (result.exit_code, {key: report[key] for key in expected}) == (status, expected)


def test_a_list(sip):
    report = json.loads(sip(f"patron --patron {OWING} --list fees --json", PIN).stdout)
    assert report["items"] == [
        {"id": None, "item": None, "title": "Lost item", "due": None, "amount": "12.50"}
    ]


def test_the_default_is_for_reading(sip):
    assert sip(f"checkout --patron {INES} --item B3").stdout.splitlines()[:4] == [
        "OK                  yes",
        "Title               Nuts | <b>Bolts</b>",
        "Due                 2027-03-22T23:59:00",
        "Renewed             no",
    ]


def test_an_unknown_outcome_is_said_and_not_resent(sip, server):
    server.spoil_next("11", hang_up)
    result = sip(f"checkout --patron {INES} --item B1 --json")
    assert (result.exit_code, json.loads(result.stdout)["ok"]) == (3, None)
    assert "the outcome is unknown" in result.stderr
    assert sent(server, "11") == ["B1"]


@pytest.mark.parametrize(
    ("policy", "status", "said"),
    [
        ({"online": False}, 3, "off-line"),
        ({"checkin_ok": False}, 1, "does not offer checkin"),
        ({"password": "changed"}, 2, "Check ils.user and ils.password in"),
    ],
)
def test_what_the_server_will_not_do(sip, server, policy, status, said):
    vars(server.policy).update(policy)
    result = sip("checkin --item MINE --json")
    assert (result.exit_code, json.loads(result.stdout)["ok"]) == (status, False)
    assert said in result.stderr


def test_an_unreachable_server(sip, server):
    server.stop()
    result = sip("status")
    assert (result.exit_code, result.stdout) == (3, "")
    assert "cannot reach 127.0.0.1" in result.stderr


@pytest.mark.parametrize("command", ["checkin --item B1|BIY", "checkin --item B1\r99", "checkin"])
def test_wrong_usage(sip, server, command):
    assert (sip(command).exit_code, sent(server, "09")) == (2, [])


@pytest.mark.parametrize("command", [["sip", "status"], ["run"]])
def test_wrong_settings(tmp_path, command):
    (tmp_path / "bad.toml").write_text("[ils]\nport = 1")
    result = CliRunner().invoke(main, [*command, "--config", str(tmp_path / "bad.toml")])
    assert result.exit_code == 2
    assert "bad.toml: ils.host: this is missing" in result.stderr
