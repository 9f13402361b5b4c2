"""Encodes and decodes 2.00 messages by their layouts."""

import codecs
import re
import unicodedata
from functools import cache

from sip_client.errors import InvalidValue, ProtocolError
from sip_client.wire import checksum
from sip_client.wire.framing import TERMINATOR
from sip_client.wire.message import Message
from sip_client.wire.sip2 import LAYOUTS, Tag

DELIMITER = "|"
_ESCAPED_DELIMITER = "&#124;"
_CONTROLS = r"\x00-\x1f\x7f-\x9f\u2028\u2029"
_CONTROL = re.compile(f"[{_CONTROLS}]+")
_UNSENDABLE = re.compile(f"[|{_CONTROLS}]")
_TAG = re.compile("[A-Z][A-Z0-9]")
_RUN_ON_FLAG = re.compile(r"(?<![^|])((?:BL|CQ)[YN])(?=[A-Z]{2})")


class Codec:
    def __init__(self, encoding: str = "utf-8") -> None:
        self._encoding = codecs.lookup(encoding).name

    def encode(self, message: Message, *, signed: bool = False) -> bytes:
        """The message with its terminator, and with AY and AZ if `signed`.

        A value that would break out of its field is refused, not repaired: a
        barcode with a character taken out may well be another item's.
        """
        layout = LAYOUTS[message.code]
        head = message.code + "".join(message.fixed[field.name] for field in layout.fixed)
        widths_fit = all(len(message.fixed[field.name]) == field.width for field in layout.fixed)
        if not (widths_fit and _head_pattern(message.code).fullmatch(head)):
            raise InvalidValue(f"a fixed field does not fit message {message.code}")

        present = {tag for tag, _ in message.fields}
        fields = [*message.fields, *((tag, "") for tag in layout.required if tag not in present)]
        if not signed and len(fields) > 1 and fields[-1][0] == Tag.PIN:
            # Koha and Evergreen trim punctuation off a request's end, and so off a final PIN.
            fields.insert(-1, fields.pop())

        body = head.encode("ascii") + b"".join(self._encode_field(*field) for field in fields)
        return (checksum.sign(body, message.sequence) if signed else body) + TERMINATOR

    def decode(self, frame: bytes) -> Message:
        """The message in a frame. Its text is in NFC and has no control characters."""
        body, sequence = checksum.verify(frame)
        text = self._decode_text(body)
        code = text[:2]
        head = _head_pattern(code).match(text) if code in LAYOUTS else None
        if head is None:
            raise ProtocolError("what arrived was not a SIP message")
        return Message(code, head.groupdict(), _split_fields(text[head.end() :]), sequence)

    def _encode_field(self, tag: str, value: str) -> bytes:
        if _UNSENDABLE.search(tag + value):
            raise InvalidValue(f"the {_label(tag)} has a '|' or a control character in it")
        try:
            return (tag + value + DELIMITER).encode(self._encoding)
        except UnicodeEncodeError:
            raise InvalidValue(
                f"the {_label(tag)} has a character that {self._encoding} lacks"
            ) from None

    def _decode_text(self, body: bytes) -> str:
        if body.isascii():
            return body.decode("ascii")
        text = DELIMITER.join(map(self._decode_segment, body.split(DELIMITER.encode())))
        return unicodedata.normalize("NFC", text)

    def _decode_segment(self, segment: bytes) -> str:
        if self._encoding != "utf-8":
            return segment.decode(self._encoding, "replace")
        try:
            text = segment.decode("utf-8")
        except UnicodeDecodeError:
            # Koha, when it has no encoding set, sends Latin-1 wherever that is enough.
            return segment.decode("cp1252", "replace")
        try:
            # Koha encodes twice whatever it echoes or resends.
            return text.encode("latin-1").decode("utf-8")
        except UnicodeError:
            return text


@cache
def _head_pattern(code: str) -> re.Pattern[str]:
    groups = (f"(?P<{field.name}>{field.pattern})" for field in LAYOUTS[code].fixed)
    return re.compile(code + "".join(groups))


def _split_fields(text: str) -> tuple[tuple[str, str], ...]:
    text = _RUN_ON_FLAG.sub(r"\1|", _CONTROL.sub(" ", text))
    fields: list[tuple[str, list[str]]] = []
    for segment in text.split(DELIMITER):
        if _TAG.match(segment):
            fields.append((segment[:2], [segment[2:]]))
        elif fields and segment.strip():
            fields[-1][1].append(segment)  # Sierra leaves a value's own pipes as they are.
    return tuple(
        (tag, DELIMITER.join(parts).replace(_ESCAPED_DELIMITER, DELIMITER)) for tag, parts in fields
    )


def _label(tag: str) -> str:
    try:
        return Tag(tag).name.lower().replace("_", " ").replace("pin", "PIN")
    except ValueError:
        return "field"
