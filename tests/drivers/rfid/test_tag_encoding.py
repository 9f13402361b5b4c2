"""The vectors are from the tests of DigitalPlatform/dp2, and from published dumps of tags."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from drivers.rfid import DoesNotFit, Model, TagData, decode, encode
from drivers.rfid.formats import danish
from drivers.rfid.formats.compaction import compact, compact_isil
from drivers.rfid.formats.elements import Element, index_of, pack, pack_element
from drivers.rfid.formats.text import identifier

TWO, THREE = Model.ISO_28560_2, Model.ISO_28560_3


@pytest.mark.parametrize(
    ("text", "scheme", "packed"),
    [
        ("10", 1, "0A"),
        ("1203", 1, "04B3"),
        ("123456789012", 1, "1CBE991A14"),
        ("9999999999999999999", 1, "8AC7230489E7FFFF"),
        ("00", 2, "00"),
        ("010", 2, "010F"),
        ("091", 2, "091F"),
        ("ABC", 3, "0886"),
        ("]^_", 3, "EFBE"),
        ("ZYXWV", 3, "D6717B00"),
        ("ABC123456", 4, "0420F1CB3D35DA"),
        ("ABC1234", 4, "0420F1CB3D20"),
        ("QA268.L55", 4, "441CB6E2E335D6"),
        ("DPB000002", 4, "1100B0C30C30CA"),
    ],
)
def test_text_is_packed_as_published(text, scheme, packed):
    assert compact(text) == (scheme, bytes.fromhex(packed))


def test_so_is_an_isil():
    assert compact_isil("DE-Heu1") == bytes.fromhex("21408E16BF1F")
    assert compact_isil("US-InU-Mu") == bytes.fromhex("ACC09EBAA06F6B")


def test_the_elements_make_up_the_standards_whole_example():
    """It has a shelf mark, and pads two elements so that they can be locked. We write neither."""
    elements = [
        pack_element(1, Element(*compact("123456789012")), padding=0),
        pack_element(2, index_of([3, 4, 6])),
        pack_element(4, Element(*compact("1203"))),
        pack_element(6, Element(*compact("QA268.L55"))),
        pack_element(3, Element(raw=compact_isil("US-InU-Mu")), padding=2),
    ]
    published = "9100051CBE991A14 0201D0 140204B3 4607441CB6E2E335D6 830207ACC09EBAA06F6B0000"
    assert b"".join(elements) == bytes.fromhex(published)
    ours = "11051CBE991A14 0201C0 140204B3 0307ACC09EBAA06F6B"
    assert encode(TagData(TWO, "123456789012", 3, 12, "US-InU-Mu")) == bytes.fromhex(ours)


@pytest.mark.parametrize(
    ("data", "published"),
    [
        (TagData(TWO, "698542"), "11030AA8AE"),  # dp2, a supplier's sample
        (TagData(TWO, "698743"), "11030AA977"),
        (  # ohait/rfid-scanner, a tag from Oslo
            TagData(THREE, "03010034815003", 2, 2, "NO-02030000"),
            "1102023033303130303334383135303033000038024E4F3032303330303030",
        ),
        (  # GallusMax/libdanrfid
            TagData(THREE, "11223344", isil="DE-705"),
            "11010131313232333334340000000000000000513E4445373035",
        ),
        (  # BibliothekTHWildau/node-rfid-server
            TagData(THREE, "foobar", 1, 1, "DE-526"),
            "110101666F6F6261720000000000000000000088AF4445353236",
        ),
    ],
)
def test_whole_tags_come_out_byte_for_byte(data, published):
    assert encode(data) == bytes.fromhex(published)


@pytest.mark.parametrize(
    ("data", "why"),
    [
        (TagData(THREE, "1" * 17), "16 bytes"),
        (TagData(THREE, "Æ" * 9), "16 bytes"),
        (TagData(THREE, "1", isil="ZDB-77"), "two letters"),
        (TagData(THREE, "1", isil="DE-123456789012"), "two letters"),
        (TagData(THREE, "1", usage=2), "not for loan"),
        (TagData(TWO, "1", isil="Elm Street"), "not an ISIL"),
        (TagData(TWO, "1", 3, 2), "parts"),
        (TagData(TWO, "1", 1, 256), "parts"),
        (TagData(TWO, "1", is_patron_card=True), "barcode"),
        (TagData(Model.THREE_M, "1"), "cannot be written"),
        *((TagData(TWO, text), "barcode") for text in ("", " 1", "a|b", "a\0", "1" * 65)),
    ],
)
def test_what_a_format_cannot_hold_is_refused(data, why):
    with pytest.raises(DoesNotFit, match=why):
        encode(data)


def test_a_number_that_happens_to_have_a_danish_crc_is_laid_out_otherwise():
    items = (TagData(TWO, str(number)) for number in range(3900100000, 3900400000))
    unlucky = next(data for data in items if danish.is_intact(pack(data).ljust(36, b"\0")))
    assert decode(pack(unlucky) + bytes(40), dsfid=6).data != unlucky
    assert decode(encode(unlucky) + bytes(40), dsfid=6).data == unlucky


ALPHABETS = ["0123456789", "ABCXYZ", "AB-09 .", "abXY09~", "æøåÆ1書я"]
IDS = st.one_of(*(st.text(each, min_size=1, max_size=24) for each in ALPHABETS))
ISILS = st.none() | st.from_regex(r"[A-Z]{2}-[A-Za-z0-9/:-]{1,11}", fullmatch=True)


@settings(max_examples=150, deadline=None, derandomize=True)
@given(
    st.sampled_from([TWO, THREE]),
    IDS.filter(lambda text: identifier(text) == text),
    st.lists(st.integers(1, 255), min_size=2, max_size=2).map(sorted),
    ISILS,
    st.booleans(),
)
def test_what_is_encoded_is_decoded(model, item_id, place, isil, magnetic):
    data = TagData(model, item_id, *place, isil, magnetic=magnetic)
    if model is THREE and len(item_id.encode()) > 16:
        with pytest.raises(DoesNotFit):
            encode(data)
    else:
        assert decode(encode(data) + bytes(40), dsfid=6 if model is TWO else 0x3E).data == data
