"""Neither a long stack nor a device that hangs holds up the status message."""

from threading import Barrier
from types import SimpleNamespace

from drivers.simulators import SimulatedTag as Tag
from kiosk.devices.running import Together
from sip_client import TerminalState


def test_the_paper_running_out_is_told_ahead_of_the_checkouts_that_wait(pad, server):
    pad.sign_in()
    pad.slow = True
    pad.put(Tag("B1"), Tag("B2"), Tag("B3"))
    before = len(server.received())
    pad.library.step()
    pad.service.link.state = TerminalState.OUT_OF_PAPER
    pad.catch_up()
    assert [request.code for request in server.received()[before:]] == ["11", "99", "11", "11"]
    assert server.received("99")[-1].fixed["status"] == "1"


def test_devices_are_stopped_all_at_once():
    everyone, stopped = Barrier(3, timeout=10), []
    device = SimpleNamespace(stop=lambda: stopped.append(everyone.wait()))
    Together(device, None, device, device).stop()
    assert sorted(stopped) == [0, 1, 2]
