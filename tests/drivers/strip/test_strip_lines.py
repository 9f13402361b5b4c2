"""A pseudo-terminal has no control lines, so they are watched through an RFC 2217 port server."""

import termios
from contextlib import closing, suppress
from types import SimpleNamespace

import pytest
from serial.rfc2217 import PortManager
from serial.urlhandler.protocol_loop import Serial as LoopSerial

from drivers import DeviceError
from drivers.simulators.loopback import LoopbackDevice
from drivers.strip import ControlLines, PulseUncertain
from kiosk.devices.strip_settings import Strip

# pyserial's client uses Thread.setDaemon, and leaves a reset socket to the garbage collector.
pytestmark = pytest.mark.filterwarnings(
    "ignore::DeprecationWarning:serial.rfc2217", "ignore:unclosed <socket:ResourceWarning"
)


class WatchedPort(LoopSerial):
    def __init__(self):
        self.levels = []
        super().__init__("loop://")
        self.levels.clear()

    def _update_dtr_state(self):
        self.levels.append(("dtr", self.dtr))

    def _update_rts_state(self):
        self.levels.append(("rts", self.rts))


class PortServer(LoopbackDevice):
    def __init__(self):
        super().__init__()
        self.serial = WatchedPort()

    @property
    def port(self):
        return super().port.replace("socket", "rfc2217")

    def _serve(self, peer):
        manager = PortManager(self.serial, SimpleNamespace(write=peer.sendall))
        while data := peer.recv(1024):
            list(manager.filter(data))


@pytest.fixture
def server(monkeypatch):
    monkeypatch.setattr("drivers.strip.lines.TIMEOUT", 10)  # A busy machine is not a failure.
    with PortServer() as port_server:
        yield port_server


def lines(port, **settings):
    return closing(Strip(driver="line", port=port, pulse_ms=50, **settings).unit())


@pytest.mark.parametrize(("polarity", "on"), [("normal", True), ("inverted", False)])
def test_the_lines_are_off_but_for_their_pulses(server, polarity, on):
    with lines(server.port, resensitize_line="rts", polarity=polarity) as unit:
        unit.desensitize()
        unit.resensitize()
    off = [("dtr", not on), ("rts", not on)]
    pulses = [("dtr", on), ("dtr", not on), ("rts", on), ("rts", not on)]
    assert server.serial.levels == off + off + pulses + off


def test_off_follows_a_link_lost_in_mid_pulse(server, monkeypatch):
    def pull_the_cable(_seconds):
        assert server.serial.rts
        server.unplug()
        server.plug_in()
        # The dead connection has its deadline; the new one is given longer.
        unit._switch._serial._network_timeout = 0.1

    monkeypatch.setattr("drivers.strip.unit.time", SimpleNamespace(sleep=pull_the_cable))
    with lines(server.port, desensitize_line="rts") as unit:
        with pytest.raises(PulseUncertain):
            unit.desensitize()
        assert not server.serial.rts


def test_a_port_without_lines_says_so(terminal):
    with lines(terminal[1]) as unit, pytest.raises(DeviceError, match="has no DTR or RTS line"):
        unit.check()


def test_a_plain_socket_has_no_lines(server):
    with pytest.raises(DeviceError, match="has no DTR or RTS line"):
        ControlLines(server.port.replace("rfc2217", "socket")).open()


@pytest.mark.parametrize(("polarity", "drops"), [("normal", True), ("inverted", False)])
def test_closing_the_port_drops_the_lines_only_if_that_is_off(terminal, polarity, drops):
    device, path = terminal
    settings = termios.tcgetattr(device)
    settings[2] = settings[2] & ~termios.HUPCL | (0 if drops else termios.HUPCL)
    termios.tcsetattr(device, termios.TCSANOW, settings)
    with lines(path, polarity=polarity) as unit, suppress(DeviceError):
        unit.check()
    assert bool(termios.tcgetattr(device)[2] & termios.HUPCL) == drops
