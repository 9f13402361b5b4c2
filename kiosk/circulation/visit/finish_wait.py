"""The wait after Finish, for replies still to come and items still to be unlocked or secured."""

from enum import StrEnum, auto

from kiosk.circulation.jobs import Jobs
from kiosk.circulation.model.feedback import Feedback
from kiosk.circulation.model.view import Notice
from kiosk.circulation.ports.clock import Clock
from kiosk.circulation.visit.item_lists import ItemLists

_LAST_CHANCE_SECONDS = 10


class Readiness(StrEnum):
    """Whether the visit can go on to its receipt."""

    NOT_YET = auto()
    NEWS = auto()
    """A result has come in since Finish that the patron must read."""
    READY = auto()


class FinishWait:
    """Decides when a visit can end after Finish, and asks once for any item that is needed back."""

    def __init__(self, clock: Clock, lists: ItemLists, jobs: Jobs, feedback: Feedback) -> None:
        self._clock = clock
        self._lists = lists
        self._jobs = jobs
        self._feedback = feedback
        self._attention_before = lists.needing_attention()
        self._last_chance_ends: float | None = None

    @property
    def has_asked_for_an_item(self) -> bool:
        return self._last_chance_ends is not None

    def insist(self) -> None:
        """Stops waiting for an item, because Finish has been pressed again."""
        if self.has_asked_for_an_item:
            self._last_chance_ends = self._clock.monotonic()

    def advance(self, *, someone_waits: bool) -> Readiness:
        if self._jobs.under_way or (not someone_waits and self._gives_a_last_chance()):
            return Readiness.NOT_YET
        if self._feedback.notice is Notice.ITEM_WANTED_BACK:
            self._feedback.notice = None
        news = self._lists.needing_attention() > self._attention_before
        if someone_waits or not news:
            self._lists.security.give_up()
        if self._jobs.under_way:
            return Readiness.NOT_YET
        unseen = someone_waits and self._lists.has_security_trouble()
        return Readiness.NEWS if news or unseen else Readiness.READY

    def _gives_a_last_chance(self) -> bool:
        """Waits a little for an item that was taken away before its security could be changed."""
        if not self._lists.security.waits_for_an_item:
            return False
        if self._last_chance_ends is None:
            self._last_chance_ends = self._clock.monotonic() + _LAST_CHANCE_SECONDS
            self._feedback.say(Notice.ITEM_WANTED_BACK)
        return self._clock.monotonic() < self._last_chance_ends
