"""The half of the installer that Debian's own Python runs."""

import subprocess
import sys

import pytest

from kiosk.install import bootstrap


@pytest.fixture
def source(tmp_path):
    (tmp_path / "kiosk/__pycache__").mkdir(parents=True)
    (tmp_path / "kiosk/app.py").write_text("one")
    (tmp_path / "constraints.txt").write_text("click==8.2")
    (tmp_path / "pyproject.toml").write_text(
        '[project]\nversion = "1.2"\n[tool.hatch.build.targets.wheel]\npackages = ["kiosk"]\n'
    )
    return tmp_path


@pytest.mark.parametrize(
    ("changed", "is_new"),
    [
        ("kiosk/app.py", True),
        ("constraints.txt", True),
        ("drivers.txt", True),
        ("kiosk/__pycache__/app.pyc", False),
        ("README.md", False),
    ],
)
def test_a_version_is_named_by_what_goes_into_it(source, changed, is_new):
    before = bootstrap.version_of(source, source / "drivers.txt")
    (source / changed).write_text("two")
    assert before.startswith("1.2-")
    assert (bootstrap.version_of(source, source / "drivers.txt") != before) == is_new


def test_a_build_that_fails_leaves_nothing_and_a_whole_one_is_not_repeated(source, monkeypatch):
    folder = source / "versions/a"
    folder.mkdir(parents=True)
    (folder / "half-built").touch()
    monkeypatch.setattr(sys, "executable", "false")
    with pytest.raises(bootstrap.InstallError, match="could not be built"):
        bootstrap.build(source, folder, source / "drivers.txt")
    assert not folder.exists()

    folder.mkdir()
    (folder / bootstrap.BUILT).touch()
    bootstrap.build(source, folder, source / "drivers.txt")
    assert folder.exists()


@pytest.mark.parametrize(
    "arguments", ["--wait -1", "--wait soon", "--leave-unfinished", "--roll-back --settings x"]
)
def test_a_mistake_in_the_arguments_is_refused(arguments):
    with pytest.raises(SystemExit, match="2"):
        bootstrap.parse_arguments(arguments.split())


def test_it_needs_only_the_standard_library():
    command = [sys.executable, "-I", "-S", bootstrap.__file__, "--help"]
    assert "--roll-back" in subprocess.check_output(command, text=True)


def test_every_extra_is_installed_and_only_pyscard_may_fail(source, monkeypatch, capsys):
    wanted, folder = [], source / "version"

    def run(*command):
        folder.mkdir(exist_ok=True)
        wanted.append(command[-1])
        if command[-1] == "pyscard":
            raise subprocess.CalledProcessError(1, "pip")

    monkeypatch.setattr(bootstrap, "_run", run)
    monkeypatch.setattr(bootstrap.os, "sync", lambda: None)
    bootstrap.build(source, folder, source / "drivers.txt")
    bootstrap.add_pyscard(source, folder)
    assert wanted[1:] == [f"{source}[camera,stripe]", "kiosk.install.precompile", "pyscard"]
    assert (folder / bootstrap.BUILT).exists()
    assert "Warning: pyscard could not be built" in capsys.readouterr().out
