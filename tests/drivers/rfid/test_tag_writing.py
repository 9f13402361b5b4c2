"""Writing through each real driver, to a simulator that fails on any command that locks."""

import re
from itertools import count

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from drivers import DeviceError
from drivers.rfid import Model, Securing, TagData, Tagged, TagOrder, TagRules, decode
from drivers.rfid.formats import elements
from drivers.rfid.pcsc import PcscReader, VirtualSlot
from drivers.rfid.reader import Reader
from drivers.simulators import Acr1552Simulator, FeigSimulator, SimulatedTag, ThreeMSimulator
from tests.support import pad_rig

TWO, THREE = Model.ISO_28560_2, Model.ISO_28560_3
OLD, NEW = "30234000517861", "3900110041"
OLD_TAGS = {
    "blank": {"model": "blank"},
    "28560-2": {"model": "iso28560-2", "part": 2, "parts": 3},
    "28560-3": {"model": "iso28560-3", "magnetic": True},
    "mirrored": {"model": "iso28560-3", "mirrored": True},
    "3m": {"model": "3m"},
}
each_model = pytest.mark.parametrize("model", [TWO, THREE])


@pytest.fixture(params=["feig", "3m", "pcsc"])
def kind(request, monkeypatch):
    monkeypatch.setattr("drivers.rfid.feig.FeigReader._GAP_SECONDS", 0)
    monkeypatch.setattr("drivers.rfid.feig._FIELD_RECOVERY_SECONDS", 0)
    monkeypatch.setitem(pad_rig.KINDS, "pcsc", (Acr1552Simulator, pcsc_reader))
    return request.param


def pcsc_reader(port, timeout):
    return PcscReader(VirtualSlot(port, timeout=timeout))


def blank(**options):
    return SimulatedTag("", model="blank", secured=False, **options)


def order(model=TWO, item_id=NEW, **options):
    return TagOrder(model=model, item_id=item_id, **options)


def write(rig, tag, wanted):
    rig.device.lift(*rig.device.tags)
    rig.device.put(tag)
    return rig.pad.write_tag(wanted)


def says(tag):
    return decode(bytes(tag.memory), dsfid=tag.dsfid).data


def state(tag):
    return bytes(tag.memory), tag.dsfid, tag.afi


def barcodes_seen(tag):
    """What any reader could take the tag for: ours, and ones that trust the DSFID or block 0."""
    memory = bytes(tag.memory)
    ours = (
        decode(memory, dsfid=dsfid, accept_bad_crc=lax).data
        for dsfid in (tag.dsfid, None)
        for lax in (False, True)
    )
    seen = {data.item_id for data in ours if data}
    if tag.dsfid == 0x06 and (data := elements.parse(memory).tag_data()):
        seen.add(data.item_id)
    if tag.dsfid == 0x3E or (tag.dsfid != 0x06 and memory[0] == 0x11):
        seen.add(memory[3:19].partition(b"\0")[0].decode("latin-1"))
    if memory[0] == 0x04:
        seen.add(memory[4:20].partition(b"\0")[0].decode("latin-1"))
    return seen - {""}


@each_model
@pytest.mark.parametrize("old", OLD_TAGS)
def test_a_tag_lifted_after_any_write_names_no_other_item_and_can_be_finished(rig, old, model):
    wanted = order(model, isil="DK-775100", part=1, parts=2, overwrite=True)
    for writes in count(1):
        tag = SimulatedTag(OLD, secured=False, **OLD_TAGS[old])
        tag.leaves_after_writes = writes
        result = write(rig, tag, wanted)
        assert barcodes_seen(tag) <= {NEW}
        if tag in rig.device.tags:
            break
        assert result.outcome is Tagged.INTERRUPTED
        assert write(rig, tag, result.retry).outcome.is_done
        assert (says(tag), tag.secured) == (TagData(model, NEW, 1, 2, "DK-775100"), True)
    assert result.outcome is Tagged.WRITTEN
    assert writes > 6


