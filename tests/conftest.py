import os
from pathlib import Path
from tempfile import TemporaryDirectory

import pytest
from hypothesis import settings

from kiosk.journal import vault
from kiosk.runtime.loading import load_qt, loading
from sip_client.simulator import Simulator
from tests.harness import order, scratch
from tests.support.library import small_library

os.environ["QT_QPA_PLATFORM"] = "offscreen"
os.environ["CUPS_SERVER"] = os.devnull  # No test may find the machine's own printers.
load_qt()
scratch.move_to_memory()

# The same examples on every run, and no limit on time: a slow machine is not a failure.
settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")

REAL_HASH_COST = vault._SCRYPT_COST


@pytest.hookimpl(wrapper=True)
def pytest_collection():
    """What is imported lasts to the end, so the garbage collector need never look at it."""
    with loading():
        return (yield)


def pytest_collection_modifyitems(items):
    items.sort(key=order.rank)


@pytest.fixture
def tmp_path(request, tmp_path):
    if "on_disk" not in request.keywords:
        yield tmp_path
        return
    with TemporaryDirectory(prefix="pytest-", dir=scratch.DISK) as folder:
        yield Path(folder).resolve()


@pytest.fixture
def server():
    with Simulator(small_library()) as simulator:
        yield simulator


@pytest.fixture(scope="session", autouse=True)
def _cheap_hashes():
    """A PIN really costs 50 ms at each sign-in, and a password five times that.

    The cost is stored with the hash, so a kiosk in another process checks it cheaply too.
    """
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(vault, "_SCRYPT_COST", 2**4)
        yield


@pytest.fixture(scope="session", autouse=True)
def _never_the_real_stripe():
    """Without a simulator's address, the driver then fails before it opens a socket."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr("drivers.payment.stripe_api.STRIPE_URL", "nowhere://in-tests")
        yield


@pytest.fixture(autouse=True)
def _real_hashes_on_request(request, monkeypatch):
    if "real_pin_hashes" in request.keywords:
        monkeypatch.setattr(vault, "_SCRYPT_COST", REAL_HASH_COST)
