"""The data on a receipt or a routing slip. `kiosk.receipts` puts it into words."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from kiosk.circulation.model.view import Row, Tally, Transaction


@dataclass(frozen=True, kw_only=True, repr=False)
class Receipt:
    library_name: str | None
    card_numbers: tuple[str, ...] = ()
    """Every number that stands for the patron, the scanned one first. None may be printed."""
    rows: tuple[Row, ...]
    tallies: Mapping[Transaction, Tally] = field(default_factory=dict)
    print_lines: tuple[str, ...] = ()
    language: str | None = None
    """The language to write it in. None means the library's default."""
