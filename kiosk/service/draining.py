"""Forwards all that is waiting, for the command line."""

from collections.abc import Callable
from contextlib import closing

from kiosk.circulation.clock import Clock
from kiosk.config import Settings
from kiosk.journal import Store
from kiosk.service.forwarder import Progress
from kiosk.service.service import Service
from sip_client import SipClient

# Long enough for an entry whose reply was lost to be settled.
_PATIENCE_SECONDS = 20.0
_POLL_SECONDS = 0.2


class _NoScout:
    """A command gives up on a server that is down."""

    def submit(self, job: Callable[[SipClient], None]) -> None:
        pass


def drain(settings: Settings, store: Store, clock: Clock) -> Progress:
    """Why it stopped. Raises `SipError` if the library system cannot be reached."""
    with closing(Service(settings, store, clock, _NoScout(), lambda _state: None)) as service:
        store.check()
        give_up = clock.monotonic() + _PATIENCE_SECONDS
        while True:
            progress = service.forwarder.step()
            if progress is Progress.MOVED:
                give_up = clock.monotonic() + _PATIENCE_SECONDS
            elif progress in (Progress.PAUSED, Progress.BUSY) and clock.monotonic() < give_up:
                clock.sleep(_POLL_SECONDS)
            else:
                return progress
