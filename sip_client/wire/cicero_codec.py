"""Lays 2.00 requests out as Cicero is known to take them, which is as the bibbox kiosk does.

Whether Cicero also takes the standard layout has not been confirmed.
"""

import re

from sip_client.wire.message import Message
from sip_client.wire.names import Code, Tag
from sip_client.wire.sip2_codec import Sip2Codec

_ORDER: dict[str, str] = {
    Code.PATRON_STATUS: "AO AA AC AD",
    Code.PATRON_INFORMATION: "AO AA AC AD",
    Code.CHECKOUT: "AO AA AB AC CH AD",
    Code.CHECKIN: "AP AO AB AC CH",
    Code.RENEW: "AO AA AD AB",
    Code.RENEW_ALL: "AO AA AD",
    Code.BLOCK_PATRON: "AO AL AA",
}
_BEFORE_SUMMARY_ENDS = len("63009YYYYMMDD    HHMMSSYYYYYYYYY")


class CiceroCodec(Sip2Codec):
    """It has no checksums, and a delimiter goes before the first field of a request."""

    def __init__(self, encoding: str = "utf-8", delimiter: str = "|") -> None:
        super().__init__(encoding, delimiter, checksums=False)
        delimited = re.escape(delimiter.encode())
        self._short_summary = re.compile(rb"\A(63.{%d})%b" % (_BEFORE_SUMMARY_ENDS - 2, delimited))

    def encode(self, message: Message) -> bytes:
        frame = super().encode(message)
        if message.code == Code.PATRON_INFORMATION and message.verbatim is None:
            # The delimiter takes the place of the summary's tenth flag.
            return frame[:_BEFORE_SUMMARY_ENDS] + frame[_BEFORE_SUMMARY_ENDS + 1 :]
        return frame

    def decode(self, frame: bytes, *, any_code: bool = False) -> Message:
        return super().decode(self._short_summary.sub(rb"\1 ", frame), any_code=any_code)

    def _encode_tagged(self, message: Message) -> bytes:
        if message.code not in _ORDER:
            return super()._encode_tagged(message)
        order, fields = _ORDER[message.code].split(), self._with_required(message)
        if Tag.ITEM_PROPERTIES in order and Tag.ITEM_PROPERTIES not in dict(fields):
            fields.append((Tag.ITEM_PROPERTIES, ""))
        known = [field for tag in order for field in fields if field[0] == tag]
        others = [(tag, value) for tag, value in fields if value and tag not in order]
        return self.delimiter.encode() + self._encode_fields([*known, *others])
