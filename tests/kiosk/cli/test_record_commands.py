"""`lendstand journal`, `staff` and `blocks`."""

import csv
import io
import json
import re
from contextlib import closing
from datetime import datetime, timedelta

import pytest
from click.testing import CliRunner

from kiosk.cli import main
from kiosk.journal import Entry, Kind, Private, Store
from tests.support.library import INES, write_settings


@pytest.fixture
def lendstand(server, tmp_path):
    def run(*arguments, pin=None):
        config = ["--config", str(write_settings(tmp_path, server))]
        return CliRunner().invoke(main, [*arguments, *config], input=pin, catch_exceptions=False)

    return run


@pytest.fixture
def store(tmp_path):
    with closing(Store(tmp_path / "data")) as opened:
        yield opened


def lend_offline(store, item, age=timedelta(), title=None):
    at = datetime.now() - age
    entry = Entry(kind=Kind.CHECKOUT, item=item, at=at, offline=True, title=title)
    store.entries.add(entry, Private(INES))


def test_looking_makes_no_files(lendstand, tmp_path):
    for command in ("journal list", "staff list", "staff audit"):
        assert json.loads(lendstand(*command.split(), "--json").stdout) == []
    assert not (tmp_path / "data").exists()


def test_list_and_forward(lendstand, store, server):
    def states():
        listed = json.loads(lendstand("journal", "list", "--json").stdout)
        return [(entry["kind"], entry["item"], entry["state"]) for entry in listed]

    lend_offline(store, "B1")
    lend_offline(store, "THEIRS")
    assert states() == [("checkout", "B1", "waiting"), ("checkout", "THEIRS", "waiting")]
    result = lendstand("journal", "forward")
    assert (result.exit_code, result.stdout) == (0, "Waiting: 0, of 2. Needs attention: 1.\n")
    assert states() == [("checkout", "B1", "done"), ("checkout", "THEIRS", "attention")]
    assert server.library.copies["B1"].loan.card == INES
    assert INES not in lendstand("journal", "list").stdout


def test_an_old_backlog_needs_confirm(lendstand, store):
    lend_offline(store, "B1", timedelta(days=2))
    refused = lendstand("journal", "forward")
    assert (refused.exit_code, "--confirm" in refused.stderr) == (1, True)
    assert lendstand("journal", "forward", "--confirm").exit_code == 0


def test_forwarding_to_a_server_that_is_down_loses_nothing(lendstand, store, server):
    lend_offline(store, "B1")
    server.stop()
    result = lendstand("journal", "forward", "--json")
    assert (result.exit_code, json.loads(result.stdout)["waiting"]) == (3, 1)


@pytest.mark.parametrize("separator", [",", ";", "\t"])
@pytest.mark.parametrize(
    "text", ["=1+1", "+1", "-1", "@SUM(A1)", "\t=1", " =1", "a;=1", "a\n=1", 'a";"=1', "＝1"]
)
def test_no_exported_cell_can_become_a_formula(lendstand, store, text, separator):
    lend_offline(store, text, title=text)
    exported = io.StringIO(lendstand("journal", "export").stdout)
    cells = [cell for row in csv.reader(exported, delimiter=separator) for cell in row]
    assert any("'" in cell for cell in cells)
    assert not [cell for cell in cells if re.match(r"\s*[=+\-@＝]", cell)]


def test_patrons_are_exported_only_on_request_and_that_is_audited(lendstand, store):
    lend_offline(store, "B1")
    assert INES not in lendstand("journal", "export").stdout
    exported = lendstand("journal", "export", "--with-patrons").stdout
    assert [row["patron"] for row in csv.DictReader(io.StringIO(exported))] == [INES]
    assert [line.deed for line in store.audit.newest()] == ["export"]


