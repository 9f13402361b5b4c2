"""The address that SIP over HTTP is posted to."""

import re
from contextlib import suppress
from dataclasses import dataclass
from ipaddress import ip_address
from urllib.parse import urlsplit

_SHAPE = 'write it as "https://host/path", in ASCII and with no spaces'


@dataclass(frozen=True)
class WebAddress:
    """The parts of a URL. `authority` is the host and any port, as they were written."""

    secure: bool
    host: str
    port: int
    authority: str
    path: str

    @classmethod
    def read(cls, url: str) -> "WebAddress":
        """Raises a `ValueError` that says what to correct. It never quotes the URL."""
        try:
            parts = urlsplit(url)
            host, port = parts.hostname or "", parts.port
        except ValueError:
            raise ValueError(_SHAPE) from None
        if "@" in parts.netloc or "?" in url or "#" in url:
            raise ValueError(
                "give the address alone, with no login and no ? or # part. "
                "The account goes in user and password"
            )
        is_plain_text = re.fullmatch("[!-~]+", url) and re.fullmatch(r"[\w.:-]+", host)
        if not is_plain_text or parts.scheme not in ("https", "http") or port == 0:
            raise ValueError(_SHAPE)
        secure = parts.scheme == "https"
        if not (secure or is_loopback(host)):
            raise ValueError(
                "use https, since every request carries the password. "
                "Plain http is only for this machine"
            )
        return cls(secure, host, port or (443 if secure else 80), parts.netloc, parts.path or "/")


def is_loopback(host: str) -> bool:
    with suppress(ValueError):
        return ip_address(host).is_loopback
    return host == "localhost"
