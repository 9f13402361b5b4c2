"""An error of the kiosk's own ends the visit, wherever it is, and the next patron is served."""

import pytest

from tests.support.library import OSKAR, sent
from tests.support.screens import START


@pytest.mark.parametrize(
    "place",
    [
        "kiosk.service.library_service.LibraryService.lend",
        "kiosk.circulation.security.security.Security.follow",
        "kiosk.circulation.visit.item_lists.ItemLists.rows_on",
        "kiosk.wording.totals.under_count",
    ],
)
def test_an_unexpected_error_leads_back_to_the_start(visitor, server, qtbot, monkeypatch, place):
    def fail(*arguments):
        monkeypatch.undo()
        raise RuntimeError("a fault")

    visitor.sign_in()
    visitor.wait_for("Scan your first item")
    with qtbot.capture_exceptions():
        monkeypatch.setattr(place, fail)
        visitor.scan("B1")
        visitor.wait_for(START)
    visitor.sign_in(OSKAR)
    visitor.scan("B2")
    visitor.wait_for("Borrowed.")
    assert sent(server, "35", "AA") != []
