import pytest

from kiosk.config import SettingsError
from kiosk.service.block_list import read_block_list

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
    ],
)
def test_a_file_that_could_be_misread_is_refused(read, text, problem):
    with pytest.raises(SettingsError, match=problem):
        read(text)
