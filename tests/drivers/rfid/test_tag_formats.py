import re
from binascii import crc_hqx
from functools import reduce
from operator import xor
from random import Random
from string import ascii_uppercase, digits

import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

from drivers.rfid import Model, TagData, TagRules, decode
from drivers.rfid.formats.compaction import expand, expand_isil
from drivers.simulators import SimulatedTag
from tests.support.shared_data import load

examples = settings(deadline=None, derandomize=True, max_examples=100)
ids = st.text(digits, min_size=1, max_size=16) | st.text(
    digits + ascii_uppercase, min_size=1, max_size=16
)


def danish(item_id="3900110041", *, head=b"\x11\x01\x01", owner=b"GBELM", size=36, extra=b""):
    front, back = head + item_id.encode().ljust(16, b"\0"), owner.ljust(13, b"\0")
    crc = crc_hqx(front + back, 0xFFFF).to_bytes(2, "little")
    return (front + crc + back + extra).ljust(size, b"\0")[:size]


def mirrored(memory):
    return b"".join(memory[start : start + 4][::-1] for start in range(0, len(memory), 4))


def flipped(memory, bit):
    return (int.from_bytes(memory) ^ 1 << 8 * len(memory) - 1 - bit).to_bytes(len(memory))


def elements(text):
    return bytes.fromhex(text).ljust(64, b"\0")


def id_of(memory, **options):
    data = decode(bytes(memory), **options).data
    return data and data.item_id


@st.composite
def danish_tags(draw):
    item_id, parts = draw(ids), draw(st.integers(1, 20))
    head = [draw(st.sampled_from([0x11, 0x12, 0x21, 0x18, 0x81])), parts]
    memory = danish(
        item_id,
        head=bytes([*head, draw(st.integers(1, parts))]),
        owner=draw(st.sampled_from([b"", b"DK718500", b"DE12345678901"])),
        size=draw(st.sampled_from([36, 112])),
    )
    return item_id, mirrored(memory) if draw(st.booleans()) else memory


def test_the_reference_tags():
    for vector in load("device-vectors.json")["tags"]:
        reading, expected = decode(bytes.fromhex(vector["hex"])), vector["expect"]
        assert reading.model == vector["model"], vector["id"]
        assert (reading.data is None) == (not expected), vector["id"]
        for key in expected.keys() & {"item_id", "part", "parts", "isil"}:
            assert getattr(reading.data, key) == expected[key], vector["id"]
        if "usage" in expected:
            assert reading.data.is_patron_card == (expected["usage"] == 8), vector["id"]


def test_the_reference_compactions():
    for vector in load("device-vectors.json")["compaction"]:
        data, scheme = bytes.fromhex(vector["hex"]), vector["scheme"]
        text = expand_isil(data) if scheme == "isil" else expand(scheme, data)
        assert text == vector["expect"]["text"]


@pytest.mark.parametrize(
    ("memory", "item_id"),
    [
        ("01 03 583432", "X42"),
        ("11 03 0F4240", "1000000"),
        ("21 03 00815F", "00815"),
        ("31 02 2B1A", "ELM"),
        ("41 03 14C360", "ELM"),
        ("51 03 CBB368", "elm"),
        ("61 03 C56CE9", "Ålé"),
        ("71 04 41CC8A73", "Ås"),
        ("91 02 03 0F4240 0000 0201A0", "1000000"),
        ("21 03 00A15F", None),
        ("71 02 C328", None),
        ("61 03 417C42", None),
        ("61 03 410D42", None),
        ("61 00 61 03 414243", None),
        ("62 03 414243", None),
    ],
)
def test_ids_in_each_compaction(memory, item_id):
    assert id_of(elements(memory)) == item_id


def test_the_other_elements():
    memory = elements("11030F4240 0300 0304 3880 5637 14 02 04B3 250180 0F04 0103")
    expected = TagData(Model.ISO_28560_2, "1000000", 3, 12, "GB-ELM", True, True)
    assert decode(memory).data == expected


def test_reading_stops_where_the_order_of_the_optional_bytes_is_in_doubt():
    data = decode(elements("110401C9C381 140115 8F020103414243 050180")).data
    assert (data.item_id, data.parts, data.is_patron_card) == ("30000001", 2, False)


@pytest.mark.parametrize("model", ["iso28560-2", "iso28560-3", "3m"])
@examples
@given(ids.filter(lambda text: len(text) > 4), st.integers(1, 15), st.booleans())
def test_what_is_written_is_read(model, item_id, parts, magnetic):
    tag = SimulatedTag(item_id, model=model, parts=parts, magnetic=magnetic)
    data = decode(bytes(tag.memory)).data
    assert (data.model, data.item_id, data.part, data.parts) == (model, item_id, 1, parts)
    assert data.magnetic == magnetic


