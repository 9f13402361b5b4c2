import os
import select
import socket
import threading
from contextlib import closing, suppress
from pathlib import Path

import pytest

from drivers import DeviceError
from drivers.printer import Bitmap, CutShort, EscPosPrinter, Line, PrinterState
from drivers.printer.port import Port
from drivers.printer.status import find_state, is_answer
from drivers.simulators import PrinterSimulator
from drivers.simulators.pseudo_terminal import on_pseudo_terminal
from tests.support import shared_data
from tests.support.library import eventually

LOANS = [Line(f"Loan {number}") for number in range(20)]
NEXT = [Line("The next patron")]
IMPATIENT = 0.05  # Only where no answer is coming. After a miss, a test asks until it is answered.


@pytest.fixture
def device():
    with PrinterSimulator() as simulator:
        yield simulator


@pytest.fixture
def printer(device):
    with closing(EscPosPrinter(device.port, columns=32)) as driver:
        yield driver


def connect(device):
    return socket.create_connection(("127.0.0.1", int(device.port.rpartition(":")[2])), 10)


@pytest.fixture
def serial_port(device):
    with on_pseudo_terminal(device) as path:
        yield path


def at_line(device, monkeypatch, text, happen):
    """Makes something happen as the simulator reaches a line."""
    obey = device._head.obey

    def obey_and_happen(command):
        if command == text:
            happen()
        return obey(command)

    monkeypatch.setattr(device._head, "obey", obey_and_happen)


def state_given(answers):
    return find_state(lambda question: answers.get(question, 0x12))


@pytest.mark.parametrize(
    ("answers", "state"),
    [
        ({1: 0x16}, "ready"),
        ({4: 0x1E}, "paper_low"),
        ({4: 0x72, 1: None}, "paper_out"),
        ({2: 0x32, 4: 0x1E}, "paper_out"),
        ({2: 0x52}, "offline"),
        ({3: 0x32}, "offline"),
        ({1: 0x1E, 4: 0x1E}, "offline"),
        ({1: None}, "unknown"),
    ],
)
def test_what_answers_mean(answers, state):
    assert state_given(answers) == state


def test_the_reference_answers():
    states = {"paper_near_end": "paper_low", "stopped_for_paper": "paper_out"}
    states |= dict.fromkeys(["error", "unrecoverable", "self_recovering"], "offline")
    for vector in shared_data.load("device-vectors.json")["escpos_status"]:
        answer, expected = bytes.fromhex(vector["hex"]), vector["expect"]
        assert is_answer(answer) == expected["valid"]
        if expected["valid"]:
            flag = ["ready", *expected["flags"]][-1]
            assert state_given({vector["n"]: answer[0]}) == states.get(flag, flag)


@pytest.mark.parametrize(
    "switches",
    [
        ["paper_out", "cover_open", "offline"],
        ["cover_open", "paper_low"],
        ["cutter_error"],
        ["offline"],
    ],
)
def test_a_printer_that_cannot_print_says_why_and_is_sent_nothing(device, printer, switches):
    for switch in switches:
        setattr(device, switch, True)
    assert printer.status() == switches[0]
    with pytest.raises(DeviceError, match=switches[0].replace("_", " ")) as refusal:
        printer.print(LOANS)
    assert not isinstance(refusal.value, CutShort)
    for switch in switches:
        setattr(device, switch, False)
    assert (printer.status(), device.papers, device.scraps) == (PrinterState.READY, [], [])


def test_low_paper_still_prints(device, printer):
    device.paper_low = True
    printer.print(LOANS)
    assert (printer.status(), device.papers) == (PrinterState.PAPER_LOW, [tuple(LOANS)])


@pytest.mark.parametrize("fault", ["silent", "noisy"])
def test_silence_and_noise_are_never_ready(device, fault):
    printer = EscPosPrinter(device.port, columns=32, timeout=IMPATIENT)
    setattr(device, fault, True)
    assert [printer.status(), printer.status()] == [PrinterState.UNKNOWN] * 2
    setattr(device, fault, False)
    eventually(lambda: printer.status() is PrinterState.READY)


def test_a_printer_that_is_not_asked_is_ready_if_its_port_opens(device):
    device.silent = True
    printer = EscPosPrinter(device.port, columns=32, ask_status=False)
    assert printer.status() is PrinterState.READY
    printer.print(LOANS)
    eventually(lambda: device.papers == [tuple(LOANS)])
    device.unplug()
    assert printer.status() is PrinterState.UNREACHABLE


def test_a_late_answer_is_not_taken_for_the_next(terminal):
    """0x1E is low paper in answer to one question, and an open cover in answer to another."""
    far_end, path = terminal

    def answer_one_question_behind():
        os.read(far_end, 3)
        os.read(far_end, 3)
        os.write(far_end, b"\x1e")
        hurried = select.select([far_end], [], [], 0.02)[0]
        os.write(far_end, b"\x1e")
        while (question := os.read(far_end, 3)) != b"end":
            os.write(far_end, b"\x1e" if question[2] == 4 else b"\x12")
        assert not hurried

    thread = threading.Thread(target=answer_one_question_behind, daemon=True)
    with closing(EscPosPrinter(path, columns=32, timeout=0.4)) as printer:
        thread.start()
        assert printer.status() is PrinterState.UNKNOWN
        assert printer.status() is PrinterState.PAPER_LOW
        Path(path).write_bytes(b"end")
    thread.join()


