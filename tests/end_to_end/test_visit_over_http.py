"""A visit, and the demo's library system, over HTTP."""

import pytest

from kiosk.demo.catalogue import MIRA, PIN
from kiosk.demo.world import simulated_world
from sip_client import SipClient
from sip_client.simulator import HttpSimulator
from tests.end_to_end import test_every_system
from tests.support.library import small_library


@pytest.fixture
def server():
    with HttpSimulator(small_library(), dialect="cicero") as running:
        yield running


def test_a_whole_visit_with_cicero(open_kiosk, server, printer):
    def over_http(size, ils):
        return open_kiosk(size, {**ils, "transport": "http", "url": server.url})

    test_every_system.test_a_whole_visit(over_http, server, printer, "cicero", "2.00")
    assert server.received("93") == []


@pytest.mark.parametrize("system", ["cicero", "koha"])
def test_the_demos_settings_reach_its_library_system(system):
    with simulated_world(0, "2.00", http=system) as world:
        connection = world.settings("none").client_settings()
        with SipClient(connection) as client:
            assert client.patron(MIRA, pin=PIN).admitted(pin_required=True)
    assert (connection.transport, connection.profile.name) == ("http", system)
