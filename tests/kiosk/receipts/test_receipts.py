from datetime import date, time
from decimal import Decimal

import pytest
from hypothesis import given
from hypothesis import strategies as st

from drivers.printer import EscPosPrinter, Line
from drivers.simulators import read_job
from kiosk.circulation.model.receipt import Receipt
from kiosk.circulation.model.view import Route, Row, RowState, Transaction
from kiosk.config import Settings, SettingsError
from kiosk.receipts import TemplatePrinter
from kiosk.receipts.printing import templates_from
from kiosk.wording import Formats
from sip_client import LibraryDate, Money
from tests.support.library import NOW

CARD = "29001000123456"
DUE = LibraryDate("", date(2027, 3, 22), time(23, 59))


class Paper(EscPosPrinter):
    def print(self, lines):
        (self.lines,) = read_job(self.render(lines))


def printed(*rows, columns=32, folder=None, slip=False, **receipt):
    paper = Paper("/unused", columns=columns)
    formats = Formats(lambda: NOW, branches={"ash": "Ash Road"})
    sections = {
        "printer": {"port": "/unused", "columns": columns},
        "receipts": {"templates": folder},
    }
    settings = Settings.model_validate({"ils": {"host": "localhost", "port": 1}, **sections})
    printer = TemplatePrinter(paper, templates_from(settings, formats), formats)
    contents = Receipt(**{"library_name": "Elm", "card_numbers": (CARD,), **receipt}, rows=rows)
    (printer.print_slip if slip else printer.print_receipt)(contents)
    return paper.lines


def row(title="Winter Bees", transaction=Transaction.LOAN, state=RowState.DONE, **facts):
    return Row(key=title, transaction=transaction, state=state, item="B1", title=title, **facts)


def text_of(lines):
    return "\n".join(line.text for line in lines)


def test_a_whole_receipt():
    lines = printed(
        row(due=DUE, fee=Money(Decimal("2.5"), "GBP"), print_lines=("Enjoy!",)),
        row("Clay", Transaction.RENEWAL, due=LibraryDate("End of term"), renewed=True),
        row("Owls", Transaction.RETURN),
        row("Tide", state=RowState.FEE_ASKED, fee=Money(Decimal(1), "GBP")),
        print_lines=("Closed on Monday",),
        columns=24,
    )
    rule = "-" * 24
    assert [line.text for line in lines] == [
        *("Elm", "1 Mar 2027, 10:15", "Card ****3456"),
        *(
            rule,
            "Borrowed",
            "",
            "Winter Bees",
            "  B1",
            "  Due 22 Mar 2027",
            "  Fee £2.50",
            "  Enjoy!",
        ),
        *(rule, "Renewed", "", "Clay", "  B1", "  Due End of term"),
        *(rule, "Returned", "", "Owls", "  B1"),
        *(rule, "Please note", "", "Tide", "  B1", "  Not borrowed. You were", "  not charged."),
        *(rule, "Closed on Monday", "Thank you!"),
    ]
    assert lines[0] == Line("Elm", large=True, centered=True)


def test_the_card_is_masked_wherever_it_turns_up():
    stranger = Row(
        key="x",
        transaction=Transaction.LOAN,
        state=RowState.REFUSED,
        item="29001000999999",
    )
    text = text_of(printed(row(print_lines=(f"For {CARD}",)), stranger, print_lines=(f"#{CARD}",)))
    assert text.count("****3456") == 3
    assert "29001000" not in text


def test_what_was_returned_is_not_also_on_loan():
    listed = row(transaction=Transaction.RENEWAL, state=RowState.LISTED)
    assert "Also on loan" in text_of(printed(listed))
    assert "Also on loan" not in text_of(printed(listed, row(transaction=Transaction.RETURN)))


@given(st.text(), st.text(), st.integers(16, 64))
def test_no_title_can_change_the_style_or_pass_the_width(title, print_line, columns):
    lines = printed(row("x" + title, print_lines=(print_line,)), columns=columns)
    assert all(len(line.text) * (2 if line.large else 1) <= columns for line in lines)
    assert [line.text for line in lines if line.large or line.bold] == ["Elm", "Borrowed"]


def test_a_title_is_not_a_template():
    assert "{{ 6 * 7 }} <b>" in text_of(printed(row("{{ 6 * 7 }}\x02<b>")))


def test_a_routing_slip():
    item = row(transaction=Transaction.RETURN, route=Route.TRANSFER, destination="ASH")
    lines = printed(item, slip=True)
    assert [line.text for line in lines if line.large] == ["TRANSFER", "Ash Road"]
    assert "Winter Bees\nB1" in text_of(lines)


def test_a_librarys_own_template(tmp_path):
    source = "Café\r\n{% for item in borrowed %}\r\n{{ item.title | bold }}\r\n{% endfor %}"
    (tmp_path / "Receipt.TXT").write_bytes(source.encode("utf-16"))
    assert printed(row(), folder=tmp_path) == (Line("Café"), Line("Winter Bees", bold=True))


@pytest.mark.parametrize(
    ("source", "problem"),
    [
        ("Hello\n{% if %}", "receipt.txt: line 2: Expected an expression"),
        ("\n{% for i in returned %}\n{{ i.titel }}{% endfor %}", "line 3: .* no attribute 'titel'"),
        ("{{ library | huge }}", "line 1: No filter named 'huge'"),
        ("{{ library.__class__.__mro__ }}", "unsafe"),
    ],
)
def test_a_mistake_in_a_template_is_found_at_the_start(tmp_path, source, problem):
    (tmp_path / "receipt.txt").write_text(source)
    with pytest.raises(SettingsError, match=problem):
        printed(folder=tmp_path)


def test_a_folder_without_templates_is_reported(tmp_path):
    with pytest.raises(SettingsError, match=r"has no receipt\.txt or slip\.txt"):
        printed(folder=tmp_path)


def test_a_template_that_fails_later_gives_way_to_the_built_in_one(tmp_path, caplog):
    (tmp_path / "receipt.txt").write_text("{{ returned[0].title }}")
    assert printed(row(), folder=tmp_path) == printed(row())
    assert "receipt.txt failed" in caplog.text
