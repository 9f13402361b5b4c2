import json

import pytest
from click.testing import CliRunner

from drivers.scanner.keystrokes import Keystroke
from drivers.scanner.layouts import LayoutChooser
from kiosk.cli import main
from kiosk.config.scanner import Scanner
from kiosk.setup.scanner_checks import check_keys
from tests.support.library import write_settings


@pytest.fixture
def doctor(server, tmp_path):
    def run(label, line, scanner=""):
        config = write_settings(tmp_path, server, f"[scanner]\n{scanner}")
        arguments = ["doctor", "--config", str(config), "--scan", label, "--json"]
        no_display = {"DISPLAY": None, "WAYLAND_DISPLAY": None}
        return CliRunner().invoke(main, arguments, input=line, env=no_display)

    return run


@pytest.mark.parametrize(
    ("label", "line", "scanner", "grade", "words"),
    [
        ("4009", "'ààç\n", "", "ok", "as a US one"),
        ("XY12", "XZ12\n", 'layout = "system"', "failed", 'Set layout = "us"'),
        ("XY12", "XY12\n", "", "ok", 'set layout = "system"'),
        ("XY12", "XY12\n", 'layout = "us"', "warning", "remove the line"),
        ("XY12", "xy12\n", "", "ok", "Caps Lock"),
        ("4009", "4007\n", "", "failed", "not that label"),
        ("4009", "", "", "failed", "no scan came"),
        ("4009", "A4009B\n", "codabar = true\nitem_pattern = '4.*'", "ok", "for an item"),
        ("4009", "4009\n", "item_pattern = '3.*'\ncard_pattern = '2.*'", "failed", "neither"),
    ],
)
def test_a_scan_into_the_terminal(doctor, label, line, scanner, grade, words):
    result = doctor(label, line, scanner)
    finding = json.loads(result.stdout)["checks"][-1]
    assert (finding["check"], finding["grade"]) == ("test scan", grade)
    assert words in f"{finding['detail']} {finding['fix']}"
    assert label not in str(finding)


def test_there_must_be_a_label_and_a_wedge(doctor):
    assert doctor(" ", "").exit_code == 2
    assert "no layout" in doctor("4009", "", 'driver = "serial"\nport = "/dev/null"').output


def test_doctor_warns_of_no_patterns(doctor):
    def warns(scanner):
        return "cannot tell a card from an item" in doctor("4009", "4009\n", scanner).stdout

    assert (warns(""), warns("card_pattern = '2.*'")) == (True, False)


@pytest.mark.parametrize(
    ("label", "us", "system", "more", "grade", "words"),
    [
        ("4009", "4009", "'ààç", {}, "ok", "types as a US keyboard"),
        ("4009", "$))(", "4009", {}, "warning", 'Set layout = "system"'),
        ("4009", "4009", "4009", {}, "ok", "same keys"),
        ("4009", "4009", "4009", {"by_alt_code": True}, "ok", "Alt+keypad"),
        ("AB1", "ab1", "AB1", {"caps_lock": True}, "failed", "wrong case"),
        ("4007", "4009", "4009", {}, "failed", "not that label"),
    ],
)
def test_a_scan_into_the_window(label, us, system, more, grade, words):
    scanner = Scanner()
    keys = [Keystroke(0, text, place, **more) for place, text in zip(us, system, strict=True)]
    read = LayoutChooser(scanner.barcode_rules()).read_scanned(keys)
    (finding,) = check_keys(scanner, label, read, keys, has_suffix=True)
    assert (finding.grade, words in f"{finding.detail} {finding.fix}") == (grade, True)
