"""Builds this copy of Lendstand in a folder of its own, and hands over to it.

Debian's own Python runs this file, so it may import only the standard library.
"""

import argparse
import hashlib
import os
import shutil
import subprocess
import sys
import tomllib
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

HOME = Path("/opt/lendstand")
VERSIONS, CURRENT = HOME / "versions", HOME / "current"
EXTRA_PACKAGES = HOME / "drivers.txt"
RUNTIME = Path("/run/lendstand-install")
BUILT = "built"
_SYSTEM_PACKAGES = ("python3-venv", "cage", "seatd", "pulseaudio", "wlr-randr", "udev", "dbus")
# pyscard has no wheel for Linux, so it is compiled.
_FOR_PCSC = ("pcscd", "gcc", "libpcsclite-dev", "pkg-config", "python3-dev", "swig")


class InstallError(Exception):
    """The work cannot go on. The text says why, and what to do."""


def parse_arguments(arguments: Sequence[str]) -> argparse.Namespace:
    parser = argparse.ArgumentParser(
        prog="install",
        description="Makes this Debian machine a locked-down kiosk, or upgrades it between visits.",
        allow_abbrev=False,
    )
    add = parser.add_argument
    add("--settings", type=Path, metavar="FILE", help="check these settings, and then use them")
    add(
        "--administrator",
        metavar="NAME",
        help="add this administrator if there is none, with a password from standard input",
    )
    add("--roll-back", action="store_true", help="go back to the version before this one")
    add(
        "--leave-unfinished",
        action="store_true",
        help="roll back even if waiting loans, returns or payments must be set aside",
    )
    add(
        "--wait",
        type=_minutes,
        default=30,
        metavar="MINUTES",
        help="how long to wait for the kiosk to be unused (default: 30)",
    )
    add("--now", action="store_true", help="stop the kiosk even in the middle of a visit")
    options = parser.parse_args(arguments)
    if options.roll_back and (options.settings or options.administrator):
        parser.error("--roll-back goes with neither --settings nor --administrator")
    if options.leave_unfinished and not options.roll_back:
        parser.error("--leave-unfinished goes only with --roll-back")
    return options


def _minutes(text: str) -> int:
    if not text.isdecimal():
        raise argparse.ArgumentTypeError("give a whole number of minutes")
    return int(text)


def version_of(source: Path, extra_packages: Path) -> str:
    """Names a build by all that goes into it, since two copies may have one version number."""
    project = tomllib.loads((source / "pyproject.toml").read_text(encoding="utf-8"))
    files = [source / "pyproject.toml", source / "constraints.txt"]
    for package in project["tool"]["hatch"]["build"]["targets"]["wheel"]["packages"]:
        files += sorted((source / package).rglob("*"))
    digest = hashlib.sha256(repr(sys.version_info[:2]).encode())
    for file in files:
        name = file.relative_to(source)
        if file.is_file() and "__pycache__" not in name.parts:
            digest.update(bytes(name) + b"\0" + hashlib.sha256(file.read_bytes()).digest())
    if extra_packages.exists():
        digest.update(extra_packages.read_bytes())
    return f"{project['project']['version']}-{digest.hexdigest()[:12]}"


def build(source: Path, folder: Path, extra_packages: Path) -> None:
    """Does nothing if the folder is complete. One that was left half built is begun again."""
    if (folder / BUILT).exists():
        return
    print(f"Building {folder.name}. This takes a few minutes.", flush=True)
    shutil.rmtree(folder, ignore_errors=True)
    extra = ["--requirement", extra_packages] if extra_packages.exists() else []
    try:
        _run(sys.executable, "-I", "-m", "venv", folder)
        _pip_install(source, folder, f"{source}[camera,stripe]", *extra)
    except subprocess.CalledProcessError:
        shutil.rmtree(folder, ignore_errors=True)
        raise InstallError(
            "this version could not be built, and the kiosk is as it was. "
            "Check the network and the free disk space, and try again"
        ) from None
    with suppress(subprocess.CalledProcessError):  # Without it the kiosk only starts more slowly.
        _run(folder / "bin/python", "-I", "-m", "kiosk.install.precompile")
    os.sync()
    (folder / BUILT).touch()


def add_pyscard(source: Path, folder: Path) -> None:
    """Few kiosks need it, so a failure stops nothing. The next run tries again."""
    try:
        _pip_install(source, folder, "pyscard")
    except subprocess.CalledProcessError:
        print(
            "Warning: pyscard could not be built, so an ACR1552U reader will not work. "
            "If you have one, check the network and run this again.",
            flush=True,
        )
    os.sync()


def _pip_install(source: Path, folder: Path, *wanted: object) -> None:
    pip = [folder / "bin/python", "-I", "-m", "pip", "install", "--quiet", "--no-input"]
    _run(*pip, "--constraint", source / "constraints.txt", *wanted)


def _run(*command: object) -> None:
    # Standard input may hold a password, which is for a later step.
    subprocess.run(list(map(str, command)), stdin=subprocess.DEVNULL, check=True)


def _check_machine() -> None:
    if os.geteuid() != 0:
        raise InstallError("only root can set this machine up. Use sudo")
    if not (shutil.which("apt-get") and Path("/run/systemd/system").is_dir()):
        raise InstallError("this needs Debian, with systemd running. For an image, use deploy")


def _lock() -> None:
    """The lock passes to the program that takes this one's place, and ends with it."""
    import fcntl

    RUNTIME.mkdir(exist_ok=True)
    lock = os.open(RUNTIME / "lock", os.O_WRONLY | os.O_CREAT, 0o600)
    os.set_inheritable(lock, True)
    try:
        fcntl.flock(lock, fcntl.LOCK_EX | fcntl.LOCK_NB)
    except BlockingIOError:
        raise InstallError("another install is under way. Let it finish") from None


def _prepare(source: Path) -> Path:
    for packages in (_SYSTEM_PACKAGES, (), _FOR_PCSC):
        _run("sh", source / ".ci/system-packages", *packages)
    if not (shutil.which("cage") and shutil.which("seatd")):
        raise InstallError("the system packages are missing. Check the network, and try again")
    folder = VERSIONS / version_of(source, EXTRA_PACKAGES)
    build(source, folder, EXTRA_PACKAGES)
    add_pyscard(source, folder)
    return folder


def main() -> None:
    options = parse_arguments(sys.argv[1:])
    if os.name == "nt":
        sys.exit("Error: install is for Debian. For Windows, see docs/it/windows.md.")
    os.environ["PATH"] = "/usr/sbin:/usr/bin:/sbin:/bin"  # Plain su leaves sbin out.
    os.umask(0o022)  # The kiosk's user must be able to read the program.
    try:
        _check_machine()
        _lock()
        folder = CURRENT.resolve() if options.roll_back else _prepare(Path(__file__).parents[2])
        if not (python := folder / "bin/python").exists():
            raise InstallError("nothing has been installed here, so there is no way back")
        os.execv(python, [str(python), "-I", "-m", "kiosk.install", *sys.argv[1:]])
    except (InstallError, OSError, subprocess.CalledProcessError) as error:
        sys.exit(f"Error: {error}.")


if __name__ == "__main__":
    main()
