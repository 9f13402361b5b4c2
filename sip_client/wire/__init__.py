"""Bytes to messages and back. Nothing here does any I/O."""

from sip_client.wire.codec import Codec
from sip_client.wire.framing import MAX_FRAME_BYTES, FrameBuffer
from sip_client.wire.message import Message
from sip_client.wire.sip2 import LAYOUTS, Code, Tag

__all__ = ["LAYOUTS", "MAX_FRAME_BYTES", "Code", "Codec", "FrameBuffer", "Message", "Tag"]
