"""The readers' bytes, against frames from real devices."""

import os
import termios
from contextlib import ExitStack, closing

import pytest
import serial

from drivers import DeviceError
from drivers.links import open_link
from drivers.rfid import FeigReader, ThreeMReader, feig, three_m
from drivers.rfid.reader import Failed, Locked, NoReply, NoSuchBlock, NoTag
from drivers.simulators import FeigSimulator, SimulatedTag, ThreeMSimulator
from tests.support.shared_data import load

UID, OTHER = bytes.fromhex("E004010809B9CB12"), bytes.fromhex("E00401003123AA26")


def frames(kind):
    return {each["id"]: bytes.fromhex(each["hex"]) for each in load("device-vectors.json")[kind]}


@pytest.fixture
def connect():
    with ExitStack() as stack:

        def connect(simulator, reader, **options):
            device = stack.enter_context(simulator())
            opened = stack.enter_context(closing(reader(device.port, timeout=5, **options)))
            opened.open()
            return device, opened

        yield connect


def answer(device, name, *replies):
    """Gives the next such commands these replies."""
    left = list(replies)
    device.tamper = lambda command, own: left.pop(0) if command.name == name and left else own


def sent(device):
    return [command.frame for command in device.commands]


def test_feig_requests_are_the_reference_ones(connect):
    known = frames("feig")
    device, reader = connect(FeigSimulator, FeigReader)
    tag = SimulatedTag("1")
    tag.uid = UID.hex().upper()
    device.put(tag, SimulatedTag("2"))
    device.page_size = 1
    reader.describe()
    reader.inventory()
    reader.read_afi(UID)
    reader.write_afi(UID, 0xC2)
    names = ["probe", "rf-reset", "version", "inventory-advanced", "inventory-continue"]
    assert set(sent(device)) == {known[name] for name in [*names, "system-info", "write-afi-C2"]}

    device, reader = connect(FeigSimulator, FeigReader, advanced_frames=False)
    reader.inventory()
    assert sent(device)[-1] == known["inventory-standard"]


def test_feig_reference_replies(connect):
    device, reader = connect(FeigSimulator, FeigReader)
    for vector in load("device-vectors.json")["feig"]:
        reply, expected = bytes.fromhex(vector["hex"]), vector["expect"]
        if vector.get("answers") == "inventory":
            answer(device, "inventory", reply)
            listed = {bytes.fromhex(tag["uid"]): tag["dsfid"] for tag in expected["tags"]}
            assert reader.inventory() == (listed, expected["status"] != "83")
        elif vector.get("answers") == "read":
            answer(device, "read", reply)
            assert b"".join(reader.read_blocks(UID, 0, 9)) == bytes.fromhex(expected["memory"])
    known = frames("feig")
    answer(device, "read afi", known["system-info-reply"])
    assert reader.read_afi(UID) == 0x01
    answer(device, "write afi", known["write-afi-ok"], known["write-afi-locked"], known["bad-crc"])
    reader.write_afi(UID, 0xC2)
    for error in (Locked, NoReply):
        with pytest.raises(Failed) as raised:
            reader.write_afi(UID, 0xC2)
        assert raised.type is error


def test_3m_reference_frames(connect):
    known = frames("3m810")
    device, reader = connect(ThreeMSimulator, ThreeMReader, model="210")
    assert sent(device) == [known["hello"], known["init-210"]]
    answer(device, "hello", known["hello-reply-210-a"])
    reader.open()
    assert reader.describe() == "3M pad, firmware 10.5.2.27"

    device, reader = connect(ThreeMSimulator, ThreeMReader)
    for vector in load("device-vectors.json")["3m810"]:
        if (uids := vector["expect"].get("uids")) is not None:
            answer(device, "inventory", bytes.fromhex(vector["hex"]))
            dsfids = vector["expect"].get("dsfids", [None] * len(uids))
            listed = dict(zip(map(bytes.fromhex, uids), dsfids, strict=True))
            assert reader.inventory() == (listed, True)
    answer(device, "read", known["read-reply"])
    assert b"".join(reader.read_blocks(OTHER, 0, 3)) == b"\x04\x11\x00\x0112345678"
    answer(device, "read afi", known["get-afi-reply"])
    assert reader.read_afi(OTHER) == 0xDA
    answer(device, "write afi", known["set-afi-ok"], known["set-afi-no-tag"])
    reader.write_afi(OTHER, 0xD7)
    with pytest.raises(NoTag):
        reader.write_afi(OTHER, 0xDA)
    names = ["init", "read", "get-afi", "set-afi-D7", "set-afi-DA"]
    assert {known[name] for name in names} <= set(sent(device))


@pytest.mark.parametrize(
    ("simulator", "kind", "request_name", "reply_name"),
    [
        (FeigSimulator, "feig", "probe", "probe-reply"),
        (FeigSimulator, "feig", "inventory-standard", "inventory-empty"),
        (ThreeMSimulator, "3m810", "hello", "hello-reply"),
        (ThreeMSimulator, "3m810", "init", "init-reply"),
        (ThreeMSimulator, "3m810", "inventory", "inventory-empty"),
        (ThreeMSimulator, "3m810", "set-afi-D7", "set-afi-no-tag"),
    ],
)
def test_the_simulators_answer_as_the_real_readers(simulator, kind, request_name, reply_name):
    known = frames(kind)
    with simulator() as device, closing(open_link(device.port, baud=9600, timeout=5)) as link:
        link.write(known[request_name], 5)
        assert link.read(5) == known[reply_name]


