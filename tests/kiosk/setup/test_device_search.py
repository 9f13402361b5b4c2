"""Finding devices, in a folder that is laid out like Linux's and on pseudo-terminals."""

from dataclasses import replace

import pytest

from drivers.ports import Port, plugged_in
from drivers.simulators import FeigSimulator, PrinterSimulator, RelaySimulator, ThreeMSimulator
from drivers.simulators.pseudo_terminal import on_pseudo_terminal
from kiosk.config.drivers import find_driver
from kiosk.setup import device_search
from kiosk.setup.device_search import ask, is_among, recognise


def plug(root, place, usb_id, product, file=None, by_id=None, device_class="00"):
    usb = root / "sys/devices" / place
    usb.mkdir(parents=True)
    vendor, model = usb_id.split(":")
    said = {"idVendor": vendor, "idProduct": model, "product": product}
    for name, value in (said | {"bDeviceClass": device_class}).items():
        (usb / name).write_text(f"{value}\n")
    link(root / "sys/bus/usb/devices" / place, usb)
    if file:
        (entry := usb / f"{place}:1.0" / file / "device").mkdir(parents=True)
        link(root / "sys/class" / ("tty" if "tty" in file else "usbmisc") / file, entry.parent)
    if by_id:
        link(root / "dev/serial/by-path" / place, root / "dev" / file)
        link(root / "dev/serial/by-id" / by_id, root / "dev" / file)


def link(path, target):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.symlink_to(target)


@pytest.fixture
def machine(tmp_path):
    plug(tmp_path, "usb1", "1d6b:0002", "Host Controller", device_class="09")
    plug(tmp_path, "1-1", "0c2e:0b6a", "1300G", "ttyACM0", "usb-Honeywell")
    plug(tmp_path, "1-2", "1a86:7523", "USB Serial", "ttyUSB0", "usb-1a86")
    plug(tmp_path, "1-3", "0403:6001", "FT232R", "ttyUSB1", "usb-FTDI")
    plug(tmp_path, "1-4", "04b8:0e28", "TM-T20III", "lp0")
    plug(tmp_path, "1-5", "054c:06c3", "RC-S380/P")
    plug(tmp_path, "1-6", "ffff:0035", "Barcode Reader")
    plug(tmp_path, "1-7", "046d:c077", "Mouse")
    (tmp_path / "sys/class/tty/tty1").mkdir()
    for name, uart in (("ttyS0", "4"), ("ttyS1", "0")):
        (tmp_path / "sys/class/tty" / name / "device").mkdir(parents=True)
        (tmp_path / "sys/class/tty" / name / "type").write_text(uart)
    return tmp_path


def test_serial_ports_are_listed_by_their_stable_names(machine):
    serial = [port.path for port in plugged_in(machine) if port.kind == "serial"]
    names = (
        "serial/by-id/usb-Honeywell",
        "ttyS0",
        "serial/by-id/usb-1a86",
        "serial/by-id/usb-FTDI",
    )
    assert serial == [f"{machine}/dev/{name}" for name in names]


def test_known_devices_are_offered_with_settings_that_their_drivers_take(machine):
    offers = recognise(plugged_in(machine))
    assert [(one.kind, one.driver, one.found.settings.get("port")) for one in offers] == [
        ("scanner", "keyboard", None),
        ("scanner", "serial", f"{machine}/dev/serial/by-id/usb-Honeywell"),
        ("printer", "escpos", f"{machine}/dev/usb/lp0"),
        ("strip", "relay", f"{machine}/dev/serial/by-id/usb-1a86"),
        ("card_reader", "nfc", "usb:054c:06c3"),
    ]
    for one in offers:
        find_driver(one.kind, one.driver).settings(driver=one.driver, **one.found.settings)


@pytest.mark.parametrize(
    ("simulator", "driver"),
    [(PrinterSimulator, "escpos"), (FeigSimulator, "feig"), (ThreeMSimulator, "3m")],
)
def test_a_device_on_a_plain_serial_port_is_found_only_by_asking(simulator, driver):
    with simulator() as device, on_pseudo_terminal(device) as path:
        assert recognise([Port("serial", path, may_ask=True)]) == []
        offer = ask(Port("serial", path))
        assert (offer.driver, offer.found.settings) == (driver, {"port": path})
        assert not getattr(device, "papers", None)
        assert not any("write" in command.name for command in getattr(device, "commands", ()))


def test_what_may_be_a_relay_board_is_sent_nothing(tmp_path):
    (file := tmp_path / "tty").touch()
    assert ask(Port("serial", str(file), "1a86:7523")).driver == "relay"
    assert file.read_bytes() == b""


def test_no_question_is_a_relay_boards_command():
    switched = []
    board = RelaySimulator(lambda *change: switched.append(change))
    with board, on_pseudo_terminal(board) as path:
        assert ask(Port("serial", path)) is None
    assert switched == []


def test_a_driver_that_fails_does_not_hide_the_others(machine, monkeypatch, caplog):
    printer = find_driver("printer", "escpos")
    drivers = [
        ("printer", "bad", replace(printer, find=lambda _: 1 / 0)),
        ("printer", "x", printer),
    ]
    monkeypatch.setattr(device_search, "usable_drivers", lambda: drivers)
    assert [offer.driver for offer in recognise(plugged_in(machine))] == ["x"]
    assert "bad cannot search" in caplog.text


def test_a_port_is_known_under_each_of_its_names(machine):
    assert is_among(f"{machine}/dev/serial/by-id/usb-FTDI", [f"{machine}/dev/ttyUSB1"])
    assert is_among("/dev/ttyUSB3", ["tty:USB:pn532"])
    assert is_among("usb://054c:06c3", ["usb:054C:06C3"])
    assert is_among("tty:USB:pn532", ["/dev/ttyUSB3"])
    assert is_among("usb:054c:06c3", ["usb"])
    assert not is_among("usb://04b8:0e28", ["usb"])
    assert not is_among("/dev/ttyUSB3", ["tty:USB0:pn532", "socket://127.0.0.1:9100"])
