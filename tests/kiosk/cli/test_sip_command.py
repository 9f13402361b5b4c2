import io
import json
import re
import sys

import pytest
from click.testing import CliRunner

from kiosk.cli import main
from kiosk.cli.common import WrongUsage, read_secret
from sip_client.simulator.faults import hang_up
from tests.support.library import INES, OWING, PIN, sent, write_settings

NO_COUNTS = dict.fromkeys(("holds", "fees", "recalled", "unavailable_holds"), 0)


@pytest.fixture
def sip(server, tmp_path):
    def run(command, pin=None):
        config = write_settings(tmp_path, server)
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


def test_a_failure_still_has_the_keys(sip, server):
    server.policy.checkout_ok = False
    report = json.loads(sip(f"checkout --patron {INES} --item B1 --amount 1 --json").stdout)
    assert (report["title"], report["due"], report["unlock"]) == (None, None, False)


@pytest.mark.parametrize(
    ("command", "expected"),
    [
        ("login", {}),
        ("status --state out-of-paper", {"protocol": "3.00"}),
        (
            f"patron --patron {INES} --list overdue",
            {"counts": {**NO_COUNTS, "loans": 2, "overdue": 1}},
        ),
        (f"end-session --patron {INES}", {}),
        (f"block-patron --patron {INES} --reason Forgotten", {}),
        (f"enable-patron --patron {INES}", {}),
        ("update-item --item B1 --properties heavy", {}),
        (f"renew-all --patron {INES}", {"renewed_count": 1, "unrenewed_count": 1}),
        (f"hold --patron {INES} --item THEIRS --pickup ASH", {"pickup_location": "ASH"}),
        (f"pay --patron {OWING} --amount 2,5 --fee 77 --type credit-card", {"messages": []}),
        (f"offline-checkout --patron {INES} --item HELD --at 2027-02-27 --due 2027-03-13", {}),
        ("offline-checkin --item MINE --at 2027-02-27T09:30", {"title": "Clay and Kiln"}),
        ("create-patron --first-name Ada --last-name Reed --email a@b.c", {"patron": "N000006"}),
        (f"update-patron --patron {INES} --deposit 5", {"deposit": "5.00", "currency": "GBP"}),
    ],
)
def test_every_other_operation(sip, server, command, expected):
    server.policy.protocol = "3.00"
    result = sip(f"{command} --json", PIN)
    report = json.loads(result.stdout)
    assert (result.exit_code, {key: report[key] for key in expected}) == (0, expected)


def test_an_override_and_its_undo(sip, server):
    server.policy.protocol = "3.00"
    loan = f"checkout --patron {INES} --item HELD --json"
    refusal = json.loads(sip(loan).stdout)
    assert refusal["errors"] == [{"code": "001", "meaning": "checkout_failed"}]
    override = f"--override desk --refused {refusal['sequence']} --override-password-stdin"
    reference = json.loads(sip(f"{loan} {override} --field ip=Y", f"staffpw\n{PIN}").stdout)[
        "reference"
    ]
    request = server.received("11")[-1]
    assert [request.get(tag) for tag in ("OS", "IP", "AD")] == [str(refusal["sequence"]), "Y", PIN]
    assert sip(f"undo-checkout --patron {INES} --item HELD --reference {reference}").exit_code == 0
    assert server.library.copies["HELD"].loan is None


@pytest.mark.parametrize(
    ("amount", "paid"), [("2", ["2.00"]), ("2.005", []), ("1,250", []), ("0", [])]
)
def test_an_amount_is_exact_or_not_sent(sip, server, amount, paid):
    result = sip(f"pay --patron {OWING} --amount {amount}")
    assert (result.exit_code, sent(server, "37", "BV")) == (0 if paid else 2, paid)


@pytest.mark.parametrize("protocol", ["2.00", "3.00"])
def test_a_trace_is_labelled_and_masked(sip, server, protocol):
    server.policy.protocol = protocol
    result = sip(f"patron --patron {INES} --list loans --trace --json", PIN)
    assert json.loads(result.stdout)["ok"]
    assert re.search(
        r">> 63 patron information, sequence \d+\n(   .*\n)*   AD PIN +\*{4}\n", result.stderr
    )
    assert "MAXED" in result.stderr
    assert not re.search(
        f"{PIN}\\b|secret|{INES}|Ines|Varga", re.sub("sequence .*", "", result.stderr)
    )


def test_a_raw_message_and_a_resend(sip):
    assert "Winter Bees" in sip("raw 17202703010000101500AOELM|ABB1|").stdout
    assert "98 status reply" in sip("resend").stdout


def test_a_raw_message_that_is_unsupported(sip, server):
    server.policy.protocol = "3.00"
    result = sip("raw 41 --json")
    assert (result.exit_code, json.loads(result.stdout)["ok"]) == (3, None)


def test_a_repeated_field_is_sent_each_time(sip, server):
    sip("update-item --item B1 --properties a --field CH=b --field CH=c")
    assert server.received("19")[0].get_all("CH") == ("b", "c")


def test_a_renewal_for_a_third_party(sip, server):
    sip(f"renew --patron {INES} --item MINE --third-party")
    assert server.received("29")[0].fixed["third_party"] == "Y"


@pytest.mark.parametrize(
    ("fields", "currencies"),
    [("BLY|BHUSD|", ["USD"]), ("BLY|", ["GBP"]), ("BLY|CQN|", []), ("BLN|", [])],
)
def test_a_payment_is_in_the_accounts_currency(sip, server, fields, currencies):
    reply = f"64{'':14}00120270301    101500{'0' * 24}AA{OWING}|{fields}\r"
    server.spoil_next("63", lambda _: reply.encode())
    assert sip(f"pay --patron {OWING} --amount 2", PIN).exit_code == (0 if currencies else 1)
    assert [request.fixed["currency"] for request in server.received("37")] == currencies
    assert sent(server, "63", "AD") == [PIN]


def test_nothing_is_paid_after_a_look_up_that_failed(sip, server):
    server.spoil_next("63", lambda _: b"Problems\r")
    assert (sip(f"pay --patron {OWING} --amount 2").exit_code, server.received("37")) == (3, [])


@pytest.mark.parametrize("errors", ["strict", "surrogateescape", None])
def test_a_secret_that_cannot_be_read(monkeypatch, errors):
    stream = errors and io.TextIOWrapper(io.BytesIO(b"\xff\n"), "utf-8", errors)
    monkeypatch.setattr(sys, "stdin", stream)
    with pytest.raises(WrongUsage, match="the PIN"):
        read_secret("PIN")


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
