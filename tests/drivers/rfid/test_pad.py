"""Which tags the pad reports, and what it makes of a reader that fails."""

from contextlib import closing
from pathlib import Path

import pytest

from drivers import DeviceError
from drivers.rfid import Tag, Written
from drivers.simulators import SimulatedTag
from kiosk.devices.pad_settings import Rfid
from tests.support.library import eventually
from tests.support.pad_rig import KINDS, Rig, books, spoil


def test_an_empty_pad_is_reported_once(rig):
    rig.run(2)
    assert (rig.connections, rig.reports) == ([True], [()])


@pytest.mark.parametrize("serial", [False, True])
def test_a_stack_is_reported_tag_by_tag_and_unlocked(build, serial):
    tags = books(20)
    rig = build(*tags, serial=serial)
    assert [len(report) for report in rig.reports] == list(range(1, 21))
    assert rig.ids == [tag.item_id for tag in tags]
    assert {rig.pad.set_secured(tag.uid, False) for tag in tags} == {Written.VERIFIED}
    assert {tag.afi for tag in tags} == {0xC2}
    assert len(rig.sent("read")) == len(rig.sent("write afi")) == len(rig.sent("read afi")) == 20


def test_a_step_reads_one_tag_and_reads_come_before_inventories(rig):
    rig.device.put(*books(3))
    rig.step()
    for _ in range(3):
        rig.device.commands.clear()
        rig.now += 1
        rig.pad.poll()
        assert [command.name for command in rig.device.commands] == ["read"]


def test_an_inventory_is_fitted_in_straight_after_a_write_or_held_back(rig):
    tag = rig.put(*books(1))
    rig.pad.poll()
    rig.device.commands.clear()
    listed = []
    for _ in range(9):
        rig.now += 0.1
        rig.pad.set_secured(tag.uid, False)
        assert rig.pad.poll() > 0.1
        listed.append(len(rig.sent("inventory")))
    assert listed == [0, 0, 1, 1, 1, 2, 2, 2, 3]


def test_tags_stay_in_order_of_arrival_and_a_flicker_is_not_read_again(rig):
    first, second = books(2)
    rig.put(first, second)
    rig.device.lift(first)
    rig.run()
    assert rig.ids == [second.item_id]
    rig.put(first)
    assert rig.ids == [second.item_id, first.item_id]
    assert rig.sent("read") == [first.uid, second.uid]


def test_a_tag_that_was_away_for_long_may_have_been_rewritten(rig):
    tag = rig.put(SimulatedTag("OLD"))
    rig.device.lift(tag)
    rig.run(4)
    tag.memory = SimulatedTag("NEW").memory
    rig.put(tag)
    assert rig.ids == ["NEW"]


def test_an_incomplete_inventory_removes_nothing(rig):
    tag = rig.put(*books(1))
    rig.fail("inventory", "garbled")
    rig.device.lift(tag)
    rig.run(2)
    assert (rig.ids, rig.connections) == ([tag.item_id], [True])


def test_blank_and_damaged_tags(rig):
    blank, damaged = SimulatedTag("", model="blank"), SimulatedTag("3900110041")
    damaged.memory[5] ^= 1
    rig.put(blank, damaged)
    rig.run(5)
    assert rig.reports[-1] == (Tag(blank.uid, None, True), Tag(damaged.uid, None, False))
    assert rig.sent("read").count(damaged.uid) == 2


@pytest.mark.parametrize("blocks", [8, 13, 28])
def test_as_much_is_read_as_the_format_needs_and_the_tag_has(rig, blocks):
    long_id = "X" * {8: 24, 13: 44, 28: 60}[blocks]
    rig.put(
        SimulatedTag(long_id, model="iso28560-2", part=2, parts=3, blocks=blocks),
        SimulatedTag("2", mirrored=True, magnetic=blocks > 8, blocks=blocks),
        SimulatedTag("3", model="3m", blocks=7),
    )
    assert rig.ids == [long_id, "2", "3"]
    assert (rig.reports[-1][0].data.parts, rig.reports[-1][1].data.magnetic) == (3, blocks > 8)


def test_a_tag_lifted_between_two_reads_is_not_taken_for_a_whole_item(rig):
    tag = SimulatedTag("X" * 34, model="iso28560-2", parts=2)

    def lift_after_a_read(command, reply):
        if command.name == "read":
            rig.device.lift(tag)
        return reply

    rig.device.tamper = lift_after_a_read
    rig.put(tag)
    assert (rig.sent("read") != [], rig.reports) == (True, [()])


