"""Runs the system's own tools, and runs Python as the kiosk's user."""

import json
import subprocess
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any

from kiosk.deploy import Machine
from kiosk.install.bootstrap import InstallError

USER = "lendstand"
_AS_THE_KIOSK = (
    *("systemd-run", "--quiet", "--wait", "--collect", "--pipe", f"--uid={USER}"),
    "--description=lendstand-install",
    # So that a file which the kiosk could not see fails the check of the settings.
    *("--property=ProtectHome=yes", "--property=PrivateTmp=yes"),
    *("--property=UMask=0077", "--property=NoNewPrivileges=yes", "--property=LimitCORE=0"),
)


class System:
    """The machine that is being installed, and whoever is watching."""

    def __init__(self, machine: Machine, say: Callable[[str], None]) -> None:
        self.machine = machine
        self.say = say

    def run(self, *command: str, given: str = "") -> str:
        """Returns what the command prints. Raises `InstallError` if it fails."""
        done = subprocess.run(
            command,
            input=given,
            capture_output=True,
            encoding="utf-8",
            errors="replace",
            start_new_session=True,  # Ctrl+C must not end a step halfway.
        )
        if done.returncode:
            last_line = done.stderr.strip().rpartition("\n")[2]
            raise InstallError(f"{command[0]} failed: {last_line or done.returncode}")
        return done.stdout

    def sleep(self, seconds: float) -> None:
        time.sleep(seconds)

    def python(
        self, folder: Path, *arguments: str, credential: str | None = None, given: str = ""
    ) -> str:
        """Runs the Python of the version in `folder`, as the kiosk's user."""
        key = [f"--property={credential}"] if credential else []
        python = str(self.machine.here(folder / "bin/python"))
        return self.run(*_AS_THE_KIOSK, *key, python, "-I", *arguments, given=given)

    def ask(
        self, folder: Path, job: str, credential: str | None = None, /, **arguments: Any
    ) -> Any:
        """Has a job of `kiosk_user.py` done. The arguments may be secret, so they go by a pipe."""
        request = json.dumps({"job": job, "arguments": arguments}, default=str)
        said = self.python(
            folder, "-m", "kiosk.install.kiosk_user", credential=credential, given=request
        )
        try:
            reply = json.loads(said)
        except ValueError:
            raise InstallError(f"{folder.name} gave no answer to {job}") from None
        if "problem" in reply:
            raise InstallError(reply["problem"])
        return reply["result"]
