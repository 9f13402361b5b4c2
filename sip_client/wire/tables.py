"""What the tables of both versions are made of."""

from dataclasses import dataclass

from sip_client.wire.names import Code


@dataclass(frozen=True)
class Fixed:
    """An untagged field of 2.00. `pattern` is strict enough to tell a message from noise."""

    name: str
    width: int
    pattern: str


@dataclass(frozen=True)
class Layout:
    fixed: tuple[Fixed, ...] = ()
    required: tuple[str, ...] = ()
    """Tags that a request carries even when they are empty: some servers insist."""
    reply: Code | None = None
    changes: bool = False
    """Whether the request alters a record, so that a repeat could alter it twice."""
    named: tuple[str, ...] = ()
    """What 3.0 has in place of `fixed`: the same names, each sent under a tag."""
