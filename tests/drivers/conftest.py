import os
import tty

import pytest


@pytest.fixture
def terminal():
    """A pseudo-terminal: the device's end, and the path that a driver opens."""
    device, line = os.openpty()
    tty.setraw(line)
    yield device, os.ttyname(line)
    os.close(device)
    os.close(line)
