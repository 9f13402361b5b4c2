import os
import tty
from contextlib import ExitStack

import pytest

from drivers.rfid import FeigReader
from drivers.simulators.pseudo_terminal import on_pseudo_terminal
from tests.support.pad_rig import KINDS, Rig


@pytest.fixture
def terminal():
    """A pseudo-terminal: the device's end, and the path that a driver opens."""
    device, line = os.openpty()
    tty.setraw(line)
    yield device, os.ttyname(line)
    os.close(device)
    os.close(line)


@pytest.fixture(params=KINDS)
def kind(request, monkeypatch):
    monkeypatch.setattr(FeigReader, "_GAP_SECONDS", 0)
    monkeypatch.setattr("drivers.rfid.feig._FIELD_RECOVERY_SECONDS", 0)
    return request.param


@pytest.fixture
def build(kind):
    with ExitStack() as stack:

        def build(*tags, serial=False, **options):
            device = stack.enter_context(KINDS[kind][0]())
            device.put(*tags)
            port = stack.enter_context(on_pseudo_terminal(device)) if serial else device.port
            rig = Rig(kind, device, port, **options)
            stack.callback(rig.pad.close)
            stack.callback(lambda: rig.sent("unknown") and pytest.fail("an unknown command"))
            rig.run()
            return rig

        yield build


@pytest.fixture
def rig(build):
    return build()
