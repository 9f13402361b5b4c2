from contextlib import ExitStack

import pytest

from tests.kiosk.payments.payment_rig import PaymentRig


@pytest.fixture
def open_rig(server, tmp_path):
    def start(protocol="2.00", **options):
        server.policy.protocol = protocol
        return stack.enter_context(PaymentRig.opened(server, tmp_path / "data", **options))

    with ExitStack() as stack:
        yield start


@pytest.fixture
def rig(open_rig):
    return open_rig()
