"""Says things, through a process of its own, which starts with the first of them.

Qt takes seconds to connect to speech-dispatcher, waits on it with no deadline, and crashes if it
dies at the wrong moment. None of that may happen to the screen.
"""

import json
import logging
import sys
from pathlib import Path

from PySide6.QtCore import QObject, QProcess, QTimer, Signal

from kiosk.circulation.model.preferences import Preferences

log = logging.getLogger(__name__)

_SPEAKER = Path(__file__).with_name("speaker.py")
_RATE_STEP = 0.2
_ANSWER_MILLISECONDS = 30_000
_EXIT_MILLISECONDS = 1000


class Voice(QObject):
    """Runs `speaker.py` and sends it commands. If it cannot speak, the kiosk runs in silence."""

    failed = Signal()
    lacksLanguage = Signal()
    """The engine has no voice for the language that it was last tuned to."""

    def __init__(self, engine: str) -> None:
        super().__init__()
        self.is_speaking = False
        self._engine = engine
        self._tuning: tuple[object, ...] = ()
        self._latest = ""
        self._is_second_try = False
        self._unanswered = 0
        self._process = QProcess(self)
        self._process.setProgram(sys.executable)
        self._process.setArguments(["-P", str(_SPEAKER), engine])
        self._process.readyReadStandardOutput.connect(self._read)
        self._process.finished.connect(self._after_its_end)
        self._process.errorOccurred.connect(self._after_an_error)
        self._deadline = QTimer(self, singleShot=True, interval=_ANSWER_MILLISECONDS)
        self._deadline.timeout.connect(self._process.kill)

    def tune(self, wanted: Preferences, locale: str) -> None:
        self._tuning = wanted.volume / 100, wanted.rate * _RATE_STEP, locale
        self._order("tune", *self._tuning)

    def say(self, text: str, *, interrupting: bool) -> None:
        if text:
            self._latest, self._is_second_try = text, False
            self._start()
            self._order("say", text, interrupting)

    def pause_or_resume(self) -> None:
        self._order("pause_or_resume")

    def stop(self) -> None:
        self._latest = ""
        self._order("stop")

    def close(self) -> None:
        self._latest = ""
        if self._is_running:
            self._process.closeWriteChannel()
            if not self._process.waitForFinished(_EXIT_MILLISECONDS):
                self._process.kill()
                self._process.waitForFinished(_EXIT_MILLISECONDS)

    @property
    def _is_running(self) -> bool:
        return self._process.state() is not QProcess.ProcessState.NotRunning

    def _start(self) -> None:
        if not self._is_running:
            self._process.start()
            self._order("tune", *self._tuning)

    def _order(self, *order: object) -> None:
        if self._is_running:
            self._process.write(f"{json.dumps(order)}\n".encode())
            self._unanswered += 1
            if not self._deadline.isActive():
                self._deadline.start()

    def _read(self) -> None:
        while self._process.canReadLine():
            match json.loads(bytes(self._process.readLine().data())):
                case ["done"]:
                    self._unanswered -= 1
                    self._deadline.start() if self._unanswered else self._deadline.stop()
                case ["speaking", is_speaking]:
                    self.is_speaking = is_speaking
                case ["no voice", locale]:
                    log.warning("The speech engine has no voice for %s", locale)
                    if self._tuning[-1:] == (locale,):
                        self.lacksLanguage.emit()

    def _after_its_end(self, status: int) -> None:
        self._deadline.stop()
        was_busy = self.is_speaking or self._unanswered > 0
        self.is_speaking, self._unanswered = False, 0
        if not (was_busy and self._latest):
            return
        last_words = bytes(self._process.readAllStandardError().data()).strip().rpartition(b"\n")[2]
        why = last_words.decode(errors="replace")
        log.warning("Speech from %s ended with status %d: %s", self._engine, status, why)
        if self._is_second_try:
            self.failed.emit()
        else:
            self.say(self._latest, interrupting=True)
            self._is_second_try = True

    def _after_an_error(self, error: QProcess.ProcessError) -> None:
        if error is QProcess.ProcessError.FailedToStart:
            log.warning("There will be no speech: %s", self._process.errorString())
            self._deadline.stop()
            self._unanswered = 0
            self.failed.emit()
