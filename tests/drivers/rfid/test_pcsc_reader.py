"""The ACR1552U's driver against its simulator. `test_real_pcscd.py` puts pcscd between them."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from drivers import DeviceError
from drivers.rfid import Model, Obstacle, Pad, Security, Written
from drivers.rfid.pcsc import PcscError, PcscReader, Problem, VirtualSlot, transparent
from drivers.rfid.pcsc.names import choose
from drivers.rfid.pcsc.reader import Command
from drivers.rfid.reader import Failed, Locked, NoReply, NoSuchBlock
from drivers.rfid.tagging import Tagged, TagOrder
from drivers.simulators import Acr1552Simulator, SimulatedTag
from drivers.simulators.acr1552 import BANK_CARD_ATR, MIFARE_ATR

hexed = bytes.fromhex
PICC = "ACS ACR1552 1S CL Reader [ACR1552 1S CL Reader PICC] (A1) 00 00"
SAM = "ACS ACR1552 1S CL Reader [ACR1552 1S CL Reader SAM] (A1) 01 00"
SECOND = "ACS ACR1552 1S CL Reader [ACR1552 1S CL Reader PICC] (B2) 02 00"
ACR122 = "ACS ACR122U PICC Interface 03 00"


class Rig:
    def __init__(self, device, timeout=5, **options):
        self.device, self.now = device, 0.0
        self.reports, self.connections, self.obstacles = [], [], []
        self.reader = PcscReader(VirtualSlot(device.port, timeout=timeout), clock=lambda: self.now)
        self.pad = Pad(
            self.reader,
            on_tags=self.reports.append,
            on_connected=self.connections.append,
            on_obstacle=self.obstacles.append,
            clock=lambda: self.now,
            **options,
        )
        self.run()

    @property
    def ids(self):
        return [tag.data and tag.data.item_id for tag in self.reports[-1]]

    def run(self, seconds=1):
        end = self.now + seconds
        while self.now < end:
            self.now += self.pad.poll() + 1e-6

    def put(self, *tags):
        self.device.put(*tags)
        self.run()
        return tags[0]

    def reply_to(self, name, reply):
        self.device.tamper = lambda command, real: hexed(reply) if command.name == name else real


@pytest.fixture
def open_rig():
    rigs = []
    with Acr1552Simulator() as device:
        yield lambda **options: rigs.append(Rig(device, **options)) or rigs[-1]
        for rig in rigs:
            rig.pad.close()
        assert not device.in_session
        assert "unknown" not in [command.name for command in device.commands]


@pytest.fixture
def rig(open_rig):
    return open_rig()


def made_by(maker, item="B1"):
    tag = SimulatedTag(item)
    tag.uid = f"E0{maker}{tag.uid[4:]}"
    return tag


@pytest.mark.parametrize("model", ["iso28560-3", "iso28560-2", "3m"])
@pytest.mark.parametrize("habit", ["uid_e0_first", "reads_several_blocks"])
def test_a_tag_is_read_and_its_afi_is_set(rig, model, habit):
    setattr(rig.device, habit, not getattr(rig.device, habit))
    tag = rig.put(SimulatedTag("3900110001", model=model))
    assert (rig.ids, rig.reports[-1][0].uid, rig.obstacles) == (["3900110001"], tag.uid, [])
    assert (rig.pad.set_secured(tag.uid, False), tag.afi) == (Written.VERIFIED, 0xC2)
    assert rig.pad.is_secured(tag.uid) is False
    rig.device.lift(tag)
    rig.run()
    assert rig.ids == []


def test_the_apdus_of_a_write(rig):
    tag = SimulatedTag("B1")
    tag.uid = "E0040108662ED4CF"
    rig.put(tag)
    rig.device.apdus.clear()
    rig.reader.write_afi(hexed(tag.uid), 0xC2)
    assert [apdu.hex(" ").upper() for apdu in rig.device.apdus] == [
        "FF C2 00 00 02 81 00",
        "FF C2 00 02 04 8F 02 02 03 00",
        "FF C2 00 01 13 5F 46 04 50 C3 00 00 95 0A 22 2B CF D4 2E 66 08 01 04 E0 00",
        "FF C2 00 01 14 5F 46 04 50 C3 00 00 95 0B 22 27 CF D4 2E 66 08 01 04 E0 C2 00",
        "FF C2 00 00 02 82 00",
    ]


def test_captured_uid_and_system_information(rig):
    for reply in ("80 39 15 66 08 01 04 E0 90 00", "E0 04 01 08 66 15 39 80 90 00"):
        assert transparent.uid_in(hexed(reply)) == hexed("E004010866153980")
    rig.put(SimulatedTag("B1"))
    captured = "00 0F CF D4 2E 66 08 01 04 E0 00 00 4F 03 01"
    rig.reply_to("read afi", f"C0 03 00 90 00 92 01 00 96 02 00 00 97 0F {captured} 90 00")
    assert rig.reader.read_afi(hexed("E0040108662ED4CF")) == 0
    with pytest.raises(NoSuchBlock):
        rig.reader.read_blocks(hexed("E0040108662ED4CF"), 80, 1)
    with pytest.raises(Failed):
        rig.reader.read_afi(hexed("E0040108662ED4CE"))


def test_no_command_locks_a_tag():
    assert not {0x22, 0x28, 0x2A, 0xA4} & set(Command)


@pytest.mark.parametrize(
    "reply",
    [
        "C0 03 02 64 01 90 00",
        "C0 03 02 64 00 90 00",
        "C0 03 01 67 00 90 00",
        "C0 03 00 90 00 96 02 01 00 97 01 00 90 00",
        "C0 03 00 90 00 92 01 04 97 01 00 90 00",
        "C0 03 00 90 00 97 02 01 13 90 00",
        "C0 03 00 90 00 97 05 00 90 00",
        "90 00",
        "63 00",
    ],
)
def test_a_failure_is_never_taken_for_success(rig, reply):
    tag = rig.put(SimulatedTag("B1"))
    tag.locked = True
    rig.reply_to("write afi", reply)
    with pytest.raises(Failed):
        rig.reader.write_afi(hexed(tag.uid), 0xC2)
    assert not rig.device.in_session


@given(st.binary(max_size=24))
def test_any_reply_is_an_answer_or_a_known_failure(data):
    try:
        assert transparent.answer_in(data + b"\x90\0") in data
    except (Failed, PcscError):
        return


def test_a_long_answer():
    assert transparent.answer_in(hexed("5F51 01 3B 97 81 81") + bytes(129) + b"\x90\0") == bytes(
        129
    )


def test_a_tag_lifted_before_a_write_is_absent_and_during_one_is_unknown(rig):
    tag = rig.put(SimulatedTag("B1"))
    rig.device.lift(tag)
    assert (rig.pad.set_secured(tag.uid, False), tag.secured) == (Written.ABSENT, True)
    rig.put(tag).leaves_after_write = True
    rig.reply_to("write afi", "C0 03 02 64 01 90 00")
    assert (rig.pad.set_secured(tag.uid, False), tag.secured) == (Written.UNKNOWN, False)


@pytest.mark.parametrize(("maker", "heard"), [("04", True), ("07", True), ("07", False)])
def test_blocks_and_the_dsfid_are_written(rig, maker, heard):
    rig.device.hears_late_answers = heard
    tag = rig.put(made_by(maker))
    uid, blocks = hexed(tag.uid), [bytes([n] * 4) for n in range(26)]
    rig.reader.write_blocks(uid, 2, blocks)
    rig.reader.write_dsfid(uid, 0x06)
    assert (tag.memory[8:], tag.dsfid) == (b"".join(blocks), 0x06)
    assert rig.reader.read_blocks(uid, 2, 40) == blocks
    assert rig.pad.set_secured(tag.uid, False) is Written.VERIFIED


def test_an_item_is_tagged_only_once_its_tag_is_alone(rig):
    order = TagOrder(model=Model.ISO_28560_2, item_id="3900110001")
    blank, other = SimulatedTag("", model="blank", secured=False), SimulatedTag("B2")
    rig.put(blank, other)
    assert (rig.pad.write_tag(order).outcome, any(blank.memory)) == (Tagged.SEVERAL_TAGS, False)
    rig.device.lift(other)
    rig.run()
    rig.pad.write_tag(order)
    assert (rig.ids, blank.dsfid, blank.secured) == (["3900110001"], 0x06, True)


def test_a_write_that_cannot_be_finished_says_why(rig):
    tag = rig.put(SimulatedTag("B1"))
    uid, before = hexed(tag.uid), bytes(tag.memory)
    with pytest.raises(NoSuchBlock):
        rig.reader.write_blocks(uid, 27, [b"abcd"] * 2)
    tag.locked_blocks = {0}
    with pytest.raises(Locked):
        rig.reader.write_blocks(uid, 0, [b"abcd"] * 2)
    assert tag.memory == before
    tag.leaves_after_writes = 1
    with pytest.raises(NoReply):
        rig.reader.write_blocks(uid, 1, [b"abcd"] * 2)


def test_eas_is_sent_only_to_nxps_chips(open_rig):
    rig = open_rig(security=Security(marks=("eas",)))
    tag = rig.put(made_by("04"))
    for secured in (False, True):
        assert (rig.pad.set_secured(tag.uid, secured), tag.eas) == (Written.VERIFIED, secured)
    assert hexed("22 A2 04") + hexed(tag.uid)[::-1] in [c.frame for c in rig.device.commands]
    rig.device.lift(tag)
    other = rig.put(made_by("07"))
    assert rig.pad.set_secured(other.uid, False) is Written.REFUSED
    assert not [c for c in rig.device.commands if c.uid == other.uid and "eas" in c.name]


@pytest.mark.parametrize("way", ["collision", "crc", "in turn", "newest"])
def test_a_second_tag_stops_everything_until_one_is_lifted(rig, way):
    rig.device.with_several = way
    first, second = rig.put(SimulatedTag("B1")), SimulatedTag("B2")
    rig.put(second)
    assert (rig.obstacles, rig.ids, rig.connections) == ([Obstacle.SEVERAL_TAGS], ["B1"], [True])
    assert (rig.pad.set_secured(first.uid, False), first.secured) != (Written.VERIFIED, False)
    assert first.secured
    assert rig.pad.check().endswith("with more than one tag on it")
    rig.device.lift(first)
    rig.run()
    assert (rig.obstacles[1:], rig.ids) == ([None], ["B2"])


def test_a_quick_swap_is_not_two_tags(rig):
    rig.device.lift(rig.put(SimulatedTag("B1")))
    rig.put(SimulatedTag("B2"))
    assert (rig.obstacles, rig.ids) == ([], ["B2"])


@pytest.mark.parametrize("atr", [MIFARE_ATR, BANK_CARD_ATR])
def test_another_kind_of_card_is_sent_nothing(rig, atr):
    rig.device.other_card = atr
    rig.put(SimulatedTag("B1"))
    assert (rig.obstacles, rig.ids, rig.device.apdus) == ([Obstacle.OTHER_CARD], [], [])
    rig.device.other_card = None
    rig.run()
    assert rig.ids == ["B1"]


def test_a_reader_that_was_lost_in_mid_session_has_it_ended(open_rig):
    rig = open_rig(timeout=0.5)
    rig.device.tamper = lambda _command, reply: setattr(rig.device, "hanging", True) or reply
    rig.device.put(SimulatedTag("B1"))
    while rig.connections == [True]:
        rig.run(0.01)
    assert rig.device.in_session
    rig.device.tamper, rig.device.hanging = lambda _command, reply: reply, False
    rig.device.apdus.clear()
    rig.run(2)
    assert rig.device.apdus[1:3] == [transparent.END, transparent.BEGIN]
    assert (rig.connections, rig.ids) == ([True, False, True], ["B1"])


def test_a_reader_that_keeps_failing_is_called_down(rig):
    rig.reply_to("inventory", "C0 03 02 64 00 90 00")
    rig.put(SimulatedTag("B1"))
    assert rig.connections == [True]
    rig.run(4.5)
    assert rig.connections == [True, False]


def test_a_reader_with_no_transparent_mode_is_unsuitable(rig):
    rig.put(SimulatedTag("B1"))
    rig.reply_to("inventory", "6A 81")
    with pytest.raises(DeviceError, match="cannot read and secure"):
        rig.pad.check()


@pytest.mark.parametrize(
    ("listed", "wanted", "chosen"),
    [
        ([SAM, ACR122, "Yubico YubiKey CCID 04 00", "Virtual PCD 05 00", PICC], None, PICC),
        ([PICC, SAM, SECOND], "(b2)", SECOND),
        (["ACS ACR1552 1S CL Reader SAM 0", "ACS ACR1552 1S CL Reader PICC 0"], None, "PICC 0"),
        (["ACS ACR1552 Reader 00 01", "ACS ACR1552 Reader 00 00"], None, "00 00"),
        (["Virtual PCD 00 00", "Virtual PCD 00 01"], None, "00 00"),
    ],
)
def test_the_contactless_slot_is_chosen(listed, wanted, chosen):
    assert choose(listed, wanted).endswith(chosen)


@pytest.mark.parametrize(
    ("listed", "wanted", "problem"),
    [
        ([], None, Problem.NO_READER),
        ([SAM, ACR122], None, Problem.NO_READER),
        ([PICC, SAM], "SAM", Problem.NO_READER),
        ([PICC, SECOND], None, Problem.SEVERAL_READERS),
        ([PICC, ACR122], "acr122", Problem.UNSUITABLE),
    ],
)
def test_no_reader_is_chosen_on_a_guess(listed, wanted, problem):
    with pytest.raises(PcscError) as raised:
        choose(listed, wanted)
    assert raised.value.problem is problem
