"""One row of a table of refusals."""

import unicodedata
from dataclasses import dataclass
from functools import cached_property
from typing import Literal

from sip_client.model.codes import Reason


@dataclass(frozen=True)
class Refusal:
    """A message that a server may send, and what it means."""

    message: str
    """`*` stands for any text. Case, spacing and a closing full stop do not count."""
    reason: Reason
    shown: bool = False
    """The message tells a patron more than its reason does."""
    explains_a_block: bool = True
    """False for what a server also says of accounts that are blocked for something else."""

    @property
    def about(self) -> Literal["patron", "item"] | None:
        """Whether the cause is the patron or the item. None if the message gives no cause."""
        if self.reason is Reason.OTHER:
            return None
        return "patron" if self.reason.is_about_the_patron else "item"

    def matches(self, text: str) -> bool:
        """Whether this is the whole of `text`, which has been through `comparable`."""
        first, *others = self._pieces
        if not others or not text.startswith(first):
            return text == first
        position = len(first)
        for piece in others[:-1]:
            if (found := text.find(piece, position)) < 0:
                return False
            position = found + len(piece)
        return text[position:].endswith(others[-1])

    @cached_property
    def _pieces(self) -> list[str]:
        return comparable(self.message).split("*")


def comparable(text: str) -> str:
    """The text without what servers vary freely. Horizon and TLC begin a message with #."""
    plain = unicodedata.normalize("NFKC", text).casefold().replace("’", "'")
    return " ".join(plain.split()).replace(" :", ":").lstrip("#- ").rstrip(".!:。 ")


def rows(
    reason: Reason, *messages: str, shown: bool = False, explains_a_block: bool = True
) -> tuple[Refusal, ...]:
    return tuple(Refusal(message, reason, shown, explains_a_block) for message in messages)