@settings(
    max_examples=25,
    deadline=None,
    derandomize=True,
    suppress_health_check=[HealthCheck.function_scoped_fixture],
)
@given(
    old=st.sampled_from(["iso28560-2", "iso28560-3", "3m", "blank"]),
    model=st.sampled_from([TWO, THREE]),
    ids=st.lists(st.text("0019AZaz-", min_size=2, max_size=16), min_size=2, max_size=2),
    writes=st.integers(1, 16),
    blocks=st.sampled_from([8, 10, 28, 80]),
)
def test_whatever_is_written_over_whatever_is_read_back(rig, old, model, ids, writes, blocks):
    tag = SimulatedTag(ids[0], model=old, blocks=blocks, secured=False)
    tag.leaves_after_writes = writes
    result = write(rig, tag, order(model, ids[1], overwrite=True))
    assert barcodes_seen(tag) <= set(ids)
    if result.outcome is Tagged.INTERRUPTED:
        result = write(rig, tag, result.retry)
    assert result.outcome.is_done
    assert (says(tag).item_id, says(tag).model, tag.secured) == (ids[1], model, True)


@pytest.mark.parametrize(
    ("wanted", "dsfid", "memory"),
    [
        (order(TWO, "123456789012"), 0x06, "11051CBE991A14"),
        (
            order(THREE, "3274626533", isil="DK-775100"),
            0x3E,
            "110101333237343632363533330000000000005C9D444B373735313030",
        ),
    ],
)
def test_the_tag_holds_exactly_the_new_bytes_and_the_pad_reports_them(rig, wanted, dsfid, memory):
    tag = blank()
    tag.memory[:] = b"\x55" * 112
    rig.put(tag)
    assert rig.pad.write_tag(wanted, tag.uid).secured
    assert state(tag) == (bytes.fromhex(memory).ljust(112, b"\0"), dsfid, 0x07)
    assert rig.ids == [wanted.item_id]


def test_the_pad_forgets_what_an_interrupted_tag_said(rig):
    tag = rig.put(SimulatedTag(OLD))
    tag.leaves_after_writes = 2
    rig.pad.write_tag(order(overwrite=True))
    rig.run()
    rig.put(tag)
    assert rig.ids == [None]
    assert rig.pad.write_tag(order()).outcome is Tagged.WRITTEN


def test_it_insists_on_one_tag_and_on_that_tag(rig):
    first, second = blank(), blank()
    assert rig.pad.write_tag(order()).outcome is Tagged.NO_TAG
    rig.device.put(first)
    assert rig.pad.write_tag(order(), second.uid).outcome is Tagged.NO_TAG
    rig.device.put(second)
    assert rig.pad.write_tag(order(), first.uid).outcome is Tagged.SEVERAL_TAGS
    assert not any(first.memory + second.memory)


def test_what_must_be_left_alone_is(rig):
    damaged, locked = SimulatedTag(OLD), blank()
    damaged.memory[5] ^= 1
    locked.locked = True
    cases = [
        (SimulatedTag(OLD), order(), Tagged.OTHER_ITEM),
        (SimulatedTag(NEW), order(owners=("DK-775100",)), Tagged.OTHER_ITEM),
        (SimulatedTag(OLD), order(item_id=None, owners=("DK-775100",)), Tagged.OTHER_ITEM),
        (damaged, order(), Tagged.UNREADABLE),
        (blank(), order(item_id=None), Tagged.UNREADABLE),
        (SimulatedTag(OLD, patron_card=True), order(overwrite=True), Tagged.PATRON_CARD),
        (blank(), order(THREE, "1" * 17), Tagged.DOES_NOT_FIT),
        (SimulatedTag(OLD, model="3m"), order(Model.THREE_M, NEW, overwrite=True), "does_not_fit"),
        (blank(blocks=7), order(THREE), Tagged.TOO_SMALL),
        (blank(blocks=8), order(THREE, isil="DE-12345678901"), Tagged.TOO_SMALL),
        (blank(blocks=8), order(TWO, "x" * 40), Tagged.TOO_SMALL),
        (locked, order(), Tagged.LOCKED),
    ]
    for tag, wanted, outcome in cases:
        before = state(tag)
        assert (write(rig, tag, wanted).outcome, state(tag)) == (outcome, before)


