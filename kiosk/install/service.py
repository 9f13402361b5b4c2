"""Stops the kiosk between visits, starts it, and sees that it stays up."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from kiosk.deploy.plan import STOP_FILE
from kiosk.install.bootstrap import InstallError
from kiosk.install.system import System

UNIT = "lendstand.service"
UNIT_FILE = Path("/etc/systemd/system", UNIT)
_WATCH_SECONDS = 40
"""Longer than the unit's watchdog takes to notice a kiosk that hangs."""


class Service:
    def __init__(self, system: System, patience_minutes: int | None) -> None:
        """With no `patience_minutes`, it does not wait for a visit to end."""
        self._system = system
        self._patience_minutes = patience_minutes

    def process(self) -> str | None:
        """The id of the kiosk's process, if it has started and is not stopping."""
        said = self._system.run("systemctl", "show", "--property=SubState,MainPID", UNIT)
        state = dict(line.partition("=")[::2] for line in said.splitlines())
        return state["MainPID"] if state["SubState"] == "running" else None

    def refuse_to_interrupt(self) -> None:
        """For a version that cannot be asked to stop between visits."""
        if self._patience_minutes is not None and self.process():
            raise InstallError(
                "the version that is running cannot say when a visit is over. When nobody is at "
                "the kiosk, run this again with --now. The kiosk is as it was"
            )

    @contextmanager
    def stopped(self) -> Iterator[None]:
        """Stops the kiosk, with no login prompt. If the block fails, it runs again as it did."""
        request = self._system.machine.here(STOP_FILE)
        request.parent.mkdir(parents=True, exist_ok=True)
        was_running = self.process() is not None
        try:
            try:
                request.touch()
                self._wait_until_unused()
                if self._system.machine.here(UNIT_FILE).exists():
                    self._system.run("systemctl", "stop", UNIT)
            finally:
                request.unlink(missing_ok=True)
            yield
        except BaseException:
            if was_running:
                self._system.run("systemctl", "start", "--no-block", UNIT)
            raise

    def start(self) -> None:
        """Raises `InstallError` unless the kiosk says that it is ready, and then keeps running."""
        self._system.say("Starting the kiosk, and watching that it stays up.")
        self._system.run("systemctl", "restart", UNIT)
        first = self.process()
        for _ in range(_WATCH_SECONDS):
            self._system.sleep(1)
            if first is None or self.process() != first:
                raise InstallError("the kiosk stopped soon after it had started")

    def _wait_until_unused(self) -> None:
        if self._patience_minutes is None or not self.process():
            return
        self._system.say("Waiting until nobody is at the kiosk.")
        for _ in range(max(self._patience_minutes * 60, 5)):
            self._system.sleep(1)
            if not self.process():
                return
        raise InstallError("the kiosk is still in use, and is as it was. Try again later")
