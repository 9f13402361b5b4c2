"""The real speaking process, with Qt's mock engine."""

import os
import signal
from contextlib import closing
from types import SimpleNamespace

import pytest
from PySide6.QtCore import QLocale
from PySide6.QtTextToSpeech import QTextToSpeech

from kiosk.circulation.model.preferences import Preferences
from kiosk.ui.application import start_qt
from kiosk.ui.speaker import Speaker
from kiosk.ui.voice import Voice

LONG = "A word. " * 500


@pytest.fixture
def voice(qapp):
    start_qt()
    with closing(Voice("mock")) as voice:
        voice.failures = []
        voice.failed.connect(lambda: voice.failures.append(True))
        voice.tune(Preferences(), "en_GB")
        yield voice


@pytest.fixture
def wait(qtbot):
    return lambda condition: qtbot.waitUntil(condition, timeout=30_000)


def test_it_starts_with_the_first_words_and_ends_with_the_kiosk(voice, wait):
    voice.stop()
    assert voice._process.processId() == 0
    voice.say(LONG, interrupting=True)
    wait(lambda: voice.is_speaking)
    voice.pause_or_resume()
    wait(lambda: not voice.is_speaking)
    voice.say(LONG, interrupting=False)
    wait(lambda: voice.is_speaking)
    speaker = voice._process.processId()
    voice.close()
    with pytest.raises(ProcessLookupError):
        os.kill(speaker, 0)


def test_a_pause_is_at_once_and_loses_no_words_and_new_words_end_it(qapp, wait, monkeypatch):
    engine, said, reports = QTextToSpeech("mock"), [], []
    monkeypatch.setattr(engine, "say", lambda text, say=engine.say: (said.append(text), say(text)))
    speaker = Speaker(engine, lambda *news: reports.append(news))
    speaker.obey("say", "Am 22. März. 好。Last.", True)
    speaker.obey("pause_or_resume")
    assert engine.state() is engine.State.Ready
    speaker.obey("pause_or_resume")
    wait(lambda: reports[-1] == ("speaking", False))
    assert said == ["Am 22. März.", "Am 22. März.", "好。", "Last."]

    speaker.obey("say", "Old. Older.", True)
    speaker.obey("pause_or_resume")
    speaker.obey("say", "New.", True)
    wait(lambda: reports[-1] == ("speaking", False))
    assert said[4:] == ["Old.", "New."]


def test_after_a_hang_the_words_are_said_again_and_after_a_crash_too_it_gives_up(voice, wait):
    voice.say(LONG, interrupting=True)
    wait(lambda: voice.is_speaking)
    first = voice._process.processId()
    os.kill(first, signal.SIGSTOP)
    voice.say(LONG, interrupting=True)
    assert voice._deadline.isActive()
    voice._deadline.timeout.emit()
    wait(lambda: voice._process.processId() != first and voice.is_speaking)
    assert voice.failures == []
    os.kill(voice._process.processId(), signal.SIGKILL)
    wait(lambda: voice.failures == [True])


def test_a_language_with_no_voice_is_reported_each_time_that_it_is_chosen(voice, wait):
    lacks = []
    voice.lacksLanguage.connect(lambda: lacks.append(True))
    for count in (1, 2):
        voice.tune(Preferences(), "ja_JP")
        voice.say("Hello.", interrupting=True)
        wait(lambda count=count: len(lacks) == count)


@pytest.mark.parametrize(
    ("names", "chosen"), [(["Japanese", "Japanese+Adam"], None), (["Japanese", "mei"], "mei")]
)
def test_espeaks_japanese_which_cannot_read_kanji_is_not_used(qapp, monkeypatch, names, chosen):
    engine, reports, set_voices = QTextToSpeech("mock"), [], []
    voices = [SimpleNamespace(name=lambda name=name: name) for name in names]
    monkeypatch.setattr(engine, "availableLocales", lambda: [QLocale("ja_JP")])
    monkeypatch.setattr(engine, "setLocale", lambda _locale: None)
    monkeypatch.setattr(engine, "availableVoices", lambda: voices)
    monkeypatch.setattr(engine, "voice", lambda: voices[0])
    monkeypatch.setattr(engine, "setVoice", lambda voice: set_voices.append(voice.name()))
    Speaker(engine, lambda *news: reports.append(news)).tune(0.5, 0, "ja_JP")
    assert (set_voices, reports) == (([chosen], []) if chosen else ([], [("no voice", "ja_JP")]))
