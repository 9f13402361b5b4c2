"""Says things, through whatever engine Qt has."""

import logging
from functools import cached_property
from typing import TYPE_CHECKING

from PySide6.QtCore import QLocale, QObject, Signal

from kiosk.circulation.preferences import Preferences
from kiosk.ui.sounds import qt_hushed

if TYPE_CHECKING:
    from PySide6.QtTextToSpeech import QTextToSpeech

log = logging.getLogger(__name__)

_RATE_STEP = 0.2


class Voice(QObject):
    """Without the speech libraries or a voice, the kiosk runs in silence."""

    failed = Signal()

    def __init__(self, engine: str) -> None:
        super().__init__()
        self._name = engine
        self._locale: str | None = None
        self._has_spoken = False

    @cached_property
    def engine(self) -> "QTextToSpeech | None":
        """Loaded on first use, which keeps it off the start-up path."""
        try:
            with qt_hushed():
                from PySide6.QtTextToSpeech import QTextToSpeech

                known = self._name in QTextToSpeech.availableEngines()
                engine = QTextToSpeech(self._name, self) if known else None
        except ImportError as error:
            log.warning("There will be no speech: %s", error)
            return None
        if engine is None or engine.state() is QTextToSpeech.State.Error:
            why = engine.errorString() if engine else "Qt has no such engine"
            log.warning("There will be no speech from %s: %s", self._name, why)
            return None
        return engine

    def tune(self, wanted: Preferences, locale: str) -> None:
        if (engine := self.engine) is None:
            self.failed.emit()
            return
        if locale != self._locale:
            self._locale = locale
            self._choose_locale(engine, QLocale(locale))
        engine.setVolume(wanted.volume / 100)
        engine.setRate(wanted.rate * _RATE_STEP)

    def say(self, text: str, *, interrupting: bool) -> None:
        if self.engine is None or not text:
            return
        self._has_spoken = True
        if interrupting:
            self.engine.say(text)
        else:
            self.engine.enqueue(text)

    def pause_or_resume(self) -> None:
        if self.engine is not None:
            paused = self.engine.state() is self.engine.State.Paused
            self.engine.resume() if paused else self.engine.pause()

    def stop(self) -> None:
        if self._has_spoken and self.engine is not None:
            self.engine.stop()

    def _choose_locale(self, engine: "QTextToSpeech", wanted: QLocale) -> None:
        fitting = [has for has in engine.availableLocales() if has.language() == wanted.language()]
        if fitting:
            engine.setLocale(wanted if wanted in fitting else fitting[0])
        else:
            log.warning("The speech engine has no voice for %s", wanted.name())
