import pytest

from sip_client.simulator import Habits, Simulator
from tests.support.console import running_console
from tests.support.library import small_library

OVERRIDES_AND_LENDS_OFFLINE = """[ils.quirks]
no_block_forces = true
[patrons]
pin = false
[offline]
enabled = true
patrons = "any"
"""


@pytest.fixture(scope="module")
def console(tmp_path_factory):
    """One kiosk for each file of tests. A test leaves it as it found it."""
    with Simulator(small_library()) as server:
        server.policy.habits = Habits(obeys_no_block=True)
        folder = tmp_path_factory.mktemp("console")
        with running_console(folder, server, OVERRIDES_AND_LENDS_OFFLINE) as running:
            yield running