@pytest.mark.parametrize("locked", [0, 1, 4, "dsfid"])
def test_a_partly_locked_tag_gets_its_old_contents_back(rig, locked):
    tag = SimulatedTag(OLD, model="iso28560-2", secured=False)
    tag.locked_blocks, tag.dsfid_locked = {locked}, locked == "dsfid"
    before = state(tag)
    assert write(rig, tag, order(THREE, "1" * 16, overwrite=True)).outcome is Tagged.LOCKED
    assert state(tag) == before


def test_a_suppliers_locked_mark_or_a_tag_with_no_dsfid_is_no_obstacle(rig):
    tag = blank()
    tag.memory[-4:], tag.locked_blocks, tag.dsfid_locked = b"ACME", {27}, True
    assert write(rig, tag, order()).outcome is Tagged.WRITTEN
    assert (says(tag).item_id, tag.dsfid) == (NEW, 0)


def test_a_write_that_is_acknowledged_and_lost_is_found_out(rig):
    tag = SimulatedTag(OLD)
    before, write_block = state(tag), tag.write_block
    tag.write_block = lambda number, data: 0 if number == 2 else write_block(number, data)
    assert write(rig, tag, order(overwrite=True)).outcome is Tagged.LOCKED
    assert state(tag) == before


@each_model
@pytest.mark.parametrize("secured", [True, False])
def test_converting_keeps_what_the_tag_says_and_its_security(rig, model, secured):
    old = "iso28560-3" if model is TWO else "3m"
    tag = SimulatedTag("0012345", model=old, part=2, parts=3, magnetic=True, secured=secured)
    tag.leaves_after_writes = 2
    cut_short = write(rig, tag, order(model, None, isil="DK-775100", securing=Securing.NEVER))
    assert write(rig, tag, cut_short.retry).secured is secured
    owner = "DK-718500" if model is TWO else "DK-775100"
    assert says(tag) == TagData(model, "0012345", 2, 3, owner, magnetic=True)


def test_the_same_item_again_is_not_rewritten_and_may_stay_on_loan(rig):
    tag = SimulatedTag(NEW, model="iso28560-2", part=2, parts=3, secured=False)
    before = state(tag)
    result = write(rig, tag, order(securing=Securing.UNLESS_LENT))
    assert (result.outcome, result.secured, state(tag)) == (Tagged.UNCHANGED, False, before)
    assert write(rig, tag, order()).secured


def test_a_rule_for_ids_holds_for_converted_tags_and_spoils_no_new_one(build):
    rig = build(rules=TagRules(id_pattern=re.compile("10([0-9]{4})")))
    tag = SimulatedTag("101234")
    tag.leaves_after_writes = 2
    assert write(rig, tag, write(rig, tag, order(item_id=None)).retry).after.item_id == "1234"
    assert says(tag).item_id == "101234"
    assert write(rig, blank(), order(item_id="105678")).outcome is Tagged.DOES_NOT_FIT


def test_a_driver_that_only_reads_says_so(rig, monkeypatch):
    monkeypatch.setattr(type(rig.reader), "write_blocks", Reader.write_blocks)
    assert write(rig, SimulatedTag(OLD), order(overwrite=True)).outcome is Tagged.UNSUPPORTED


