"""Block lists that are saved as .xlsx or .ods."""

import zipfile

import pytest

from kiosk.config import SettingsError, limits
from kiosk.service.block_lists.reading import BlockList, read_block_list
from kiosk.service.block_lists.report import PassedOver, Report
from tests.kiosk.service.block_lists.spreadsheets import write_ods, write_xlsx

either_kind = pytest.mark.parametrize("write", [write_xlsx, write_ods])


@pytest.fixture
def path(tmp_path):
    return tmp_path / "blocked"  # The contents tell the kind.


@either_kind
def test_numbers_and_text_are_read_where_the_sheet_shows_them(write, path):
    rows = [[], [None, "Name", "Card"], [None, "Zoë", 29001000123456], [], [None, "Åse", "007"]]
    write(path, {"Empty": [], "Blocked": [*rows, [None, "Total", 2]], "Notes": [["Ask Ann"]]})
    report = Report()
    assert list(BlockList(path).cards(report)) == ["29001000123456", "007"]
    assert (report.sheet, report.column, report.other_sheets) == ("Blocked", 3, ["Notes"])
    assert report.passed_over[PassedOver.TOTAL].first == [6]


@either_kind
def test_a_number_with_more_digits_than_a_spreadsheet_keeps_is_refused(write, path):
    with pytest.raises(SettingsError, match="row 2: a spreadsheet has rounded it"):
        read_block_list(write(path, {"Blocked": [["Card"], [2900100012345670]]}))


def test_the_empty_rows_and_columns_that_pad_a_sheet_cost_nothing(path):
    padding = '<table:table-cell table:number-columns-repeated="16383"/></table:table-row>'
    rows = (
        f'<table:table-row><table:table-cell office:value-type="float" office:value="7"/>{padding}'
        f'<table:table-row table:number-rows-repeated="1048575">{padding}'
    )
    assert read_block_list(write_ods(path, {"Blocked": rows})) == ["7"]


def test_of_two_sheets_with_cards_one_must_be_named(path):
    write_xlsx(path, {"May": [[100001]], "June": [[100002]], "Old": [[100003]]}, hidden=["Old"])
    with pytest.raises(SettingsError, match=r"'May' and 'June'\. Name the right one with --sheet"):
        read_block_list(path)
    with pytest.raises(SettingsError, match="no rows on a sheet named 'July'"):
        BlockList(path, sheet="July").preview()
    assert list(BlockList(path, sheet="june").cards(Report())) == ["100002"]


def test_a_damaged_spreadsheet_or_another_document_is_refused(path):
    whole = write_xlsx(path, {"Blocked": [[100001]]}).read_bytes()
    with zipfile.ZipFile(path, "w") as letter:
        letter.writestr("word/document.xml", "<document/>")
    for content in (path.read_bytes(), whole[:-30], b"\xd0\xcf\x11\xe0" + bytes(600)):
        path.write_bytes(content)
        with pytest.raises(SettingsError, match="cannot be read as a spreadsheet"):
            read_block_list(path)


def test_a_small_file_that_unpacks_to_a_huge_one_is_refused(path):
    write_xlsx(path, {"Blocked": [[100001]]})
    with (
        zipfile.ZipFile(path, "a", zipfile.ZIP_DEFLATED, compresslevel=1) as archive,
        archive.open("xl/sharedStrings.xml", "w") as member,
    ):
        for _ in range(limits.UNPACKED_SPREADSHEET.megabytes):
            member.write(bytes(limits.MB))
    with pytest.raises(SettingsError, match="unpacks to more than 200 MB, the limit"):
        read_block_list(path)


@pytest.mark.parametrize(
    ("write", "rows"),
    [
        (
            write_xlsx,
            '<row r="1"><c r="A1"><v>100001</v></c></row>'
            '<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>',
        ),
        (
            write_ods,
            '<table:table-row table:number-rows-repeated="1000000"><table:table-cell '
            'table:number-columns-repeated="1000" office:value-type="float" office:value="1"/>'
            "</table:table-row>",
        ),
        (
            write_ods,
            '<table:table-row table:number-rows-repeated="900000">'
            f'<table:table-cell office:value-type="string"><text:p>{"1" * 5000}</text:p>'
            "</table:table-cell></table:table-row>",
        ),
    ],
    ids=["a far corner", "repeated cells", "repeated text"],
)
def test_a_few_cells_that_span_a_huge_sheet_are_refused(write, rows, path):
    with pytest.raises(SettingsError, match="more than 400 MB, the limit"):
        read_block_list(write(path, {"Blocked": rows}))
