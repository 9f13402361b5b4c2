from contextlib import ExitStack, closing

import pytest

from kiosk.ui.application import start_qt
from tests.kiosk.ui.screen_viewer import ScreenViewer
from tests.support.sample_displays import every_display


@pytest.fixture(scope="session")
def displays(tmp_path_factory):
    return every_display(tmp_path_factory.mktemp("gallery"))


@pytest.fixture
def open_viewer(qapp, displays):
    start_qt()
    with ExitStack() as opened:

        def start(size=(1920, 1080), **sections):
            sections.setdefault("speech", {"engine": "mock"})
            return opened.enter_context(closing(ScreenViewer(displays["start"], size, **sections)))

        yield start
