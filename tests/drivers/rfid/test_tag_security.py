"""What comes of writing a tag's AFI or EAS bit."""

import pytest

from drivers.rfid import Security, Written
from drivers.simulators import SimulatedTag
from tests.support.pad_rig import books, spoil

only_3m = pytest.mark.parametrize("kind", ["3m"], indirect=True)


def test_what_can_come_of_a_write(rig):
    plain, locked, leaving, absent = books(4)
    locked.locked = leaving.leaves_after_write = True
    rig.put(plain, locked, leaving)
    results = [rig.pad.set_secured(tag.uid, False) for tag in (plain, locked, leaving, absent)]
    assert results == [Written.VERIFIED, Written.REFUSED, Written.UNKNOWN, Written.ABSENT]
    states = [rig.pad.is_secured(tag.uid) for tag in (plain, locked, absent)]
    assert (states, leaving.secured) == ([False, True, None], False)
    assert (rig.pad.set_secured(plain.uid, True), plain.afi) == (Written.VERIFIED, 0x07)
    plain.afi = 0
    assert rig.pad.is_secured(plain.uid) is None


def test_an_acknowledgement_proves_nothing(rig):
    tag = rig.put(*books(1))

    def forget(_command, reply):
        tag.secured = True
        return reply

    rig.device.tamper = forget
    assert rig.pad.set_secured(tag.uid, False) == Written.REFUSED


def test_a_write_whose_reply_is_garbled_is_still_read_back(rig):
    tag = rig.put(*books(1))
    rig.device.tamper = lambda c, reply: spoil(reply) if c.name == "write afi" else reply
    assert rig.pad.set_secured(tag.uid, False) == Written.VERIFIED


def test_a_write_is_repeated_while_the_reader_misses_a_tag_that_is_there(rig):
    tag = rig.put(*books(1))
    tag.locked = True
    rig.fail("write afi", "no tag", times=10)
    miss = rig.device.tamper

    def relent(command, reply):
        tag.locked = len(rig.sent("write afi")) < 10
        return miss(command, reply)

    rig.device.tamper = relent
    assert (rig.pad.set_secured(tag.uid, False), tag.secured) == (Written.VERIFIED, False)


@only_3m
@pytest.mark.parametrize(("marks", "afi"), [(("eas",), 0x07), (("afi", "eas"), 0xC2)])
def test_eas(build, marks, afi):
    tag, leaving, locked = books(3)
    locked.locked = leaving.leaves_after_write = True
    pad = build(tag, leaving, locked, security=Security(marks=marks)).pad
    assert (pad.set_secured(tag.uid, False), tag.eas, tag.afi) == (Written.VERIFIED, False, afi)
    assert pad.is_secured(tag.uid) is False
    assert (pad.set_secured(tag.uid, True), tag.eas, tag.afi) == (Written.VERIFIED, True, 0x07)
    assert pad.is_secured(tag.uid) is True
    assert pad.set_secured(leaving.uid, False) == Written.UNKNOWN
    assert pad.is_secured(leaving.uid) is None
    assert pad.set_secured(locked.uid, False) == Written.REFUSED


@only_3m
def test_silence_does_not_prove_eas_clear_unless_the_write_was_acknowledged(build):
    rig = build(tag := SimulatedTag("1"), security=Security(marks=("eas",)))
    tag.locked = True
    rig.fail("read eas", "no tag")
    assert rig.pad.set_secured(tag.uid, False) == Written.REFUSED


@only_3m
def test_one_mark_of_two_is_neither_state(build):
    rig = build(tag := SimulatedTag("1"), security=Security(marks=("afi", "eas")))

    def lock_after_the_first_write(_command, reply):
        tag.locked = True
        return reply

    rig.device.tamper = lock_after_the_first_write
    assert rig.pad.set_secured(tag.uid, False) == Written.UNKNOWN
    assert rig.pad.is_secured(tag.uid) is None
