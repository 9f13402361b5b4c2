"""All that a patron sees, hears and presses, put together from the settings."""

from collections.abc import Callable
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import QCoreApplication, QObject

from kiosk.circulation.model.events import Event, Scanned
from kiosk.circulation.model.view import Sound
from kiosk.config import Settings
from kiosk.dispatcher import Display
from kiosk.ui.keys import Keys, Wedge
from kiosk.ui.look import look_state
from kiosk.ui.narrator import Narrator
from kiosk.ui.presenter import Presenter
from kiosk.ui.sounds import Sounds
from kiosk.ui.voice import Voice
from kiosk.ui.window import KIOSK_WINDOW, KioskWindow
from kiosk.wording import Formats

if TYPE_CHECKING:
    from kiosk.ui.camera.feed import CameraFeed


class Touchscreen:
    """The window, its presenter, the keys, the sounds and the voice, connected to each other."""

    def __init__(
        self,
        settings: Settings,
        display: Display,
        formats: Formats,
        post: Callable[[Event], None],
        scene: Path = KIOSK_WINDOW,
        camera: "CameraFeed | None" = None,
        **scene_properties: QObject,
    ) -> None:
        self.voice = Voice(settings.speech.engine)
        self.narrator = narrator = Narrator(self.voice, formats)
        self.presenter = presenter = Presenter(
            display,
            formats,
            look_state(settings.screen),
            narrator,
            post,
            camera.viewfinder if camera else None,
        )
        presenter.exitWanted.connect(QCoreApplication.exit)
        if settings.screen.sound:
            presenter.soundWanted.connect(Sounds(presenter).play)
        self.voice.failed.connect(lambda: presenter.press("speech_failed"))
        narrator.languageWanted.connect(lambda code: presenter.press("prefer", f"language:{code}"))
        narrator.stillSpeaking.connect(presenter.give_more_time)
        self.window = KioskWindow(scene, kiosk=presenter, **scene_properties)
        self._camera = camera
        if camera:
            self.window.add_images("camera", camera.images)
            camera.viewfinder.taken.connect(lambda: presenter.soundWanted.emit(Sound.READ.value))
        presenter.languageChanged.connect(self.window.retranslate)
        wedge = None
        if scanner := settings.scanner.keyboard:
            wedge = replace(
                Wedge.of(scanner, lambda text: post(Scanned(text))),
                on_doubt=lambda text, readings: post(Scanned(text, readings)),
            )
        self._keys = Keys(self.window.qt, wedge, presenter.is_typing)
        self._keys.pressed.connect(presenter.keyPressed)

    def close(self) -> None:
        if self._camera:
            self._camera.close()
        self.window.close()
        self.presenter.close()
        self.voice.close()
