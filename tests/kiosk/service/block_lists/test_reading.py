import pytest

from kiosk.config import SettingsError
from kiosk.service.block_lists.reading import BlockList, read_block_list
from kiosk.service.block_lists.report import Doubt, PassedOver

CARDS = ["2900104471", "2900105182"]


@pytest.fixture
def read(tmp_path):
    def run(text, column=None, encoding="utf-8"):
        path = tmp_path / "blocked.csv"
        path.write_bytes(text.encode(encoding))
        return read_block_list(path, column)

    return run


@pytest.mark.parametrize(
    "text",
    [
        "2900104471\n2900105182",
        "# Lost cards\r\n\r\n 2900104471 \r\n2900105182\r\n",
        "2900104471\r2900105182\r",
        "Blocked\n2900104471\n2900105182\n",
        'Name,Card number,Owed\n"Holloway, Mira",2900104471,12\nTobin,2900105182,3\n,,\n',
        "sep=;\nNavn;Barcode\nØrn;2900104471\nÅse;2900105182\n",
        "Report of 1 March\n\nName\tCard\nMira\t2900104471\nTobin\t2900105182\n",
        'Card\n="2900104471"\n\'2900105182\n',
        'Card\n2900104471.00\n"2,900,105,182"\n',
        "2900104471,lost\n2900105182,owes too much\n",
        "Note,Card\n#N/A,2900104471\n#1 on the list,2900105182\n",
        "#,Name,Card\n1,Mira,2900104471\n2,Tobin,2900105182\n",
        '# Lost, "or stolen\nName,Card\n# Checked, 2026\nMira,2900104471\nTobin,2900105182\n',
        "2900104471 L\n2900105182 D\n",
        "Card\n2900104471 B\n2900105182\n",
        "Card\n2900104471\n2900105182\nTotal\n",
        "Card\n2900104471\n2900105182\n2\n",
        "Card\n2900104471\n2900105182\nTotal: 2\n",
        "Card\n2900104471\n2900105182\nInsgesamt 2\n",
        "Card,Owes\n2900104471,3\n2900105182,5\nTotal owed,8\nAverage,4\n",
        "Name,Card\nMira,2900104471\nTobin,2900105182\nTotal,2\n",
        "Name,Card\nMira,2900104471\nTobin,2900105182\nGrand total,5800209653\n",
        "Name,Card\nMira,2900104471\nSum,2900105182\n",
        "Card;Owed\n2900104471;1,50\n2900105182;2,00\nSumme;3,50\n",
        "Card,Owed\n2900104471,1.50\n2900105182,2.00\n,3.50\n",
        "Card\n2900104471\nPage 1 of 2\nCard\nN/A\n2900105182\n",
        " id | barcode\n----+--------\n  1 | 2900104471\n  2 | 2900105182\n(2 rows)\n",
        "Patron barcode,Item barcode\n2900104471,3900110041\n2900105182,3900110042\n",
        "Patron ID,CARD_NUMBER\n1,2900104471\n2,2900105182\n",
        "Name,Barcode,Phone\nMira,2900104471,5550100\nTobin,2900105182,5550101\n",
        "Blocked in March\n\nLånekort,Dato\n2900104471,2026-03-01\n2900105182,2026-03-02\n",
        "cardnumber,address2,sort1\n2900104471,Flat 2,7\n2900105182,,8\n",
        "2900104471,card\n2900105182,fees\n",
        'Card,Note\n2900104471,"lost\n# twice"\n2.900105182E+09,\n',
    ],
)
def test_the_shapes_that_people_and_spreadsheets_save(read, text):
    assert read(text) == CARDS


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_the_encodings_that_spreadsheets_save(read, encoding):
    assert read("Prénom;Card\nZoë;2900104471\nJosé;2900105182\n", None, encoding) == CARDS


@pytest.mark.parametrize("column", ["lånekort", "2"])
def test_a_column_can_be_named(read, column):
    assert read("Id,Lånekort\n1,2900104471\n2,2900105182\n", column) == CARDS


