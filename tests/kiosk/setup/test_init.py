import re
from contextlib import suppress

import pytest
from click.testing import CliRunner
from hypothesis import given
from hypothesis import strategies as st

from kiosk.cli import main
from kiosk.config import SettingsError, load_settings
from kiosk.setup.patterns import TooAlike, learn_patterns


@pytest.fixture
def path(tmp_path):
    return tmp_path / "kiosk.toml"


def init(path, *answers, options=()):
    typed = "".join(f"{answer}\n" for answer in answers)
    return CliRunner().invoke(main, ["init", "--config", str(path), *options], input=typed)


def test_the_answers_become_a_private_commented_file(path):
    connection = ("Koha", "", "sip.example.org", "6443", "kiosk", 'p"ä\\ss', "007", "", "")
    result = init(path, "Élm", *connection, "en_US", "n", "/dev/usb/lp0", "48")
    settings = load_settings(path)
    client = settings.client_settings()
    assert (result.exit_code, path.stat().st_mode & 0o777) == (0, 0o600)
    assert (client.profile.name, client.transport, client.port) == ("koha", "tls", 6443)
    assert (client.password, client.institution, client.print_width) == ('p"ä\\ss', "007", 48)
    assert (settings.library.name, settings.patrons.pin) == ("Élm", False)
    assert "gets a warning, and ends 20 seconds later.\n# idle_seconds = 45\n" in path.read_text()


def test_a_wrong_answer_is_explained_and_asked_again(path):
    hosts, ports = ("http://x/", "sip.example.org"), ("many", "70000", "6001")
    result = init(
        path, "", "kohha", "", "tcp", *hosts, *ports, "", "", "", "", "xx", "", "", "lp", ""
    )
    assert "give the name or address alone" in result.output
    assert "from 1 to 65535" in result.output
    settings = load_settings(path)
    assert (settings.ils.port, settings.printer.driver) == (6001, "none")


def test_a_serial_line_and_every_commented_default(path):
    init(path, "", "", "serial", "", "", "", "", "", "", "", "/dev/usb/lp0", "")
    as_written = load_settings(path)
    in_use = re.sub(r"(?ms)^# \[\w+\]$.*?(?=^\[|\Z)", "", path.read_text())
    path.write_text(re.sub(r"(?m)^# (\w+ = (?!\.\.\.))", r"\1", in_use))
    assert load_settings(path).model_dump() == as_written.model_dump()
    assert as_written.ils.port == "/dev/ttyS0"


def test_alma_needs_the_order_of_its_dates(path):
    init(path, "", "alma", "", "sip.example.org", "6443", "", "", "", "", "dym", "dmy", "", "", "")
    assert load_settings(path).client_settings().profile.date_order == "DMY"


def test_the_data_folder_can_be_named(path):
    init(path, "", "", "serial", *[""] * 8, options=["--data-dir", "/var/lib/lendstand"])
    assert str(load_settings(path).data_dir) == "/var/lib/lendstand"


def test_nothing_is_overwritten_or_half_written(path):
    assert (init(path, "Elm").exit_code, path.exists()) == (1, False)
    path.write_text("mine")
    assert (init(path).exit_code, path.read_text()) == (2, "mine")


BEFORE_THE_SAMPLES = ("", "", "serial", *[""] * 8)


def kinds(path, *barcodes):
    rules = load_settings(path).scanner.barcode_rules()
    return [rules.read_scan(barcode).kind for barcode in barcodes]


@pytest.mark.parametrize(
    ("card", "item", "other_card", "other_item"),
    [
        ("2 9001 00012345 6", "39001000987654", "21234000000018", "30000000000004"),
        ("2001", "4009", "2999", "4000"),
        ("C100001", "B100001", "c299999", "B000007"),
        ("P1234", "123456789", "Q9999", "900000000"),
        ("2900104471", "2900204471", "2900199999", "2900200000"),
        ("1234567X", "i1234567", "76543210", "I7654321"),
        ("04A1F3C9", "3900110041", "9BBB0000", "1000000000"),
        ("2001, 29001000123456", "4009,A-17", "55555555555555", "B-99"),
    ],
)
def test_the_patterns_are_learnt_from_samples(path, card, item, other_card, other_item):
    assert init(path, *BEFORE_THE_SAMPLES, card, item).exit_code == 0
    samples = [typed.replace(" ", "").split(",")[0] for typed in (card, item)]
    assert kinds(path, *samples, other_card, other_item) == ["card", "item"] * 2
    assert kinds(path, "123456789012", "9780140449136") == ["foreign", "isbn"]


@given(*[st.lists(st.text("019AXx-", min_size=2, max_size=5), min_size=1, max_size=3)] * 2)
def test_no_sample_is_taken_for_the_other_kind(cards, items):
    with suppress(TooAlike):
        patterns = learn_patterns(cards, items)
        for sample in cards + items:
            assert bool(re.fullmatch(patterns.card, sample)) == (sample in cards)
            assert bool(re.fullmatch(patterns.item, sample)) == (sample in items)


def test_bad_samples_are_explained_and_asked_again(path):
    samples = ("'ààç", "100234", "9780140449136", "100871", "2001", "4009")
    result = init(path, *BEFORE_THE_SAMPLES, *samples)
    for words in ("not like a barcode", "publisher's ISBN", "of one series"):
        assert words in result.output
    assert kinds(path, "2002", "4007") == ["card", "item"]


@pytest.mark.parametrize("samples", [(), ("",), ("2001",), ("2001", ""), ("2001", "2001")])
def test_the_samples_can_be_skipped_or_the_input_can_end(path, samples):
    result = init(path, *BEFORE_THE_SAMPLES, *samples)
    assert (result.exit_code, kinds(path, "2001")) == (0, ["either"])
    assert "Without patterns" in result.output


def test_a_section_that_is_added_again_is_named_with_its_line(path):
    init(path, *BEFORE_THE_SAMPLES)
    written = path.read_text()
    path.write_text(f"{written}\n[screen]\nsound = false\n")
    line = written.splitlines().index("[screen]") + 1
    with pytest.raises(SettingsError, match=rf"already has a \[screen\] section, at line {line}\."):
        load_settings(path)
