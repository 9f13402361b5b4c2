"""How each real system misbehaves in 2.00.

This is written apart from the client's profiles, so that a mistake in one shows against the other.
"""

from dataclasses import dataclass
from typing import Literal

from sip_client.model.codes import Feature

_HOLDS_AND_UPDATES = {Feature.BLOCK_PATRON, Feature.HOLD, Feature.ITEM_STATUS_UPDATE}


@dataclass(frozen=True, kw_only=True)
class Habits:
    """One simulated server's departures from the protocol."""

    encoding: str = "utf-8"
    terminator: bytes = b"\r"
    signs_replies: bool = True
    idle_seconds: float | None = None
    """After this long it hangs up without a word."""
    time_zone_slot: str = "    "
    unlisted: frozenset[Feature] = frozenset()
    """Left out of its supported messages."""
    checks_pins_only_if_told: bool = False
    """By AUTHENTICATE in the login."""
    insists_on_its_institution: bool = False
    wrong_pin_sets_flags: bool = False
    block_sets_every_flag: bool = False
    denies_recalls_to_all: bool = False
    blocks_nobody: bool = False
    due_format: str = "{0:%Y%m%d    %H%M%S}"
    refusals_carry_the_time: bool = False
    asks_about_fees: bool = True
    always_inhibits_security: bool = False
    obeys_no_block: bool = False
    obeys_cancel: bool = False
    returns_what_is_not_on_loan: bool = False
    renew_all: Literal["full", "counts", "stub"] = "full"
    lists_titles: bool = False
    waiting_holds_pass_for_ready: bool = False
    lists_waiting_holds: bool = True
    counts_waiting_holds: bool = True
    paging: Literal["exact", "ignored", "one_more", "ten_at_most"] = "exact"
    fee_line: str = "{0.description} {0.amount}"
    fee_extension: Literal["none", "alma", "folio"] = "none"
    packs_fields: bool = False
    """As Cicero does, with `%` between the values."""
    answers_in_order: bool = True
    """Requests wait behind a late one on their connection. Otherwise they overtake it."""


HABITS = {
    "generic": Habits(),
    "koha": Habits(
        terminator=b"\r\n",
        idle_seconds=600,
        blocks_nobody=True,
        obeys_no_block=True,
        paging="one_more",
    ),
    "evergreen": Habits(
        encoding="ascii",
        idle_seconds=60,
        denies_recalls_to_all=True,
        due_format="{0:%Y-%m-%d %H:%M:%S}",
        returns_what_is_not_on_loan=True,
        lists_titles=True,
        waiting_holds_pass_for_ready=True,
        paging="ten_at_most",
        fee_line="{0.amount} {0.description}",
    ),
    "folio": Habits(
        encoding="cp850",
        signs_replies=False,
        block_sets_every_flag=True,
        refusals_carry_the_time=True,
        asks_about_fees=False,
        returns_what_is_not_on_loan=True,
        renew_all="stub",
        counts_waiting_holds=False,
        paging="ignored",
        fee_line="{0.barcode}",
        fee_extension="folio",
        answers_in_order=False,  # Its server is asynchronous, so the worse case is assumed.
    ),
    "alma": Habits(
        signs_replies=False,
        unlisted=frozenset({*_HOLDS_AND_UPDATES, Feature.PATRON_ENABLE, Feature.CHECKIN}),
        due_format="{0:%d/%m/%Y %H:%M}",
        asks_about_fees=False,
        always_inhibits_security=True,
        obeys_no_block=True,
        obeys_cancel=True,
        renew_all="counts",
        waiting_holds_pass_for_ready=True,
        lists_waiting_holds=False,
        fee_extension="alma",
    ),
    "polaris": Habits(
        encoding="ascii",
        checks_pins_only_if_told=True,
        insists_on_its_institution=True,
        wrong_pin_sets_flags=True,
        fee_line="{0.id} ${0.amount}",
    ),
    "sierra": Habits(
        encoding="cp850",
        time_zone_slot="0000",
        wrong_pin_sets_flags=True,
        due_format="{0:%m-%d-%y}",
        waiting_holds_pass_for_ready=True,
    ),
    "symphony": Habits(encoding="ascii", due_format="{0.month}/{0.day}/{0.year},{0:%H:%M}"),
    "cicero": Habits(
        signs_replies=False,
        unlisted=frozenset({Feature.ITEM_STATUS_UPDATE, Feature.PATRON_ENABLE}),
        due_format="{0:%Y%m%d}    000000",
        packs_fields=True,
        answers_in_order=False,
    ),
}
