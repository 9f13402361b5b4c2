"""The real kiosk, asked to exit once nobody is at it."""

import subprocess

import pytest

from kiosk.supervisor.stop_request import VARIABLE
from tests.support.console import running_console
from tests.support.library import INES, eventually


def test_the_kiosk_exits_only_when_nobody_is_at_it(tmp_path, server, monkeypatch):
    monkeypatch.setenv(VARIABLE, str(request := tmp_path / "stop"))
    with running_console(tmp_path, server, "[patrons]\npin = false\n") as console:
        console.browser().wait_for("/", "Online.")
        console.scanner.scan(INES)
        console.scanner.scan("B1")
        eventually(lambda: server.library.copies["B1"].loan, 30)
        request.touch()
        with pytest.raises(subprocess.TimeoutExpired):
            console.process.wait(1)
        console.scanner.scan("B2")
        eventually(lambda: server.library.copies["B2"].loan, 30)

        console.stop()
        console.process = subprocess.Popen(console.process.args)
        assert console.process.wait(60) == 0
