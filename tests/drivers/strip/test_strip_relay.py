import os
import select
import socket
import time
from contextlib import closing
from queue import Queue
from types import SimpleNamespace

import pytest
from pydantic import ValidationError

from drivers import DeviceError
from drivers.simulators.strip import RelaySimulator
from drivers.strip import PulseUncertain
from kiosk.devices.strip_settings import Strip

ON, OFF = bytes.fromhex("A00101A2"), bytes.fromhex("A00100A1")
ON_2, OFF_2 = bytes.fromhex("A00201A3"), bytes.fromhex("A00200A2")


def relay(port, states=None, **settings):
    strip = Strip(driver="relay", port=port, **{"pulse_ms": 50} | settings)
    return closing(strip.unit() if states is None else strip.unit(on_connected=states.append))


def sent(device, count):
    data = b""
    while select.select([device], [], [], 10 if len(data) < count else 0)[0]:
        data += os.read(device, 64)
    return data


def during_the_pulse(monkeypatch, happening):
    monkeypatch.setattr("drivers.strip.unit.time", SimpleNamespace(sleep=happening))


@pytest.fixture
def changes():
    return Queue()


@pytest.fixture
def board(changes):
    with RelaySimulator(lambda *change: changes.put(change)) as simulator:
        yield simulator


@pytest.mark.parametrize(
    ("settings", "expected"),
    [
        ({}, OFF + ON + OFF + OFF),
        ({"polarity": "inverted"}, ON + OFF + ON + ON),
        ({"desensitize_channel": 2}, OFF_2 + ON_2 + OFF_2 + OFF_2),
        ({"resensitize_channel": 2}, OFF + OFF_2 + ON + OFF + OFF + OFF_2),
    ],
)
def test_the_bytes_from_start_to_exit(terminal, settings, expected):
    device, path = terminal
    with relay(path, **settings) as unit:
        unit.poll()
        unit.desensitize()
    assert sent(device, len(expected)) == expected


def test_the_two_outputs_are_never_on_together(board, changes):
    with relay(board.port, resensitize_channel=2) as unit:
        assert unit.can_resensitize
        unit.desensitize()
        unit.resensitize()
    seen = [changes.get(timeout=10) for _ in range(4)]
    assert seen == [(1, True), (1, False), (2, True), (2, False)]
    assert [pulse.channel for pulse in board.pulses] == [1, 2]
    assert board.on == set()


def test_the_pulse_lasts_as_long_as_the_setting(board, monkeypatch):
    waits = []
    during_the_pulse(monkeypatch, waits.append)
    with relay(board.port, pulse_ms=750) as unit:
        unit.desensitize()
    assert waits == [0.75]


def test_nothing_resensitizes_unless_it_is_set(terminal):
    device, path = terminal
    with relay(path) as unit:
        assert not unit.can_resensitize
        with pytest.raises(DeviceError, match="no output is set to resensitize"):
            unit.resensitize()
    assert sent(device, 0) == b""


def test_check_sends_only_off(terminal):
    device, path = terminal
    with relay(path) as unit:
        assert path in unit.check()
    assert sent(device, 4) == OFF


def test_a_missing_board_is_reported_once_and_never_uncertain(tmp_path, caplog):
    states = []
    with relay(str(tmp_path / "ttyUSB0"), states) as unit:
        assert unit.poll() == unit.poll() == 1
        for attempt in (unit.desensitize, unit.check):
            with pytest.raises(DeviceError, match="ttyUSB0: No such file") as caught:
                attempt()
            assert caught.type is DeviceError
    assert states == [False]
    assert caplog.text.count("not available") == 1


def test_it_comes_back_after_being_unplugged(board):
    states = []
    with relay(board.port, states) as unit:
        unit.poll()
        unit.poll()
        board.unplug()
        unit.poll()
        board.plug_in()
        unit.poll()
    assert states == [True, False, True]


def test_a_hang_up_behind_noise_is_noticed_before_a_pulse():
    listener = socket.create_server(("127.0.0.1", 0))
    with listener, relay(f"socket://127.0.0.1:{listener.getsockname()[1]}") as unit:
        unit.poll()
        with listener.accept()[0] as peer:
            assert peer.recv(4) == OFF
            peer.sendall(b"\xff" * 10_000)
        listener.close()
        with pytest.raises(DeviceError) as caught:
            unit.desensitize()
    assert caught.type is DeviceError


def test_a_serial_cable_pulled_since_the_last_poll(tmp_path):
    device, line = os.openpty()
    path = tmp_path / "ttyUSB0"
    path.symlink_to(os.ttyname(line))
    with relay(str(path)) as unit:
        unit.poll()
        path.unlink()
        os.close(line)
        os.close(device)
        with pytest.raises(DeviceError) as caught:
            unit.desensitize()
    assert caught.type is DeviceError


def test_a_board_that_was_replugged_between_polls_still_fires(board, changes):
    with relay(board.port) as unit:
        unit.poll()
        board.unplug()
        board.plug_in()
        unit.desensitize()
    assert [changes.get(timeout=10) for _ in range(2)] == [(1, True), (1, False)]


@pytest.mark.parametrize("next_call", ["at once", "poll", "close"])
def test_off_follows_a_link_lost_in_mid_pulse(board, changes, monkeypatch, next_call):
    def pull_the_cable(_seconds):
        assert changes.get(timeout=10) == (1, True)
        board.unplug()
        if next_call == "at once":
            board.plug_in()

    during_the_pulse(monkeypatch, pull_the_cable)
    with relay(board.port) as unit:
        with pytest.raises(PulseUncertain):
            unit.desensitize()
        if next_call != "at once":
            assert board.on == {1}
            assert unit.poll() == 0.1
            board.plug_in()
            getattr(unit, next_call)()
        assert changes.get(timeout=10) == (1, False)


@pytest.mark.parametrize(
    ("error", "raised"), [(RuntimeError, PulseUncertain), (KeyboardInterrupt, KeyboardInterrupt)]
)
def test_off_follows_any_exception(board, changes, monkeypatch, error, raised):
    def fail(_seconds):
        raise error

    during_the_pulse(monkeypatch, fail)
    with relay(board.port) as unit:
        with pytest.raises(raised):
            unit.desensitize()
        assert [changes.get(timeout=10) for _ in range(2)] == [(1, True), (1, False)]


def test_the_simulator_skips_noise_and_times_a_pulse(board, changes):
    with socket.create_connection(("127.0.0.1", int(board.port.rpartition(":")[2]))) as line:
        line.sendall(b"\xa0\x02\x01\x00\xa0" + ON)
        assert changes.get(timeout=10) == (1, True)
        time.sleep(0.02)
        line.sendall(OFF)
        assert changes.get(timeout=10) == (1, False)
    assert board.pulses[0].seconds >= 0.02


@pytest.mark.parametrize(
    ("settings", "complaint"),
    [
        ({"resensitize_channel": 1}, "that relay desensitizes"),
        ({"resensitize_line": "rts"}, 'is for driver = "line"'),
        ({"driver": "line", "resensitize_channel": 2}, 'is for driver = "relay"'),
        ({"driver": "line", "resensitize_line": "DTR"}, "that line desensitizes"),
        ({"driver": "line", "port": "socket://127.0.0.1:1"}, "control lines need a path"),
        ({"port": "usb://1a86:7523"}, "give a path"),
        ({"port": "COM3"}, "give a path"),
        ({"pulse_ms": 1001}, "1000"),
    ],
)
def test_settings_that_cannot_work(settings, complaint):
    with pytest.raises(ValidationError, match=complaint):
        Strip(**{"driver": "relay", "port": "/dev/strip"} | settings)
