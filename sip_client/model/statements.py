"""Splits a screen message into the separate statements that a server has joined in it."""

import re
from collections.abc import Iterable

# Koha runs its greeting, the patron's note and its own warnings together, and adds more after "--".
_JOINT = re.compile(
    r"(?:\A|\s)--(?=\s|\Z)|(?<=\AGreetings from Koha\.)"
    r"|\s(?=PATRON EXPIRED|ACCOUNT LOCKED|Your account has expired as of |Messages for you: )"
)


def statements_in(messages: Iterable[str]) -> tuple[str, ...]:
    """Returns each statement once, in the order in which they came."""
    parts = (part.strip() for message in messages for part in _JOINT.split(message))
    return tuple(dict.fromkeys(filter(None, parts)))
