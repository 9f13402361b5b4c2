"""Encodes and decodes 2.00 messages, and those of 1.00, which they include."""

import re
from functools import cache

from sip_client.errors import ChecksumMismatch, InvalidValue, ProtocolError
from sip_client.wire import checksum
from sip_client.wire.codec import Codec, has_code, labels_of
from sip_client.wire.framing import TERMINATOR
from sip_client.wire.message import Field, Message
from sip_client.wire.names import Code, Tag
from sip_client.wire.sip2 import LAYOUTS

_LABELS = labels_of(Tag)
_TITLE = Tag.TITLE.value
_SENT_ONCE = frozenset(tag.value for tag in (Tag.PATRON, Tag.ITEM, Tag.INSTITUTION))
# The tags that a reply with a title can have.
_BESIDE_A_TITLE = re.compile("A[ABFGHOPQR]|B[GHKRSTVW]|C[FGHIJKLMRSTVY]|DA")
_VERSION = re.compile(r"[0-9][.,][0-9 ]{2}")
_WITH_PATRON_FLAGS = (Code.PATRON_STATUS_REPLY.value, Code.PATRON_INFORMATION_REPLY.value)


class Sip2Codec(Codec):
    layouts = LAYOUTS
    has_lasting_numbers = False

    def __init__(
        self,
        encoding: str = "utf-8",
        delimiter: str = "|",
        *,
        checksums: bool = True,
        raw_delimiters: bool = False,
    ) -> None:
        super().__init__(encoding, delimiter)
        self._checksums = checksums
        self._raw_delimiters = raw_delimiters
        self._run_on_flag = re.compile(rf"({re.escape(delimiter)}(?:BL|CQ)[YN])(?=[A-Z]{{2}})")

    def encode(self, message: Message) -> bytes:
        if message.verbatim is None:
            body = _encode_head(message) + self._encode_tagged(message)
        else:
            body = self._encode_text(message.code + message.verbatim, "message")
        return (checksum.sign(body, message.sequence) if self._checksums else body) + TERMINATOR

    def decode(self, frame: bytes, *, any_code: bool = False) -> Message:
        try:
            body, sequence = checksum.verify(frame)
        except ChecksumMismatch:
            if self._checksums:
                raise
            body, sequence = checksum.without_trailer(frame), None
        text = self._decode_text(body)
        code = text[:2]
        head = _head_pattern(code).match(text) if code in LAYOUTS else None
        if code == Code.STATUS_REPLY and not (head and _VERSION.fullmatch(head["version"])):
            head = _spaced_status().match(text) or head
        if head is None:
            if any_code and has_code(text):
                return Message(code, sequence=sequence, verbatim=text[2:])
            raise ProtocolError("what arrived was not a SIP 2.00 message")
        tail = text[head.end() :]
        if code in _WITH_PATRON_FLAGS:
            # One server leaves the delimiter out after BL.
            tail = self._run_on_flag.sub(self._delimited, self.delimiter + tail)[1:]
        fields = self._split_fields(tail)
        if _TITLE in tail:
            self._mend_title(fields)
        return Message(code, head.groupdict(), tuple(fields), sequence)

    def next_sequence(self, last: int | None, /) -> int | None:
        if not self._checksums:
            return None
        return 0 if last is None else (last + 1) % 10

    def label(self, tag: str) -> str | None:
        return _LABELS.get(tag)

    def _encode_tagged(self, message: Message) -> bytes:
        fields = self._with_required(message)
        if not self._checksums and len(fields) > 1 and fields[-1][0] == Tag.PIN:
            # Koha and Evergreen trim punctuation off a request's end, and so off a final PIN.
            fields.insert(-1, fields.pop())
        return self._encode_fields(fields)

    def _mend_title(self, fields: list[Field]) -> None:
        """Joins a title that has been split at its own delimiters.

        Sierra sends a title's delimiters raw, and what follows one can look like a tag.
        """
        for at, (tag, _) in enumerate(fields):
            if tag == _TITLE:
                while at + 1 < len(fields) and self._continues_title(fields[at + 1], fields):
                    fields[at] = tag, fields[at][1] + self.delimiter + "".join(fields.pop(at + 1))
                return

    def _continues_title(self, field: Field, fields: list[Field]) -> bool:
        if self._raw_delimiters and not _BESIDE_A_TITLE.fullmatch(field[0]):
            return True
        return _looks_like_more_title(field, fields)

    def _delimited(self, flag: re.Match[str]) -> str:
        return flag[1] + self.delimiter


def _looks_like_more_title(field: Field, fields: list[Field]) -> bool:
    tag, value = field
    if tag not in _LABELS:
        return value[:1] == " " and not value.isspace()  # A word of two capitals: "DC live".
    if tag not in _SENT_ONCE or (" " not in value and not value.isalpha()):
        return False
    return any(other == tag and text.strip() and text != value for other, text in fields)


def _encode_head(message: Message) -> bytes:
    head = str(message.code)
    for field in LAYOUTS[message.code].fixed:
        if not re.fullmatch(field.pattern, message.fixed[field.name]):
            raise InvalidValue(f"the {field.name.replace('_', ' ')} does not fit its field")
        head += message.fixed[field.name]
    return head.encode("ascii")


@cache
def _head_pattern(code: str) -> re.Pattern[str]:
    groups = (f"(?P<{field.name}>{field.pattern})" for field in LAYOUTS[code].fixed)
    return re.compile(code + "".join(groups))


@cache
def _spaced_status() -> re.Pattern[str]:
    """A status with stray spaces between its fixed fields."""
    exact = {"timeout": "[0-9]{3}", "retries": "[0-9]{3}", "version": _VERSION.pattern}
    fixed = LAYOUTS[Code.STATUS_REPLY].fixed
    groups = (f" *(?P<{field.name}>{exact.get(field.name, field.pattern)})" for field in fixed)
    return re.compile(Code.STATUS_REPLY + "".join(groups) + " *")
