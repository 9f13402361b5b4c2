"""`lendstand deploy`, beneath a root of the test's own, with systemd's tools as the judges."""

import os
import re
import shutil
import subprocess
from contextlib import closing
from pathlib import Path

import pytest
from click.testing import CliRunner
from PySide6.QtQml import QJSEngine

from kiosk.cli import main
from kiosk.journal import Store
from kiosk.journal.schema import MIGRATIONS
from tests.releases.stored_formats.folders import old_folder
from tests.support.library import INES

PROGRAM = "/opt/lendstand/bin/lendstand"
DATA_DIR = 'data_dir = "/var/lib/lendstand"\n'
ILS = '[ils]\nhost = "sip.example.org"\nport = 6001\nuser = "kiosk"\n'
UNITS = ("lendstand.service", "lendstand-screen.service", "lendstand-sound.service")
RULES = "etc/udev/rules.d/99-lendstand.rules"
PORTS = 'SUBSYSTEM=="tty|usbmisc|printer"'


class Machine:
    def __init__(self, root):
        self.root = root
        self.settings = self.put("etc/lendstand/lendstand.toml", DATA_DIR + ILS, 0o600)
        self.data = root / "var/lib/lendstand"
        self.key = root / "etc/lendstand/key"

    def put(self, name, text="", mode=0o644):
        file = self.root / name
        file.parent.mkdir(parents=True, exist_ok=True)
        file.write_text(text)
        file.chmod(mode)
        return file

    def try_to_deploy(self, settings=None, *options):
        if settings is not None:
            self.settings.write_text(settings)
        usual = ["--config", self.settings, "--root", self.root, "--program", PROGRAM]
        return CliRunner().invoke(main, ["deploy", *map(str, [*usual, *options])])

    def deploy(self, settings=None, *options):
        result = self.try_to_deploy(settings, *options)
        assert result.exit_code == 0, result.output
        return result.stdout

    def refusal(self, settings=None, *options):
        before = self.files().keys()
        result = self.try_to_deploy(settings, *options)
        assert (result.exit_code, self.files().keys()) == (2, before)
        return result.stderr

    def lines(self, name):
        return re.findall("^[^#\n].*", (self.root / name).read_text(), re.MULTILINE)

    def unit(self, name="lendstand.service"):
        return self.lines(f"etc/systemd/system/{name}")

    def files(self):
        return {path: path.read_bytes() for path in self.root.rglob("*") if path.is_file()}

    def tool(self, name, *arguments):
        if not shutil.which(name):
            report = (
                pytest.fail if os.environ.get("CI") and shutil.which("apt-get") else pytest.skip
            )
            report(f"Missing: {name}. Run `sh .ci/system-packages --tests`.")
        command = [name, f"--root={self.root}", *arguments]
        done = subprocess.run(command, capture_output=True, text=True, timeout=60)
        assert done.returncode == 0, done.stdout + done.stderr
        return done.stdout + done.stderr


@pytest.fixture
def machine(tmp_path):
    umask = os.umask(0o022)
    yield Machine(tmp_path / "root")
    os.umask(umask)


@pytest.fixture
def with_systemd(machine):
    """Just what the units refer to."""
    for program in (PROGRAM[1:], "bin/sh", "usr/bin/env", "usr/bin/pactl", "usr/bin/pulseaudio"):
        machine.put(program, mode=0o755)
    machine.put("etc/systemd/system/sysinit.target", "[Unit]\n")
    for name in ("seatd", "getty@"):
        machine.put(f"etc/systemd/system/{name}.service", "[Service]\nExecStart=/usr/bin/env\n")
    return machine


@pytest.mark.parametrize("devices", ["", '[printer]\nport = "/dev/usb/lp0"\n'])
def test_systemd_finds_no_fault_in_the_units(with_systemd, devices):
    with_systemd.deploy(DATA_DIR + ILS + devices)
    assert with_systemd.tool("systemd-analyze", "verify", "--man=no", *UNITS) == ""
    assert ("PrivateDevices=yes" in with_systemd.unit()) == (not devices)


def test_systemd_rates_each_unit_as_little_exposed(with_systemd):
    with_systemd.deploy(DATA_DIR + ILS + '[printer]\nport = "/dev/usb/lp0"\n')
    said = with_systemd.tool("systemd-analyze", "security", "--offline=yes", *UNITS)
    scores = re.findall(r"exposure level for \S+: ([\d.]+)", said)
    assert [float(score) <= 2.5 for score in scores] == [True] * 3


