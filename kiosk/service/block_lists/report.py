"""Says what was taken from a block list, what was passed over, and why. It holds no card."""

from dataclasses import dataclass, field
from enum import Enum
from typing import Any

from kiosk.service.block_lists.columns import column_name

_LINES_NAMED = 20


class PassedOver(Enum):
    """Why a row gave no card."""

    TITLE = "above the list"
    HEADING = "the heading"
    COMMENT = "a comment, which begins with #"
    TOTAL = "a total or a footer"
    NO_CARD = "no card in that column"
    ERROR = "a spreadsheet's error, such as #N/A, in place of the card"


class Doubt(Enum):
    """Why a row that was taken deserves a look."""

    COMMENT = "begins with #, but has a card in that column"
    TOTAL = "is labelled as a total, but its number looks like a card"
    NO_DIGIT = "has no digit, so it was taken as a user name"
    AMOUNT = "looks like an amount of money"
    ZEROS = "ends in many zeros, as if a spreadsheet had rounded it"
    ITEM = "looks like an item's barcode, by the patterns under [scanner]"


@dataclass
class Lines:
    """How many rows there are of one kind, and where the first of them are."""

    count: int = 0
    first: list[int] = field(default_factory=list)

    def add(self, number: int) -> None:
        self.count += 1
        if len(self.first) < _LINES_NAMED:
            self.first.append(number)

    def describe(self, row_word: str) -> str:
        rest = self.count - len(self.first)
        numbers = ", ".join(map(str, self.first)) + (f" and {rest} more" if rest else "")
        return f"{row_word}{'s' if self.count > 1 else ''} {numbers}"


@dataclass
class Report:
    """What an import took and passed over. Each row that is not empty is counted once."""

    sheet: str | None = None
    other_sheets: list[str] = field(default_factory=list)
    column: int = 1
    heading: str = ""
    is_evergreen: bool = False
    taken: int = 0
    cards: int = 0
    """How many different cards the rows that were taken hold."""
    passed_over: dict[PassedOver, Lines] = field(default_factory=dict)
    doubts: dict[Doubt, Lines] = field(default_factory=dict)

    def pass_over(self, number: int, why: PassedOver) -> None:
        self.passed_over.setdefault(why, Lines()).add(number)

    def doubt(self, number: int, why: Doubt) -> None:
        self.doubts.setdefault(why, Lines()).add(number)

    def sentences(self) -> list[str]:
        word = "line" if self.sheet is None else "row"
        source = column_name(self.column, self.heading)
        if self.is_evergreen:
            source = "Evergreen's offline list"
        if self.sheet is not None:
            source += f" of the sheet {self.sheet!r}"
        said = [f"Took {self.taken} {word}{'' if self.taken == 1 else 's'} from {source}."]
        if repeats := self.taken - self.cards:
            said.append(f"Of those, {repeats} repeated an earlier card.")
        said += [
            f"Passed over the sheet {name!r}: one sheet is read." for name in self.other_sheets
        ]
        for why, lines in self.passed_over.items():
            said.append(f"Passed over {lines.describe(word)}: {why.value}.")
        for doubt, lines in self.doubts.items():
            subject = "it" if lines.count == 1 else "each"
            said.append(f"Check {lines.describe(word)}: {subject} {doubt.value}.")
        return said

    def as_values(self) -> dict[str, Any]:
        """Returns it in a form for JSON."""

        def listed(groups: dict[PassedOver, Lines] | dict[Doubt, Lines]) -> list[dict[str, Any]]:
            return [
                {"reason": why.name.lower(), "count": lines.count, "lines": lines.first}
                for why, lines in groups.items()
            ]

        return vars(self) | {"passed_over": listed(self.passed_over), "doubts": listed(self.doubts)}
