"""Plays the sound that goes with each result."""

import logging
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cached_property
from typing import TYPE_CHECKING

from PySide6.QtCore import QLoggingCategory, QObject, QUrl, Slot

from assets import ASSETS
from kiosk.circulation.model.view import Sound

if TYPE_CHECKING:
    from PySide6.QtMultimedia import QSoundEffect

log = logging.getLogger(__name__)


@contextmanager
def qt_hushed() -> Iterator[None]:
    """Turns Qt's log off while it looks for sound servers.

    Qt warns of each that it does not find, from inside the dynamic loader. A handler in Python
    would deadlock there with any other thread that is importing.
    """
    QLoggingCategory.setFilterRules("*=false")
    try:
        yield
    finally:
        QLoggingCategory.setFilterRules("")


class Sounds(QObject):
    """Plays sounds by name. Without the libraries or a loudspeaker, the kiosk runs in silence."""

    @Slot(str)
    def play(self, sound: str) -> None:
        if effect := self._effects.get(sound):
            effect.play()

    @cached_property
    def _effects(self) -> dict[str, "QSoundEffect"]:
        """The sounds, loaded on first use, which keeps Qt Multimedia off the start-up path."""
        try:
            with qt_hushed():
                from PySide6.QtMultimedia import QMediaDevices, QSoundEffect

                loudspeakers = QMediaDevices.audioOutputs()
        except ImportError as error:
            log.warning("There will be no sound: %s", error)
            return {}
        if not loudspeakers:
            log.info("There will be no sound: no loudspeaker was found")
            return {}
        effects = {sound.value: QSoundEffect(self) for sound in Sound}
        for name, effect in effects.items():
            effect.setSource(QUrl.fromLocalFile(ASSETS / "sounds" / f"{name}.wav"))
        return effects
