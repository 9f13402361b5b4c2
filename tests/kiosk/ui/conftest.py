from contextlib import ExitStack, closing

import pytest

from kiosk.ui.application import start_qt
from tests.support.gallery import every_display
from tests.support.showcase import Showcase


@pytest.fixture(scope="session")
def displays(tmp_path_factory):
    return every_display(tmp_path_factory.mktemp("gallery"))


@pytest.fixture
def open_showcase(qapp, displays):
    start_qt()
    with ExitStack() as opened:

        def start(size=(1920, 1080), **sections):
            sections.setdefault("speech", {"engine": "mock"})
            return opened.enter_context(closing(Showcase(displays["start"], size, **sections)))

        yield start
