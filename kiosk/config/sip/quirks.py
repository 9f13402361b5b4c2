"""`[ils.quirks]`: a library's corrections to its system's profile."""

from typing import Annotated

from pydantic import Field

from kiosk.config.fields import LOWER_CASE, ONE_OR_MANY, UPPER_CASE, Section, SipName, shaped
from sip_client import Feature
from sip_client.profiles import Dialect, ExtendedFees, FeeLines, HoldList, Lists, PolarisVendor

_Features = Annotated[frozenset[Annotated[Feature, LOWER_CASE]], ONE_OR_MANY]
_Delimiter = Annotated[str, shaped(r"[!-/:-@\[-`{-~]", 'give one sign from ASCII, such as "^"')]
_Namespace = Annotated[
    str, shaped("[A-Za-z][!-~]*:[!-~]+", 'give a name such as "https://example.org/sip.xsd"')
]
_FieldTag = Annotated[str, UPPER_CASE, shaped("[A-Z][A-Z0-9]", 'give a tag such as "PA"')]


class Quirks(Section):
    """What is not set here is as the profile has it."""

    delimiter: _Delimiter | None = Field(
        default=None, description="The sign that ends a field in SIP 2.00"
    )
    also_supports: _Features | None = Field(
        default=None,
        description="Features to use although the system does not announce them",
    )
    lacks: _Features | None = Field(
        default=None, description="Features not to use although the system announces them"
    )
    dictates_institution: bool | None = Field(
        default=None,
        description="The system insists on its own code for the library, so `institution` is "
        "ignored",
    )
    zero_timeout_is_offline: bool | None = Field(
        default=None, description="The system says that it is off-line by giving a timeout of zero"
    )
    login_location: SipName | None = Field(
        default=None,
        description="What to give as the location when logging in, in place of `location`",
    )
    login_after_prompts: bool | None = Field(
        default=None,
        description="Over telnet, try a SIP login first, once the prompts are answered",
    )
    vendor_profile: Annotated[PolarisVendor, UPPER_CASE] | None = Field(
        default=None, description="For Polaris, the vendor profile, which decides how it lists fees"
    )
    lists: Annotated[Lists, LOWER_CASE] | None = Field(
        default=None, description="Whether the system lists loans and holds by barcode or by title"
    )
    hold_list: Annotated[HoldList, LOWER_CASE] | None = Field(
        default=None,
        description="Which holds it lists as ready. `unmarked` means all, with no other list of "
        "those still waiting",
    )
    fee_lines: Annotated[FeeLines, LOWER_CASE] | None = Field(
        default=None, description="How it writes each fee in a list"
    )
    extended_fees: Annotated[ExtendedFees, LOWER_CASE] | None = Field(
        default=None,
        description="Whose extension to SIP it uses for listing and paying single fees",
    )
    patron_fields: dict[str, _FieldTag] | None = Field(
        default=None,
        description='Where it sends further facts about a patron, by SIP field: `{ expires = "PA" '
        "}`",
    )
    inverts_status_flags: bool | None = Field(
        default=None,
        description="Its patron status marks borrowing and holds when they are allowed, where the "
        "standard marks them when they are denied",
    )
    obeys_security_inhibit: bool | None = Field(
        default=None,
        description='Leave an item\'s security alone when the system sends "security inhibit"',
    )
    takes_blank_due_date: bool | None = Field(
        default=None,
        description="It accepts blanks for an unused due date. Otherwise the kiosk sends the "
        "present time",
    )
    honours_cancel: bool | None = Field(
        default=None, description="It can really undo a loan or a return, through SIP's cancel flag"
    )
    no_block_forces: bool | None = Field(
        default=None,
        description="It accepts what it would otherwise refuse when SIP's no-block flag is set, "
        "so staff can override",
    )
    raw_delimiters: bool | None = Field(
        default=None, description="Its titles can contain the sign that ends a field"
    )
    answers_in_order: bool | None = Field(
        default=None,
        description="It finishes each request on a connection before the next, which helps to "
        "settle lost replies",
    )
    repeated_checkout_renews: bool | None = Field(
        default=None, description="Lending an item to someone who already has it renews it"
    )
    single_connection: bool | None = Field(
        default=None, description="It allows the kiosk's account only one connection at a time"
    )
    gives_card_number: bool | None = Field(
        default=None,
        description="After a sign-in, use the card number that the system gives, and not the one "
        "that was presented",
    )
    misnames_currency: bool | None = Field(
        default=None, description="It says US dollars when it means `library.currency`"
    )
    lost_flag_is_vague: bool | None = Field(
        default=None,
        description="It flags cards as lost for other reasons too, so only its message is believed",
    )
    current_location_is_home: bool | None = Field(
        default=None,
        description="It gives an item's home branch as its location, so the kiosk cannot say "
        "where a hold waits",
    )
    dialect: Annotated[Dialect, LOWER_CASE] | None = Field(
        default=None,
        description="Whether it lays messages out as the standard does, or as Cicero does",
    )
    xml_namespace: _Namespace | None = Field(
        default=None, description="Over HTTP, the namespace of the XML that carries each message"
    )
