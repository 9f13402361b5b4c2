"""Forwards all that is waiting, for the command line."""

from collections.abc import Callable
from contextlib import closing

from kiosk.circulation.ports.clock import Clock
from kiosk.config import Settings
from kiosk.journal import Store
from kiosk.service.forwarder import Progress
from kiosk.service.in_doubt import doubt
from kiosk.service.library_service import LibraryService
from sip_client import SipClient, Unreachable

# Long enough for an entry whose request was lost to be repeated, where that is harmless.
_PATIENCE_SECONDS = doubt.BEFORE_A_HARMLESS_REPEAT.total_seconds() + 5
_POLL_SECONDS = 0.2


class _NoProber:
    """Stands in for the prober, since a command gives up on a server that is down."""

    def submit(self, job: Callable[[SipClient], None]) -> None:
        pass


def drain(settings: Settings, store: Store, clock: Clock) -> Progress:
    """Forwards entries until no more can go, and returns why it stopped.

    Raises `SipError` if the library system cannot be reached.
    """
    with closing(
        LibraryService(settings, store, clock, _NoProber(), lambda _state: None)
    ) as service:
        store.check()
        give_up = clock.monotonic() + _PATIENCE_SECONDS
        while True:
            sent_before = service.forwarder.entries_tried
            progress = _step(service)
            if progress is Progress.MOVED:
                # A look at an entry that stays in doubt is no reason to go on for longer.
                if service.forwarder.entries_tried > sent_before:
                    give_up = clock.monotonic() + _PATIENCE_SECONDS
            elif progress in (Progress.PAUSED, Progress.BUSY) and clock.monotonic() < give_up:
                clock.sleep(_POLL_SECONDS)
            else:
                return progress


def _step(service: LibraryService) -> Progress:
    """Takes one step. It waits for a reply that may still come, even with no other connection."""
    link = service.link
    try:
        if link.trouble and not link.late_replies.obstacle:
            link.look_now()
        return service.forwarder.step()
    except Unreachable:
        if not link.late_replies:
            raise
        return Progress.PAUSED
