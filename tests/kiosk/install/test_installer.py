"""Installing, upgrading, changing settings and going back."""

import re
import sqlite3
import subprocess
from contextlib import closing

import pytest
from click.testing import CliRunner

from kiosk.backup.archive import is_backup
from kiosk.backup.contents import format_of
from kiosk.cli import main
from kiosk.install.bootstrap import InstallError
from kiosk.install.installer import UNCHANGED, Administrator
from kiosk.journal.schema import MIGRATIONS
from kiosk.supervisor.stop_request import VARIABLE
from tests.releases.stored_formats.folders import old_folder
from tests.support.machine import need

ILS = '[ils]\nhost = "sip.example.org"\nport = 6001\nuser = "kiosk"\n'
PASSWORD = "seven green lamps"
RULES = "etc/udev/rules.d/99-lendstand.rules"


def settings(machine, more=""):
    return f'data_dir = "{machine.data}"\n{ILS}{more}'


def sql(journal, statement):
    with closing(sqlite3.connect(journal)) as database, database:
        return database.execute(statement).fetchall()


def waiting(journal):
    return sql(journal, "SELECT id, item FROM entries WHERE stage IN ('queued', 'sent')")


def lend_offline(journal, item):
    sql(
        journal,
        "INSERT INTO entries (kind, item, at, stage, offline, accept_fee, overridden, confirmed, "
        f"attempts) VALUES ('checkout', '{item}', '2027-01-01T10:00:00+00:00', 'queued', 1, 0, 0, "
        "0, 0)",
    )


@pytest.fixture
def deployed(machine):
    """As the steps for `deploy` leave a machine, with a journal in the first format."""
    config = machine.root / "etc/lendstand/lendstand.toml"
    config.parent.mkdir(parents=True)
    config.with_name("sip").write_text("secret")
    more = 'password_file = "sip"\n[printer]\nport = "usb://1234:5678"\n'
    config.write_text(settings(machine, more))
    (old_folder(machine.data, 1) / "key").replace(config.with_name("key"))
    machine.data.parent.chmod(0o755)
    options = ["--config", config, "--root", machine.root, "--program", "/opt/lendstand/bin/x"]
    result = CliRunner().invoke(main, ["deploy", *map(str, options)])
    assert result.exit_code == 0, result.output
    machine.pid, machine.older_format = 99, 1
    return machine


def test_a_bare_machine_starts_on_its_first_run(machine):
    machine.install("a")
    unit = machine.unit.read_text()
    assert (machine.version, machine.pid) == ("a", 1)
    assert (
        "current/bin/lendstand run --config /etc/lendstand/settings/lendstand.toml --first-run\n"
        in unit
    )
    assert re.findall("^ReadWritePaths=(.*)", unit, re.MULTILINE) == [
        "/var/lib/lendstand",
        "/etc/lendstand/settings",
    ]
    assert 'listen = "0.0.0.0:8443"' in machine.config.read_text()
    assert (machine.root / "etc/lendstand/key").stat().st_mode & 0o777 == 0o600
    assert "systemctl enable lendstand.service" in machine.commands
    assert "The touchscreen shows where to go on with a browser." in machine.said


def test_a_device_that_is_added_later_is_already_the_kiosks(machine):
    machine.install("a")
    rules = (machine.root / RULES).read_text()
    assert "PrivateDevices" not in machine.unit.read_text()
    for match in ("ttyUSB*|ttyACM*", "lp[0-9]*", ":0701??:", '"0ab1"', '"072f"'):
        assert match in rules


def test_systemd_finds_no_fault_in_the_unit(machine):
    need("systemd-analyze")
    machine.install("a")
    for name in ("opt/lendstand/current/bin/lendstand", "bin/sh", "usr/bin/env"):
        (machine.root / name).parent.mkdir(parents=True, exist_ok=True)
        (machine.root / name).touch(0o755)
    machine.unit.with_name("sysinit.target").write_text("[Unit]\n")
    command = ["systemd-analyze", f"--root={machine.root}", "verify", "--man=no", machine.unit.name]
    done = subprocess.run(command, capture_output=True, text=True)
    assert (done.returncode, done.stdout + done.stderr) == (0, "")


@pytest.mark.parametrize("is_asked", [True, False])
def test_a_stop_for_the_installer_gives_no_login_prompt(machine, tmp_path, is_asked):
    machine.install("a")
    unit = machine.unit.read_text().replace("\\\n", "").replace("$$", "$")
    (stop_file,) = re.findall(f"^Environment={VARIABLE}=(.*)", unit, re.MULTILINE)
    (script,) = re.findall("^ExecStopPost=-[+]/bin/sh -c '(.*)'$", unit, re.MULTILINE)
    (tmp_path / ("stop" if is_asked else "other")).touch()
    stand_in = 'systemctl() { [ $1 = list-jobs ] || echo "$@"; }; SERVICE_RESULT=success; '
    script = stand_in + script.replace(stop_file, str(tmp_path / "stop"))
    assert ("getty" in subprocess.check_output(["sh", "-c", script], text=True)) != is_asked


