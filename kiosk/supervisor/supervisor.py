"""Runs the kiosk until it is told to stop, and starts it afresh for each change of settings."""

import logging
import signal
import threading
import time
from collections.abc import Callable, Mapping
from concurrent.futures import ThreadPoolExecutor, wait
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import QCoreApplication, QTimer
from PySide6.QtGui import QGuiApplication

from drivers.system.processes import STOP_SIGNALS
from kiosk.app import Kiosk
from kiosk.config import Settings, SettingsError
from kiosk.config.loading import parse_settings, read_users_file
from kiosk.runtime.heartbeat import Heartbeat
from kiosk.runtime.logs import set_log_level
from kiosk.runtime.watchdog import heartbeats_of, watchdog
from kiosk.setup.unfinished import unfinished_settings
from kiosk.staff.view import ConsoleAddress
from kiosk.supervisor.protocol import LastChange, Progress, RequestFailed, SettingsInUse
from kiosk.supervisor.stop_request import StopRequest
from kiosk.supervisor.trial import SettingsTrial
from kiosk.ui.application import run_until_stopped
from kiosk.ui.screen_thread import ScreenThread

if TYPE_CHECKING:
    from kiosk.supervisor.console_process import ConsoleProcess
    from kiosk.supervisor.first_run import FirstRun

log = logging.getLogger(__name__)

_START_AGAIN = 75
"""The code with which Qt's loop is left, when the kiosk is to be built anew."""
_LOOK_MILLISECONDS = 200
# With no change under way, only the installer's request to stop has to be looked for.
_CALM_LOOK_MILLISECONDS = 1000
_CONSOLE_PATIENCE_SECONDS = 180
_JOB_PATIENCE_SECONDS = 1800


def show_full_screen(settings: Settings) -> Kiosk:
    kiosk = Kiosk(settings)
    kiosk.window.show_full_screen()
    return kiosk


