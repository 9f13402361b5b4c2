"""Receipts through a real CUPS, and through a stand-in for Windows' calls."""

import itertools
import threading

import pytest

from drivers import DeviceError
from drivers.ports import print_queues
from drivers.printer import CutShort, Line, PrinterState
from drivers.printer.spooler import Cups, JobState, SpooledPrinter, WindowsSpooler, ipp
from drivers.simulators import PrinterSimulator
from drivers.system.winspool import JobStatus, ListedJob, PrinterStatus, UnknownPrinter
from kiosk.config import SettingsError
from kiosk.config.loading import parse_settings
from kiosk.setup.device_search import recognise
from kiosk.setup.local_checks import check_device
from tests.support.cups import CUPSD, QUEUE, running_cups
from tests.support.library import eventually
from tests.support.machine import do_without

RECEIPT = [Line("Crème brûlée"), Line("Due 4 Jan")]


def hurrying():
    """A clock on which the time for a job is up after a few looks."""
    return itertools.count(step=2).__next__


def texts(device):
    return [[line.text for line in paper if line.text] for paper in device.papers]


def settings_with(printer, tmp_path):
    text = f'[ils]\nhost = "x"\nport = 1\n[printer]\ndriver = "spooler"\n{printer}'
    return parse_settings(text, tmp_path / "k.toml")


@pytest.fixture
def device():
    with PrinterSimulator() as simulator:
        yield simulator


@pytest.fixture
def cups(device, monkeypatch):
    if not CUPSD.exists():
        do_without("cupsd")
    with running_cups(device.port) as socket:
        monkeypatch.setenv("CUPS_SERVER", str(socket))
        yield socket


def on_disk(cups):
    return [path.read_bytes() for path in (cups.parent / "spool").glob("d*")]


def test_cups_prints_a_receipt_and_keeps_no_copy(cups, device):
    printer = SpooledPrinter(Cups(), QUEUE, columns=32, timeout=30)
    assert printer.status() is PrinterState.READY
    printer.print(RECEIPT)
    eventually(lambda: texts(device) == [["Crème brûlée", "Due 4 Jan"]])
    assert on_disk(cups) == []


def test_a_receipt_that_waits_in_cups_never_comes_out_for_the_next_patron(cups, device):
    device.unplug()
    printer = SpooledPrinter(Cups(), QUEUE, columns=32, monotonic=hurrying())
    with pytest.raises(DeviceError, match="cancelled"):
        printer.print(RECEIPT)
    assert (on_disk(cups), printer.status()) == ([], PrinterState.OFFLINE)
    device.plug_in()
    SpooledPrinter(Cups(), QUEUE, columns=32, timeout=30).print([Line("Next")])
    eventually(lambda: texts(device) == [["Next"]])


def test_what_a_crash_left_in_cups_is_cancelled_at_the_start_but_not_by_doctor(cups, tmp_path):
    spooler, printer = Cups(), SpooledPrinter(Cups(), "Stopped", columns=32)
    spooler.submit("Stopped", printer._title, b"ours", 60)
    spooler.submit("Stopped", "Minutes", b"another program's", 60)
    settings = settings_with('queue = "Stopped"', tmp_path)
    finding = check_device(settings, settings.printer)
    assert (finding.grade, "cupsenable" in finding.fix) == ("warning", True)
    SpooledPrinter(Cups(), "Stopped", columns=32).close()
    assert [job.state for job in spooler.jobs("Stopped", printer._title)] == [JobState.WAITING]

    assert printer.status() is PrinterState.OFFLINE
    assert on_disk(cups) == [b"another program's"]


def test_queues_are_offered_and_checked_by_name(cups, tmp_path):
    offers = recognise(print_queues())
    assert [(offer.driver, offer.found.settings["queue"]) for offer in offers] == [
        ("spooler", QUEUE),
        ("spooler", "Stopped"),
    ]
    for queue, grade in ((QUEUE, "ok"), ("../admin", "failed"), ("-h x", "failed")):
        settings = settings_with(f"queue = '{queue}'", tmp_path)
        assert check_device(settings, settings.printer).grade == grade


def test_doctor_says_when_there_is_no_cups(tmp_path):
    settings = settings_with('queue = "Receipts"', tmp_path)
    assert "CUPS is running" in check_device(settings, settings.printer).fix
    assert print_queues() == []


@pytest.mark.parametrize(
    "printer", ["", 'queue = " "', r'queue = "desk\tills"', 'port = "/dev/lp0"']
)
def test_a_queue_needs_a_name(printer, tmp_path):
    with pytest.raises(SettingsError, match=r"printer\.queue"):
        settings_with(printer, tmp_path)


