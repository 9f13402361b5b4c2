import os

import pytest
from hypothesis import settings

from sip_client.simulator import Simulator
from tests.support.library import small_library

os.environ["QT_QPA_PLATFORM"] = "offscreen"

# The same examples on every run, and no limit on time: a slow machine is not a failure.
settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")


@pytest.fixture
def server():
    with Simulator(small_library()) as simulator:
        yield simulator


@pytest.fixture(autouse=True)
def _cheap_pin_hashes(request, monkeypatch):
    """The real cost is 50 ms at each of a thousand sign-ins."""
    if "real_pin_hashes" not in request.keywords:
        monkeypatch.setattr("kiosk.journal.vault._SCRYPT_COST", 2**4)