@settings(examples, max_examples=25)
@given(danish_tags())
@example(("3023400051786123", danish("3023400051786123", owner=b"")))  # One flip parses tidily.
def test_no_flipped_bit_makes_a_danish_tag_another_barcode(tag):
    item_id, memory = tag
    assert id_of(memory) == item_id
    assert {id_of(flipped(memory, bit)) for bit in range(8 * 36)} <= {None, item_id}


@examples
@given(danish_tags())
def test_a_danish_tag_that_was_read_or_written_in_part_is_no_other_barcode(tag):
    item_id, memory = tag
    cut = [memory[:size] for size in range(36)]
    half_written = [memory[:size].ljust(36, b"\0") for size in range(0, 36, 4)]
    assert set(map(id_of, cut + half_written)) <= {None, item_id}


@settings(examples, max_examples=300)
@given(st.integers(0, 33), st.integers(0, 255), st.booleans(), st.integers(1, 4))
def test_nor_does_any_wrong_byte_of_a_usual_danish_tag(position, byte, is_mirrored, parts):
    memory = bytearray(danish("30234000517861", head=bytes([0x11, parts, 1]), size=112))
    memory[position] = byte
    assert id_of(mirrored(memory) if is_mirrored else memory) in (None, "30234000517861")


@pytest.mark.parametrize("order", [bytes, mirrored])
@pytest.mark.parametrize("owner", [b"", b"DK718500"])
def test_nor_does_a_lost_block_or_a_few_wrong_bytes_or_bits(order, owner):
    chance = Random(1)
    for _ in range(250):
        item_id = "".join(chance.choices(digits, k=chance.randint(1, 16)))
        sound = order(danish(item_id, owner=owner, size=chance.choice([36, 112])))
        lost_block, wrong_bytes = bytearray(sound), bytearray(sound)
        start = chance.randrange(0, 36, 4)
        lost_block[start : start + 4] = chance.choice([bytes(4), chance.randbytes(4)])
        # Only damage to the first bytes can make a list of elements of it.
        for position in (chance.randrange(4), chance.randrange(20)):
            wrong_bytes[position] = chance.randrange(256)
        wrong_bits = reduce(flipped, [chance.randrange(32), *chance.sample(range(160), 2)], sound)
        assert set(map(id_of, (lost_block, wrong_bytes, wrong_bits))) <= {None, item_id}


@pytest.mark.parametrize("size", [36, 112])
def test_nor_does_a_crc_that_looks_like_an_element_whose_order_is_in_doubt(size):
    memory = bytearray(mirrored(danish("18280767077978", head=b"\x11\x02\x01", size=size)))
    memory[1], memory[16:36] = 0x0E, bytes.fromhex("EF000038 00000061").ljust(20, b"\0")
    assert decode(bytes(memory)).model == "damaged"


def test_nor_does_a_length_that_takes_the_whole_danish_tag_for_an_id():
    memory = bytearray(mirrored(danish("1716810220000001", size=36)))
    memory[1], memory[13], memory[17] = 0x22, 0x80, 0x8A
    assert decode(bytes(memory)).model == "damaged"


@pytest.mark.parametrize(
    "rest", [b"\xff" * 100, bytes(40) + b"vendor's data"], ids=["ones", "data"]
)
def test_what_follows_a_sound_list_of_elements_does_not_count_against_it(rest):
    assert id_of(bytes.fromhex("11 04 01C9C381 00") + rest) == "30000001"


@examples
@given(ids, st.sampled_from(["iso28560-2", "3m"]))
def test_a_tag_without_a_checksum_that_is_cut_short_is_no_other_barcode(item_id, model):
    memory = SimulatedTag(item_id, model=model).memory
    assert {id_of(memory[:size]) for size in range(36)} <= {None, item_id}


@examples
@given(st.sampled_from([b"", b"\x11", b"\x91", b"\x04\x11\x00", b"\x11\x01\x01"]), st.binary())
def test_any_bytes_give_a_usable_id_or_none(start, rest):
    item_id = id_of(start + rest, accept_bad_crc=True)
    assert item_id is None or (item_id.isprintable() and 0 < len(item_id) <= 64)


def test_the_dsfid_settles_a_number_that_looks_danish():
    memory = elements("11 06 014142434445")
    assert decode(memory).model == "damaged"
    assert id_of(memory, dsfid=0x06) == str(0x014142434445)
    less_so = elements("11 04 01C9C381")
    assert [id_of(less_so, dsfid=dsfid) for dsfid in (None, 0x3E)] == ["30000001", None]


def test_a_tag_of_32_bytes():
    reading = decode(danish(size=32))
    assert (reading.data.isil, reading.wants_more) == ("GB-ELM", False)


def test_the_id_may_be_in_an_extension_block_under_a_checksum_of_its_own():
    block = bytearray(b"\x1a\x01\x00\x00\x03" + b"A-VERY-LONG-ITEM-ID-7")
    for byte in bytes(block):
        block[3] ^= byte
    memory = danish("\x01", size=64, extra=b"\x01" + block)
    assert decode(memory[:36]).wants_more
    assert (id_of(memory), decode(memory).data.magnetic) == ("A-VERY-LONG-ITEM-ID-7", True)
    assert decode(flipped(memory, 8 * 45)).model == "damaged"