@pytest.mark.parametrize("answer", [b"", b"<html>hello", b"\2\0\0\0\0\0\0\1\1\x47\0\x20abc"])
def test_what_is_not_ipp_is_refused(answer):
    with pytest.raises(ValueError, match="not IPP"):
        ipp.decode(answer)


class FakeWinspool:
    """A queue whose jobs take on `outcome`, or leave it at once if that is None."""

    def __init__(self, outcome=None):
        self.outcome, self.printer = outcome, PrinterStatus(0)
        self.queued, self.titles = {}, []
        self.answers, self.refuses_to_delete = threading.Event(), False
        self.answers.set()

    def status(self, name):
        if name != "Till":
            raise UnknownPrinter(name)
        return self.printer

    def print_raw(self, name, title, data, is_wanted):
        self.answers.wait()
        self.titles.append(title)
        if self.outcome is not None:
            self.queued[len(self.titles)] = ListedJob(len(self.titles), title, self.outcome)
        return len(self.titles)

    def jobs(self, name):
        return list(self.queued.values())

    def delete(self, name, number):
        if self.refuses_to_delete:
            raise PermissionError("Access is denied")
        del self.queued[number]


def on_windows(winspool, queue="Till", **more):
    return SpooledPrinter(WindowsSpooler(winspool), queue, columns=32, **more)


@pytest.mark.parametrize("outcome", [None, JobStatus.PRINTED, JobStatus.COMPLETE])
def test_windows_keeps_no_printed_receipt_and_its_name_tells_nothing(outcome):
    printer = on_windows(winspool := FakeWinspool(outcome))
    printer.print(RECEIPT)
    printer.print([Line("Another patron")])
    assert (winspool.queued, len(set(winspool.titles))) == ({}, 1)


@pytest.mark.parametrize(
    ("outcome", "failure"),
    [
        (JobStatus(0), DeviceError),
        (JobStatus.ERROR | JobStatus.PRINTING, DeviceError),
        (JobStatus.PRINTING, CutShort),
    ],
)
def test_a_job_that_sticks_on_windows_is_cancelled(outcome, failure):
    printer = on_windows(winspool := FakeWinspool(outcome), monotonic=hurrying())
    with pytest.raises(DeviceError) as raised:
        printer.print(RECEIPT)
    assert (raised.type, winspool.queued) == (failure, {})
    states = [printer.status() for _ in range(40)]
    assert (states[0], states[-1]) == (PrinterState.OFFLINE, PrinterState.READY)


def test_nothing_more_is_printed_until_a_stuck_job_has_been_cancelled():
    printer = on_windows(winspool := FakeWinspool(JobStatus.ERROR))
    winspool.refuses_to_delete = True
    for _ in range(2):
        with pytest.raises(DeviceError):
            printer.print(RECEIPT)
    assert (printer.status(), len(winspool.titles)) == (PrinterState.UNREACHABLE, 1)
    winspool.refuses_to_delete = False
    printer.status()
    assert winspool.queued == {}


def test_a_job_that_a_hung_spooler_takes_late_is_cancelled():
    printer = on_windows(winspool := FakeWinspool(JobStatus(0)), timeout=0)
    winspool.answers.clear()
    with pytest.raises(DeviceError, match="does not answer"):
        printer.print(RECEIPT)
    assert printer.status() is PrinterState.UNREACHABLE
    winspool.answers.set()
    eventually(lambda: printer.status() is PrinterState.OFFLINE)
    assert (len(winspool.titles), winspool.queued) == (1, {})


@pytest.mark.parametrize(
    ("status", "state"),
    [
        (PrinterStatus.PAPER_OUT | PrinterStatus.ERROR, PrinterState.PAPER_OUT),
        (PrinterStatus.DOOR_OPEN, PrinterState.COVER_OPEN),
        (PrinterStatus.PAUSED, PrinterState.OFFLINE),
        (PrinterStatus.OFFLINE, PrinterState.OFFLINE),
    ],
)
def test_nothing_is_queued_for_a_printer_that_windows_knows_to_be_down(status, state):
    printer = on_windows(winspool := FakeWinspool())
    winspool.printer = status
    with pytest.raises(DeviceError):
        printer.print(RECEIPT)
    assert (printer.status(), winspool.titles) == (state, [])
    assert on_windows(winspool, "Other").status() is PrinterState.UNREACHABLE
