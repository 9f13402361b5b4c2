import os
from contextlib import contextmanager
from queue import Queue

from drivers.scanner import BarcodeKind, BarcodeRules, SerialScanner
from drivers.simulators import ScannerSimulator


@contextmanager
def listening(port, **options):
    events = Queue()
    scanner = SerialScanner(port, on_scan=events.put, on_connected=events.put, **options)
    scanner.start()
    try:
        yield lambda: events.get(timeout=10)
    finally:
        scanner.stop()


def test_scans_on_a_serial_line(terminal):
    device, path = terminal
    with listening(path) as next_event:
        assert next_event() is True
        for piece in (b"B", b"1\r\nB2\t", b"\x02B3\x03", b"B\xff4\r"):
            os.write(device, piece)
        assert [next_event() for _ in range(3)] == ["B1", "B2", "B3"]
        assert BarcodeRules().read_scan(next_event()).kind == BarcodeKind.MISREAD


def test_a_scanner_that_sends_no_suffix(terminal):
    device, path = terminal
    with listening(path, idle_seconds=0.05) as next_event:
        assert next_event() is True
        os.write(device, b"B1")
        assert next_event() == "B1"


def test_it_comes_back_after_being_unplugged():
    with ScannerSimulator() as scanner, listening(scanner.port) as next_event:
        scanner.scan("B1")
        assert [next_event(), next_event()] == [True, "B1"]
        scanner.unplug()
        assert next_event() is False
        scanner.plug_in()
        scanner.scan("B2")
        assert [next_event(), next_event()] == [True, "B2"]


def test_a_missing_port_is_reported(tmp_path, caplog):
    with listening(str(tmp_path / "ttyACM0")) as next_event:
        assert next_event() is False
    assert "ttyACM0: No such file" in caplog.text
