import pytest

from tests.support.stepped_kiosk import SteppedKiosk, settings_for


@pytest.fixture(params=["2.00", "3.00"])
def protocol(request):
    return request.param


@pytest.fixture
def open_kiosk(server, protocol, tmp_path):
    """Opening another is a restart: the data folder and the clock stay the same."""
    server.policy.protocol = protocol
    opened = []

    def start(settings=None, kind=SteppedKiosk, **rules):
        clock = opened[-1].clock if opened else None
        whole = settings_for(server, tmp_path / "data", **settings or {})
        opened.append(kind(whole, clock, **rules))
        return opened[-1]

    yield start
    for kiosk in opened:
        kiosk.close()


@pytest.fixture
def kiosk(open_kiosk):
    return open_kiosk()
