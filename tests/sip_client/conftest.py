from contextlib import ExitStack

import pytest

from sip_client import SipClient
from tests.support.library import NOW, FakeClock, client_settings
from tests.support.scripted import ScriptedServer


@pytest.fixture
def scripted():
    with ScriptedServer() as server:
        yield server


@pytest.fixture
def clock():
    return FakeClock()


@pytest.fixture
def connect(clock):
    with ExitStack() as clients:
        yield lambda server, tap=None, **changes: clients.enter_context(
            SipClient(
                client_settings(server, **changes),
                tap=tap,
                now=lambda: NOW,
                monotonic=clock.monotonic,
            )
        )