@pytest.mark.parametrize("order", [bytes, mirrored])
def test_a_bad_crc_is_forgiven_only_on_request(order):
    memory = order(flipped(danish(), 8 * 19))
    assert decode(memory).model == "damaged"
    assert id_of(memory, accept_bad_crc=True) == "3900110041"
    assert id_of(memory[:8].ljust(36, b"\0"), accept_bad_crc=True) is None


@pytest.mark.parametrize("memory", [bytes(32), b"\x55" * 24 + bytes(4), danish("")])
def test_blank_tags(memory):
    assert decode(memory).model == "blank"


def test_ids_are_rewritten_where_the_pattern_matches_the_whole():
    rules = TagRules(id_pattern=re.compile("10([0-9]{14})"))
    assert rules.read(danish("1003010034815003")).data.item_id == "03010034815003"
    assert rules.read(danish("10030100")).data.item_id == "10030100"
    assert TagRules(id_pattern=re.compile("(x?).*")).read(danish()).data is None


def test_a_card_number_stays_out_of_the_repr():
    reading = decode(danish("2900104471", head=b"\x81\x01\x01"))
    assert reading.data.is_patron_card
    assert "2900104471" not in repr(reading)


@pytest.mark.parametrize("model", ["iso28560-2", "iso28560-3", "3m"])
@pytest.mark.parametrize(("part", "parts", "only"), [(0, 3, True), (1, 3, False), (0, 1, False)])
def test_part_zero_is_the_only_tag_of_a_set(model, part, parts, only):
    tag = SimulatedTag("0012345", model=model, part=part, parts=parts)
    assert decode(bytes(tag.memory)).data.is_only_tag == only


@pytest.mark.parametrize("usage", range(16))
def test_the_usage_in_either_nibble_and_either_format(usage):
    heads = (bytes([first, 1, 1]) for first in (0x10 | usage, usage << 4 | 1))
    listed = bytes(SimulatedTag("0012345", model="iso28560-2", usage=usage).memory)
    for memory in (*(danish(head=head) for head in heads), listed):
        data = decode(memory).data
        assert (data.usage, data.circulates) == (usage, usage not in (2, 7))
        ignored = TagRules(ignore_usage=True).read(memory).data
        assert (ignored.circulates, ignored.is_patron_card) == (True, usage == 8)


@pytest.mark.parametrize("order", [bytes, mirrored])
@pytest.mark.parametrize(("field", "long_id"), [("4002", b""), ("\x01", b"4002")])
def test_the_owner_may_be_in_the_extension_block(order, field, long_id):
    block = bytearray(b"\0\x01\0\0\x01" + long_id + b"\0ZDB-77")
    block[0] = len(block)
    block[3] = reduce(xor, block)
    memory = danish(field, owner=b"\0\0\x01", size=64, extra=block)
    assert all(decode(order(memory)[:size]).wants_more for size in (32, 36, 40))
    data = decode(order(memory)).data
    assert (data.item_id, data.isil) == ("4002", "ZDB-77")
    assert decode(order(flipped(memory, 8 * 45))).model == "damaged"


def test_the_tags_that_were_once_misread():
    tags = {row["id"]: row["hex"] for row in load("device-faults.json")}

    def read(name):
        return decode(bytes.fromhex(tags[name]))

    assert read("danish-one-tag-for-set").data.is_only_tag
    assert read("28560-2-one-tag-for-set").data.is_only_tag
    assert not read("danish-discarded").data.circulates
    assert read("owner-in-extension").data.isil == "ZDB-77"
    assert read("foreign-bcd-id").model == "unknown"


@pytest.mark.parametrize(
    "memory",
    ["31 01 20", "31 02 2B1A 00 9F3C", "31 02 2B1A 66 03 419C02", "31 02 2B1A 6F 60 01 41"],
    ids=["one letter", "data after the end", "text that is none", "no such element"],
)
def test_a_doubtful_list_of_elements_needs_the_dsfid(memory):
    assert (id_of(elements(memory)), bool(id_of(elements(memory), dsfid=0x06))) == (None, True)


def test_a_tag_that_names_another_format_gives_no_barcode():
    memory = bytes(SimulatedTag("0012345", model="iso28560-2").memory)
    assert [id_of(memory, dsfid=dsfid) for dsfid in (0x00, 0x1E)] == ["0012345", None]


@pytest.mark.parametrize("size", [32, 112])
def test_random_memory_that_starts_like_a_list_of_elements_is_no_item(size):
    chance = Random(1)
    heads = (bytes([chance.randrange(16) << 4 | 1, chance.randrange(24)]) for _ in range(1000))
    assert {id_of(head + chance.randbytes(size - 2)) for head in heads} == {None}
