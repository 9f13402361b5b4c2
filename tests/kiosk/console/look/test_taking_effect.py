"""What is changed in the console shows on the real screen, and on the paper."""

import sys
from io import BytesIO

from PIL import Image, ImageGrab

from drivers.simulators import PrinterSimulator, ScannerSimulator
from drivers.simulators.print_head import Picture
from sip_client.simulator import Simulator
from tests.support.console import ROOT, RunningConsole
from tests.support.desktop import Desktop, ScreenReader, missing_parts
from tests.support.library import INES, eventually, small_library
from tests.support.machine import do_without

PURPLE = (120, 0, 140)


def change_the_look(console):
    logo = BytesIO()
    Image.new("RGB", (200, 80), PURPLE).save(logo, "PNG")
    browser, last_good = console.browser(), console.config.with_name("kiosk.toml.last-good")
    for path, button, typed in (
        ("/look", "Add: Logo on the screen", {"picture": ("a.png", logo.getvalue())}),
        ("/look", "Add: Logo on the receipt", {"picture": ("a.png", logo.getvalue())}),
        ("/look/wording/phrase?phrase=Borrow", "Save", {"other": "Check out"}),
        ("/look/paper/receipt", "Save", {"do": "save", "source": "Enjoy {{ borrowed | length }}"}),
    ):
        assert "Saved." in browser.press(path, button, **typed).text
        eventually(lambda: not last_good.exists(), 60)


def test_a_new_logo_phrase_and_receipt_take_effect(tmp_path):
    if missing := ", ".join(missing_parts()):
        do_without(missing)
    with (
        Simulator(small_library()) as server,
        ScannerSimulator() as scanner,
        PrinterSimulator() as printer,
        Desktop() as desktop,
    ):
        more = f'[printer]\nport = "{printer.port}"\n[patrons]\npin = false\n'
        console = RunningConsole(tmp_path, server, scanner, f"{more}[screen]\nsound = false\n")
        desktop.open()
        desktop.start(sys.executable, "-m", "kiosk", "run", "--config", console.config, cwd=ROOT)
        eventually(console.is_listening, 60)
        change_the_look(console)

        def shows_the_logo():
            screen = ImageGrab.grab(xdisplay=desktop.environment["DISPLAY"])
            return PURPLE in [colour for _count, colour in screen.getcolors(2**24)]

        reader = ScreenReader(desktop)
        reader.press("Check out")
        eventually(shows_the_logo, 60)
        reader.wait_for("Hold its barcode")
        scanner.scan(INES)
        reader.wait_for("Scan your first item")
        scanner.scan("B1")
        reader.wait_for("Winter Bees", "Due")
        reader.press("Finish")
        reader.press("Print receipt")
        eventually(lambda: printer.papers, 60)

    logo, first_line = printer.papers[0][:2]
    assert isinstance(logo, Picture)
    assert first_line.text == "Enjoy 1"
