"""Where only returns are taken, putting an item on the pad begins the visit."""

from drivers.simulators import SimulatedTag as Tag
from tests.support.library import sent


def test_an_item_is_returned_once_even_if_it_is_left_there(open_security_kiosk, server):
    station = open_security_kiosk(rfid={}, station={"returns_only": True})
    station.put(Tag("MINE"))
    assert (station.view.screen, station.states) == ("return", [("MINE", "done")])
    station.walk_away()
    assert station.view.screen == "start"
    station.put(Tag("THEIRS"))
    assert (station.states, sent(server, "09")) == ([("THEIRS", "done")], ["MINE", "THEIRS"])


def test_closing_time_does_not_return_what_waits_to_be_borrowed(open_security_kiosk, server):
    hours = {"monday": "9-10:16", "returns_when_closed": True}
    kiosk = open_security_kiosk(rfid={}, hours=hours)
    kiosk.put(Tag("MINE"))
    kiosk.wait(60)
    assert (kiosk.view.returns_only, kiosk.view.screen, sent(server, "09")) == (True, "start", [])