def test_the_kiosk_is_the_main_process_and_is_always_brought_back(machine):
    machine.deploy()
    assert {
        f"ExecStart={PROGRAM} run --config /etc/lendstand/lendstand.toml",
        "Type=notify",
        "WatchdogSec=30",
        "Restart=on-failure",
        "StartLimitIntervalSec=0",
        "User=lendstand",
        "LimitCORE=0",
        "ReadWritePaths=/var/lib/lendstand",
        "LoadCredential=lendstand-key:/etc/lendstand/key",
    } <= set(machine.unit())
    assert not [path for path, text in machine.files().items() if bytes(machine.root) in text]


def test_the_keyboard_leads_nowhere_and_the_system_log_is_bounded(machine):
    machine.deploy()
    assert re.search(r"cage \$CAGE_OPTIONS --", "".join(machine.unit("lendstand-screen.service")))
    assert (machine.root / "etc/systemd/system/ctrl-alt-del.target").readlink() == Path("/dev/null")
    assert machine.lines("etc/sysctl.d/99-zz-lendstand.conf") == ["kernel.sysrq = 0"]
    assert "NAutoVTs=0" in machine.lines("etc/systemd/logind.conf.d/lendstand.conf")
    assert "AllowSuspend=no" in machine.lines("etc/systemd/sleep.conf.d/lendstand.conf")
    assert "SystemMaxUse=200M" in machine.lines("etc/systemd/journald.conf.d/lendstand.conf")


@pytest.mark.parametrize(
    ("result", "job", "prompt"),
    [
        ("success", "", True),
        ("success", "7 lendstand.service stop running", True),
        ("success", "7 lendstand.service restart running", False),
        ("watchdog", "", False),
    ],
)
def test_only_a_stop_that_is_meant_gives_a_login_prompt(machine, result, job, prompt):
    machine.deploy()
    unit = "\n".join(machine.unit()).replace("\\\n", "").replace("$$", "$")
    (script,) = re.findall("^ExecStopPost=-[+]/bin/sh -c '(.*)'$", unit, re.MULTILINE)
    stand_in = 'systemctl() { [ $1 = list-jobs ] && echo "$JOB" || echo "$@"; }; '
    environment = {"PATH": os.defpath, "SERVICE_RESULT": result, "JOB": job}
    asked = subprocess.check_output(["sh", "-c", stand_in + script], env=environment, text=True)
    assert asked == ("start --no-block getty@tty1.service\n" if prompt else "")


@pytest.mark.skipif(os.geteuid() != 0, reason="only root can give a file away")
def test_the_user_has_no_shell_owns_its_data_and_only_reads_its_settings(machine):
    password = machine.put("etc/lendstand/secrets/sip", "secret", 0o600)
    log = machine.put("var/lib/lendstand/lendstand.log")
    machine.deploy(DATA_DIR + ILS + 'password_file = "secrets/sip"\n')
    machine.tool("systemd-sysusers")
    machine.tool("systemd-tmpfiles", "--create")
    (account,) = (line for line in machine.lines("etc/passwd") if line.startswith("lendstand:"))
    _, _, user, group, _, _, shell = account.split(":")
    user, group = int(user), int(group)

    def access(path):
        return path.stat().st_uid, path.stat().st_gid, path.stat().st_mode & 0o777

    assert (user > 0, shell) == (True, "/usr/sbin/nologin")
    assert access(machine.data) == (user, group, 0o700)
    assert access(log)[0] == user
    assert access(machine.settings) == access(password) == (0, group, 0o640)
    assert access(password.parent) == (0, group, 0o750)
    assert access(machine.key) == (0, 0, 0o600)


@pytest.mark.parametrize(
    ("section", "port", "match"),
    [
        ('[scanner]\ndriver = "serial"', "/dev/ttyACM0", f'{PORTS}, KERNEL=="ttyACM0"'),
        ("[printer]", "/dev/usb/lp0", f'{PORTS}, KERNEL=="lp0"'),
        ("[printer]", "/dev/receipts", f'{PORTS}, SYMLINK=="receipts"'),
        (
            '[strip]\ndriver = "relay"',
            "/dev/serial/by-path/pci-0000:00:14.0-usb-0:2:1.0-port0",
            f'{PORTS}, SYMLINK=="serial/by-path/pci-0000:00:14.0-usb-0:2:1.0-port0"',
        ),
        (
            '[rfid]\ndriver = "feig"',
            "USB://0AB1:0002",
            'SUBSYSTEM=="usb", ATTR{idVendor}=="0ab1", ATTR{idProduct}=="0002"',
        ),
        ("[card_reader]", "usb:054c", 'SUBSYSTEM=="usb", ATTR{idVendor}=="054c"'),
        ("[card_reader]", "tty:USB0:pn532", f'{PORTS}, KERNEL=="ttyUSB0"'),
        ("[card_reader]", "tty:ACM:pn532", f'{PORTS}, KERNEL=="ttyACM*"'),
    ],
)
def test_each_device_is_given_to_the_kiosk(machine, section, port, match):
    machine.deploy(f'{DATA_DIR}{ILS}{section}\nport = "{port}"\n')
    given = 'GROUP="lendstand", MODE="0660", ENV{ID_MM_DEVICE_IGNORE}="1"'
    assert machine.lines(RULES) == [f"{match}, {given}"]


