"""The program that speaks, through whatever engine Qt has. `Voice` starts it, and says why.

Each line that it reads or writes is a JSON array: a name, then its arguments. It imports nothing
of the kiosk's, so that it starts quickly.
"""

import json
import re
import sys
import threading
from collections import deque
from collections.abc import Callable
from typing import IO

from PySide6.QtCore import QCoreApplication, QLocale, QObject, Qt, QTimer, Signal
from PySide6.QtTextToSpeech import QTextToSpeech

from drivers.system.processes import take_input

State = QTextToSpeech.State

# Not after a number or an initial, as in "22. März".
_AFTER_A_SENTENCE = re.compile(r"(?<=[^\W\d]{2}[.!?…؟]) +|(?<=[。！？]) *")
_SENTENCE_MILLISECONDS = 90_000
_STOP_MILLISECONDS = 3000
# Of eSpeak's voices, Qt would take the Caribbean one for America and Portugal's for Brazil. It does
# not know the code for Mandarin, and so files those voices under the C locale. The other of them
# reads Chinese as English letters and tone numbers.
_BETTER_VOICES = {
    "en_US": "English (America)",
    "pt_BR": "Portuguese (Brazil)",
    "zh": "Chinese (Mandarin, latin as Pinyin)",
}
# eSpeak's Japanese reads only kana, and says "Chinese letter" in English for each kanji.
_UNUSABLE_VOICE = re.compile(r"Japanese(\+.*)?")


class Speaker:
    """Gives the engine one sentence at a time, and pauses by stopping.

    speech-dispatcher pauses only at the end of a sentence, and stays silent for good if it is
    interrupted before that.
    """

    def __init__(self, engine: QTextToSpeech, report: Callable[..., None]) -> None:
        self._engine = engine
        self._report = report
        self._locale = ""
        self._unsaid: deque[str] = deque()
        self._is_paused = False
        self._is_cut_short = False
        # It runs while the engine has a sentence. A daemon that has died never says so.
        self._deadline = QTimer(engine, singleShot=True)
        self._deadline.timeout.connect(lambda: sys.exit("The engine has stopped answering"))
        engine.stateChanged.connect(self._follow, Qt.ConnectionType.QueuedConnection)

    def obey(self, order: str, *arguments: object) -> None:
        getattr(self, order)(*arguments)
        self._go_on()
        self._report("done")

    def tune(self, volume: float, rate: float, locale: str) -> None:
        self._engine.setVolume(volume)
        self._engine.setRate(rate)
        if locale != self._locale:
            has_voice = self._choose_voice(QLocale(locale))
            self._locale = locale if has_voice else ""
            if not has_voice:
                self._report("no voice", locale)

    def say(self, text: str, interrupting: bool) -> None:
        if interrupting or self._is_paused:
            self.stop()
        self._unsaid.extend(filter(None, _AFTER_A_SENTENCE.split(text)))

    def pause_or_resume(self) -> None:
        self._is_paused = not self._is_paused and bool(self._unsaid)
        self._cut_short()

    def stop(self) -> None:
        self._unsaid.clear()
        self._is_paused = False
        self._cut_short()

    def _cut_short(self) -> None:
        if self._deadline.isActive() and not self._is_cut_short:
            self._is_cut_short = True
            self._deadline.start(_STOP_MILLISECONDS)
            self._engine.stop()

    def _follow(self, state: State) -> None:
        if state is State.Speaking and self._is_cut_short:
            self._engine.stop()  # Qt would not stop what had been sent but had not begun.
        elif state is State.Ready and self._deadline.isActive():
            self._deadline.stop()
            if not self._is_cut_short:
                self._unsaid.popleft()
            self._is_cut_short = False
        self._go_on()

    def _go_on(self) -> None:
        has_words = bool(self._unsaid) and not self._is_paused
        self._report("speaking", has_words)
        if has_words and not self._deadline.isActive():
            self._deadline.start(_SENTENCE_MILLISECONDS)
            self._engine.say(self._unsaid[0])
        if self._engine.state() is State.Error:
            sys.exit(self._engine.errorString())  # Qt never connects again, but a new process does.

    def _choose_voice(self, wanted: QLocale) -> bool:
        """Returns whether the engine has a voice for the language."""
        engine = self._engine
        locales = engine.availableLocales()
        fitting = [has for has in locales if has.language() == wanted.language()]
        better = _BETTER_VOICES.get(wanted.name()) or _BETTER_VOICES.get(wanted.name()[:2])
        if fitting:
            engine.setLocale(wanted if wanted in fitting else fitting[0])
        elif better and QLocale.c() in locales:
            engine.setLocale(QLocale.c())
        voices = engine.availableVoices()
        named = [voice for voice in voices if voice.name() == better]
        if not named and fitting and _UNUSABLE_VOICE.fullmatch(engine.voice().name()):
            named = [voice for voice in voices if not _UNUSABLE_VOICE.fullmatch(voice.name())]
            fitting = []
        if named:
            engine.setVoice(named[0])
        return bool(named or fitting)


class _Orders(QObject):
    """Reads the kiosk's orders on a thread, since on Windows Qt cannot watch a pipe."""

    arrived = Signal(str)
    ended = Signal()

    def read(self, pipe: IO[bytes]) -> None:
        with pipe:
            for line in pipe:
                self.arrived.emit(line.decode())
        self.ended.emit()


def serve(engine_name: str) -> None:
    application = QCoreApplication([])
    if engine_name not in QTextToSpeech.availableEngines():
        sys.exit("Qt has no such engine")
    engine = QTextToSpeech(engine_name)
    if engine.state() is State.Error:
        sys.exit(engine.errorString())
    speaker = Speaker(engine, lambda *news: print(json.dumps(news), flush=True))

    def end() -> None:
        speaker.stop()  # The kiosk has gone, and speech-dispatcher would talk on.
        application.quit()

    orders = _Orders()
    queued = Qt.ConnectionType.QueuedConnection
    orders.arrived.connect(lambda line: speaker.obey(*json.loads(line)), queued)
    orders.ended.connect(end, queued)
    threading.Thread(target=orders.read, args=[take_input()], daemon=True).start()
    application.exec()


if __name__ == "__main__":
    serve(sys.argv[1])
