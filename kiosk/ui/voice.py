"""Says things, through whatever engine Qt has."""

import logging
from functools import cached_property
from typing import TYPE_CHECKING

import shiboken6
from PySide6.QtCore import QLocale, QObject, Signal

from kiosk.circulation.preferences import Preferences
from kiosk.ui.sounds import qt_hushed

if TYPE_CHECKING:
    from PySide6.QtTextToSpeech import QTextToSpeech

log = logging.getLogger(__name__)

_RATE_STEP = 0.2
# Of eSpeak's voices, Qt would take the Caribbean one for America and Portugal's for Brazil. It does
# not know the code for Mandarin, and so files those voices under the C locale. The other of them
# reads Chinese as English letters and tone numbers.
_BETTER_VOICES = {
    "en_US": "English (America)",
    "pt_BR": "Portuguese (Brazil)",
    "zh": "Chinese (Mandarin, latin as Pinyin)",
}


class Voice(QObject):
    """Without the speech libraries or a voice, the kiosk runs in silence."""

    failed = Signal()

    def __init__(self, engine: str) -> None:
        super().__init__()
        self._name = engine
        self._wanted = Preferences(), "en"
        self._locale: str | None = None
        self._pace: tuple[int, int] | None = None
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
        self._wanted = wanted, locale
        # An engine that has failed before gets another chance.
        untried = "engine" not in vars(self)
        if not (self._apply() or (not untried and self._start_afresh())):
            self.failed.emit()

    def say(self, text: str, *, interrupting: bool) -> None:
        if self.engine is None or not text:
            return
        self._has_spoken = True
        if not (
            self._send(text, interrupting) or (self._start_afresh() and self._send(text, True))
        ):
            self.failed.emit()

    def pause_or_resume(self) -> None:
        if self.engine is not None:
            paused = self.engine.state() is self.engine.State.Paused
            self.engine.resume() if paused else self.engine.pause()

    def stop(self) -> None:
        if self._has_spoken and self.engine is not None:
            self.engine.stop()

    def _send(self, text: str, interrupting: bool) -> bool:
        if (engine := self.engine) is None:
            return False
        if interrupting:
            engine.stop()  # Qt would not stop what has been sent but has not begun.
            engine.say(text)
        else:
            engine.enqueue(text)
        return engine.state() is not engine.State.Error

    def _apply(self) -> bool:
        if (engine := self.engine) is None:
            return False
        wanted, locale = self._wanted
        if (pace := (wanted.volume, wanted.rate)) != self._pace:
            # With speech-dispatcher gone, setting either is a segfault. Only speaking finds it out.
            if self._name == "speechd" and not self._send(" ", True):
                return False
            self._pace = pace
            engine.setVolume(wanted.volume / 100)
            engine.setRate(wanted.rate * _RATE_STEP)
        if locale != self._locale:
            self._locale = locale
            _choose_voice(engine, QLocale(locale))
        return engine.state() is not engine.State.Error

    def _start_afresh(self) -> bool:
        """Qt never reconnects, but a new engine starts speech-dispatcher again."""
        if (broken := self.engine) is not None:
            log.warning("Starting the speech engine again: %s", broken.errorString())
            shiboken6.delete(broken)
        del self.engine
        self._locale = self._pace = None
        return self._apply()


def _choose_voice(engine: "QTextToSpeech", wanted: QLocale) -> None:
    locales = engine.availableLocales()
    fitting = [has for has in locales if has.language() == wanted.language()]
    better = _BETTER_VOICES.get(wanted.name()) or _BETTER_VOICES.get(wanted.name()[:2])
    if fitting:
        engine.setLocale(wanted if wanted in fitting else fitting[0])
    elif better and QLocale.c() in locales:
        engine.setLocale(QLocale.c())
    if named := [voice for voice in engine.availableVoices() if voice.name() == better]:
        engine.setVoice(named[0])
    elif not fitting:
        log.warning("The speech engine has no voice for %s", wanted.name())
