"""The quick `replace` gives what the standard one gives."""

import dataclasses
from datetime import datetime
from functools import cached_property

import pytest

from kiosk.circulation.model.copying import replace
from kiosk.journal import Entry, Kind

ENTRY = Entry(kind=Kind.CHECKOUT, item="B1", at=datetime(2027, 3, 1))


@dataclasses.dataclass(frozen=True)
class Square:
    side: int

    @cached_property
    def area(self):
        return self.side**2


@dataclasses.dataclass(frozen=True)
class Checked(Square):
    def __post_init__(self):
        if self.side < 0:
            raise ValueError


def test_the_copy_has_the_changes_and_the_original_has_not():
    copy, standard = replace(ENTRY, title="Bees"), dataclasses.replace(ENTRY, title="Bees")
    assert (copy, hash(copy), ENTRY.title) == (standard, hash(standard), None)


def test_a_wrong_name_is_refused():
    with pytest.raises(TypeError, match="tilte"):
        replace(ENTRY, tilte="Bees")


def test_what_was_cached_is_not_copied():
    small = Square(2)
    assert (small.area, replace(small, side=3).area) == (4, 9)


def test_a_value_that_checks_itself_still_does():
    with pytest.raises(ValueError):  # noqa: PT011
        replace(Checked(1), side=-1)