def test_other_kinds_of_tag_on_a_feig_reader_are_passed_over(connect):
    device, reader = connect(FeigSimulator, FeigReader)
    ours, card = b"\x03\x06" + UID, b"\x04\x00\x00" + bytes(range(7))
    answer(
        device,
        "inventory",
        device.reply(0xB0, 0, b"\x02" + card + ours),
        device.reply(0xB0, 0, b"\x02" + card + bytes(3) + ours),
    )
    assert [reader.inventory(), reader.inventory()] == [({UID: 6}, True), ({UID: 6}, False)]


def test_feig_tags_are_listed_again_although_each_falls_silent_once_listed(connect):
    device, reader = connect(FeigSimulator, FeigReader)
    assert reader.inventory().dsfids == {}
    device.put(SimulatedTag("1"))
    assert [len(reader.inventory().dsfids) for _ in range(3)] == [1, 1, 1]


def test_a_feig_reader_in_scan_mode(connect):
    device, reader = connect(FeigSimulator, FeigReader)
    answer(device, "inventory", device.reply(0xB0, 0x82))
    with pytest.raises(DeviceError, match="scan mode"):
        reader.inventory()


def test_a_3m_pad_that_lists_no_dsfid_and_repeats_a_uid(connect):
    device, reader = connect(ThreeMSimulator, ThreeMReader)
    twice = device.reply(0xFE, 0, b"\x00\x05\x02" + UID + UID)
    answer(device, "inventory", device.reply(0xFE, 0x02), twice)
    assert reader.inventory() == ({UID: None}, True)
    reader.inventory()
    assert [frame[5] for frame in sent(device)[2:]] == [7, 5, 5]


def test_a_3m_block_with_an_error_is_not_taken_for_data(connect):
    device, reader = connect(ThreeMSimulator, ThreeMReader)
    blocks = [b"\x02\x00\x01abcd\x01\x15????", b"\x01\x00\x11????"]
    answer(device, "read", *(device.reply(0x02, 0, UID + each) for each in blocks))
    assert reader.read_blocks(UID, 0, 2) == [b"abcd"]
    with pytest.raises(NoSuchBlock):
        reader.read_blocks(UID, 0, 1)


@pytest.mark.parametrize(
    ("simulator", "driver", "about_another"),
    [
        (FeigSimulator, FeigReader, FeigSimulator.reply(0xB0, 0, b"\0" + OTHER + b"\xc2\3\x1b\1")),
        (ThreeMSimulator, ThreeMReader, ThreeMSimulator.reply(0x0A, 0, OTHER + b"\xc2")),
        (ThreeMSimulator, ThreeMReader, ThreeMSimulator.reply(0x0A, 6, OTHER)),
    ],
)
def test_a_reply_about_another_tag_is_passed_over(connect, simulator, driver, about_another):
    device, reader = connect(simulator, driver)
    device.put(tag := SimulatedTag("1"))
    device.tamper = lambda _command, reply: about_another + reply
    assert reader.read_afi(bytes.fromhex(tag.uid)) == 0x07


@pytest.mark.parametrize(
    ("simulator", "driver"), [(FeigSimulator, FeigReader), (ThreeMSimulator, ThreeMReader)]
)
def test_a_reply_may_come_a_byte_at_a_time(connect, simulator, driver, monkeypatch):
    device, reader = connect(simulator, driver)
    device.put(tag := SimulatedTag("3900110041"))
    monkeypatch.setattr("drivers.links._CHUNK_BYTES", 1)
    assert b"".join(reader.read_blocks(bytes.fromhex(tag.uid), 0, 9)) == tag.memory[:36]


def test_no_other_command_can_be_sent_and_so_no_lock(connect):
    device, reader = connect(FeigSimulator, FeigReader)
    assert set(feig.IsoCommand) == {0x01, 0x23, 0x24, 0x27, 0x29, 0x2B}
    for lock in (0x22, 0x28, 0x2A):
        with pytest.raises(ValueError, match="not a valid"):
            reader._ask_tag(lock, UID, b"", bool)
    pad, reader = connect(ThreeMSimulator, ThreeMReader)
    assert set(three_m.Command) == {0x02, 0x03, 0x04, 0x09, 0x0A, 0x0B, 0x0C, 0x0F, 0x13, 0xFE}
    for other in set(range(256)) - set(three_m.Command):
        with pytest.raises(ValueError, match="not a valid"):
            reader._ask_tag(other, UID)
    assert len(device.commands) == len(pad.commands) == 2


def test_even_parity_is_asked_for_and_its_refusal_is_borne(terminal, monkeypatch):
    device, path = terminal
    asked, set_attributes = [], termios.tcsetattr

    def refuse_parity(descriptor, when, attributes):
        asked.append(attributes[2] & (termios.PARENB | termios.PARODD))
        if asked[-1]:
            raise termios.error(22, "Invalid argument")
        set_attributes(descriptor, when, attributes)

    monkeypatch.setattr(termios, "tcsetattr", refuse_parity)
    with closing(open_link(path, baud=38400, timeout=5, parity="even")) as link:
        os.write(device, b"hello")
        assert (asked[-1], link.read(5)) == (termios.PARENB, b"hello")


def test_a_line_that_goes_while_it_is_opened(terminal, monkeypatch):
    def fail(*_arguments):
        raise termios.error(5, "Input/output error")

    monkeypatch.setattr(serial, "Serial", fail)
    with pytest.raises(DeviceError, match="Input/output error"):
        open_link(terminal[1], baud=38400, timeout=5)
