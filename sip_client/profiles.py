"""What each library system does differently in 2.00, as data."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal

from sip_client.model.codes import Feature
from sip_client.model.dates import DateOrder
from sip_client.refusals import CICERO, EVERGREEN, GENERIC, KOHA, Refusal

Lists = Literal["barcodes", "titles", "either"]
HoldList = Literal["ready", "all", "unmarked"]
FeeLines = Literal["amount_first", "amount_last", "barcode", "any"]
ExtendedFees = Literal["none", "alma", "folio"]
Dialect = Literal["standard", "cicero"]
PolarisVendor = Literal["SIP", "3M", "ENVISIONWARE", "COMPRISE", "ITG"]


@dataclass(frozen=True, kw_only=True)
class Profile:
    """One library system's departures from the protocol. Change one with `dataclasses.replace`."""

    name: str
    encoding: str = "utf-8"
    delimiter: str = "|"
    date_order: DateOrder | None = None
    also_supports: frozenset[Feature] = frozenset()
    """Features that are supported, although the status does not say so."""
    lacks: frozenset[Feature] = frozenset()
    """Features that are of no use, whatever the status says."""
    dictates_institution: bool = False
    """The institution in the status counts, even where another is configured."""
    zero_timeout_is_offline: bool = True
    """A timeout of 000 means off-line, as specified. Some servers mean "not configured"."""
    login_location: str | None = None
    """What the login sends in CP instead of the location. It may hold `{institution}`."""
    login_after_prompts: bool = True
    """Whether to try the login message first, after telnet's prompts."""
    vendor_profile: PolarisVendor | None = None
    """Sent in the login's VP. It decides how Polaris lists fees."""
    lists: Lists = "either"
    hold_list: HoldList = "ready"
    """Its "holds" are the ready ones, or all of them. If `unmarked`, it lists no waiting ones."""
    fee_lines: FeeLines = "any"
    """How a fee is listed, where it is not an identifier followed by an amount."""
    extended_fees: ExtendedFees = "none"
    """Whose extension to ask for fees with, and to pay one with."""
    patron_fields: Mapping[str, str] = field(default_factory=dict, hash=False)
    """The tag of each of the vendor's own fields. One tag means different things to each."""
    inverts_status_flags: bool = False
    """In its 24, the flags for borrowing and holds say what is allowed, not what is denied."""
    obeys_security_inhibit: bool = True
    takes_blank_due_date: bool = False
    """The unused no-block due date may be blank. Otherwise the current time is sent there."""
    honours_cancel: bool = False
    """The server obeys the cancel field. Otherwise an undo, being a real change, is not offered."""
    no_block_forces: bool = False
    """Whether "no block" makes the server accept what it would refuse."""
    raw_delimiters: bool = False
    """It leaves a delimiter inside a title as it is, so what follows one may only seem a field."""
    answers_in_order: bool = False
    """It finishes one request on a connection before it reads the next. Off where not known."""
    repeated_checkout_renews: bool = False
    """A checkout of what the patron already has is known to renew it."""
    single_connection: bool = False
    """A second connection on the same account is refused, or ends the first."""
    gives_card_number: bool = False
    """Its reply about a patron gives the card number that later requests should use."""
    misnames_currency: bool = False
    """It says USD whatever the library's currency is."""
    currency: str | None = None
    """The library's own, to take the place of a USD that cannot be believed."""
    lost_flag_is_vague: bool = False
    """It flags a card as lost for other reasons too, so only its words can tell."""
    current_location_is_home: bool = False
    """What it gives as an item's current location is only the branch that owns it."""
    dialect: Dialect = "standard"
    """Cicero lays its requests out in its own way, and packs several values into a field."""
    xml_namespace: str = "http://axiell.com/Schema/sip.xsd"
    """The namespace of the XML that carries a message over HTTP."""
    refusals: tuple[Refusal, ...] = field(default=GENERIC, repr=False)
    """What its screen messages mean. The first row that matches counts."""
    own_refusals: tuple[Refusal, ...] = ()
    """A library's rows, which come before those and before any error code."""


_POLARIS_FIELDS = {
    "birth_date": "BC",
    "category": "PA",
    "branch": "PE",
    "statistical_class": "PS",
    "expires": "PX",
    "expired": "PY",
    "postal_code": "PZ",
    "accrued_fines": "FA",
    **{f"custom_{number}": f"U{number}" for number in range(1, 6)},
}
_NOT_IN_ALMA_OR_FOLIO = {Feature.BLOCK_PATRON, Feature.HOLD, Feature.ITEM_STATUS_UPDATE}

PROFILES = {
    profile.name: profile
    for profile in (
        Profile(name="generic"),
        Profile(
            name="koha",
            # Its change of a hold never finds the hold, and can drop the connection.
            lacks=frozenset({Feature.CHANGE_HOLD}),
            zero_timeout_is_offline=False,
            login_after_prompts=False,
            takes_blank_due_date=True,
            lists="barcodes",
            fee_lines="amount_last",
            patron_fields={"birth_date": "PB", "category": "PC"},
            no_block_forces=True,
            answers_in_order=True,
            repeated_checkout_renews=True,
            gives_card_number=True,
            misnames_currency=True,
            lost_flag_is_vague=True,
            xml_namespace="https://koha-suomi.fi/sipschema.xsd",
            refusals=KOHA,
        ),
        Profile(
            name="evergreen",
            repeated_checkout_renews=True,
            lacks=frozenset({Feature.PLACE_HOLD, Feature.CHANGE_HOLD}),
            hold_list="all",
            current_location_is_home=True,
            refusals=EVERGREEN,
            fee_lines="amount_first",
            patron_fields={"expires": "PA", "birth_date": "PB", "category": "PC"},
        ),
        Profile(
            name="folio",
            encoding="cp850",
            lacks=frozenset({*_NOT_IN_ALMA_OR_FOLIO, Feature.PATRON_ENABLE, Feature.RENEW_ALL}),
            lists="barcodes",
            fee_lines="barcode",
            extended_fees="folio",
        ),
        Profile(
            name="alma",
            repeated_checkout_renews=True,
            also_supports=frozenset({Feature.CHECKIN}),
            lacks=frozenset({*_NOT_IN_ALMA_OR_FOLIO, Feature.PATRON_ENABLE}),
            login_location="{institution}",
            hold_list="unmarked",
            inverts_status_flags=True,
            extended_fees="alma",
            obeys_security_inhibit=False,
            honours_cancel=True,
            no_block_forces=True,
        ),
        Profile(
            name="polaris",
            lacks=frozenset({Feature.CHANGE_HOLD, Feature.CANCEL_HOLD}),
            dictates_institution=True,
            login_location="AUTHENTICATE",
            fee_lines="amount_first",
            patron_fields=_POLARIS_FIELDS,
        ),
        Profile(
            name="sierra",
            repeated_checkout_renews=True,
            raw_delimiters=True,
            encoding="cp850",
            date_order="MDY",
            hold_list="unmarked",
        ),
        Profile(name="symphony", date_order="MDY"),
        Profile(
            name="cicero",
            dialect="cicero",
            # A waiting hold is listed with no barcode, and how else to name it is not known.
            lacks=frozenset({Feature.CHANGE_HOLD, Feature.CANCEL_HOLD}),
            patron_fields={"birth_date": "PB"},
            refusals=CICERO,
        ),
    )
}
