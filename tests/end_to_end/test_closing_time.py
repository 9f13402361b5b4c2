"""The real screen and threads follow the opening hours with nobody there."""

from kiosk.app import Kiosk
from kiosk.demo.robot import Robot
from kiosk.ui.application import start_qt
from tests.support.library import FakeClock
from tests.support.screens import START
from tests.support.stepped_kiosk import settings_for


def test_the_start_screen_closes_and_opens_untouched(qapp, server, tmp_path):
    start_qt()
    settings = settings_for(server, tmp_path, hours={"monday": "9-10:16, 10:17-17"})
    clock = FakeClock()
    clock.advance(59.95)  # So that the wait for the next minute is always short.
    with Kiosk(settings, clock=clock) as kiosk:
        kiosk.window.show_sized(1024, 768)
        passer_by = Robot(kiosk.window.qt)
        passer_by.wait_for("Elm Street Library")
        for words in ("It opens again today at 10:17.", START):
            clock.advance(60)
            passer_by.wait_for(words)
