"""What the two versions' codecs share: tagged fields and their text."""

import codecs
import re
import unicodedata
from abc import ABC, abstractmethod
from collections.abc import Iterable, Mapping

from sip_client.errors import InvalidValue
from sip_client.wire.encodings import likeliest
from sip_client.wire.message import Field, Message
from sip_client.wire.names import Tag, Tag3
from sip_client.wire.tables import Layout

_CONTROL = re.compile(r"[\x00-\x1f\x7f-\x9f\u2028\u2029]+")
_CAPITALS = "ABCDEFGHIJKLMNOPQRSTUVWXYZ"
_TAGS = frozenset(first + second for first in _CAPITALS for second in _CAPITALS + "0123456789")


class Codec(ABC):
    """Turns one version's messages into bytes, and back."""

    layouts: Mapping[str, Layout]
    has_lasting_numbers: bool
    """Whether a sequence number stands for its request beyond one connection."""

    def __init__(self, encoding: str = "utf-8", delimiter: str = "|") -> None:
        self.delimiter = delimiter
        self.encoding = codecs.lookup(encoding).name
        self._escaped_delimiter = f"&#{ord(delimiter)};"

    @abstractmethod
    def encode(self, message: Message) -> bytes:
        """The message with its terminator. Raises `InvalidValue`.

        A value that would break out of its field is refused, not repaired: a
        barcode with a character taken out may well be another item's.
        """

    @abstractmethod
    def decode(self, frame: bytes, *, any_code: bool = False) -> Message:
        """The message in a frame, in NFC and free of control characters. Raises `ProtocolError`.

        With `any_code`, one that the tables lack is given `verbatim`.
        """

    @abstractmethod
    def next_sequence(self, last: int | None, /) -> int | None:
        """The number of the next request on a connection, or None to send no number."""

    @abstractmethod
    def label(self, tag: str) -> str | None:
        """What a tag stands for, in words."""

    def _with_required(self, message: Message) -> list[Field]:
        present = {tag for tag, _ in message.fields}
        if Tag.SEQUENCE in present:
            raise InvalidValue("AY is the sequence number, which the client adds by itself")
        missing = (tag for tag in self.layouts[message.code].required if tag not in present)
        return [*message.fields, *((tag, "") for tag in missing)]

    def _encode_fields(self, fields: Iterable[Field]) -> bytes:
        encoded = b""
        for tag, value in fields:
            what = self.label(tag) or "field"
            if tag not in _TAGS:
                raise InvalidValue("a tag must be a capital and then a capital or a digit")
            if self.delimiter in value:
                raise InvalidValue(f"the {what} has a '{self.delimiter}' in it")
            encoded += self._encode_text(tag + value + self.delimiter, what)
        return encoded

    def _encode_text(self, text: str, what: str) -> bytes:
        if _CONTROL.search(text):
            raise InvalidValue(f"the {what} has a control character in it")
        try:
            return text.encode(self.encoding)
        except UnicodeEncodeError:
            raise InvalidValue(f"the {what} has a character that {self.encoding} lacks") from None

    def _decode_text(self, body: bytes) -> str:
        if body.isascii():
            text = body.decode("ascii")
        elif self.encoding == "utf-8":
            segments = map(self._decode_segment, body.split(self.delimiter.encode()))
            text = unicodedata.normalize("NFC", self.delimiter.join(segments))
        else:
            # Whole, since in GBK, Big5 and Shift JIS the delimiter's byte can be half a character.
            text = unicodedata.normalize("NFC", body.decode(self.encoding, "replace"))
        return text if text.isprintable() else _CONTROL.sub(" ", text)

    def _decode_segment(self, segment: bytes) -> str:
        """Decodes one field, since a server taken to speak UTF-8 can differ from field to field."""
        try:
            text = segment.decode("utf-8")
        except UnicodeDecodeError:
            # Koha, when it has no encoding set, sends Latin-1 wherever that is enough.
            # Others keep to CP850, which is SIP's own default.
            return segment.decode(likeliest([segment], ("cp1252", "cp850"))[0], "replace")
        try:
            # Koha encodes twice whatever it echoes or resends.
            return text.encode("latin-1").decode("utf-8")
        except UnicodeError:
            return text

    def _split_fields(self, text: str) -> list[Field]:
        segments = text.removesuffix(self.delimiter).split(self.delimiter)
        fields = [(tag, segment[2:]) for segment in segments if (tag := segment[:2]) in _TAGS]
        if len(fields) < len(segments):
            fields = self._rejoined(segments)
        if self._escaped_delimiter in text:
            escaped = self._escaped_delimiter
            return [(tag, value.replace(escaped, self.delimiter)) for tag, value in fields]
        return fields

    def _rejoined(self, segments: list[str]) -> list[Field]:
        """Joins a segment with no tag to the field before it: Sierra does not escape delimiters."""
        fields: list[tuple[str, list[str]]] = []
        for segment in segments:
            if segment[:2] in _TAGS:
                fields.append((segment[:2], [segment[2:]]))
            elif fields and segment.strip():
                fields[-1][1].append(segment)
        return [(tag, self.delimiter.join(parts)) for tag, parts in fields]


def labels_of(*kinds: type[Tag] | type[Tag3]) -> dict[str, str]:
    return {
        tag.value: re.sub(r"\bpin\b", "PIN", tag.name.lower().replace("_", " "))
        for kind in kinds
        for tag in kind
    }


def has_code(text: str) -> bool:
    return re.match("[0-9]{2}", text) is not None
