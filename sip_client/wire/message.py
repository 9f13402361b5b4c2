"""One message, as text that has not been interpreted."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field


@dataclass(frozen=True, slots=True)
class Message:
    """Fixed fields go by name; tagged ones keep their order, and may repeat or be unknown."""

    code: str
    # Kept out of repr(), since they hold PINs and names.
    fixed: Mapping[str, str] = field(default_factory=dict, repr=False)
    fields: Sequence[tuple[str, str]] = field(default=(), repr=False)
    sequence: int | None = None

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
