"""Replies as other library systems write them, from a scripted server."""

from dataclasses import replace

import pytest

from sip_client import PROFILES, ItemList, OutcomeUnknown, is_same_barcode, may_be_same_barcode
from tests.support.scripted import DATE, signed

SAME = [("3001", "0000000003001"), ("b12", "B12"), ("T1234", "T0001234"), ("39 001-5", "390015")]
AFFIXED = [
    ("3001", "LIB3001"),
    ("3001", "31234000003001"),
    ("b000126", "IMS-b-126"),
    ("39001000123456", "A39001000123456B"),
    ("3900100012345", "39001000123456"),
]
DIFFERENT = [
    ("3001", "3002"),
    ("3001", "13001"),
    ("3001", "30010"),
    ("3001", "30011"),
    ("B1", "B11"),
    ("B3001", "C3001"),
    ("3001A", "3001B"),
    ("MINE", "UNDERMINE"),
    ("39001000123456", "39001000123457"),
]


def item_reply(title, item="B1"):
    return f"18030201{DATE}AB{item}|AJ{title}|AQMAIN|"


def with_encoding(name):
    return replace(PROFILES["generic"], encoding=name)


@pytest.mark.parametrize("pair", [*SAME, *AFFIXED, *DIFFERENT])
def test_which_barcodes_stand_for_one_item(pair):
    for one, other in (pair, pair[::-1]):
        assert is_same_barcode(one, other) is (pair in SAME)
        assert may_be_same_barcode(one, other) is (pair not in DIFFERENT)


@pytest.mark.parametrize(("asked", "stored"), [*SAME, *AFFIXED])
def test_a_reply_may_spell_the_item_as_it_is_stored(scripted, connect, asked, stored):
    scripted.answer("17", item_reply("Owls", stored))
    assert connect(scripted).item(asked).barcode == stored


@pytest.mark.parametrize(("asked", "stale"), DIFFERENT)
def test_a_stale_reply_is_still_caught(scripted, connect, asked, stale):
    scripted.answer("11", f"121NNY{DATE}AB{stale}|")
    with pytest.raises(OutcomeUnknown, match="another item"):
        connect(scripted).checkout("C1", asked)


@pytest.mark.parametrize("trailer", ["AY4AZ1234", "AY4AZFFFF", "AY4AZzzzz", "AY4AZ12"])
def test_with_checksums_off_the_trailer_is_ignored(scripted, connect, trailer):
    scripted.usual["93"] = f"941{trailer}"
    scripted.answer("17", item_reply("Owls") + trailer)
    assert connect(scripted, checksums=False).item("B1").permanent_location == "MAIN"


@pytest.mark.parametrize(
    ("encoding", "title"),
    [("gbk", "億萬年的故事"), ("big5", "四季的故事"), ("shift_jis", "ポケット図鑑")],
)
def test_a_character_may_end_in_the_delimiters_byte(scripted, connect, encoding, title):
    assert b"|" in title.encode(encoding)
    scripted.answer("17", lambda number: signed(item_reply(title).encode(encoding), number))
    item = connect(scripted, profile=with_encoding(encoding)).item("B1")
    assert (item.title, item.permanent_location) == (title, "MAIN")


@pytest.mark.parametrize("encoding", ["utf-8", "cp1252", "cp850"])
@pytest.mark.parametrize(
    "title", ["Müller, Café", "Café", "Élan vital", "Größe", "El niño", "São João", "À la carte"]
)
def test_western_text_is_read_rightly_with_no_encoding_set(scripted, connect, encoding, title):
    scripted.answer("17", lambda number: signed(item_reply(title).encode(encoding), number))
    assert connect(scripted).item("B1").title == title


@pytest.mark.parametrize("title", ["AC|DCLive", "AC|DC", "Yes|NO|MAYBE", "Love|AND war"])
def test_sierras_titles_keep_their_delimiters(scripted, connect, title):
    scripted.answer("17", item_reply(title))
    item = connect(scripted, profile=PROFILES["sierra"]).item("B1")
    assert (item.title, item.permanent_location) == (title, "MAIN")


def test_a_zero_in_place_of_a_list_is_no_hold(scripted, connect):
    scripted.answer("63", f"64{' ' * 14}001{DATE}{'0000' * 6}AOHQ|AAC1|AEInes|BLY|AS0|")
    assert connect(scripted).patron_list("C1", ItemList.HOLDS).entries == ()


@pytest.mark.parametrize("numbers", ["500   003", " 500003", "500003  ", "500003"])
def test_a_status_with_stray_spaces(scripted, connect, numbers):
    scripted.usual["99"] = f"98YYYNNN{numbers}{DATE}2.00AOMAIN|BX{'Y' * 16}|"
    status = connect(scripted).status()
    assert (status.protocol, status.institution, status.timeout, status.retries) == (
        "2.00",
        "MAIN",
        50,
        3,
    )
