"""One message, as text that has not been interpreted."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace

Field = tuple[str, str]
Fields = Mapping[str, str | Sequence[str]]
"""More fields for a request, by tag: the specification's rarer ones, or a vendor's."""


class Tagged:
    """Looks values up by tag. The fields keep their order, and may repeat or be unknown."""

    __slots__ = ()
    fields: Sequence[Field]

    def get(self, tag: str) -> str | None:
        """The first value of a tag, trimmed. Servers use empty and absent alike: both are None."""
        for found, value in self.fields:
            if found == tag:
                return value.strip() or None
        return None

    def get_all(self, tag: str) -> tuple[str, ...]:
        """Every value of a tag that is not empty, trimmed."""
        values = (value.strip() for found, value in self.fields if found == tag)
        return tuple(value for value in values if value)


@dataclass(frozen=True, slots=True)
class Group(Tagged):
    """A named group of fields within a 3.0 message."""

    name: str
    fields: Sequence[Field] = field(default=(), repr=False)


@dataclass(frozen=True, slots=True)
class Message(Tagged):
    """One request or reply. Its values are kept out of repr(), since they hold PINs and names."""

    code: str
    fixed: Mapping[str, str] = field(default_factory=dict, repr=False)
    """By name. 2.00 sends these at fixed positions, and 3.0 under tags of their own."""
    fields: Sequence[Field] = field(default=(), repr=False)
    sequence: int | None = None
    groups: Sequence[Group] = field(default=(), repr=False)
    verbatim: str | None = field(default=None, repr=False)
    """All that follows the code, for a message that does not go by the tables."""

    def with_fields(self, more: Fields | None) -> "Message":
        """A copy with more fields. Each tag replaces its namesakes, and repeats for each value."""
        given = {tag: [v] if isinstance(v, str) else v for tag, v in (more or {}).items()}
        kept = (pair for pair in self.fields if pair[0] not in given)
        added = ((tag, value) for tag, values in given.items() for value in values)
        return replace(self, fields=(*kept, *added))

    def groups_named(self, name: str) -> tuple[Group, ...]:
        return tuple(group for group in self.groups if group.name == name)