def test_polling_leaves_the_printer_free_and_leaks_nothing(device, printer):
    def descriptors():
        return len(list(Path("/proc/self/fd").iterdir()))

    before = descriptors()
    assert {printer.status() for _ in range(50)} == {PrinterState.READY}
    assert EscPosPrinter(device.port, columns=32).status() is PrinterState.READY
    device.unplug()
    assert {printer.status() for _ in range(50)} == {PrinterState.UNREACHABLE}
    assert descriptors() <= before
    device.plug_in()
    assert printer.status() is PrinterState.READY


@pytest.mark.parametrize("ask_status", [True, False])
def test_a_serial_line_is_held_open_and_its_loss_is_noticed(tmp_path, ask_status):
    far_end, line = os.openpty()
    (tmp_path / "tty").symlink_to(os.ttyname(line))
    os.close(line)
    printer = EscPosPrinter(
        str(tmp_path / "tty"), columns=32, ask_status=ask_status, timeout=IMPATIENT
    )
    assert printer.status() == ("unknown" if ask_status else "ready")
    watch = select.poll()
    watch.register(far_end, select.POLLHUP)
    assert watch.poll(0) == []
    (tmp_path / "tty").unlink()
    os.close(far_end)
    assert printer.status() is PrinterState.UNREACHABLE


def test_a_device_file_with_nothing_to_say_has_not_gone(tmp_path):
    (tmp_path / "lp0").touch()
    with closing(Port(str(tmp_path / "lp0"), 9600, 1)) as port:
        assert port.read(0.01) == b""


def test_the_simulator_resumes_a_job_that_nobody_clears(device):
    device.lines_left = 3
    EscPosPrinter(device.port, columns=32, ask_status=False).print(LOANS)
    eventually(lambda: device.paper_out)
    device.paper_out = False
    eventually(lambda: device.papers)
    assert (device.scraps, device.papers) == ([tuple(LOANS[:3])], [tuple(LOANS[3:])])


@pytest.mark.parametrize("lines_left", [1, 4, 19])
@pytest.mark.parametrize("link", ["network", "serial"])
def test_what_the_paper_cut_short_never_comes_out(request, device, link, lines_left):
    port = request.getfixturevalue("serial_port") if link == "serial" else device.port
    device.lines_left = lines_left
    with closing(EscPosPrinter(port, columns=32)) as printer:
        with pytest.raises(CutShort, match="paper out"):
            printer.print(LOANS)
        device.paper_out = False
        printer.print(NEXT)
    assert (device.scraps, device.papers) == ([tuple(LOANS[:lines_left])], [tuple(NEXT)])


@pytest.mark.parametrize("fault", ["cover_open", "cutter_error", "offline"])
def test_another_fault_at_the_last_line(device, printer, monkeypatch, fault):
    at_line(device, monkeypatch, b"Loan 19", lambda: setattr(device, fault, True))
    with pytest.raises(CutShort):
        printer.print(LOANS)
    setattr(device, fault, False)
    printer.print(NEXT)
    assert device.papers == [tuple(NEXT)]


def test_a_clear_that_could_not_be_delivered_follows_the_reconnection(device, printer, monkeypatch):
    def run_out_and_pull_the_cable():
        device.paper_out = True
        device._peer.shutdown(socket.SHUT_RDWR)

    at_line(device, monkeypatch, b"Loan 5", run_out_and_pull_the_cable)
    with pytest.raises(CutShort):
        printer.print(LOANS)
    assert printer.status() is PrinterState.PAPER_OUT
    device.paper_out = False
    printer.print(NEXT)
    assert device.papers == [tuple(NEXT)]


def test_a_basic_printer_prints_and_is_left_holding_little(device, printer):
    device.basic = True
    printer.print(NEXT)
    assert device.papers == [tuple(NEXT)]
    device.lines_left = 5
    with pytest.raises(CutShort):
        printer.print(LOANS)
    device.paper_out = False
    printer.print(NEXT)
    assert device.papers[1:] == [(*LOANS[5:8], *NEXT)]


def test_a_fault_soon_after_an_unconfirmed_job_clears_the_printer(device, printer):
    device.basic = True
    printer.print(NEXT)
    device.basic, device.paper_out = False, True
    with connect(device) as wire:
        wire.sendall(b"Still waiting to be printed\n\x1dV\0")
    assert printer.status() is PrinterState.PAPER_OUT
    device.paper_out = False
    assert device.papers == [tuple(NEXT)]


def test_what_the_kernel_has_not_sent_is_taken_back():
    with socket.create_server(("127.0.0.1", 0)) as listener:
        port = Port(f"socket://127.0.0.1:{listener.getsockname()[1]}", 10**9, 0.1)
        with suppress(DeviceError):
            port.write(bytes(20_000_000))
        port.discard_unsent()
        port.close()
        peer, _ = listener.accept()
        with peer, pytest.raises(ConnectionResetError):
            all(iter(lambda: peer.recv(1 << 20), b""))


def test_an_image_cannot_carry_a_real_time_command(device, printer):
    rows = (b"\x10\x04\x01\x10", b"\x14\x08\x01\x03", b"\x14\x01\x06\x02", b"\x08\x10\x05\x10")
    printer.print([Bitmap(rows * 30), *NEXT])
    ((picture, line),) = device.papers
    safe = (b"\x30\x04\x01\x30", rows[1], rows[2], b"\x08\x30\x05")
    assert (len(picture.bitmap.rows), line, device.scraps) == (120, NEXT[0], [])
    assert picture.bitmap.rows[:4] == (*safe[:3], safe[3] + b"\x10")
    assert picture.bitmap.rows[-4:] == (*safe[:3], safe[3] + b"\x30")
