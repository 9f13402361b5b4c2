from contextlib import ExitStack

import pytest

from tests.support.pay_desk import PayDesk


@pytest.fixture
def open_desk(server, tmp_path):
    def start(protocol="2.00", **options):
        server.policy.protocol = protocol
        return stack.enter_context(PayDesk.opened(server, tmp_path / "data", **options))

    with ExitStack() as stack:
        yield start


@pytest.fixture
def desk(open_desk):
    return open_desk()
