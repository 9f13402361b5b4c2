"""Turns the settings into the `Rules` that a visit goes by."""

from decimal import Decimal

from kiosk.circulation.model.account_rules import AccountRules
from kiosk.circulation.model.form_fields import Field
from kiosk.circulation.model.languages import ON_RECORD
from kiosk.circulation.model.payment import Means
from kiosk.circulation.model.preferences import Preferences, Theme
from kiosk.circulation.model.rules import Rules
from kiosk.config import Settings


def least_by_card(settings: Settings) -> Decimal:
    """The library's own minimum, or that of the terminal's provider if it is higher."""
    ours, terminal = settings.payments.card_minimum or Decimal(0), settings.terminal
    return max(ours, terminal.smallest_charge(settings.library.currency)) if terminal else ours


def rules_from(settings: Settings) -> Rules:
    rfid, strip = settings.rfid, settings.strip
    return Rules(
        library_name=settings.library.name,
        barcodes=settings.scanner.barcode_rules(),
        pin_required=settings.patrons.pin,
        user_names=settings.patrons.user_names,
        uses_servers_card=settings.ils.corrected_profile().gives_card_number,
        currency=settings.currency,
        location=settings.ils.location,
        institution=settings.ils.institution,
        pin_tries=settings.patrons.pin_tries,
        pin_pause_seconds=settings.patrons.pin_pause_seconds,
        idle_seconds=settings.patrons.idle_seconds,
        slips=settings.receipts.slips,
        every_item_tagged=rfid is not None and rfid.every_item_tagged,
        one_tag_at_a_time=rfid is not None and rfid.reads_one_tag,
        tag_owners=rfid.owners if rfid else (),
        fire_at_unknown_media=strip is not None and strip.unknown_media == "fire",
        lend_without_security=settings.security.when_down == "warn",
        account=_account_rules(settings),
        hours=settings.hours.opening_hours(),
        returns_when_closed=settings.hours.returns_when_closed,
        returns_only=settings.station.returns_only,
        announcement=settings.notice.announcement(),
        languages=settings.languages,
        follows_patrons_language=settings.screen.follow_patron,
        types_barcodes=settings.screen.type_barcode,
        offers_speech=settings.speech.enabled,
        preferences=Preferences(
            language=settings.languages[0],
            theme=Theme(settings.screen.theme),
            speaks_private=settings.speech.headset,
            volume=settings.speech.volume,
        ),
    )


def _account_rules(settings: Settings) -> AccountRules:
    account, payments = settings.account, settings.payments
    return AccountRules(
        renewals=account.renewals,
        shows_holds=account.show_holds,
        shows_fees=account.show_fees or payments.enabled,
        manages_holds=account.manage_holds,
        pickup_places=tuple(dict.fromkeys(account.pickup_places)),
        changes_pin=account.change_pin,
        changes_contact=account.change_contact,
        languages=tuple(dict.fromkeys(ON_RECORD[code] for code in account.languages)),
        registers=account.registration,
        registration_asks=tuple(map(Field, account.registration_asks)),
        registration_needs=tuple(map(Field, account.registration_needs)),
        shortest_pin=account.shortest_pin,
        means=frozenset(map(Means, payments.means)),
        least_by_card=least_by_card(settings),
        top_ups=payments.top_ups,
    )
