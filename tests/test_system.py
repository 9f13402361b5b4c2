"""What differs between the systems. These tests hold on Linux and on Windows alike."""

import ast
import logging
import os
import subprocess
import sys
from contextlib import closing
from pathlib import Path

import pytest

from drivers.com_link import ComLink
from drivers.system import IS_WINDOWS, files, permissions, serial_ports
from drivers.system.access_lists import admits_the_public
from drivers.system.desktop import native_key
from drivers.system.locks import is_in_use
from kiosk.journal import Store
from kiosk.journal.files import create_whole, replace_whole
from kiosk.journal.locks import locked
from kiosk.runtime import logs

ROOT = Path(__file__).parents[1]
PACKAGES = ("drivers", "kiosk", "sip_client")
ONLY_ON_ONE_SYSTEM = {
    "os": "O_DIRECTORY O_NOCTTY O_NOFOLLOW O_NONBLOCK chown fchmod fdatasync fork geteuid getuid "
    "killpg link nice openpty pread setsid statvfs uname",
    "signal": "SIGALRM SIGBREAK SIGHUP SIGKILL SIGUSR1 setitimer",
    "time": "tzset",
}
FOR_ONE_SYSTEM = ("drivers/system", "kiosk/deploy", "kiosk/install")
WITHOUT_POSIX = f"""
import importlib, pkgutil, sys
sys.modules.update(dict.fromkeys(["fcntl", "termios", "tty", "pty", "pwd", "grp", "resource"]))
from kiosk.runtime.loading import load_qt, loading
with loading():
    load_qt()
    for name in {PACKAGES}:
        for module in pkgutil.walk_packages(importlib.import_module(name).__path__, name + "."):
            if not module.name.endswith("__main__"):
                importlib.import_module(module.name)
from kiosk.cli import main
main(["--help"])
"""


def python(program, *arguments):
    command = [sys.executable, "-c", program, *arguments]
    return subprocess.run(command, cwd=ROOT, capture_output=True, text=True, check=False)


def test_every_module_loads_and_help_runs_without_the_modules_that_windows_lacks():
    done = python(WITHOUT_POSIX)
    assert (done.returncode, "doctor" in done.stdout) == (0, True), done.stderr


def test_what_only_one_system_has_stays_in_its_package():
    found = []
    for path in (path for package in PACKAGES for path in (ROOT / package).rglob("*.py")):
        name = path.relative_to(ROOT).as_posix()
        if not name.startswith(FOR_ONE_SYSTEM):
            tree = ast.parse(path.read_bytes())
            found += [f"{name}:{node.lineno}" for node in ast.walk(tree) if is_for_one_system(node)]
    assert found == []


def is_for_one_system(node):
    match node:
        case ast.Attribute(value=ast.Name(id=module), attr=name):
            return name in ONLY_ON_ONE_SYSTEM.get(module, "").split()
        case ast.keyword(arg=name):
            return name in ("pass_fds", "preexec_fn", "process_group", "start_new_session")
        case ast.Call(func=ast.Attribute(attr="read_text" | "write_text" as name)):
            # Windows' own encoding is not UTF-8. A card reader has a `read_text` too.
            is_a_file = ast.unparse(node.func) != f"frontend.{name}"
            return is_a_file and "utf-8" not in ast.unparse(node)
    return False


@pytest.mark.parametrize("name", ["", "kiosk.lock"])
def test_a_lock_on_a_folder_or_a_file_has_one_holder_at_a_time(tmp_path, name):
    with locked(tmp_path / name) as first, locked(tmp_path / name) as second:
        assert (first, second) == (True, False)
    with locked(tmp_path / name) as third:
        assert third


def test_a_journal_is_in_use_while_another_process_has_it_open(tmp_path):
    asks = "import sys, pathlib, drivers.system.locks as locks; "
    asks += "print(locks.is_in_use(pathlib.Path(sys.argv[1])))"
    with closing(Store(tmp_path)) as store:
        store.check()
        assert python(asks, store.database.path).stdout == "True\n"
    assert not is_in_use(store.database.path)


