import os
from contextlib import closing
from types import SimpleNamespace

import pytest
import usb.backend
import usb.backend.libusb1
from hypothesis import given
from hypothesis import strategies as st

from drivers import DeviceError
from drivers.links import open_link
from drivers.printer import EscPosPrinter, Line, text_width, wrap
from drivers.printer.layout import printable
from drivers.simulators import PrinterSimulator, read_job
from drivers.simulators.print_head import PrintHead
from kiosk.setup.local_checks import check_devices
from tests.support.library import eventually
from tests.support.stepped_kiosk import settings_for

RECEIPT = [Line("Elm Street", bold=True, large=True, centered=True), Line("Тихая гавань, €2")]
awkward_text = st.text(st.characters() | st.sampled_from(" 港ｗé\u0301\x1b\x1d\n…"), max_size=120)
lines = st.builds(Line, awkward_text, st.booleans(), st.booleans(), st.booleans())
columns = st.integers(16, 64)


def printed(text):
    ((line,),) = read_job(EscPosPrinter("/unused", columns=40).render([Line(text)]))
    return line.text


@given(lines, columns)
def test_wrapping_keeps_to_the_width_and_loses_nothing(line, columns):
    parts = wrap(line, columns)
    assert all(text_width(part.text) * (2 if line.large else 1) <= columns for part in parts)
    assert "".join(p.text for p in parts).replace(" ", "") == printable(line.text).replace(" ", "")


@given(st.lists(lines, max_size=4), columns)
def test_no_text_can_widen_a_line_or_add_a_command(lines, columns):
    (paper,) = read_job(EscPosPrinter("/unused", columns=columns).render(lines))
    assert all(len(line.text) * (2 if line.large else 1) <= columns for line in paper)
    laid_out = [part for line in lines for part in wrap(line, columns)]
    assert [(p.bold, p.large) for p in paper] == [(p.bold, p.large) for p in laid_out]


def test_wide_characters_count_twice():
    assert [line.text for line in wrap(Line("港" * 10), 16)] == ["港" * 8, "港" * 2]
    assert [line.text for line in wrap(Line("港" * 5, large=True), 16)] == ["港" * 4, "港"]


def test_an_indent_carries_on():
    assert [line.text for line in wrap(Line("  one two three four"), 16)] == [
        "  one two three",
        "  four",
    ]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("Łódź, niño, Гавань", "Łódź, niño, Гавань"),
        ("nin\u0303o", "niño"),
        ("Tōkyō", "Tokyo"),
        ("港の灯 7", "??? 7"),
        ("cut\x1dV\x00here", "cut V here"),
    ],
)
def test_characters(text, expected):
    assert printed(text) == expected


def test_a_printers_own_code_page_numbers():
    printer = EscPosPrinter("/unused", columns=32, code_pages={"CP866": 7})
    assert b"\x1bt\x07\x9f?\n" in printer.render([Line("Я€")])


def test_accents_survive_a_printer_that_starts_in_chinese():
    job = EscPosPrinter("/unused", columns=32).render([Line("Bücher")])
    assert read_job(job, PrintHead(starts_in_chinese=True)) == [(Line("Bücher"),)]
    without = job.replace(b"\x1c.", b"")
    assert read_job(without, PrintHead(starts_in_chinese=True)) != [(Line("Bücher"),)]


@pytest.mark.parametrize(
    ("columns", "dots", "font"),
    [(48, None, "A"), (56, None, "B"), (42, 512, "A"), (42, 384, "B"), (64, 832, "A")],
)
def test_every_line_is_in_the_font_that_the_width_assumes(columns, dots, font):
    lines = [Line("a"), Line("b", large=True), Line("c", bold=True), Line("d")]
    job, head = EscPosPrinter("/unused", columns=columns, dots=dots).render(lines), PrintHead()
    assert (read_job(job, head), head.fonts) == ([tuple(lines)], {font})


def test_over_the_network():
    with PrinterSimulator() as device:
        printer = EscPosPrinter(device.port, columns=32)
        printer.check()
        printer.print(RECEIPT)
        eventually(lambda: device.papers)
    assert device.papers == [tuple(RECEIPT)]
    with pytest.raises(DeviceError, match=device.port):
        printer.check()