def test_a_tag_that_fails_to_read_holds_nobody_up_and_is_never_given_up(rig):
    bad, good = books(2)
    rig.fail("read", "garbled", uid=bad.uid)
    rig.device.put(bad, good)
    rig.run(0.2)
    assert rig.ids == [good.item_id]
    rig.run(1)
    assert rig.ids == [good.item_id, None]
    rig.fail("read", "garbled", times=0)
    rig.run(4)
    assert rig.ids == [good.item_id, bad.item_id]


def test_noise(rig):
    rig.device.noisy = True
    tags = books(15)
    rig.put(*tags)
    assert rig.ids == [tag.item_id for tag in tags]
    assert {rig.pad.set_secured(tag.uid, False) for tag in tags} == {Written.VERIFIED}
    assert rig.connections == [True]


def test_a_late_reply_is_not_taken_for_the_next_tag(rig):
    slow, quick = SimulatedTag("SLOW"), SimulatedTag("QUICK")
    held = []

    def answer_only_with_the_next(command, reply):
        if command.uid == slow.uid:
            held.append(reply)
            return b""
        return (held.pop() if held else b"") + reply

    rig.device.tamper = answer_only_with_the_next
    rig.expect_silence(lambda request: bytes.fromhex(slow.uid) in request)
    rig.put(slow, quick)
    assert (rig.reports[-1][0].uid, rig.ids[0], rig.connections) == (quick.uid, "QUICK", [True])


def test_a_reader_that_hangs_is_lost_and_its_tags_are_not(rig):
    tag = rig.put(*books(1))
    reports = list(rig.reports)
    rig.device.hanging = True
    rig.expect_silence(lambda _request: rig.device.hanging)
    assert rig.pad.set_secured(tag.uid, False) == Written.UNKNOWN
    rig.run(2)
    assert (rig.connections, rig.reports) == ([True, False], reports)
    rig.device.hanging = False
    rig.reader._timeout = 5
    rig.run(2)
    assert (rig.connections, rig.reports[len(reports) :]) == ([True, False, True], reports[-1:])


def test_a_reader_that_garbles_every_inventory_is_lost(rig):
    rig.device.tamper = lambda c, reply: spoil(reply) if c.name == "inventory" else reply
    rig.run(0.5)
    assert rig.connections == [True, False]


@pytest.mark.parametrize("serial", [False, True])
def test_unplugging(build, serial):
    rig = build(tag := SimulatedTag("1"), serial=serial)
    rig.device.unplug()
    eventually(lambda: not serial or not Path(rig.port).is_symlink())
    rig.run(3)
    assert (rig.connections, rig.ids) == ([True, False], ["1"])
    with pytest.raises(DeviceError, match="not connected"):
        rig.pad.set_secured(tag.uid, False)
    with pytest.raises(DeviceError, match="not connected"):
        rig.pad.is_secured(tag.uid)
    rig.device.lift(tag)
    rig.device.plug_in()
    eventually(lambda: not serial or Path(rig.port).exists())
    rig.run(2)
    assert (rig.connections, rig.ids) == ([True, False, True], [])


def test_a_write_to_a_reader_that_has_just_gone_is_known_not_to_have_been_sent(rig):
    tag = rig.put(*books(1))
    rig.device.unplug()
    with pytest.raises(DeviceError):
        rig.pad.set_secured(tag.uid, False)
    assert rig.connections == [True, False]


def test_a_reader_that_is_missing_at_the_start(kind, tmp_path):
    rig = Rig(kind, None, str(tmp_path / "tty"))
    rig.run(3)
    assert (rig.connections, rig.reports) == ([False], [])
    with pytest.raises(DeviceError, match="No such file"):
        rig.pad.check()


def test_a_pad_from_the_settings(kind):
    options = {"frames": "standard", "model": "210", "afi_on_loan": 0xDA, "id_pattern": "10(.*)"}
    reports = []
    with KINDS[kind][0]() as device:
        device.put(tag := SimulatedTag("1042"))
        settings = Rfid(driver=kind, port=device.port, timeout=5, **options)
        with closing(settings.pad(on_tags=reports.append, on_connected=bool)) as pad:
            name = {"feig": "FEIG reader, firmware 2.6", "3m": "3M pad, firmware 10.5.0.2"}[kind]
            assert (pad.check(), reports) == (f"{name}, with 1 tag on it", [])
            pad.poll()
            pad.poll()
            assert reports[0][0].data.item_id == "42"
            assert (pad.set_secured(tag.uid, False), tag.afi) == (Written.VERIFIED, 0xDA)
        assert device.commands[1].frame[:3].hex() == {"feig": "05ff69", "3m": "d60010"}[kind]
