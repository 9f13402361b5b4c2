"""The real screens, showing whatever display a test gives them, with no desk behind."""

from dataclasses import replace
from pathlib import Path

from PySide6.QtQml import qmlEngine

from kiosk.circulation.model.preferences import Theme
from kiosk.config import Settings
from kiosk.demo.robot import Robot
from kiosk.ui.touchscreen import Touchscreen
from kiosk.wording import Formats
from tests.support.library import NOW

_INSPECTION = (Path(__file__).parent / "inspection.js").read_text()


class ScreenViewer(Robot):
    def __init__(self, first, size, **sections):
        settings = Settings.model_validate({"ils": {"host": "localhost", "port": 1}, **sections})
        self.events, self.said = [], []
        self.touchscreen = Touchscreen(
            settings, first, Formats.of(settings, lambda: NOW), self.events.append
        )
        self.touchscreen.voice.say = lambda text, **_how: self.said.append(text)
        self.touchscreen.window.show_sized(*size)
        super().__init__(self.touchscreen.window.qt)
        self._engine = qmlEngine(self.window)
        self._inspection = self._engine.evaluate(_INSPECTION)
        self._scroll = self._engine.singletonInstance("Lendstand", "ScrollHelper")

    def close(self):
        self.touchscreen.close()

    def present(self, display, **preferences):
        self.wanted = replace(display.view.preferences, **preferences)
        silent = replace(display.view, preferences=self.wanted, sound=None)
        self.touchscreen.presenter.show(replace(display, view=silent))

    def show(self, display, **preferences):
        """Returns once nothing on the screen is moving any more."""
        self.present(display, **preferences)
        pictures, scroll = [None], self._scroll
        while len(pictures) < 3 or pictures[-1] != pictures[-2] or scroll.property("running"):
            self.pause(0.035 if len(pictures) == 2 else 0.001)
            pictures.append(self.window.grabWindow())
        return pictures[-1]

    def inspect(self):
        """The faults of the screen, and the words on it."""
        longer_side = max(self.window.width(), self.window.height())
        rules = {
            "target": max(44, 72 * longer_side / 1920),
            "contrast": 7 if self.wanted.theme is Theme.CONTRAST else 4.5,
            "textScale": self.wanted.text_percent / 100,
            "low": self.wanted.low,
        }
        engine = self._engine
        found = self._inspection.call(
            [engine.toScriptValue(self.window), engine.toScriptValue(rules)]
        )
        assert not found.isError(), found.toString()
        result = found.toVariant()
        return result["faults"], result["words"]