@each_model
@pytest.mark.parametrize("kind", ["feig"], indirect=True)
def test_a_tag_with_blocks_of_eight_bytes_is_written_as_safely(rig, model):
    for writes in count(1):
        tag = SimulatedTag(OLD, model="3m", blocks=64, secured=False)
        tag.block_bytes, tag.leaves_after_writes = 8, writes
        result = write(rig, tag, order(model, isil="DK-775100", overwrite=True))
        assert barcodes_seen(tag) <= {NEW}
        if result.outcome is not Tagged.INTERRUPTED:
            break
    assert (result.outcome, says(tag).item_id, tag.secured) == (Tagged.WRITTEN, NEW, True)


@pytest.mark.parametrize("lacks", ["write", "write dsfid"])
@pytest.mark.parametrize(("kind", "status"), [("feig", 0x80), ("3m", 0x02)], indirect=["kind"])
def test_a_reader_that_lacks_a_command_is_blamed_and_not_the_tag(rig, status, lacks):
    answer = rig.device._tag_answer
    rig.device._tag_answer = lambda name, *rest: (
        (status, b"") if name == lacks else answer(name, *rest)
    )
    tag = SimulatedTag(OLD)
    before = state(tag)
    assert write(rig, tag, order(overwrite=True)).outcome is Tagged.UNSUPPORTED
    assert state(tag) == before
    assert write(rig, blank(), order()).outcome.is_done is (lacks == "write dsfid")


class TestOnASerialLine:
    @pytest.fixture(params=["feig", "3m"])
    def kind(self, request):
        return request.param

    def test_a_pad_that_wrongly_says_no_tag_is_tried_again(self, build):
        rig, tag = build(serial=True), blank()
        rig.fail("write", "no tag", times=2)
        assert write(rig, tag, order()).outcome is Tagged.WRITTEN

    def test_a_reader_that_goes_in_mid_write_leaves_it_interrupted(self, rig):
        def hang(command, reply):
            rig.device.hanging |= command.name == "write"
            return reply

        rig.device.tamper = hang
        rig.expect_silence(lambda _data: rig.device.hanging)
        assert write(rig, blank(), order()).outcome is Tagged.INTERRUPTED
        with pytest.raises(DeviceError):
            rig.pad.write_tag(order())


@pytest.mark.parametrize("kind", ["3m"])
def test_3m_frames_follow_the_examples_in_its_specification(rig):
    tag = blank()
    rig.device.lists_dsfids = False
    rig.reader.open()
    rig.device.put(tag)
    uid = bytes.fromhex(tag.uid)
    rig.reader.write_blocks(uid, 0, [bytes.fromhex("1234ABCD"), bytes.fromhex("55667788")])
    rig.reader.write_dsfid(uid, 0x31)
    assert rig.reader.read_dsfid(uid) == 0x31
    assert [c.frame[:-2].hex().upper() for c in rig.device.commands if c.uid] == [
        f"D6001604{tag.uid}0002001234ABCD55667788",
        f"D6000C0B{tag.uid}31",
        f"D6000B0F{tag.uid}",
    ]


@pytest.mark.parametrize("kind", ["feig"])
def test_a_feig_reader_is_given_each_block_backwards(rig):
    tag = rig.put(blank())
    rig.reader.write_blocks(bytes.fromhex(tag.uid), 3, [b"abcd", b"efgh"])
    expected = bytes.fromhex(f"B02401{tag.uid}030204") + b"dcbahgfe"
    assert rig.device.commands[-1].frame[4:-2] == expected


@pytest.mark.parametrize(
    ("simulator", "name", "command", "data"),
    [
        (FeigSimulator, "feig", 0xB0, b"\x28\x01" + bytes(8)),
        (ThreeMSimulator, "3m", 0x0E, bytes(8)),
    ],
)
def test_a_simulator_fails_the_test_that_sends_a_lock(monkeypatch, simulator, name, command, data):
    with pytest.raises(AssertionError, match="locked for ever"), simulator() as device:  # noqa: PT012
        reader = pad_rig.KINDS[name][1](device.port)
        reader.open()
        monkeypatch.setattr("drivers.rfid.three_m.Command", int)
        reader._exchange(command, data)
        reader.close()
