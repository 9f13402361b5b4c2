"""What is said, through Qt's mock engine."""

from functools import partial

import pytest
import shiboken6
from PySide6.QtTextToSpeech import QTextToSpeech

from drivers.simulators import Acr1552Simulator, SimulatedTag
from kiosk.ui.speaker import Speaker
from tests.support.library import INES, PIN
from tests.support.screens import DOWN, ENTER, LEFT, RIGHT, START, UP


class Ears:
    """The speaker is brought into this process, where its engine can be watched."""

    def __init__(self, visitor, monkeypatch):
        self.visitor, self.engine, self.said = visitor, QTextToSpeech("mock"), []
        self.cut_in, self.orders = [], []
        voice, speaker = visitor.touchscreen.voice, Speaker(self.engine, lambda *_news: None)
        monkeypatch.setattr(voice, "_start", lambda: None)
        monkeypatch.setattr(voice, "_order", partial(self._pass_on, speaker))
        monkeypatch.setattr(speaker, "say", partial(self._note, speaker.say))
        self._heard = 0

    def _pass_on(self, speaker, *order):
        self.orders.append(order)
        speaker.obey(*order)

    def _note(self, say, text, interrupting):
        self.said.append(text)
        self.cut_in.append(interrupting)
        say(text, interrupting)

    def hear(self, *phrases):
        """Whatever has been said since the last time, once these are in it."""

        def news():
            text = " ".join(self.said[self._heard :])
            return text if all(phrase in text for phrase in phrases) else None

        try:
            return self.visitor.wait_until(news, f"the words {phrases}")
        finally:
            print(self.said[self._heard :])
            self._heard = len(self.said)


@pytest.fixture
def listen(open_kiosk, monkeypatch, request):
    def start(devices=None, **speech):
        visitor = open_kiosk(
            speech={"engine": "mock", **speech}, scanner={"key_gap_ms": 10}, **(devices or {})
        )
        ears = Ears(visitor, monkeypatch)
        request.addfinalizer(lambda: shiboken6.delete(ears.engine))
        visitor.wait_for(START)
        assert ears.said == []
        visitor.key("5")
        ears.hear("Speech is on", START, "Borrow, button")
        return visitor, ears

    return start


def sign_in(visitor, ears):
    visitor.scan(INES)
    ears.hear("Enter your PIN")
    for count, digit in enumerate(PIN, start=1):
        visitor.key(digit)
        ears.hear(f"{count} character")
    visitor.key(ENTER)
    ears.hear("Scan your first item")


def test_each_screen_result_and_the_receipt_are_said_with_no_title_or_name(listen):
    visitor, ears = listen()
    sign_in(visitor, ears)
    visitor.scan("B1")
    ears.hear("An item. Borrowed. Due Monday 22 March.", "1 item borrowed")
    visitor.scan("HELD")
    ears.hear("Not borrowed. Reserved for someone else.")
    visitor.scan("9781861972712")
    ears.hear("the ISBN")
    visitor.choose("My loans")
    ears.hear("items on loan")
    visitor.choose("Renew")
    visitor.choose("Finish")
    ears.hear("Would you like a receipt?", "Print receipt, button")
    visitor.key(ENTER)
    ears.hear("Your receipt", "Borrowed. Due Monday 22 March.", "Please take your receipt")
    everything = " ".join(ears.said)
    assert not any(
        word in everything for word in ("Ines", "Winter Bees", "Paper Boats", "Slow", "001")
    )


@pytest.mark.parametrize("headset", [True, False])
def test_titles_and_names_are_said_with_a_headset_or_consent(listen, headset):
    visitor, ears = listen(headset=headset)
    if not headset:
        visitor.key("9")
        ears.hear("Titles and names are read out")
    sign_in(visitor, ears)
    visitor.scan("B1")
    ears.hear("Winter Bees. Borrowed.")
    assert any("Hello, Ines" in text for text in ears.said)


def test_a_pin_is_never_said_even_in_private(listen):
    visitor, ears = listen(headset=True)
    visitor.scan(INES)
    ears.hear("Enter your PIN")
    before = len(ears.said)
    for count, digit in enumerate("739", start=1):
        visitor.key(digit)
        ears.hear(f"{count} character")
    visitor.touch("8")
    ears.hear("4 characters")
    assert not set("789") & set("".join(ears.said[before:]))


