import unicodedata

import pytest
from hypothesis import given
from hypothesis import strategies as st

from sip_client.errors import ChecksumMismatch, InvalidValue, ProtocolError
from sip_client.wire import FrameBuffer, Message, Sip2Codec
from sip_client.wire.framing import MAX_FRAME_BYTES
from sip_client.wire.sip2 import LAYOUTS
from tests.support.scripted import DATE, signed

codec = Sip2Codec()
unsigned = Sip2Codec(checksums=False)
ITEM_HEAD = f"18030201{DATE}"

plain_text = (
    st.text(st.characters(categories=("L", "N", "P", "Zs"), exclude_characters="|&ÂÃ"), max_size=20)
    .map(lambda text: unicodedata.normalize("NFC", text))
    .filter(lambda text: text.isascii() or max(text) > "\xff")
)


@st.composite
def messages(draw):
    code = draw(st.sampled_from(sorted(LAYOUTS)))
    layout = LAYOUTS[code]
    fixed = {f.name: draw(st.from_regex(f.pattern, fullmatch=True)) for f in layout.fixed}
    extra = draw(st.lists(st.from_regex("[X-Z][A-Z0-9]", fullmatch=True), max_size=4))
    fields = tuple((tag, draw(plain_text)) for tag in (*layout.required, *extra))
    return Message(code, fixed, fields, draw(st.integers(0, 9)))


def frames_in(chunks):
    buffer, frames = FrameBuffer(), []
    for chunk in chunks:
        buffer.feed(chunk)
        frames += iter(buffer.next_frame, None)
    return frames


@given(messages())
def test_every_message_survives_a_round_trip(message):
    assert codec.decode(codec.encode(message)[:-1]) == message


@given(st.lists(messages(), max_size=4), st.sampled_from([b"", b"\n", b"\0"]), st.integers(1, 40))
def test_frames_do_not_depend_on_how_the_bytes_arrive(sent, filler, step):
    encoded = [codec.encode(message) for message in sent]
    stream = b"".join(frame + filler for frame in encoded)
    chunks = [stream[start : start + step] for start in range(0, len(stream), step)]
    assert frames_in(chunks) == [frame[:-1] for frame in encoded]


@given(st.text())
def test_no_value_can_add_a_field_or_a_message(value):
    message = Message("17", {"date": DATE}, (("AO", ""), ("AB", value)))
    if any(c == "|" or unicodedata.category(c) in ("Cc", "Zl", "Zp") for c in value):
        with pytest.raises(InvalidValue, match="the item has a"):
            codec.encode(message)
    else:
        encoded = unsigned.encode(message)
        assert (encoded.count(b"|"), encoded.count(b"\r")) == (2, 1)


@given(st.sampled_from([b"", ITEM_HEAD.encode()]), st.binary())
def test_any_bytes_are_either_an_error_or_free_of_control_characters(head, tail):
    try:
        message = codec.decode(head + tail)
    except ProtocolError:
        return
    assert not any(unicodedata.category(c) == "Cc" for _, value in message.fields for c in value)


@given(st.integers(0, 30), st.integers(1, 127))
def test_any_changed_byte_fails_the_checksum(position, flip):
    frame = bytearray(signed(f"{ITEM_HEAD}ABB1|AJBees|", 4)[:-1])
    frame[position] ^= flip
    with pytest.raises(ChecksumMismatch):
        codec.decode(bytes(frame))


def test_the_checksum_is_the_twos_complement_of_the_byte_sum():
    status = Message("99", {"status": "0", "print_width": "040", "version": "2.00"}, sequence=1)
    assert codec.encode(status) == b"9900402.00AY1AZFCA4\r"
    assert codec.encode(Message("97")) == b"97AZFEF5\r"


@pytest.mark.parametrize(
    ("frame", "sequence"),
    [
        (b"941", None),
        (b"941AY3AZFDFA", 3),
        (b"941AY3AZfdfa", 3),
        (b"941AY3AZ0000", 3),
        (b"941AZFEC7", None),
    ],
)
def test_trailers_as_servers_write_them(frame, sequence):
    assert codec.decode(frame) == Message("94", {"ok": "1"}, (), sequence)


@pytest.mark.parametrize("after", [b" ", b"\n", b"\0", b"|"])
def test_what_follows_a_checksum_does_not_turn_it_off(after):
    frame = signed(f"{ITEM_HEAD}AJBees|", 4)[:-1] + after
    assert codec.decode(frame).sequence == 4
    with pytest.raises(ChecksumMismatch):
        codec.decode(frame.replace(b"Bees", b"Beer"))


