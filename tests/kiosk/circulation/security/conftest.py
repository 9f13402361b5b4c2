import pytest

from drivers.simulators import FeigSimulator, RelaySimulator
from tests.kiosk.circulation.security.security_kiosk import SecurityKiosk


@pytest.fixture
def protocol():
    """Security works alike in both versions, so a test asks for 3.0 only where it does not."""
    return "2.00"


@pytest.fixture
def reader():
    with FeigSimulator() as simulator:
        yield simulator


@pytest.fixture
def relay():
    with RelaySimulator() as simulator:
        yield simulator


@pytest.fixture
def open_security_kiosk(reader, relay, open_kiosk):
    def start(rfid=None, strip=None, **sections):
        if rfid is not None:
            sections["rfid"] = {"driver": "feig", "port": reader.port, **rfid}
        if strip is not None:
            wiring = {"driver": "relay", "port": relay.port, "resensitize_channel": 2}
            sections["strip"] = {**wiring, "pulse_ms": 50, **strip}
        kiosk = open_kiosk(sections, SecurityKiosk)
        kiosk.reader, kiosk.relay = reader, relay
        return kiosk

    return start


@pytest.fixture
def pad(open_security_kiosk):
    return open_security_kiosk(rfid={})