def test_a_file_is_made_whole_and_private_and_only_once(tmp_path):
    file = tmp_path / "key"
    for content in (b"first\n\x1a", b"second"):
        create_whole(file, lambda draft, content=content: draft.write_bytes(content))
    assert (file.read_bytes(), permissions.is_private(file)) == (b"first\n\x1a", True)
    replace_whole(file, lambda draft: draft.write_bytes(b"third"))
    assert (file.read_bytes(), permissions.is_private(file)) == (b"third", True)
    assert list(tmp_path.iterdir()) == [file]


def test_a_key_that_others_can_read_is_made_private(tmp_path):
    (key := tmp_path / "key").write_text("k" * 32)
    key.chmod(0o644)
    with closing(Store(tmp_path)) as store:
        store.vault()
    assert permissions.is_private(key)


@pytest.mark.parametrize(
    ("sddl", "is_public"),
    [
        ("D:P(A;;FA;;;S-1-5-21-1-2-3-1001)(A;;FA;;;SY)(A;;FA;;;BA)", False),
        ("D:AI(A;ID;FA;;;S-1-12-1-1-2-3-4)(D;;FA;;;WD)", False),
        ("D:AI(A;ID;FA;;;BA)(A;ID;0x1200a9;;;BU)", True),
        ("D:(A;;FR;;;AU)", True),
        ("D:(A;;FR;;;S-1-5-21-1-2-3-513)", True),
        ("D:NO_ACCESS_CONTROL", True),
        ("", True),
    ],
)
def test_an_access_list_is_private_unless_it_admits_a_group(sddl, is_public):
    assert admits_the_public(sddl) is is_public


@pytest.mark.parametrize(
    ("text", "port"),
    [
        ("com3", "COM3"),
        (r"\\.\COM12", "COM12"),
        ("COM3:", "COM3"),
        ("COM0", None),
        (r"C:\COM3", None),
        ("/dev/ttyS0", None),
    ],
)
def test_windows_knows_a_port_by_its_number_alone(text, port, monkeypatch):
    with monkeypatch.context() as patch:
        patch.setattr(sys, "platform", "win32")
        found = serial_ports.com_port(text), serial_ports.is_local_port(text)
    assert found == (port, port is not None)


def test_both_systems_number_a_key_alike(monkeypatch):
    with monkeypatch.context() as patch:
        patch.setattr(sys, "platform", "linux")
        on_linux = native_key(24, 0x02)
        patch.setattr(sys, "platform", "win32")
        on_windows = native_key(16, 0x100)
    assert on_linux == on_windows == (16, True, False)


def test_a_rename_waits_for_a_virus_scanner_on_windows(tmp_path, monkeypatch):
    (old := tmp_path / "old").touch()
    refusals, replace = [PermissionError()] * 2, os.replace

    def scanned(source, target):
        if refusals:
            raise refusals.pop()
        replace(source, target)

    with monkeypatch.context() as patch:
        patch.setattr(sys, "platform", "win32")
        patch.setattr(Path, "replace", scanned)
        files.move(old, tmp_path / "new")
    assert [path.name for path in tmp_path.iterdir()] == ["new"]


def test_no_line_of_the_log_is_lost_while_somebody_reads_it(tmp_path):
    path = tmp_path / "log"
    with closing(logs._LogFile(path, "a", 10, 4, "utf-8")) as log, path.open("rb"):
        for line in ("first line", "second line", "third line"):
            log.emit(logging.makeLogRecord({"msg": line}))
    kept = [file.read_text() for file in tmp_path.iterdir()]
    assert ("".join(kept).count("line"), len(kept) == 1) == (3, IS_WINDOWS)


@pytest.mark.skipif(IS_WINDOWS, reason="it uses a pseudo-terminal")
def test_the_link_for_windows_carries_bytes_both_ways_and_keeps_its_deadline():
    device, line = os.openpty()
    with closing(ComLink(os.ttyname(line), 300)) as link:
        link.write(sent := bytes(range(100)), 5)
        received = b""
        while len(received) < len(sent):
            received += os.read(device, 200)
        assert (received, link.read(0), link.read(0.06)) == (sent, b"", b"")
        os.write(device, b"!")
        assert link.read(5) == b"!"
    os.close(device)
    os.close(line)