@pytest.mark.parametrize("trailer", ["AY4AX1234", "AY4AZ12G4", "AZ1234", "AZ12"])
def test_a_damaged_trailer_is_a_wrong_checksum(trailer):
    with pytest.raises(ChecksumMismatch):
        codec.decode(f"{ITEM_HEAD}AJBees|{trailer}".encode())


def test_a_checksum_need_not_be_padded():
    frame = signed(f"{ITEM_HEAD}AJ{'x' * 500}|", 1)[:-1]
    assert frame[-4:-3] == b"0"
    assert codec.decode(frame[:-4] + frame[-3:]).get("AJ") == "x" * 500


def test_a_checksum_may_sum_code_points():
    text = f"{ITEM_HEAD}AJГавань|AY1AZ"
    frame = f"{text}{-sum(map(ord, text)) & 0xFFFF:04X}".encode()
    assert codec.decode(frame).get("AJ") == "Гавань"


@pytest.mark.parametrize(
    ("encoding", "title"),
    [
        ("utf-8", "Niño".encode()),
        ("utf-8", "Nin\u0303o".encode()),
        ("utf-8", "Niño".encode("latin-1")),
        ("utf-8", "Niño".encode().decode("latin-1").encode()),
        ("cp850", "Niño".encode("cp850")),
    ],
    ids=["utf-8", "decomposed", "latin-1", "encoded twice", "cp850"],
)
def test_text_comes_out_the_same(encoding, title):
    assert Sip2Codec(encoding).decode(ITEM_HEAD.encode() + b"AJ" + title + b"|").get("AJ") == "Niño"


@pytest.mark.parametrize(
    ("tail", "fields"),
    [
        ("AJNuts &#124; Bolts|", [("AJ", "Nuts | Bolts")]),
        ("AJNuts | Bolts|CK001|", [("AJ", "Nuts | Bolts"), ("CK", "001")]),
        ("AJOne||ZZnew|", [("AJ", "One"), ("ZZ", "new")]),
        ("AJTwo\nlines\x1b@|", [("AJ", "Two lines @")]),
        ("AJNo pipe", [("AJ", "No pipe")]),
        ("AFSend to PLAZA", [("AF", "Send to PLAZA")]),
        ("AFShelf AZ1234", [("AF", "Shelf AZ1234")]),
        ("AJAC|DC live|CK001|", [("AJ", "AC|DC live"), ("CK", "001")]),
        ("AJSalt|ABC Murders|ABI1|", [("AJ", "Salt|ABC Murders"), ("AB", "I1")]),
        ("ABI1|AJSalt|ABBA|", [("AB", "I1"), ("AJ", "Salt|ABBA")]),
        ("AJSalt|AB3 9001|", [("AJ", "Salt"), ("AB", "3 9001")]),
    ],
)
def test_fields_as_servers_write_them(tail, fields):
    assert list(codec.decode((ITEM_HEAD + tail).encode()).fields) == fields


@pytest.mark.parametrize(
    "frame",
    [b"", b"Problems, sorry", b"12 apples and some pears, all fresh|", b"121NNY2027", b"77"],
)
def test_noise_is_not_a_message(frame):
    with pytest.raises(ProtocolError, match="not a SIP"):
        codec.decode(frame)


def test_required_fields_are_sent_even_when_empty():
    request = Message("23", {"language": "001", "date": DATE}, (("AA", "C1"),), 0)
    assert b"AAC1|AO|AC|AD|AY0" in codec.encode(request)


def test_an_unsigned_request_never_ends_in_the_pin():
    request = Message("35", {"date": DATE}, (("AO", ""), ("AA", "C1"), ("AD", "go!")))
    assert unsigned.encode(request).endswith(b"ADgo!|AAC1|\r")


def test_a_character_outside_the_encoding_is_refused_without_being_quoted():
    with pytest.raises(InvalidValue, match=r"^the PIN has a character that cp850 lacks$"):
        Sip2Codec("cp850").encode(Message("35", {"date": DATE}, (("AD", "пин"),)))


def test_a_fixed_field_of_the_wrong_width_is_refused():
    with pytest.raises(InvalidValue):
        codec.encode(Message("99", {"status": "00", "print_width": "40", "version": "2.00"}))


def test_a_frame_may_fill_the_limit_but_not_pass_it():
    assert frames_in([b"x" * MAX_FRAME_BYTES, b"\r"]) == [b"x" * MAX_FRAME_BYTES]
    for ending in (b"x", b"x\r"):
        with pytest.raises(ProtocolError, match="1 MiB"):
            frames_in([b"x" * MAX_FRAME_BYTES, ending])


def test_repr_shows_no_values():
    assert "7391" not in repr(Message("63", {}, (("AD", "7391"),)))
