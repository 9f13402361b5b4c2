from contextlib import ExitStack, closing
from decimal import Decimal
from itertools import count

import pytest
from hypothesis import given
from hypothesis import strategies as st

from drivers import DeviceError
from drivers.payment import Answer, Attendant, Need, Prompt, Verdict, ZvtTerminal
from drivers.payment.zvt_messages import Field, Message, read_fields, take_message
from drivers.simulators.card_terminal import TerminalSimulator
from drivers.simulators.loopback import LoopbackDevice
from tests.support import shared_data
from tests.support.library import FakeClock, eventually

TEN, NOBODY = Decimal("10.00"), Attendant()
ACK, COMPLETION = "800000", "060f00"
REGISTERED = ACK + COMPLETION
APPROVAL = "040f05 2700 870042"


class Script(LoopbackDevice):
    """Answers each command with the next of its lines, and keeps the commands."""

    def __init__(self, lines):
        super().__init__()
        self.lines, self.heard = list(lines), []

    def _serve(self, peer):
        buffer = bytearray()
        while data := peer.recv(4096):
            buffer += data
            while message := take_message(buffer):
                self.heard.append(bytes(message).hex())
                if not message.is_acknowledgement and self.lines:
                    peer.sendall(bytes.fromhex(self.lines.pop(0)))


@pytest.fixture
def connect():
    def start(device, **options):
        stack.enter_context(device)
        options = {"currency": "EUR", **options}
        return stack.enter_context(closing(ZvtTerminal(device.port, **options)))

    with ExitStack() as stack:
        yield start


@pytest.fixture
def device():
    return TerminalSimulator(automatic=True)


@pytest.fixture
def frames():
    vectors = shared_data.load("device-vectors.json")["zvt"]
    return {vector["id"]: vector for vector in vectors if vector["transport"] == "tcp"}


def test_the_bytes_that_are_sent(connect):
    done = ACK + APPROVAL + COMPLETION
    script = Script([REGISTERED, done, done, done])
    driver = connect(script, password="123456")
    driver.bookmark()
    assert driver.charge(TEN, NOBODY) == Answer(Verdict.APPROVED, "0042")
    assert driver.reverse("0042", NOBODY)
    eventually(lambda: len(script.heard) == 11)
    assert script.heard == [
        *("0600081234563e09780301", ACK),
        *("0620051234560303", ACK, ACK),
        *("06010a04000000001000490978", ACK, ACK),
        *("063006123456870042", ACK, ACK),
    ]


@pytest.mark.parametrize(
    ("currency", "amount", "fields"),
    [("JPY", "500", "000000000500490392"), ("KWD", "1.25", "000000001250490414")],
)
def test_amounts_go_in_minor_units(connect, currency, amount, fields):
    script = Script([REGISTERED, "846c00"])
    connect(script, currency=currency).charge(Decimal(amount), NOBODY)
    assert script.heard[-1] == "06010a04" + fields


@pytest.mark.parametrize("amount", ["0", "-1", "0.005", "1e10"])
def test_an_amount_that_cannot_be_carried_is_not_sent(connect, device, amount):
    assert connect(device).charge(Decimal(amount), NOBODY).verdict is Verdict.NOT_CHARGED
    assert device.charges == []


@pytest.mark.parametrize(
    ("reply", "verdict"),
    [
        ("840000" + APPROVAL + COMPLETION, Verdict.APPROVED),
        (ACK + "040100" + APPROVAL + "06d1ff0001" + "20" * 256 + COMPLETION, Verdict.APPROVED),
        (ACK + "040f022705" + APPROVAL + COMPLETION, Verdict.APPROVED),
        (ACK + APPROVAL + "061e0100", Verdict.DOUBTFUL),
        (ACK + "040f05 2700 490826" + COMPLETION, Verdict.DOUBTFUL),
        (ACK + "040f022705" + COMPLETION, Verdict.DECLINED),
        (ACK + "061e016c", Verdict.CANCELLED),
        (ACK + "061e00", Verdict.NOT_CHARGED),
        ("846f00", Verdict.NOT_CHARGED),
        (ACK + COMPLETION, Verdict.UNKNOWN),
        (ACK + "040f04 ee00 2700" + COMPLETION, Verdict.UNKNOWN),
    ],
)
def test_only_a_good_result_and_a_completion_are_an_approval(connect, reply, verdict):
    assert connect(Script([REGISTERED, reply])).charge(TEN, NOBODY).verdict is verdict


