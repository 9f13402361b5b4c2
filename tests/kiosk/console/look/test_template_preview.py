"""What the preview shows of a template, and which templates it turns down."""

from datetime import datetime

import pytest

from drivers.printer import Line
from kiosk.console.look.child import Overran, call_in_child
from kiosk.receipts.preview import Flaw, preview, samples_for
from kiosk.receipts.printing import RECEIPT, SLIP
from kiosk.receipts.templates import built_in
from kiosk.wording import Formats


def tried(source, name=RECEIPT, columns=32):
    return preview(source, columns, samples_for(name, "Elm", Formats(datetime.now)))


@pytest.mark.parametrize("name", [RECEIPT, SLIP])
@pytest.mark.parametrize("columns", [16, 48])
def test_the_built_in_templates_fill_the_papers_width(name, columns):
    shown = tried(built_in(name), name, columns)
    assert max(len(line.text) for line in shown.lines) == columns
    assert Line("Winter Bees", bold=name == SLIP) in shown.lines


@pytest.mark.parametrize(
    ("source", "flaw", "line_number"),
    [
        ("One\n{% for %}", Flaw.MISTAKE, 2),
        ("One\nTwo\n{{ titel }}", Flaw.MISTAKE, 3),
        ("{{ borrowed[0].title }}", Flaw.MISTAKE, 1),  # Not every visit has a loan.
        ("{{ library.__class__ }}", Flaw.MISTAKE, 1),
        (" \n", Flaw.BLANK, None),
        ("<html>", Flaw.WEB_PAGE, None),
        ("\n{{ 'x' * 10**9 }}", Flaw.RUNS_AWAY, 2),
        ("{% macro a() %}{{ a() }}{% endmacro %}{{ a() }}", Flaw.RUNS_AWAY, 1),
        ("{{ 'x\\n' * 501 }}", Flaw.RUNS_AWAY, None),
        (
            "{% for a in borrowed %}{{ 'x\\n' * borrowed | length }}{% endfor %}",
            Flaw.RUNS_AWAY,
            None,
        ),
    ],
)
def test_a_flaw_is_named_with_its_line(source, flaw, line_number):
    shown = tried(source)
    assert (shown.flaw, shown.line_number, shown.lines) == (flaw, line_number, ())


def test_a_child_cannot_take_more_memory_than_it_is_given():
    assert call_in_child(sum, [1, 2], cpu_seconds=5, megabytes=100) == 3
    with pytest.raises(Overran):
        call_in_child(bytearray, 200_000_000, cpu_seconds=5, megabytes=100)
