import inspect
from contextlib import ExitStack

import pytest

from tests.kiosk.payments.payment_rig import PaymentRig


def pytest_generate_tests(metafunc):
    """A test that asks for `driver` itself runs with each terminal."""
    if "driver" in inspect.signature(metafunc.function).parameters:
        metafunc.parametrize("driver", ["zvt", "stripe"])


@pytest.fixture
def driver():
    return "zvt"


@pytest.fixture
def open_rig(server, tmp_path, driver):
    def start(protocol="2.00", **options):
        server.policy.protocol = protocol
        options.setdefault("driver", driver)
        return stack.enter_context(PaymentRig.opened(server, tmp_path / "data", **options))

    with ExitStack() as stack:
        yield start


@pytest.fixture
def rig(open_rig):
    return open_rig()