def test_a_pin_is_entered_with_arrows_and_every_digit_sounds_the_same(listen, server):
    server.library.accounts[INES].pin = "1605"
    visitor, ears = listen()
    visitor.scan(INES)
    ears.hear("press Up for the middle key")
    visitor.key(UP)
    ears.hear("The middle key")
    for count, way in enumerate([(UP, LEFT), (RIGHT,), (DOWN, DOWN), ()], start=1):
        visitor.key(*way, ENTER)
        assert ears.hear("entered").startswith(f"The middle key. {count} character")
    visitor.key(DOWN, DOWN, RIGHT)
    assert ears.hear("OK") == "OK, button."
    visitor.key(ENTER)
    ears.hear("Scan your first item")


def test_it_can_be_repeated_paused_interrupted_and_made_louder_or_slower(listen):
    visitor, ears = listen()
    engine, states = ears.engine, ears.engine.State
    visitor.key("0")
    visitor.wait_until(lambda: ("pause_or_resume",) in ears.orders)
    visitor.wait_until(lambda: engine.state() is states.Ready)
    visitor.key("5")
    assert "Speech is on" not in ears.hear(START)
    visitor.key(DOWN)
    assert ears.hear("Return") == "Return, button. No card needed."
    visitor.key("8")
    ears.hear("Volume 80%")
    visitor.key("4")
    ears.hear("speed 3 of 7")
    assert (engine.volume(), engine.rate()) == (0.8, -0.2)
    ears.orders.clear()
    visitor.touch_at(visitor.window.geometry().topLeft())
    visitor.wait_until(lambda: ("stop",) in ears.orders)
    visitor.wait_until(lambda: engine.state() is states.Ready)


def test_it_speaks_the_screens_language(listen):
    visitor, ears = listen()
    visitor.touch("English")
    visitor.touch("Deutsch")
    ears.hear("Was möchten Sie tun?")
    assert [order[-1] for order in ears.orders if order[0] == "tune"][-1] == "de_DE"


def test_the_idle_warning_is_said_once_and_the_next_visit_is_silent(listen):
    visitor, ears = listen()
    visitor.clock.advance(46)
    ears.hear("Are you still there?", "Press Enter")
    visitor.clock.advance(5)
    visitor.wait_for("14 seconds")
    assert visitor.sounds[-1] == "attention"
    visitor.clock.advance(20)
    visitor.wait_for(START)
    visitor.touch("Return")
    visitor.wait_for("Scan an item")
    assert [text for text in ears.said if "still there" in text] == ears.said[-1:]


def test_a_mistake_that_is_made_twice_is_said_twice(listen):
    visitor, ears = listen()
    sign_in(visitor, ears)
    for _ in range(2):
        visitor.scan("9781861972712")
        assert ears.hear("the ISBN").count("ISBN") == 1


def test_a_result_cuts_the_instructions_short_but_waits_for_another_result(listen):
    visitor, ears = listen()
    sign_in(visitor, ears)
    for item, words in (("B1", "Borrowed."), ("HELD", "Not borrowed.")):
        visitor.scan(item)
        ears.hear(words)
    results = zip(ears.said, ears.cut_in, strict=True)
    assert [cut_in for text, cut_in in results if "An item" in text] == [True, False]


def test_consent_reads_out_what_was_left_out(listen):
    visitor, ears = listen()
    sign_in(visitor, ears)
    visitor.scan("B1")
    ears.hear("An item")
    visitor.key("9")
    assert "An item" not in ears.hear("Titles and names are read out", "Winter Bees")


def test_with_no_engine_the_patron_is_told(open_kiosk):
    visitor = open_kiosk(speech={"engine": "none"})
    visitor.key("5")
    visitor.wait_for("Speech is not working")


def test_a_stack_on_a_reader_for_one_tag_is_spoken_of(listen):
    with Acr1552Simulator() as reader:
        visitor, ears = listen({"rfid": {"driver": "pcsc", "virtual_port": reader.port}})
        visitor.touch("Return")
        ears.hear("Put one item on the pad to return it")
        reader.put(SimulatedTag("B1"), SimulatedTag("B2"))
        ears.hear("One item at a time")


@pytest.mark.parametrize(("languages", "shown"), [(["de", "en"], START), (["de"], "Sprachausgabe")])
def test_with_no_voice_for_the_language_a_listener_gets_english_or_is_told(
    open_kiosk, languages, shown
):
    visitor = open_kiosk(speech={"engine": "mock"}, screen={"languages": languages})
    visitor.wait_for("Was möchten Sie tun?")
    visitor.key("5")
    visitor.wait_for(shown)