@pytest.mark.parametrize(
    ("text", "problem"),
    [
        ("", "lists no cards"),
        ("Card\n", "lists no cards"),
        ("Card\n2900104471\n2.90011E+13\n", "line 3: a spreadsheet has rounded it"),
        ("Card\n2.9E13\n", "line 2: a spreadsheet has rounded it"),
        ("C100001 lost\nC100002\n", "line 1 is neither a card nor the heading"),
        ("ALICE\nBOB\nC100003\n", "line 2 is neither a card nor the heading"),
        ("Name,Card\nSmith, John,100001\n", "line 2 has more cells than the heading"),
        ("1,2900104471\n2,2900105182\n", "more than one column"),
        ('Card\n"2900104471\n2900105182\n', "quotation marks"),
        ("Card\n2900104471\nask the desk!\n", "line 3 is not a card number"),
        (
            "Patron ID,Name,Title,Barcode\n2900104471,Mira,Salt,3900110041\n",
            r"'Patron ID' \(column 1\) and 'Barcode' \(column 4\)",
        ),
        ("Konto,Title,Barcode\n2900104471,Salt,3900110041\n", "'Konto' .* and 'Barcode'"),
        ("Old,New\n2900104471,2900105182\n", "'Old' .* and 'New'"),
        ("Card,Card\n2900104471,2900105182\n", "column 1.*column 2.*Give its number"),
        ("Name,Item barcode\nMira,3900110041\n", "which is about items"),
        ("29001000123456 29001000123457\n", "line 1 could hold more than one card"),
        ("Card\n100001 100002\n", "line 2 could hold more than one card"),
        ("Card\n2001\n2002 2003\n", "line 3 could hold more than one card"),
        ("Card\n29001000123456-29001000123460\n", "line 2 could hold more than one card"),
        ("Mira 2900104471\n2900105182\n", "line 1 is neither a card nor the heading"),
        ("Card\n2026-03-01\n", "line 2 has a date"),
        ("{\\rtf1 2900104471}", "rich text"),
        pytest.param("1" * 100_001, "100,000 characters, the limit", id="one long line"),
        pytest.param("2001,\n" * 1000 + "2002,100003\n", "more than one column", id="late column"),
    ],
)
def test_a_file_that_could_be_misread_is_refused(read, text, problem):
    with pytest.raises(SettingsError, match=problem):
        read(text)


@pytest.mark.parametrize(
    "card", ["2 9001 00012 3456", "29001 000123456", "2900-1000-1234-5678", "SUM104"]
)
def test_a_card_that_is_written_in_groups_is_one_card(read, card):
    assert read(f"Card\n{card}\n") == [card]


def test_evergreens_list_may_hold_any_text_as_a_card(read):
    assert read("mira!h L\n2900104471 B\nold 12 E\n") == ["mira!h", "2900104471", "old 12"]


def test_an_accent_far_down_a_windows_file_is_read(read):
    text = "Name,Card\r\n" + "Mira,2900104471\r\n" * 9000 + "Zoë,2900105182\r\n"
    assert read(text, None, "cp1252")[8999:] == CARDS


def test_the_report_accounts_for_every_row(tmp_path):
    rows = [
        "Blocked cards",
        "Note,Card",
        "# Checked in May",
        "#1,2900104471",
        "",
        "lost,002900104471",
        "moved,",
        "gone,#N/A",
        "staff,tobin",
        "Total,5",
    ]
    (path := tmp_path / "list.csv").write_text("\n".join(rows))
    report = BlockList(path).preview()
    assert (report.column, report.heading, report.taken, report.cards) == (2, "Card", 3, 2)
    assert {why: lines.first for why, lines in report.passed_over.items()} == {
        PassedOver.TITLE: [1],
        PassedOver.HEADING: [2],
        PassedOver.COMMENT: [3],
        PassedOver.NO_CARD: [7],
        PassedOver.ERROR: [8],
        PassedOver.TOTAL: [10],
    }
    doubts = {why: lines.first for why, lines in report.doubts.items()}
    assert doubts == {Doubt.COMMENT: [4], Doubt.NO_DIGIT: [9]}


def test_a_report_stays_short(tmp_path):
    (path := tmp_path / "list.csv").write_text("Name,Card\nMira,2001\n" + "Tobin,\n" * 500)
    assert "21, 22 and 480 more: no card" in BlockList(path).preview().sentences()[-1]