@pytest.mark.parametrize("is_set", [False, True])
def test_a_second_run_changes_nothing(machine, is_set):
    given = (settings(machine), Administrator("Noor", PASSWORD)) if is_set else ()
    machine.install("a", *given)
    files, machine.commands = machine.files(), []
    machine.install("a", *given)
    assert (machine.said, machine.files(), machine.pid) == ([UNCHANGED], files, 1)
    assert all(command.startswith("systemd-run") for command in machine.commands)


def test_only_the_first_administrator_is_added_and_no_command_shows_the_password(machine):
    with pytest.raises(InstallError, match="the password needs"):
        machine.install("a", None, Administrator("Noor", "short"))
    assert machine.commands == []
    machine.install("a", None, Administrator("Noor", PASSWORD))
    machine.install("a", None, Administrator("Tomas", PASSWORD))
    with machine.store() as store:
        assert store.staff.check_password("Noor", PASSWORD).is_administrator
        assert store.staff.console_account("Tomas") is None
    assert PASSWORD not in "".join(machine.commands)


def test_an_upgrade_waits_for_the_visit_and_keeps_one_version_to_go_back_to(machine):
    machine.install("a", settings(machine))
    machine.install("given-up")
    machine.roll_back()
    machine.install("b")
    (own := machine.root / "var/backups/lendstand/before-upgrade.tar.gz").touch()
    machine.visit_seconds = 200
    machine.install("c")
    assert (machine.version, machine.visits_cut_short, machine.login_prompts) == ("c", 0, 0)
    assert machine.config.read_text() == settings(machine)
    backup, kept = sorted(own.parent.iterdir())
    assert (backup.name, is_backup(backup), kept) == ("before-installing-c.tar.gz", True, own)
    assert {path.name for path in machine.root.glob("opt/lendstand/versions/*")} == {"b", "c"}


def test_a_kiosk_that_stays_in_use_is_left_alone(machine):
    machine.install("a")
    files, machine.visit_seconds = machine.files(), 1000
    with pytest.raises(InstallError, match="still in use"):
        machine.install("b", wait=1)
    assert (machine.files(), machine.pid, machine.visits_cut_short) == (files, 1, 0)


def test_without_a_backup_there_is_no_upgrade(machine):
    machine.install("a")
    (machine.root / "var/backups/lendstand").rmdir()
    with pytest.raises(InstallError, match="no backup was written"):
        machine.install("b")
    assert (machine.version, machine.pid > 0) == ("a", True)


@pytest.mark.parametrize("fault", ["fails_to_start", "crashes"])
def test_a_version_that_does_not_come_up_is_given_up(machine, fault):
    machine.install("a", settings(machine))
    files = machine.files()
    setattr(machine, fault, lambda: machine.version == "b")
    with pytest.raises(InstallError, match="has gone back"):
        machine.install("b", settings(machine, "[screen]\nrotation = 90\n"))
    assert (machine.version, machine.pid > 0) == ("a", True)
    assert {path: text for path, text in machine.files().items() if path.suffix != ".gz"} == files


@pytest.mark.parametrize(
    ("old", "new", "problem"),
    [
        ("port = 6001", "prot = 6001", "ils.prot"),
        ("/var/lib/lendstand", "/etc", "must begin with data_dir"),
        ("[ils]", '[journal]\nkey_file = "own"\n[ils]', "key_file must be left out"),
        ("[ils]", '[ils]\ntransport = "ssh"\npassword = "p"', "no known_hosts"),
    ],
)
def test_bad_settings_are_refused_before_the_kiosk_is_stopped(machine, old, new, problem):
    machine.install("a", settings(machine))
    files = machine.files()
    with pytest.raises(InstallError, match=problem):
        machine.install("b", settings(machine).replace(old, new))
    assert (machine.files(), machine.pid) == (files, 1)


def test_only_roots_own_settings_widen_what_the_kiosk_is_given(machine):
    machine.install("a")
    machine.config.write_text(
        with_device := settings(machine, '[printer]\nport = "usb://1234:5678"')
    )
    machine.install("b")
    assert "1234" not in (machine.root / RULES).read_text()
    machine.install("b", with_device)
    assert "1234" in (machine.root / RULES).read_text()
    machine.config.write_text(with_device.replace("/var/lib/lendstand", "/etc"))
    with pytest.raises(InstallError, match="must begin with data_dir"):
        machine.install("c")


