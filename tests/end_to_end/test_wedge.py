"""Scanners that type, with the real key events of an X server in several layouts."""

import json
import os
import select
import shutil
import sys
from pathlib import Path

import pytest

from kiosk.ui.scan_window import TITLE
from sip_client.simulator import Copy
from tests.support.desktop import PATIENCE_SECONDS, Desktop, ScreenReader, missing_parts
from tests.support.library import INES, OSKAR, PIN, sent, write_settings
from tests.support.machine import do_without
from tests.support.wedge import (
    CAPS_LOCK,
    NUM_LOCK,
    NUMBER_PAD,
    RETURN,
    as_alt_codes,
    as_us,
    set_layout,
    strike,
)

ROOT = Path(__file__).parents[2]
F2, F3 = "68", "69"


@pytest.fixture(scope="module")
def desktop():
    if missing := missing_parts() + ([] if shutil.which("setxkbmap") else ["setxkbmap"]):
        do_without(", ".join(missing))
    with Desktop() as desktop:
        yield desktop.open()


def next_line(stream):
    """Byte by byte, since `select` cannot see lines that wait in a buffer."""
    line = b""
    while not line.endswith(b"\n"):
        assert select.select([stream], [], [], PATIENCE_SECONDS)[0], "nothing more was said"
        byte = os.read(stream.fileno(), 1)
        assert byte, "the program has ended"
        line += byte
    return line.decode().removesuffix("\n")


class TestKeys:
    @pytest.fixture(scope="class")
    @staticmethod
    def window(desktop):
        process = desktop.start(sys.executable, "-m", "tests.support.key_window", cwd=ROOT)
        assert next_line(process.stdout) == "ready"
        yield process
        process.terminate()
        process.wait()

    @pytest.fixture
    def begin(self, desktop, window):
        def begin(layout, *, typing=False):
            set_layout(desktop, *layout.split())
            strike(desktop, F2 if typing else F3)
            while next_line(window.stdout) != "afresh":
                pass
            return lambda: next_line(window.stdout)

        return begin

    @pytest.mark.parametrize("layout", ["us", "fr", "be", "de", "cz", "ru", "gr", "ara", "us intl"])
    def test_a_us_scanner_under_any_layout(self, desktop, begin, layout):
        heard = begin(layout)
        for label in ("4009", "XYZ123", "QAMW-07", "b1234567x", "A'E=1[a"):
            strike(desktop, *as_us(label), RETURN)
            assert heard() == f"scan {label}"

    @pytest.mark.parametrize(
        ("layout", "labels"),
        [
            ("fr", ["4009", "QAMW-07", "AZQW", "A@1"]),
            ("de", ["12/34", "XYZ123", "AB-12"]),
            ("cz", ["4009", "XYZ"]),
        ],
    )
    def test_a_scanner_that_is_set_to_the_systems_layout(self, desktop, begin, layout, labels):
        heard = begin(layout)
        for label in labels:
            desktop.xdotool("type", "--delay", "2", f"{label}\r")
            assert heard() == f"scan {label}"

    @pytest.mark.parametrize("layout", ["us", "fr", "ru"])
    def test_caps_lock(self, desktop, begin, layout):
        heard = begin(layout)
        strike(desktop, CAPS_LOCK, *as_us("Ab4007q"), RETURN, CAPS_LOCK)
        assert heard() == "scan Ab4007q"

    @pytest.mark.parametrize("layout", ["us", "fr"])
    def test_alt_and_the_number_pad(self, desktop, begin, layout):
        heard = begin(layout, typing=True)
        strike(desktop, *as_alt_codes("4007"), RETURN)
        assert heard() == "scan 4007"
        strike(desktop, NUM_LOCK, *as_alt_codes("Yz-7\r", width=4), NUM_LOCK)
        assert heard() == "scan Yz-7"
        strike(desktop, *as_alt_codes("4008", width=2))
        assert heard() == "scan 4008"

    @pytest.mark.parametrize("typing", [False, True])
    def test_no_enter(self, desktop, begin, typing):
        heard = begin("fr", typing=typing)
        strike(desktop, *as_us("5580259"))
        assert heard() == "scan 5580259"

    def test_a_quick_pin_and_then_a_card(self, desktop, begin):
        heard = begin("fr", typing=True)
        desktop.xdotool("key", "--delay", "70", *map(NUMBER_PAD.get, "4711"), RETURN)
        assert [heard() for _ in range(5)] == ["key 4", "key 7", "key 1", "key 1", "key enter"]
        strike(desktop, *as_us("2002"), RETURN)
        assert heard() == "scan 2002"

    @pytest.mark.parametrize(("layout", "word"), [("de", "Zyß"), ("fr", "aé1"), ("ru", "юля")])
    def test_a_person_types_in_the_systems_layout(self, desktop, begin, layout, word):
        heard = begin(layout, typing=True)
        desktop.xdotool("type", "--delay", "140", word)
        assert [heard() for _ in word] == [f"key {letter}" for letter in word]


def wait_for_focus(desktop, title):
    desktop.xdotool("search", "--sync", "--onlyvisible", "--name", title, "windowfocus", "--sync")


@pytest.mark.parametrize(
    ("keys", "grade", "words"),
    [("XYZ1", "ok", "types as a US keyboard"), ("XZY1", "failed", 'Set layout = "system"')],
)
def test_doctor_tells_the_two_kinds_apart(desktop, server, tmp_path, keys, grade, words):
    set_layout(desktop, "de")
    command = ["doctor", "--config", write_settings(tmp_path, server), "--scan", "XYZ1", "--json"]
    doctor = desktop.start(sys.executable, "-m", "kiosk", *command, cwd=ROOT)
    wait_for_focus(desktop, TITLE)
    strike(desktop, *as_us(keys), RETURN)
    finding = json.loads(next_line(doctor.stdout))["checks"][-1]
    assert (finding["check"], finding["grade"]) == ("test scan", grade)
    assert words in f"{finding['detail']} {finding['fix']}"


def test_a_visit_under_azerty(desktop, server, tmp_path):
    server.library.copies["4009"] = Copy("4009", "Sevens")
    set_layout(desktop, "fr")
    sections = '[screen]\nsound = false\n[speech]\nengine = "mock"\n[scanner]\nkey_gap_ms = 400\n'
    settings = write_settings(tmp_path, server, sections)
    kiosk = desktop.start(sys.executable, "-m", "kiosk", "run", "--config", settings, cwd=ROOT)
    reader = ScreenReader(desktop)
    reader.wait_until(lambda tree: "active" in tree.states and tree.says("Borrow"))
    strike(desktop, *as_us(OSKAR))
    reader.wait_for("Enter your PIN", "Card ending in 002")
    strike(desktop, *as_us(INES), RETURN)
    reader.wait_for("Card ending in 001")
    desktop.xdotool("key", "--delay", "70", *map(NUMBER_PAD.get, PIN), RETURN)
    reader.wait_for("Hello, Ines")
    strike(desktop, *as_us("4009"), RETURN)
    reader.wait_for("Sevens")
    kiosk.terminate()
    kiosk.wait()
    assert sent(server, "11") == ["4009"]
    assert PIN not in sent(server, "17") + sent(server, "63", "AA")
