"""The library's settings that a visit needs. `kiosk.config.visit_rules` builds them."""

from dataclasses import dataclass, field
from typing import Literal

from drivers.scanner import BarcodeRules
from kiosk.circulation.model.account_rules import AccountRules
from kiosk.circulation.model.preferences import Preferences
from kiosk.circulation.model.schedule import Announcement, OpeningHours


@dataclass(frozen=True, kw_only=True)
class Rules:
    """How visits work at this kiosk: signing in, timeouts, item security and languages."""

    library_name: str | None = None
    barcodes: BarcodeRules = field(default_factory=BarcodeRules)
    pin_required: bool = True
    user_names: bool = False
    uses_servers_card: bool = False
    """Whether requests after sign-in carry the server's card number, not the one presented."""
    currency: str | None = None
    location: str | None = None
    institution: str | None = None
    pin_tries: int = 3
    pin_pause_seconds: float = 300
    idle_seconds: float = 45
    slips: Literal["offer", "always", "never"] = "offer"
    every_item_tagged: bool = False
    one_tag_at_a_time: bool = False
    tag_owners: tuple[str, ...] = ()
    resensitizes: bool = True
    fire_at_unknown_media: bool = False
    lend_without_security: bool = True
    languages: tuple[str, ...] = ("en",)
    follows_patrons_language: bool = True
    offers_speech: bool = True
    types_barcodes: bool = True
    preferences: Preferences = field(default_factory=Preferences)
    """What each visit starts with."""
    account: AccountRules = field(default_factory=AccountRules)
    hours: OpeningHours = field(default_factory=OpeningHours)
    returns_when_closed: bool = False
    returns_only: bool = False
    announcement: Announcement = field(default_factory=Announcement)
