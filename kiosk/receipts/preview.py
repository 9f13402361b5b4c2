"""Tries a template on invented visits, and gives the lines that the printer would print."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import timedelta
from decimal import Decimal
from enum import StrEnum, auto
from itertools import chain, islice
from typing import Any

from drivers.printer import Line
from drivers.printer.layout import wrap
from kiosk.circulation.model.receipt import Receipt
from kiosk.circulation.model.view import Route, Row, RowState, Tally, Transaction
from kiosk.config.limits import TooLarge
from kiosk.receipts.printing import SLIP, full_sample, sample_contents
from kiosk.receipts.templates import Templates, is_web_page, line_number_of
from kiosk.wording import Formats
from sip_client import LibraryDate, Money

MOST_LINES = 500
"""For a visit of a few items. That is nearly two metres of paper."""
_MANY_ITEMS = 60
_MOST_LINES_FOR_MANY = 3000
_NO_SUCH_FIELD = re.compile("'dict object' has no attribute (.*)")


class Flaw(StrEnum):
    MISTAKE = auto()
    BLANK = auto()
    WEB_PAGE = auto()
    RUNS_AWAY = auto()


@dataclass(frozen=True)
class Preview:
    lines: tuple[Line, ...] = ()
    flaw: Flaw | None = None
    line_number: int | None = None
    detail: str = ""
    """What Jinja says of a mistake."""


def samples_for(name: str, library: str | None, formats: Formats) -> list[dict[str, Any]]:
    """The visit to show, and then a full one, a bare one and a long one, which are only tried."""
    shown = _usual_visit(name, library, formats)
    returned = Row(key="1", transaction=Transaction.RETURN, state=RowState.DONE, item="1")
    visits = (
        shown,
        full_sample(),
        Receipt(library_name=None, rows=(returned,)),
        replace(shown, rows=shown.rows[:1] * _MANY_ITEMS),
    )
    with formats.phrasebooks.speaking(None):
        return [sample_contents(name, visit, formats) for visit in visits]


def preview(source: str, columns: int, samples: Sequence[Mapping[str, Any]]) -> Preview:
    """A template can take any time and memory, so run this in a process that has limits."""
    if is_web_page(source):
        return Preview(flaw=Flaw.WEB_PAGE)
    templates = Templates(columns)
    try:
        shown, full, *others = (templates.render_source(source, sample) for sample in samples)
    except (TooLarge, MemoryError, OverflowError, RecursionError) as error:
        return Preview(flaw=Flaw.RUNS_AWAY, line_number=line_number_of(error))
    except Exception as error:
        detail = _NO_SUCH_FIELD.sub(r"\1 is undefined", str(error))
        return Preview(flaw=Flaw.MISTAKE, line_number=line_number_of(error), detail=detail)
    if not any(line.text.strip() for line in full):
        return Preview(flaw=Flaw.BLANK)
    lines = _wrapped(shown, columns, MOST_LINES)
    longest = max(len(_wrapped(one, columns, _MOST_LINES_FOR_MANY)) for one in (full, *others))
    if len(lines) > MOST_LINES or longest > _MOST_LINES_FOR_MANY:
        return Preview(flaw=Flaw.RUNS_AWAY)
    return Preview(lines)


def _wrapped(lines: list[Line], columns: int, most: int) -> tuple[Line, ...]:
    """Stops at one line more than `most`."""
    return tuple(islice(chain.from_iterable(wrap(line, columns) for line in lines), most + 1))


def _usual_visit(name: str, library: str | None, formats: Formats) -> Receipt:
    loan = Row(
        key="30012004417",
        transaction=Transaction.LOAN,
        state=RowState.DONE,
        item="30012004417",
        title="A Year Among the Lighthouse Keepers of the North",
        due=LibraryDate("", formats.now().date() + timedelta(days=21)),
        call_number="627.9 HAL",
    )
    film = replace(
        loan,
        key="30012009265",
        item="30012009265",
        title="The Long Tide (DVD)",
        fee=Money(Decimal("2.50")),
    )
    returned = Row(
        key="30012001738",
        transaction=Transaction.RETURN,
        state=RowState.DONE,
        item="30012001738",
        title="Winter Bees",
        call_number="638.1 ORM",
    )
    if name == SLIP:
        sent_on = replace(returned, route=Route.TRANSFER, destination="Ash Road")
        return Receipt(library_name=library, rows=(sent_on,))
    return Receipt(
        library_name=library,
        card_numbers=("20012000051234",),
        rows=(loan, film, returned),
        tallies={Transaction.LOAN: Tally(done=2), Transaction.RETURN: Tally(done=1)},
    )
