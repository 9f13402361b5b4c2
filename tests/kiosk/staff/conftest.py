import pytest

from sip_client.simulator import Habits
from tests.support.staff import CARD, NAME, STAFF_PIN


@pytest.fixture
def staffed(open_kiosk, server):
    """A kiosk with one member of staff, on a server that takes overrides in either version."""
    server.policy.habits = Habits(obeys_no_block=True)
    server.policy.staff = {NAME: STAFF_PIN}

    def start(**settings):
        kiosk = open_kiosk({"ils": {"quirks": {"no_block_forces": True}}, **settings})
        kiosk.store.staff.add(NAME, CARD, STAFF_PIN)
        return kiosk

    return start


@pytest.fixture
def kiosk(staffed):
    return staffed()