class Supervisor:
    """`run` is for Qt's thread. The other public methods are for the console's."""

    def __init__(
        self,
        application: QGuiApplication,
        config: Path,
        build: Callable[[Settings], Kiosk] = show_full_screen,
        *,
        allows_first_run: bool = False,
        already_parsed: Mapping[str, Settings] | None = None,
    ) -> None:
        """`already_parsed` has settings by their text, which the first start need not parse."""
        self.kiosk: Kiosk | None = None
        self.first_run: FirstRun | None = None
        self._allows_first_run = allows_first_run
        self._already_parsed = already_parsed or {}
        self.in_use = SettingsInUse(0, config.absolute(), "")
        self.last_change: LastChange | None = None
        self._application = application
        self._build = build
        self._trial = SettingsTrial(config)
        self._console: ConsoleProcess | None = None
        self._console_built_on: object = None
        self._console_address: ConsoleAddress | None = None
        self._changing = threading.RLock()
        self._while_stopped: list[Callable[[], None]] = []
        self._must_stop = False
        self._stop_request = StopRequest.from_environment()
        self._screen_thread = ScreenThread()
        self._look_timer: QTimer | None = None
        self._built_at = 0.0
        self._runs_on_rejected_settings = False

    def run(self, problem_before: str | None = None) -> None:
        """Raises `SettingsError` if there are no settings that the kiosk can start on.

        `problem_before` says why new settings were given up before this was called.
        """
        if problem_before:
            log.warning("The kiosk has gone back to its last good settings: %s", problem_before)
            self.last_change = LastChange(Progress.FAILED, problem_before)
        heartbeats: dict[str, Heartbeat] = {}
        kiosk, settings = self._build_kiosk()
        self._stop_cleanly_from_now_on()
        try:
            with watchdog(heartbeats, lambda: bool(self.kiosk or self.first_run)):
                while self._survives(partial(self._run_kiosk, kiosk, settings, heartbeats)):
                    heartbeats.clear()  # Their threads have stopped.
                    self._do_work_between_visits()
                    if self._must_stop:
                        break
                    kiosk, settings = self._build_kiosk()
            self._trial.suspend()
        finally:
            self._stop_console()

    def change_settings(self, text: str, based_on: str) -> None:
        """Saves new settings, which apply once nobody is at the kiosk."""
        with self._changing:
            is_starting = self.last_change == LastChange(Progress.STARTING)
            if is_starting or self._trial.has_begun or self._runs_on_rejected_settings:
                raise RequestFailed("the kiosk is still starting on the last change")
            try:
                self._trial.propose(text, based_on, self.in_use.text)
            except OSError as error:
                raise RequestFailed(f"{self.in_use.path}: {error.strerror}") from None
            self.between_visits(lambda: None)

    def between_visits(self, job: Callable[[], None]) -> None:
        """Stops the kiosk once nobody is at it, runs the job, and starts the kiosk again.

        The job may raise `RequestFailed`, whose text the console then shows.
        """
        with self._changing:
            self._while_stopped.append(job)
            self.last_change = LastChange(Progress.WAITING)
        self._look_soon()

    def note_console(self, address: ConsoleAddress) -> None:
        log.info("The console is at %s", address.url)
        self._console_address = address
        if self._console:
            self._console.note_listening()
        self._look_soon()

    def note_console_problem(self, problem: str) -> None:
        """New settings that would shut staff out of the console are given up like any others."""
        log.error("The console cannot start: %s", problem)
        if first_run := self.first_run:
            first_run.console_problem = problem
        with self._changing:
            if self._trial.has_begun:
                self._go_back(problem)
                self._while_stopped.append(lambda: None)
        self._look_soon()

    def _build_kiosk(self) -> tuple["Kiosk | FirstRun", Settings]:
        with self._changing:
            if self.in_use.start and not self._runs_on_rejected_settings:
                self._trial.cover_edits(self.in_use.text)
            self._trial.begin()
            try:
                return self._build_from_file()
            except Exception as error:
                if not self._trial.is_pending:
                    raise
                self._go_back_after(error)
                return self._build_from_file()
            finally:
                self._built_at, self._runs_on_rejected_settings = time.monotonic(), False

    def _build_from_file(self) -> tuple["Kiosk | FirstRun", Settings]:
        path = self.in_use.path
        text = read_users_file(path)
        if self._allows_first_run and (unfinished := unfinished_settings(text, path)):
            from kiosk.supervisor.first_run import FirstRun

            self.in_use = SettingsInUse(self.in_use.start + 1, path, text, is_first_run=True)
            return FirstRun(unfinished), unfinished
        parsed, self._already_parsed = self._already_parsed, {}
        settings = parsed.get(text) or parse_settings(text, path)
        kiosk = self._build(settings)
        set_log_level(settings.log_level)
        self.in_use = SettingsInUse(self.in_use.start + 1, path, text)
        return kiosk, settings

    def _survives(self, run_kiosk: Callable[[], bool]) -> bool:
        """A part that fails as it starts ends a trial, as one does that cannot be built."""
        try:
            return run_kiosk()
        except Exception as error:
            with self._changing:
                if not self._trial.has_begun:
                    raise
                self.kiosk = None
                self._go_back_after(error)
            return True

    def _go_back_after(self, error: Exception) -> None:
        if isinstance(error, SettingsError):
            log.error("The kiosk cannot start: %s", error)
            self._go_back(str(error))
        else:  # Its text could hold anything, so only the log gets it.
            log.error("The kiosk cannot start", exc_info=error)
            self._go_back(type(error).__name__)

    def _go_back(self, problem: str) -> None:
        log.warning("The kiosk is going back to its last good settings")
        self._trial.go_back()
        self._runs_on_rejected_settings = True
        self.last_change = LastChange(Progress.FAILED, problem)

    def _run_kiosk(
        self, kiosk: "Kiosk | FirstRun", settings: Settings, heartbeats: dict[str, Heartbeat]
    ) -> bool:
        """Returns whether the kiosk is to be started again."""
        heartbeats.clear()
        timer = QTimer(interval=_LOOK_MILLISECONDS)
        timer.timeout.connect(lambda: self._look_at(kiosk))
        with kiosk:
            if isinstance(kiosk, Kiosk):
                heartbeats.update(heartbeats_of(*kiosk.vital_threads, settings.ils.timeout))
                self.kiosk = kiosk
            else:
                self.first_run = kiosk
            self._match_console_to(settings)
            self._look_timer = timer
            timer.start()
            # `run_until_stopped` puts in handlers that would lose a signal as the loop is left.
            QTimer.singleShot(0, self._stop_cleanly_from_now_on)
            code = 0 if self._must_stop else run_until_stopped(self._application)
            self._stop_cleanly_from_now_on()
            timer.stop()
            self.kiosk = self.first_run = self._look_timer = None
        return code == _START_AGAIN and not self._must_stop

    def _look_soon(self) -> None:
        """For any thread that has changed what `_look_at` acts on."""
        self._screen_thread.submit(lambda _: self._look_every(_LOOK_MILLISECONDS))

    def _look_every(self, milliseconds: int) -> None:
        if self._look_timer and self._look_timer.interval() != milliseconds:
            self._look_timer.setInterval(milliseconds)

    def _look_at(self, kiosk: "Kiosk | FirstRun") -> None:
        kiosk.show_console_address(self._console_address)
        with self._changing:
            if kiosk.is_paused:
                if self.last_change == LastChange(Progress.WAITING):
                    self.last_change = LastChange(Progress.STARTING)
                is_to_stop = self._stop_request.is_made and not self._while_stopped
                self._application.exit(0 if is_to_stop else _START_AGAIN)
            elif self._while_stopped or self._stop_request.is_made:
                kiosk.pause_if_unused()
                self._look_every(_LOOK_MILLISECONDS)
            elif self._console is None or self._console_address is not None:
                self._note_started()
                self._look_every(_CALM_LOOK_MILLISECONDS)
            elif self._trial.has_begun and (
                time.monotonic() - self._built_at > _CONSOLE_PATIENCE_SECONDS
            ):
                self.note_console_problem("the console did not start")

    def _note_started(self) -> None:
        if self._trial.has_begun or self.last_change == LastChange(Progress.STARTING):
            self._trial.accept()
            self.last_change = LastChange(Progress.DONE)

    def _do_work_between_visits(self) -> None:
        with self._changing:
            jobs, self._while_stopped = self._while_stopped, []
        for job in jobs:
            try:
                self._run_feeding_watchdog(job)
            except RequestFailed as error:
                self.last_change = LastChange(Progress.FAILED, str(error))

    def _run_feeding_watchdog(self, job: Callable[[], None]) -> None:
        """The watchdog's timer is Qt's, so a job runs on another thread, for a limited time."""
        deadline = time.monotonic() + _JOB_PATIENCE_SECONDS
        with ThreadPoolExecutor(1, "between visits") as pool:
            running = pool.submit(job)
            while time.monotonic() < deadline:
                self._application.processEvents()
                if wait([running], _LOOK_MILLISECONDS / 1000).done:
                    break
            running.result()

    def _match_console_to(self, settings: Settings) -> None:
        """The console keeps running, and staff stay signed in, unless its address changes."""
        console = settings.console
        address = console.listen, console.names, console.certificate_file, console.key_file
        wanted = address if console.listen else None
        if wanted != self._console_built_on:
            self._stop_console()
            self._console_built_on = wanted
        if wanted and self._console is None:
            from kiosk.supervisor.agent import ConsoleAgent
            from kiosk.supervisor.console_process import ConsoleProcess

            self._console = ConsoleProcess(ConsoleAgent(self))
            self._console.start()

    def _stop_console(self) -> None:
        if self._console:
            self._console.stop()
        self._console = self._console_address = None

    def _stop_cleanly_from_now_on(self) -> None:
        """Once the threads run, a request may be on the wire, whether or not Qt's loop is."""

        def stop(*_signal: object) -> None:
            self._must_stop = True
            QTimer.singleShot(0, QCoreApplication.exit)

        for number in STOP_SIGNALS:
            signal.signal(number, stop)
