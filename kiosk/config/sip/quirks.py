"""`[ils.quirks]`: a library's corrections to its system's profile."""

from typing import Annotated

from pydantic import Field

from kiosk.config.fields import LOWER_CASE, ONE_OR_MANY, UPPER_CASE, Section, SipName, shaped
from sip_client import Feature
from sip_client.profiles import ExtendedFees, FeeLines, HoldList, Lists, PolarisVendor

_Features = Annotated[frozenset[Annotated[Feature, LOWER_CASE]], ONE_OR_MANY]
_Delimiter = Annotated[str, shaped(r"[!-/:-@\[-`{-~]", 'give one sign from ASCII, such as "^"')]
_FieldTag = Annotated[str, UPPER_CASE, shaped("[A-Z][A-Z0-9]", 'give a tag such as "PA"')]


class Quirks(Section):
    """What is not set here is as the profile has it."""

    delimiter: _Delimiter | None = Field(default=None, description="What ends a field in 2.00")
    also_supports: _Features | None = Field(
        default=None,
        description="More features that the server has, although its status omits them",
    )
    lacks: _Features | None = Field(
        default=None, description="More features not to use, whatever its status says"
    )
    dictates_institution: bool | None = Field(
        default=None, description="Use the institution that its status names, not `institution`"
    )
    zero_timeout_is_offline: bool | None = Field(
        default=None, description="A timeout of 000 in its status means that it is off-line"
    )
    login_location: SipName | None = Field(
        default=None, description="Sent in the login's CP instead of `location`"
    )
    login_after_prompts: bool | None = Field(
        default=None, description="Over telnet, try the login message first, after the prompts"
    )
    vendor_profile: Annotated[PolarisVendor, UPPER_CASE] | None = Field(
        default=None, description="Polaris's VP, which decides how it lists fees"
    )
    lists: Annotated[Lists, LOWER_CASE] | None = Field(
        default=None, description="What it lists loans and holds by"
    )
    hold_list: Annotated[HoldList, LOWER_CASE] | None = Field(
        default=None,
        description="Which holds it lists. `unmarked` is all, with no list of those waiting",
    )
    fee_lines: Annotated[FeeLines, LOWER_CASE] | None = Field(
        default=None, description="How it lists a fee"
    )
    extended_fees: Annotated[ExtendedFees, LOWER_CASE] | None = Field(
        default=None, description="Whose extension to list and pay fees with"
    )
    patron_fields: dict[str, _FieldTag] | None = Field(
        default=None, description='More of its own fields about a patron: `{ expires = "PA" }`'
    )
    inverts_status_flags: bool | None = Field(
        default=None, description="Its 24 says N, not Y, where borrowing or holds are denied"
    )
    obeys_security_inhibit: bool | None = Field(
        default=None, description="Leave an item's security alone when it sends CI"
    )
    takes_blank_due_date: bool | None = Field(
        default=None, description="Send an unused no-block due date as blanks, not as the time"
    )
    honours_cancel: bool | None = Field(
        default=None, description="Its cancel flag really undoes a loan or a return"
    )
    no_block_forces: bool | None = Field(
        default=None, description="Its no-block flag makes it accept what it would refuse"
    )
    raw_delimiters: bool | None = Field(
        default=None, description="It sends a delimiter inside a title as it is"
    )
    answers_in_order: bool | None = Field(
        default=None,
        description="It finishes each request on a connection before it starts the next",
    )
    repeated_checkout_renews: bool | None = Field(
        default=None, description="Lending an item to someone who already has it renews it"
    )
    single_connection: bool | None = Field(
        default=None, description="It allows the kiosk's account only one connection at a time"
    )
    gives_card_number: bool | None = Field(
        default=None,
        description="After a sign-in, use the card number that it gave, not what was presented",
    )
    misnames_currency: bool | None = Field(
        default=None, description="Where it says USD, take it to mean `library.currency`"
    )
    lost_flag_is_vague: bool | None = Field(
        default=None, description="Say that a card was reported lost only if its message says so"
    )
    current_location_is_home: bool | None = Field(
        default=None, description="Do not take an item's current location for where a hold waits"
    )