def test_a_serial_line_to_the_library_system_is_a_device_too(machine):
    machine.deploy(DATA_DIR + '[ils]\ntransport = "serial"\nport = "/dev/ttyS1"\n')
    assert 'KERNEL=="ttyS1"' in machine.lines(RULES)[0]


def test_rules_come_and_go_with_the_settings(machine):
    blacklist = "etc/modprobe.d/lendstand.conf"
    machine.deploy(DATA_DIR + ILS + '[card_reader]\nport = "usb"\n')
    assert any('"072f", ATTR{idProduct}=="2200"' in rule for rule in machine.lines(RULES))
    assert "blacklist port100" in machine.lines(blacklist)
    said = machine.deploy(DATA_DIR + ILS + '[printer]\nport = "socket://printer:9100"\n')
    for name in (RULES, blacklist):
        assert f"removed   {machine.root / name}" in said
        assert not (machine.root / name).exists()


def test_it_says_what_it_wrote_and_a_second_run_changes_nothing(machine):
    os.umask(0o077)
    said, files = machine.deploy(), machine.files()
    assert all(f"wrote     {path}\n" in said for path in files.keys() - {machine.settings})
    assert "apt-get install cage seatd" in said
    assert "systemctl enable lendstand" in said
    assert (machine.root / "etc/sysusers.d").stat().st_mode & 0o777 == 0o755
    assert "wrote " not in machine.deploy()
    assert machine.files() == files


def test_the_admin_command_passes_its_arguments_on(machine):
    machine.deploy()
    stand_in = machine.put("bin/systemd-run", '#!/bin/sh\nprintf "%s\\n" "$@"', 0o755)
    command = [machine.root / "usr/local/sbin/lendstand-admin", "staff", "remove", "Noor Haddad"]
    passed = subprocess.check_output(command, env={"PATH": stand_in.parent}, text=True).splitlines()
    assert passed[-6:] == [PROGRAM, *command[1:], "--config", "/etc/lendstand/lendstand.toml"]
    assert "--property=LoadCredential=lendstand-key:/etc/lendstand/key" in passed


def test_an_upgrade_keeps_the_settings_the_key_and_the_journal(machine, tmp_path, monkeypatch):
    machine.deploy()

    def open_as_the_unit_does():
        (line,) = (line for line in machine.unit() if line.startswith("LoadCredential="))
        name, source = line.split("=")[1].split(":")
        shutil.copy(machine.root / source[1:], tmp_path / name)
        monkeypatch.setenv("CREDENTIALS_DIRECTORY", str(tmp_path))
        return closing(Store(machine.data))

    # As an earlier version left things.
    (old_folder(machine.data, 1) / "key").replace(machine.key)
    machine.put("etc/systemd/system/lendstand.service", "[Service]\nExecStart=/old\n")
    own = machine.put("etc/systemd/system/lendstand.service.d/own.conf", "[Service]\nNice=1\n")
    kept = {path: path.read_bytes() for path in (machine.settings, machine.key, own)}
    kept |= {path: path.read_bytes() for path in machine.data.iterdir()}

    assert f"kept      {machine.key}" in machine.deploy()
    assert {path: path.read_bytes() for path in kept} == kept
    with open_as_the_unit_does() as store:
        waiting = next(store.entries.waiting())
        assert (waiting.item, store.entries.private(waiting).card) == ("B1", INES)
        assert (store.is_staff_card("STAFF-1"), waiting.restored) == (True, False)
        assert store.database.value("PRAGMA user_version") == len(MIGRATIONS)


def test_a_kiosk_that_was_run_by_hand_keeps_its_key(machine):
    with closing(Store(machine.data)) as store:
        store.check()
    machine.deploy()
    assert machine.key.read_bytes() == (machine.data / "key").read_bytes()
    machine.key.write_text("k" * 64)
    assert "are different keys" in machine.refusal()
    machine.key.unlink()
    (machine.data / "key").unlink()
    assert "key is missing. Put it at /etc/lendstand/key" in machine.refusal()


def test_a_key_that_systemd_has_encrypted_is_used(machine):
    machine.put("etc/lendstand/key.cred")
    machine.deploy()
    assert "LoadCredentialEncrypted=lendstand-key:/etc/lendstand/key.cred" in machine.unit()
    assert not machine.key.exists()