def test_root_follows_no_link_in_the_data_folder(machine):
    machine.install("a")
    (machine.data / "key").symlink_to(machine.root / "etc/lendstand/key")
    with pytest.raises(OSError, match="symbolic links"):
        machine.install("b")


def test_deploy_refuses_a_machine_whose_settings_the_kiosk_can_write(machine):
    machine.install("a", settings(machine))
    options = ["--config", str(machine.config), "--root", str(machine.root)]
    result = CliRunner().invoke(main, ["deploy", *options])
    assert (result.exit_code, "set up by ./install" in result.stderr) == (2, True)


def test_the_same_command_finishes_an_upgrade_that_was_cut_short(machine):
    def lose_power():
        raise SystemExit

    machine.install("a")
    machine.fails_to_start = lose_power
    with pytest.raises(SystemExit):
        machine.install("b")
    machine.fails_to_start = lambda: False
    machine.install("b")
    assert (machine.version, machine.pid > 0) == ("b", True)
    machine.roll_back()
    assert machine.version == "a"


def test_going_back_keeps_a_journal_and_settings_that_the_older_version_can_use(machine):
    machine.install("a", settings(machine))
    machine.install("b")
    machine.install("b", later := settings(machine, 'location = "MAIN"\n'))
    lend_offline(machine.data / "journal.sqlite", "NEW")
    machine.visit_seconds = 50
    machine.roll_back()
    assert (machine.version, machine.visits_cut_short, machine.pid > 0) == ("a", 0, True)
    assert waiting(machine.data / "journal.sqlite") == [(1, "NEW")]
    assert machine.config.read_text() == later
    with pytest.raises(InstallError, match="no earlier version"):
        machine.roll_back()


def test_going_back_sets_aside_settings_that_the_older_version_refuses(machine):
    machine.install("a", settings(machine))
    machine.install("b")
    machine.config.write_text(newer := settings(machine, "from_the_future = 1\n"))
    machine.roll_back()
    assert machine.config.read_text() == settings(machine)
    assert machine.config.with_name("lendstand.toml.newer").read_text() == newer


def test_an_older_version_is_not_installed_over_a_newer_journal(machine):
    machine.install("b")
    sql(machine.data / "journal.sqlite", f"PRAGMA user_version = {len(MIGRATIONS) + 1}")
    with pytest.raises(InstallError, match="use --roll-back"):
        machine.install("a")


def test_a_deployed_machine_is_taken_over_but_not_in_a_possible_visit(deployed):
    machine, journal = deployed, deployed.data / "journal.sqlite"
    files, loans = machine.files(), waiting(journal)
    old_config, key = (machine.root / "etc/lendstand" / name for name in ("lendstand.toml", "key"))
    with pytest.raises(InstallError, match="--now"):
        machine.install("a")
    assert (machine.files(), machine.pid) == (files, 99)

    machine.install("a", wait=None)
    assert (machine.config.read_bytes(), old_config.exists()) == (files[old_config], False)
    assert machine.config.with_name("sip").read_text() == "secret"
    assert (key.read_bytes(), "1234" in (machine.root / RULES).read_text()) == (files[key], True)
    assert (format_of(journal), waiting(journal)) == (len(MIGRATIONS), loans)
    machine.install("a")
    assert machine.said == [UNCHANGED]


def test_a_deployed_machine_gets_its_files_and_its_journal_back_after_a_failure(deployed):
    machine, journal = deployed, deployed.data / "journal.sqlite"
    files, loans = machine.files(), waiting(journal)
    machine.fails_to_start = lambda: machine.version == "a"
    with pytest.raises(InstallError, match="has gone back"):
        machine.install("a", wait=None)
    assert files.items() <= machine.files().items()
    assert (format_of(journal), waiting(journal), machine.pid > 0) == (1, loans, True)
    machine.fails_to_start = lambda: False
    machine.install("a", wait=None)
    assert machine.version == "a"


def test_going_back_to_an_older_journal_neither_loses_nor_repeats_a_loan_unasked(deployed):
    machine, journal = deployed, deployed.data / "journal.sqlite"
    machine.install("a", wait=None)
    (sent_since, _), *still_waiting = waiting(journal)
    sql(journal, f"UPDATE entries SET stage = 'done' WHERE id = {sent_since}")
    lend_offline(journal, "NEW")
    with pytest.raises(InstallError, match="and 1 loans"):
        machine.roll_back()
    assert (machine.version, machine.pid) == ("a", 1)

    machine.roll_back(leaves_unfinished=True)
    assert (format_of(journal), waiting(journal)) == (1, still_waiting)
    (aside,) = machine.data.glob("replaced-*/journal.sqlite")
    assert waiting(aside)[-1][1] == "NEW"
    assert any(line.startswith("Warning: 1 unfinished") for line in machine.said)
    assert "/opt/lendstand/bin/x run" in machine.unit.read_text()
