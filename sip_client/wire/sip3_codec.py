"""Encodes and decodes 3.0 messages: tagged fields and groups, in UTF-8, with no checksum."""

import re
import time
from itertools import count

from sip_client.errors import ProtocolError
from sip_client.wire.codec import Codec, has_code, labels_of
from sip_client.wire.framing import TERMINATOR
from sip_client.wire.message import Field, Group, Message
from sip_client.wire.names import Tag, Tag3
from sip_client.wire.sip3 import LAYOUTS, TAG_OF

_LABELS = labels_of(Tag, Tag3)
_VERDICTS = {"ok": re.compile("[0-9]"), "online": re.compile("[YN]")}
# A server may reject a number that it has seen before, even from an earlier process. So
# they count on from the microsecond at which this one started.
_SEQUENCE_NUMBERS = count(time.time_ns() // 1000)


class Sip3Codec(Codec):
    layouts = LAYOUTS
    has_lasting_numbers = True

    def __init__(self) -> None:
        super().__init__("utf-8", "|")

    def encode(self, message: Message) -> bytes:
        fields: list[Field] = []
        if message.verbatim is None:
            named = (name for name in LAYOUTS[message.code].named if name in message.fixed)
            replaced = dict(message.fields)
            fields += [(TAG_OF[n], message.fixed[n]) for n in named if TAG_OF[n] not in replaced]
            fields += self._with_required(message)
        for group in message.groups:
            fields += [(Tag3.GROUP, group.name), *group.fields, (Tag3.GROUP_END, "")]
        if message.sequence is not None:
            fields.append((Tag.SEQUENCE, str(message.sequence)))
        head = self._encode_text(message.code + (message.verbatim or ""), "message")
        if message.verbatim and not head.endswith(b"|"):
            head += b"|"
        return head + self._encode_fields(fields) + TERMINATOR

    def decode(self, frame: bytes, *, any_code: bool = False) -> Message:
        text = self._decode_text(frame)
        code = text[:2]
        everything = self._split_fields(text[2:])
        number = next((value.strip() for tag, value in everything if tag == Tag.SEQUENCE), "")
        sequence = int(number) if re.fullmatch("[0-9]{1,40}", number) else None
        known = code in LAYOUTS and sequence is not None
        if not known and not (any_code and has_code(text)):
            raise ProtocolError("what arrived was not a SIP 3.0 message")

        unnumbered = [field for field in everything if field[0] != Tag.SEQUENCE]
        fields, groups = _grouped(unnumbered, strict=not any_code)
        first_values = dict(reversed(fields))
        named = LAYOUTS[code].named if known else ()
        fixed = {name: first_values[TAG_OF[name]] for name in named if TAG_OF[name] in first_values}
        for name in _VERDICTS.keys() & named:
            # An error code is a verdict too. With neither, nothing shows what happened.
            failed = any(tag == Tag3.ERROR and value.strip(" 0") for tag, value in fields)
            if not (_VERDICTS[name].fullmatch(fixed.get(name, "")) or failed):
                raise ProtocolError(f"message {code} lacks its {TAG_OF[name]} field")
        return Message(code, fixed, fields, sequence, groups)

    def next_sequence(self, _last: int | None, /) -> int:
        return next(_SEQUENCE_NUMBERS)

    def label(self, tag: str) -> str | None:
        return _LABELS.get(tag)


def _grouped(
    everything: list[Field], *, strict: bool
) -> tuple[tuple[Field, ...], tuple[Group, ...]]:
    """Keeps a group's fields apart, so that a fee's AB is never taken for the reply's."""
    outside: list[Field] = []
    groups: list[tuple[str, list[Field]]] = []
    open_groups: list[list[Field]] = []
    for tag, value in everything:
        if tag == Tag3.GROUP:
            open_groups.append([])
            groups.append((value.strip(), open_groups[-1]))
        elif tag == Tag3.GROUP_END:
            del open_groups[-1:]
        else:
            (open_groups[-1] if open_groups else outside).append((tag, value))
    if open_groups and strict:
        # It may have swallowed the reply's own fields, such as the error for a wrong PIN.
        raise ProtocolError("a group in the message never ended")
    return tuple(outside), tuple(Group(name, tuple(fields)) for name, fields in groups)
