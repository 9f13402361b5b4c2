"""The Queue page lists what waits, whatever the library system is doing."""

import re
import socket
from types import SimpleNamespace

from drivers.simulators import ScannerSimulator
from kiosk.journal import Entry, Kind, Private
from sip_client.simulator import Policy
from tests.support.console import RunningConsole
from tests.support.library import INES, NOW


def test_a_long_queue_is_listed_while_the_library_system_never_answers(tmp_path):
    items = [f"ITEM{number}" for number in range(120)]
    with ScannerSimulator() as scanner, socket.create_server(("127.0.0.1", 0)) as silent:
        server = SimpleNamespace(port=silent.getsockname()[1], policy=Policy())
        console = RunningConsole(tmp_path, server, scanner, "timeout = 120\n")
        with console.store() as store:
            for item in items:
                loan = Entry(kind=Kind.CHECKOUT, item=item, at=NOW, offline=True)
                store.entries.add(loan, Private(INES))
        console.start()
        try:
            page = console.browser().get("/queue")
        finally:
            silent.close()
            console.stop()
    assert re.findall(r"ITEM\d+", page.text) == items
    assert "Further entries" not in page.text