@pytest.mark.parametrize("reply", ["", ACK, ACK + APPROVAL])
def test_silence_is_an_error_and_no_verdict(connect, reply):
    script, seconds = Script([REGISTERED, reply]), count(step=100)
    driver = connect(script, monotonic=lambda: next(seconds) if len(script.heard) > 2 else 0)
    with pytest.raises(DeviceError, match="does not answer"):
        driver.charge(TEN, NOBODY)


@pytest.mark.parametrize("reply", ["846f00", ACK + "060f03490826"])
def test_a_terminal_in_another_currency_is_not_used(connect, reply):
    with pytest.raises(DeviceError, match="does not take EUR"):
        connect(Script([reply])).check()


def test_a_wrong_password_is_named_and_not_shown(connect, device):
    with pytest.raises(DeviceError, match="password is wrong") as error:
        connect(device, password="987654").check()
    assert "987654" not in str(error.value)


@pytest.mark.parametrize("fragments", [False, True])
def test_a_charge_and_its_reversal(connect, device, fragments):
    device.fragments, driver, prompts = fragments, connect(device), []
    answer = driver.charge(TEN, Attendant(prompts.append))
    assert (answer.verdict, device.takings) == (Verdict.APPROVED, TEN)
    assert prompts == [Prompt.PRESENT_CARD, Prompt.WAIT]
    assert [driver.reverse(answer.receipt, NOBODY) for _ in range(2)] == [True, True]
    assert (device.takings, driver.reverse("0099", NOBODY)) == (0, False)


def test_cancelling_at_the_kiosk_or_at_the_terminal(connect, device):
    device.automatic, driver = False, connect(device)
    assert driver.charge(TEN, Attendant(cancelled=lambda: True)).verdict is Verdict.CANCELLED
    device.press_cancel()
    assert driver.charge(TEN, NOBODY).verdict is Verdict.CANCELLED


def test_an_abort_that_is_refused_does_not_end_the_charge(connect):
    script = Script([REGISTERED, ACK, "848300" + APPROVAL + COMPLETION])
    answer = connect(script).charge(TEN, Attendant(cancelled=lambda: True))
    assert (answer.verdict, script.heard.count("06b000")) == (Verdict.APPROVED, 1)


def test_the_previous_payment_does_not_pass_for_this_one(connect, device):
    driver = connect(device)
    driver.charge(TEN, NOBODY)
    bookmark = driver.bookmark()
    assert driver.find(TEN, bookmark).verdict is Verdict.NOT_CHARGED
    driver.charge(TEN, NOBODY)
    assert driver.find(TEN, bookmark) == Answer(Verdict.DOUBTFUL, "0002")
    assert driver.find(TEN + 1, bookmark).verdict is Verdict.UNKNOWN
    device.identity += 1
    driver.close()
    assert driver.find(TEN, bookmark).verdict is Verdict.UNKNOWN


def test_without_a_bookmark_no_approval_is_taken_for_this_one(connect, device):
    driver, device.repeats_results = connect(device), False
    driver.charge(TEN, NOBODY)
    bookmark = driver.bookmark()
    assert driver.find(TEN, bookmark).verdict is Verdict.UNKNOWN
    device.repeats_results = True
    assert driver.find(TEN, bookmark).verdict is Verdict.UNKNOWN


def test_approvals_with_no_numbers_cannot_be_told_apart(connect):
    driver = connect(Script([REGISTERED, *[ACK + "040f022700" + COMPLETION] * 2]))
    assert driver.find(TEN, driver.bookmark()).verdict is Verdict.UNKNOWN


def test_card_data_is_stepped_over():
    data = bytes.fromhex(f"22f0f24111 0e3112 24f0f0f199 068181{'27' * 129} 06820001ff 870007")
    assert read_fields(data) == {Field.RECEIPT: "0007"}
    assert repr(Message(0x040F, data)) == "Message(code=1039)"


