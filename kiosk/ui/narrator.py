"""Decides what is said aloud: each screen, whatever then changes on it, and the focus.

The screen's own words come from the screen, so none can be forgotten here. Only its lists come
from the view, since their rows do not all exist at once.
"""

from collections.abc import Hashable, Mapping, Sequence

from PySide6.QtCore import QObject, QTimer, Signal, Slot

from kiosk.circulation.model.preferences import Preferences
from kiosk.ui.voice import Voice
from kiosk.wording import Formats
from kiosk.wording.menus import pace_text
from kiosk.wording.speech import introduction, privacy_text, sentences

# After these, the arrow keys lead to the rest.
_MOST_LISTED_ON_ARRIVAL = 30
_KEEP_ALIVE_MILLISECONDS = 2000
# Five minutes. An engine that never says that it has finished must not keep a visit open.
_MOST_KEEP_ALIVES = 150


class Narrator(QObject):
    """Follows the screen, and tells the `Voice` what to say."""

    wordsWanted = Signal()
    """Asks the screen for its texts. It answers at once, through `see`."""
    stillSpeaking = Signal()
    """Sent now and then during speech, since someone who is listening is not idle."""
    languageWanted = Signal(str)
    """Asks for the visit to go on in a language that can be spoken."""

    def __init__(self, voice: Voice, formats: Formats) -> None:
        super().__init__()
        self._voice = voice
        self._formats = formats
        self._wanted = Preferences()
        self._place: Hashable = None
        self._texts: Sequence[str] = ()
        self._focus = ""
        self._listed: Mapping[Hashable, str] = {}
        self._is_telling_results = False
        self._keep_alives = 0
        self._keep_alive_timer = QTimer(self, interval=_KEEP_ALIVE_MILLISECONDS)
        self._keep_alive_timer.timeout.connect(self._keep_visit_alive)
        voice.lacksLanguage.connect(self._fall_back_to_english)

    def follow(
        self, wanted: Preferences, place: Hashable, listed: Mapping[Hashable, str], notice: str
    ) -> None:
        """Says what has changed on the screen. A new `place` is read out whole.

        `notice` has just been given. It is said even if it was on the screen already.
        """
        before, self._wanted = self._wanted, wanted
        if not wanted.speech:
            if before.speech:
                self._place = None
                self._keep_alive_timer.stop()
                self._voice.stop()
            return
        if wanted != before:
            self._voice.tune(wanted, self._formats.phrasebooks.of(wanted.language).locale)
        with self._formats.phrasebooks.speaking(wanted.language):
            preface = _preface(before, wanted)
        results = [text for key, text in listed.items() if self._listed.get(key) != text]
        arrived, self._place, self._listed = place != self._place, place, listed
        if arrived or wanted.speaks_private > before.speaks_private:
            self._say_all(*preface)
        elif preface:
            self._read_screen()
            self._say_instead(*preface)
        else:
            self._say_news(results[:_MOST_LISTED_ON_ARRIVAL], notice)

    @Slot(list, str)
    def see(self, texts: list[str], focus: str) -> None:
        self._texts, self._focus = texts, focus

    @Slot()
    def repeat(self) -> None:
        if self._wanted.speech:
            self._say_all()

    @Slot()
    def pause(self) -> None:
        self._voice.pause_or_resume()

    @Slot()
    def stop(self) -> None:
        if self._wanted.speech:
            self._voice.stop()

    @Slot()
    def notice(self) -> None:
        """Says a change that the screen has made by itself, such as a move of the focus."""
        if self._wanted.speech:
            self._voice.stop()
            self._focus = ""
            self._say_instead(*self._read_screen())

    def _say_all(self, *preface: str) -> None:
        self._read_screen()
        listed = list(self._listed.values())[:_MOST_LISTED_ON_ARRIVAL]
        whole = dict.fromkeys((*preface, *self._texts))
        focus = "" if self._focus in listed else self._focus
        self._say_instead(*whole, *listed, focus)
        self._is_telling_results = bool(listed)

    def _say_instead(self, *texts: str) -> None:
        self._is_telling_results, self._keep_alives = False, 0
        self._keep_alive_timer.start()
        self._voice.say(sentences(*texts), interrupting=True)

    def _say_news(self, results: Sequence[str], notice: str) -> None:
        """Says what is new on a screen that has been read out already.

        What a scan has led to cuts the instructions short, but waits for an earlier result.
        """
        news = sentences(*results, *dict.fromkeys((notice, *self._read_screen())))
        is_result = bool(notice or results) and not self._is_telling_results
        self._is_telling_results |= is_result
        self._voice.say(news, interrupting=is_result)

    def _fall_back_to_english(self) -> None:
        """A listener could not even find the language menu by another language's voice."""
        if not self._wanted.speech:
            return
        if self._wanted.language != "en" and "en" in self._formats.phrasebooks.offered:
            self.languageWanted.emit("en")
        else:
            self._voice.stop()
            self._voice.failed.emit()

    def _keep_visit_alive(self) -> None:
        if self._voice.is_speaking and self._keep_alives < _MOST_KEEP_ALIVES:
            self._keep_alives += 1
            self.stillSpeaking.emit()

    def _read_screen(self) -> list[str]:
        """Reads the screen again, and returns what is new on it."""
        texts, focus = self._texts, self._focus
        self.wordsWanted.emit()
        news = [text for text in self._texts if text not in texts]
        return news if self._focus == focus else [*news, self._focus]


def _preface(before: Preferences, now: Preferences) -> list[str]:
    if not before.speech:
        return [introduction(), "" if now.speaks_private else privacy_text(False)]
    if (now.volume, now.rate) != (before.volume, before.rate):
        return [pace_text(now)]
    return [privacy_text(now.speaks_private)] if now.speaks_private != before.speaks_private else []
