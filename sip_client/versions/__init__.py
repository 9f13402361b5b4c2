"""What differs between 2.00 and 3.0. Nothing outside this package asks which it is.

It uses `wire`, `model`, `refusals` and the profiles, and does no I/O.
"""

from dataclasses import dataclass

from sip_client.settings import ClientSettings
from sip_client.versions.cicero import CiceroReplies, CiceroRequests
from sip_client.versions.replies import ReplyReader
from sip_client.versions.requests import RequestWriter
from sip_client.versions.sip2_replies import Sip2Replies
from sip_client.versions.sip2_requests import Sip2Requests
from sip_client.versions.sip3_replies import Sip3Replies
from sip_client.versions.sip3_requests import Sip3Requests
from sip_client.wire import Codec, Sip2Codec, Sip3Codec
from sip_client.wire.cicero_codec import CiceroCodec

__all__ = ["RequestWriter", "Version", "version_for"]


@dataclass(frozen=True)
class Version:
    """The codec, the request writer and the reply reader of one version of SIP."""

    codec: Codec
    writer: type[RequestWriter]
    reader: ReplyReader


def version_for(settings: ClientSettings) -> Version:
    if settings.protocol == "3.00":
        return Version(Sip3Codec(), Sip3Requests, Sip3Replies(settings))
    profile = settings.profile
    if profile.dialect == "cicero":
        layout = CiceroCodec(profile.encoding, profile.delimiter)
        return Version(layout, CiceroRequests, CiceroReplies(settings))
    codec = Sip2Codec(
        profile.encoding,
        profile.delimiter,
        checksums=settings.checksums,
        raw_delimiters=profile.raw_delimiters,
    )
    return Version(codec, Sip2Requests, Sip2Replies(settings))
