import pytest

from tests.support.counter import Counter, settings_for


@pytest.fixture(params=["2.00", "3.00"])
def protocol(request):
    return request.param


@pytest.fixture
def open_counter(server, protocol, tmp_path):
    """Opening another is a restart: the data folder and the clock stay the same."""
    server.policy.protocol = protocol
    opened = []

    def start(settings=None, kind=Counter, **rules):
        clock = opened[-1].clock if opened else None
        whole = settings_for(server, tmp_path / "data", **settings or {})
        opened.append(kind(whole, clock, **rules))
        return opened[-1]

    yield start
    for counter in opened:
        counter.close()


@pytest.fixture
def counter(open_counter):
    return open_counter()