def test_staff_are_added_listed_and_removed(lendstand):
    def add(name, card):
        return lendstand("staff", "add", name, "--card", card, "--pin-stdin", pin="2468\n")

    assert add("Noor Whitlock", "S1").exit_code == 0
    assert (add("noor whitlock", "S2").exit_code, add("Bo", "s1").exit_code) == (2, 2)
    listed = json.loads(lendstand("staff", "list", "--json").stdout)
    ways = {"touchscreen": True, "console": False, "administrator": False}
    assert listed == [{"name": "Noor Whitlock", "locked": False, **ways}]
    assert [lendstand("staff", "remove", "Noor Whitlock").exit_code for _ in range(2)] == [0, 2]
    trail = json.loads(lendstand("staff", "audit", "--json").stdout)
    assert [line["deed"] for line in trail] == ["add_staff", "remove_staff"]


@pytest.mark.parametrize(
    ("name", "card", "pin"),
    [
        (" ", "S1", "2468"),
        ("Bo", "", "2468"),
        ("Bo", "S1", "24"),
        ("Bo", "S1", "    "),
        ("B|o", "S1", "2468"),
    ],
)
def test_an_account_that_could_not_be_used_is_refused(lendstand, store, name, card, pin):
    result = lendstand("staff", "add", name, "--card", card, "--pin-stdin", pin=f"{pin}\n")
    assert (result.exit_code, store.staff.holder_of(card)) == (2, None)


def test_an_import_replaces_the_list_unless_it_is_bad(lendstand, store, tmp_path):
    def blocked():
        return [card for card in ("0012345", "678", "999") if store.cards.is_blocked(card)]

    store.cards.block("999")
    file = tmp_path / "list.txt"
    for text, status, cards in (
        ("12345\n", 0, ["0012345", "999"]),
        ("678\n2.9E+13\n", 2, ["0012345", "999"]),
        ("678\n", 0, ["678", "999"]),
    ):
        file.write_text(text)
        assert (lendstand("blocks", "import", str(file)).exit_code, blocked()) == (status, cards)
    lendstand("blocks", "clear")
    assert blocked() == ["999"]


def test_a_damaged_journal_is_a_clear_error(lendstand, store):
    lend_offline(store, "B1")
    store.close()
    store.database.path.write_bytes(b"not a database" * 100)
    result = lendstand("journal", "list")
    assert (result.exit_code, "is damaged" in result.stderr) == (2, True)


def test_a_second_kiosk_is_turned_away(lendstand, store):
    with store.lock("kiosk"):
        result = lendstand("run")
    assert (result.exit_code, "another kiosk" in result.stderr) == (2, True)


def test_the_sip_command_bypasses_the_journal(lendstand, store):
    assert lendstand("sip", "checkout", "--patron", INES, "--item", "B1").exit_code == 0
    assert list(store.entries.all()) == []


@pytest.mark.parametrize("name", ["data/journal.sqlite", "data/key", "nowhere/out.csv"])
def test_an_export_that_would_do_harm_or_cannot_be_written_is_refused(
    lendstand, store, tmp_path, name
):
    lend_offline(store, "B1")
    assert lendstand("journal", "export", "--output", str(tmp_path / name)).exit_code == 2
    store.check()
    assert len(list(store.entries.all())) == 1


def test_an_exported_file_is_private(lendstand, tmp_path):
    lendstand("journal", "export", "--output", str(tmp_path / "out.csv"))
    assert (tmp_path / "out.csv").stat().st_mode & 0o077 == 0


@pytest.mark.parametrize("key", ["key", "key.cred"])
def test_a_deployed_kiosk_is_given_no_second_key(server, tmp_path, monkeypatch, key):
    (folder := tmp_path / "etc" / "lendstand").mkdir(parents=True)
    (folder / key).write_text("k" * 64)
    config = ["--config", str(write_settings(folder, server))]
    add = ["staff", "add", "Ann", "--card", "S1", *config]
    for command in (add, ["run", *config]):
        refused = CliRunner().invoke(main, command, input="1234")
        assert (refused.exit_code, "Use lendstand-admin" in refused.stderr) == (2, True)
    assert not (folder / "data").exists()

    (tmp_path / "lendstand-key").write_text("k" * 64)
    monkeypatch.setenv("CREDENTIALS_DIRECTORY", str(tmp_path))
    assert CliRunner().invoke(main, add, input="1234").exit_code == 0
    assert not (folder / "data" / "key").exists()
