"""The notice and the sound that the patron was last given."""

from itertools import count

from kiosk.circulation.model.view import Notice, Sound

_SOUND_NUMBERS = count(1)


class Feedback:
    """Holds a visit's current notice and sound, for its next view."""

    def __init__(self) -> None:
        self.notice: Notice | None = None
        self.sound: tuple[int, Sound] | None = None

    def say(self, notice: Notice, sound: Sound | None = Sound.ATTENTION) -> None:
        self.notice = notice
        if sound is not None:
            self.play(sound)

    def play(self, sound: Sound) -> None:
        self.sound = next(_SOUND_NUMBERS), sound