def test_a_key_file_in_the_settings_is_given_to_the_kiosk(machine):
    machine.settings.parent.chmod(0o700)
    machine.deploy(DATA_DIR + ILS + '[journal]\nkey_file = "own.key"\n')
    assert not any("Credential" in line for line in machine.unit())
    assert len((machine.root / "etc/lendstand/own.key").read_text()) > 32
    owners = machine.lines("etc/tmpfiles.d/lendstand.conf")
    assert "z /etc/lendstand/own.key 0600 lendstand lendstand" in owners


@pytest.mark.parametrize(
    ("settings", "problem"),
    [
        (DATA_DIR + "[ils]\nport = 1\n", "ils.host"),
        (ILS, 'Write data_dir = "/var/lib/lendstand"'),
        ('data_dir = "/home/noor/kiosk"\n' + ILS, "under /home, which is hidden"),
        ('data_dir = "/srv/../tmp/kiosk"\n' + ILS, "under /tmp, which is hidden"),
        ('data_dir = "/srv/self check"\n' + ILS, "has a space"),
        ('data_dir = "/srv/%h"\n' + ILS, "a sign such as %"),
        ('data_dir = "/srv/a\\nUser=root"\n' + ILS, "a control character"),
        ('data_dir = "/var/lib"\n' + ILS, "not a folder of the kiosk's own"),
        ('data_dir = "."\n' + ILS, "not a folder of the kiosk's own"),
        ('data_dir = "/srv/www"\n' + ILS, "not a folder of the kiosk's own"),
        ('data_dir = "/srv/closed/kiosk"\n' + ILS, "/srv/closed is closed"),
        (DATA_DIR + ILS + 'password_file = "../../srv/secret"', "password_file: /srv/secret is"),
        (DATA_DIR + ILS + 'password_file = "link"', "/root/secret is under /root"),
        (DATA_DIR + ILS + '[receipts]\ntemplates = "../../srv/www"', "/srv/www/slip.txt is closed"),
        (DATA_DIR + ILS + 'transport = "ssh"\npassword = "p"', "no known_hosts"),
        (DATA_DIR + ILS + '[printer]\nport = "/dev/my printer"', "printer.port: udev knows no"),
    ],
)
def test_what_would_not_work_is_refused_and_nothing_is_written(machine, settings, problem):
    machine.put("srv/www/slip.txt", mode=0o600)
    machine.put("srv/secret", "secret", 0o600)
    machine.put("srv/closed/file").parent.chmod(0o700)
    machine.put("root/secret", "secret")
    (machine.settings.parent / "link").symlink_to("../../root/secret")
    assert problem in machine.refusal(settings)


def test_a_program_or_a_python_in_a_home_folder_is_refused(machine):
    said = machine.refusal(None, "--program", "/home/noor/.venv/bin/lendstand")
    assert "the program: /home/noor/.venv/bin/lendstand is under /home" in said
    machine.put(PROGRAM[1:]).with_name("python").symlink_to("/root/.pyenv/bin/python")
    assert "its Python: /root/.pyenv/bin/python is under /root" in machine.refusal()


def test_without_a_root_it_takes_root(machine, monkeypatch):
    monkeypatch.setattr(os, "geteuid", lambda: 1000)
    # Settings that are not there, so that this machine is safe even if the check is broken.
    result = CliRunner().invoke(main, ["deploy", "--config", str(machine.root / "none.toml")])
    assert (result.exit_code, "only root" in result.stderr) == (2, True)


def test_a_file_that_cannot_be_written_is_a_clear_error(machine):
    obstacle = machine.put("etc/sysusers.d")
    result = machine.try_to_deploy()
    assert (result.exit_code, f"{obstacle}: File exists" in result.stderr) == (2, True)


def test_pcscd_serves_the_kiosk_and_leaves_its_card_reader_alone(with_systemd, qapp):
    rule = with_systemd.root / "etc/polkit-1/rules.d/50-lendstand.rules"
    with_systemd.deploy(DATA_DIR + ILS + '[rfid]\ndriver = "pcsc"\n[card_reader]\nport = "usb"\n')
    assert with_systemd.tool("systemd-analyze", "verify", "--man=no", *UNITS) == ""
    assert "Wants=pcscd.socket" in with_systemd.unit()
    assert with_systemd.unit("pcscd.service.d/lendstand.conf")[-1].endswith("NAMES=ACR122")
    verdicts = QJSEngine(qapp).evaluate(
        f"""var rule, polkit = {{Result: {{YES: "yes"}}, addRule: given => rule = given}};
        {rule.read_text()}
        [["pcsc-lite.access_card", "lendstand"], ["pcsc-lite.access_card", "guest"],
         ["apt.install", "lendstand"]]
            .map(([id, user]) => rule({{id: "org.debian." + id}}, {{user}}))
        """
    )
    assert verdicts.toString() == "yes,,"
    with_systemd.deploy(DATA_DIR + ILS)
    assert not rule.exists()
