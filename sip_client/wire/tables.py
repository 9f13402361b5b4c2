"""What the tables of both versions are made of."""

from dataclasses import dataclass

from sip_client.wire.names import Code

COUNT_NAMES = (
    *("hold_count", "overdue_count", "charged_count"),
    *("fine_count", "recall_count", "unavailable_hold_count"),
)
"""The length of each list on a patron's account, in the order of `ItemList`."""


@dataclass(frozen=True)
class Fixed:
    """An untagged field of 2.00. `pattern` is strict enough to tell a message from noise."""

    name: str
    pattern: str


@dataclass(frozen=True)
class Layout:
    """The fields of one kind of message and, for a request, its reply and its effect."""

    fixed: tuple[Fixed, ...] = ()
    required: tuple[str, ...] = ()
    """Tags that a request carries even when they are empty: some servers insist."""
    reply: Code | None = None
    changes: bool = False
    """Whether the request alters a record, so that a repeat could alter it twice."""
    named: tuple[str, ...] = ()
    """What 3.0 has in place of `fixed`: the same names, each sent under a tag."""