def test_over_a_one_way_serial_line(terminal):
    device, path = terminal
    with closing(EscPosPrinter(path, columns=32, ask_status=False)) as printer:
        printer.print(RECEIPT)
    assert read_job(os.read(device, 4096)) == [tuple(RECEIPT)]


def test_to_a_device_file(tmp_path):
    printer = EscPosPrinter(str(tmp_path / "lp0"), columns=32, ask_status=False)
    with pytest.raises(DeviceError, match="No such file"):
        printer.print(RECEIPT)
    (tmp_path / "lp0").touch()
    printer.print(RECEIPT)
    printer.print(RECEIPT)
    assert read_job((tmp_path / "lp0").read_bytes()) == [tuple(RECEIPT)] * 2


def test_a_printer_that_takes_no_data_does_not_hang(terminal):
    link = open_link(terminal[1], baud=9600, timeout=1)
    with pytest.raises(DeviceError, match="takes no more data"):
        link.write(b"x" * 1_000_000, 0.1)
    link.close()


class Descriptor(SimpleNamespace):
    def __getattr__(self, name):
        return 0


class OnePrinterBus(usb.backend.IBackend):
    """Stands in for libusb, beneath the real pyusb."""

    def __init__(self):
        self.written = []
        self.kernel_driver = True
        self.open = False

    def enumerate_devices(self):
        return ["printer"]

    def get_device_descriptor(self, device):
        return Descriptor(idVendor=0x04B8, idProduct=0x0202, bNumConfigurations=1)

    def get_configuration_descriptor(self, device, configuration):
        return Descriptor(bNumInterfaces=1, bConfigurationValue=1)

    def get_interface_descriptor(self, device, interface, alternative, configuration):
        if alternative:
            raise IndexError
        return Descriptor(bNumEndpoints=2)

    def get_endpoint_descriptor(self, device, endpoint, interface, alternative, configuration):
        return Descriptor(bEndpointAddress=(0x81, 0x03)[endpoint], bmAttributes=2, wMaxPacketSize=8)

    def get_configuration(self, handle):
        return 1

    def open_device(self, device):
        self.open = True
        return "handle"

    def close_device(self, handle):
        self.open = False

    def is_kernel_driver_active(self, handle, interface):
        return self.kernel_driver

    def detach_kernel_driver(self, handle, interface):
        self.kernel_driver = False

    def claim_interface(self, handle, interface):
        assert not self.kernel_driver

    def release_interface(self, handle, interface):
        pass

    def bulk_write(self, handle, endpoint, interface, data, timeout):
        assert timeout > 0
        self.written.append((endpoint, bytes(data)))
        return len(data)

    def bulk_read(self, handle, endpoint, interface, buffer, timeout):
        raise usb.core.USBTimeoutError("nothing to say")


def test_over_usb(monkeypatch):
    bus = OnePrinterBus()
    monkeypatch.setattr(usb.backend.libusb1, "get_backend", lambda: bus)
    EscPosPrinter("usb://04b8:0202", columns=32, ask_status=False).print(RECEIPT)
    ((endpoint, job),) = bus.written
    assert (endpoint, read_job(job), bus.open) == (0x03, [tuple(RECEIPT)], False)

    link = open_link("usb://04b8:0202", baud=9600, timeout=1)
    assert link.read(0.1) == b""
    link.close()
    with pytest.raises(DeviceError, match="no such USB device"):
        EscPosPrinter("usb://04b8:0999", columns=32).check()


@pytest.mark.parametrize("ask_status", [True, False])
def test_doctor_speaks_of_star_printers_where_it_hears_nothing(
    terminal, server, tmp_path, ask_status
):
    printer = {"port": terminal[1], "ask_status": ask_status}
    findings = check_devices(settings_for(server, tmp_path, printer=printer))
    (finding,) = (finding for finding in findings if finding.check == "printer")
    assert "Star printer must be switched to its ESC/POS mode" in f"{finding.detail} {finding.fix}"
