"""What the start screen shows and says about the hours, the notice and returns only."""

import pytest

from tests.support.sample_displays import LONGEST_NOTICE

CLOSED = ["This kiosk is closed", "It opens again Wednesday"]


@pytest.mark.parametrize(
    ("name", "words"),
    [
        ("start with a notice", ["What would you like to do?", LONGEST_NOTICE]),
        ("outside the hours", [*CLOSED, LONGEST_NOTICE]),
        ("returns only", ["Returns only", "Scan an item to return it"]),
        ("returns outside the hours", [*CLOSED, "You can still return items.", LONGEST_NOTICE]),
    ],
)
def test_it_is_shown_and_read_aloud(open_viewer, displays, name, words):
    viewer = open_viewer((1024, 768))
    viewer.show(displays[name], speech=True, still=True)
    for text in (" ".join(viewer.inspect()[1]), " ".join(viewer.said)):
        assert [word for word in words if word not in text] == []
        assert ("Borrow" in text) == (name == "start with a notice")
        assert "go to the desk" not in text
