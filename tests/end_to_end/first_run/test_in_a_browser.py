"""A librarian sets the kiosk up in Chromium by keyboard, and a patron then borrows."""

import pytest

from drivers.simulators import PrinterSimulator
from sip_client.simulator import Simulator
from tests.end_to_end.first_run.new_kiosk import library_of_today, new_kiosk
from tests.support.chromium import PHONE, chromium, new_tab
from tests.support.console import ADMINISTRATOR, PASSWORD
from tests.support.library import INES, PIN


@pytest.mark.timeout(300)
def test_first_run_to_first_loan(tmp_path):
    with (
        Simulator(library_of_today()) as server,
        PrinterSimulator() as printer,
        new_kiosk(tmp_path) as kiosk,
    ):
        with chromium() as browser, new_tab(browser, kiosk.port) as tab:
            set_up(tab, kiosk, server, printer)
        kiosk.screen.wait_for("Elm Street Library", "What would you like to do?")
        kiosk.screen.scan(INES)
        kiosk.screen.press(*PIN, "OK")
        kiosk.screen.wait_for("Finish")
        kiosk.screen.scan("B1")
        kiosk.screen.wait_for("Winter Bees")
        assert server.library.copies["B1"].loan.card == INES


def set_up(tab, kiosk, server, printer):
    """It checks the pages that only a first run has. The console's own walk has the others."""

    def check():
        assert tab.flaws(axe_at=[PHONE]) == []

    tab.open("/")
    check()
    tab.type({"One-time code": kiosk.read_code(), "Name": ADMINISTRATOR})
    tab.type({"New password": PASSWORD, "The password again": PASSWORD})
    tab.press("Begin", then="Only the library system is needed")
    check()

    tab.press("Next", "link", then="Country")
    tab.type({"The library’s name": "Elm Street Library"})
    tab.press("Save and go on", then="Plugged in")

    tab.use(tab.page.get_by_text("Add a device by hand"))
    tab.type({"Port": printer.port})
    tab.press("Test and save", then="In use")
    check()

    tab.press("Next", "link", then="Server")
    tab.type({"Server": "127.0.0.1", "Port": str(server.port), "Connection": "tcp"})
    tab.type({"Account": "kiosk", "Password": "secret"})
    tab.press("Test and save", then="The library system answers")
    check()

    tab.press("Next", "link", then="A few samples")
    tab.type({"Library cards": INES, "Items": "B1"})
    tab.press("Save and go on", then="Test card")

    tab.type({"Test card": INES, "PIN": PIN, "Test item": "B2"})
    tab.use(tab.page.get_by_label("I have read this"), "Space")
    tab.press("Begin", then="The rehearsal is over")
    check()

    tab.press("Next", "link", then="Use a card")
    check()
    tab.type({"Staff card": "S77001", "PIN": "4826"})
    tab.press("Save and go on", then="Start lending")
    check()
    tab.press("Start lending", then="The kiosk is ready")
