"""How a UID is written in a patron's record. Each model of reader that staff use has its way."""

from dataclasses import dataclass
from typing import Literal

Notation = Literal["hex", "lowercase_hex", "decimal"]


@dataclass(frozen=True)
class UidSpelling:
    """A UID's notation, its byte order, and the digits that it is padded to."""

    notation: Notation = "hex"
    reverse: bool = False
    digits: int = 0

    def spell(self, uid: bytes) -> str:
        ordered = uid[::-1] if self.reverse else uid
        text = str(int.from_bytes(ordered)) if self.notation == "decimal" else ordered.hex()
        return (text.upper() if self.notation == "hex" else text).zfill(self.digits)
