"""Bytes to messages and back. Nothing here does any I/O.

It is the lowest layer of the client, and uses no transport.
"""

from sip_client.wire.codec import Codec
from sip_client.wire.framing import FrameBuffer
from sip_client.wire.message import Field, Group, Message
from sip_client.wire.names import Code, GroupName, Tag, Tag3
from sip_client.wire.sip2_codec import Sip2Codec
from sip_client.wire.sip3_codec import Sip3Codec

__all__ = [
    "Code",
    "Codec",
    "Field",
    "FrameBuffer",
    "Group",
    "GroupName",
    "Message",
    "Sip2Codec",
    "Sip3Codec",
    "Tag",
    "Tag3",
]
