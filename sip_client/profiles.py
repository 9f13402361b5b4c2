"""What each library system does differently, as data."""

from dataclasses import dataclass

from sip_client.results import Feature
from sip_client.values import DateOrder


@dataclass(frozen=True, kw_only=True)
class Profile:
    name: str
    encoding: str = "utf-8"
    date_order: DateOrder | None = None
    lists_barcodes: bool = False
    """Loans and holds are always listed by barcode. Otherwise a list may hold titles."""
    unlisted_features: frozenset[Feature] = frozenset()
    """Supported, although the status does not say so."""
    broken_features: frozenset[Feature] = frozenset()
    """Of no use, whatever the status says."""
    dictates_institution: bool = False
    """The institution in the status counts, even where another is configured."""
    zero_timeout_is_offline: bool = True
    """So the specification says, but a server may send 000 for "not configured"."""


PROFILES = {
    profile.name: profile
    for profile in (
        Profile(name="generic"),
        Profile(name="koha", lists_barcodes=True, zero_timeout_is_offline=False),
        Profile(name="evergreen"),
        Profile(
            name="folio",
            encoding="cp850",
            lists_barcodes=True,
            broken_features=frozenset({Feature.RENEW_ALL}),
        ),
        Profile(name="alma", unlisted_features=frozenset({Feature.CHECKIN})),
        Profile(name="polaris", dictates_institution=True),
        Profile(name="sierra", encoding="cp850", date_order="MDY"),
        Profile(name="symphony", date_order="MDY"),
    )
}