@given(st.binary(max_size=300))
def test_any_data_can_be_framed_and_read(data):
    buffer, message = bytearray(), Message(0x040F, data)
    taken = [buffer.append(byte) or take_message(buffer) for byte in bytes(message)]
    assert (taken[-1], any(taken[:-1]), buffer) == (message, False, b"")
    assert all(value in data.hex() for value in read_fields(data).values())


def test_captured_frames_are_read(frames):
    for frame in frames.values():
        message, expected = take_message(bytearray.fromhex(frame["hex"])), frame["expect"]
        assert (f"{message.code:04X}", bytes(message).hex().upper()) == (
            expected["code"],
            frame["hex"],
        )
        if expected["code"] in ("040F", "060F", "0601"):
            read = {name.name.lower(): value for name, value in read_fields(message.data).items()}
            assert read.get("result", "").upper() == expected.get("result", "")
            for name in expected.keys() & {"amount", "currency", "receipt", "trace"}:
                assert int(read[name]) == expected[name]


@pytest.mark.parametrize(
    ("names", "amount", "answer"),
    [
        ("result-approved completion", "25", Answer(Verdict.APPROVED, "0231")),
        ("result-approved-with-tlv completion", "0.01", Answer(Verdict.APPROVED, "0022")),
        ("result-declined aborted", "1", Answer(Verdict.DECLINED)),
        ("result-cancelled aborted", "1", Answer(Verdict.CANCELLED)),
    ],
)
def test_a_charge_made_of_captured_frames(connect, frames, names, amount, answer):
    def joined(names):
        return "".join(frames[name]["hex"] for name in names.split())

    reply = joined(f"ack progress-with-text progress-wait extended-length {names}")
    driver = connect(Script([joined("ack register-completion"), reply]))
    assert driver.charge(Decimal(amount), NOBODY) == answer


def run_upkeep(driver, need):
    driver.begin_upkeep(need)
    eventually(driver.follow_upkeep)


def test_the_menus_can_be_left_open(connect):
    connect(script := Script([REGISTERED]), lock_menus=False).check()
    assert script.heard[0] == "0600060000001e0978"


def test_the_bytes_of_an_end_of_day_and_a_diagnosis(connect):
    script = Script([REGISTERED, ACK + "040f022700 060f0227e0", REGISTERED, ACK + "061e01a3"])
    driver = connect(script, password="123456")
    run_upkeep(driver, Need.END_OF_DAY)
    with pytest.raises(DeviceError, match="code A3"):
        run_upkeep(driver, Need.DIAGNOSIS)
    assert {"065003123456", "067000"} < set(script.heard)


def test_an_overdue_end_of_day_stops_charges_and_running_it_stops_reversals(connect, device):
    clock, driver = FakeClock(), connect(device)
    device.monotonic = clock.monotonic
    receipt = driver.charge(TEN, NOBODY).receipt
    clock.advance(49 * 3600)
    assert driver.charge(TEN, NOBODY).verdict is Verdict.NOT_CHARGED
    assert driver.needs == {Need.END_OF_DAY}
    run_upkeep(driver, Need.END_OF_DAY)
    assert (driver.needs, driver.reverse(receipt, NOBODY)) == (set(), False)
    assert driver.charge(TEN, NOBODY).verdict is Verdict.APPROVED


def test_the_totals_of_a_day_do_not_pass_for_a_charge_or_for_none(connect, device):
    driver = connect(device)
    bookmark = driver.bookmark()
    driver.charge(TEN, NOBODY)
    run_upkeep(driver, Need.END_OF_DAY)
    assert driver.find(TEN, bookmark) == Answer(Verdict.UNKNOWN)


def test_totals_with_no_trace_number_serve_as_a_bookmark(connect):
    totals = ACK + "040f0a 2700 60f0f0f400010007" + COMPLETION
    driver = connect(Script([REGISTERED, totals, totals]))
    assert driver.find(TEN, driver.bookmark()).verdict is Verdict.NOT_CHARGED


