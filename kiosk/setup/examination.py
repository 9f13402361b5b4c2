"""Checks the library system from end to end, for `doctor` and for the console alike."""

from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, nullcontext

from kiosk.config import Settings
from kiosk.setup.findings import Finding, Grade
from kiosk.setup.rehearsal import Subjects, not_started, rehearse
from kiosk.setup.reply_checks import Replies, check_replies
from kiosk.setup.server_checks import check_card, check_server
from sip_client import SipClient

Interruptible = Callable[[], AbstractContextManager[Callable[[], bool]]]
"""Surrounds a rehearsal, and gives a function that says whether it is to stop."""


def examine_library_system(
    settings: Settings,
    card: str | None = None,
    pin: str | None = None,
    item: str | None = None,
    *,
    wrong_pin: bool = False,
    interruptible: Interruptible = lambda: nullcontext(lambda: False),
) -> Iterator[Finding]:
    """With a card it looks that up too. Only with an item does it rehearse, and change anything."""
    replies = Replies()
    with SipClient(settings.client_settings(), tap=replies) as client:
        online = False
        for finding in check_server(settings, client):
            online |= (finding.check, finding.grade) == ("status", Grade.OK)
            yield finding
        card_works = False
        if online and card is not None:
            for finding in check_card(settings, client, card, pin, try_wrong_pin=wrong_pin):
                card_works |= (finding.check, finding.grade) == ("test card", Grade.OK)
                yield finding
    yield from check_replies(settings.client_settings(), replies)
    if card and item and card_works:
        with interruptible() as interrupted:
            yield from rehearse(settings, Subjects(card, pin, item), interrupted)
    elif item:
        yield not_started("the server or the test card failed its check", "Put that right first")