@pytest.mark.parametrize(
    ("reply", "need"),
    [
        (ACK + "040f0727f02929001006 061e01f0", Need.END_OF_DAY),
        (ACK + "061e016a", Need.END_OF_DAY),
        ("84f000", Need.END_OF_DAY),
        ("841e01c2", Need.DIAGNOSIS),
        (ACK + "061e01e4", Need.SETTING_UP),
        (ACK + "061e01e2", Need.REPAIR),
    ],
)
def test_a_need_is_known_until_a_charge_goes_through(connect, reply, need):
    driver = connect(Script([REGISTERED, reply, ACK + APPROVAL + COMPLETION]))
    assert (driver.charge(TEN, NOBODY).verdict, driver.needs) == (Verdict.NOT_CHARGED, {need})
    assert (driver.charge(TEN, NOBODY).verdict, driver.needs) == (Verdict.APPROVED, set())


@pytest.mark.parametrize(
    ("status", "needs"),
    [("03", {Need.SETTING_UP, Need.DIAGNOSIS}), ("04", {Need.SETTING_UP}), ("18", set())],
)
def test_the_status_byte(connect, status, needs):
    driver = connect(Script([ACK + f"060f0a 19{status} 2929001006 490978"]))
    driver.check()
    assert driver.needs == needs


def test_a_fault_of_the_card_is_a_decline(connect, device):
    driver = connect(device)
    for code in bytes.fromhex("64 65 67 68 6E 71 72 73 78 79 7A 7B C5 EA"):
        device.fail_with(code)
        assert (driver.charge(TEN, NOBODY).verdict, driver.needs) == (Verdict.DECLINED, set())


def test_cancel_aborts_while_the_pin_is_asked_for_again(connect):
    script, prompts = Script([REGISTERED, ACK + "040f022737 04ff0101", ACK + "061e016c"]), []
    answer = connect(script).charge(TEN, Attendant(prompts.append, lambda: bool(prompts)))
    assert answer.verdict is Verdict.CANCELLED


def test_an_abort_that_was_refused_is_sent_again_after_a_wrong_pin(connect):
    script = Script([REGISTERED, ACK, "848300 040f022737", ACK + "061e016c"])
    answer = connect(script).charge(TEN, Attendant(cancelled=lambda: True))
    assert (answer.verdict, script.heard.count("06b000")) == (Verdict.CANCELLED, 2)


@pytest.mark.parametrize(
    ("progress", "seconds"), [("04ff0101", 180), ("04ff020105", 300), ("04ff020115", 900)]
)
def test_silence_is_borne_for_as_long_as_was_asked_and_then_aborted(connect, progress, seconds):
    script = Script([REGISTERED, ACK + progress, ACK + "061e016c"])
    clock, prompts = FakeClock(), []
    moments = iter([seconds - 1, seconds + 1])

    def time_passes():
        if prompts and (moment := next(moments, None)):
            clock.seconds = moment
        return False

    driver = connect(script, monotonic=clock.monotonic)
    assert driver.charge(TEN, Attendant(prompts.append, time_passes)).verdict is Verdict.CANCELLED
    assert (clock.seconds, script.heard.count("06b000")) == (seconds + 1, 1)


@pytest.mark.parametrize("reply", ["841e036f0756", "841e046f490756", ACK + "060f03490756"])
def test_the_currency_of_the_terminal_is_named(connect, reply):
    with pytest.raises(DeviceError, match=r"does not take EUR\. Its currency is CHF"):
        connect(Script([reply])).check()


def test_the_receipt_number_is_read_after_blocked_goods(connect):
    result = "040f15 2700 04000000001000 490978 4cf0f3000001 870153"
    answer = connect(Script([REGISTERED, ACK + result + COMPLETION])).charge(TEN, NOBODY)
    assert answer == Answer(Verdict.APPROVED, "0153")


def test_an_end_of_day_in_the_middle_of_a_charge_is_no_approval(connect):
    totals = ACK + "04ff010f 040f0a 2700 60f0f0f400010007"
    driver = connect(Script([REGISTERED, totals + COMPLETION, totals, ACK + "061e016c"]))
    assert driver.charge(TEN, NOBODY).verdict is Verdict.UNKNOWN
    assert driver.charge(TEN, Attendant(cancelled=lambda: True)).verdict is Verdict.CANCELLED
