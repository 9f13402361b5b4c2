"""The words for the pages of an account: holds, fees and details."""

from collections.abc import Iterator

from kiosk.circulation.model.account_view import (
    DetailsPage,
    FeeLine,
    FeesPage,
    HoldLine,
    HoldsPage,
    Page,
    Purpose,
)
from kiosk.circulation.model.events import Action
from kiosk.circulation.model.view import PatronView, Screen
from kiosk.wording.formats import Formats
from kiosk.wording.info_cards import Button, InfoCard, dotted
from kiosk.wording.phrasebook import translate
from kiosk.wording.rows import Tone
from kiosk.wording.speech import sentences
from kiosk.wording.titles import plain_title
from sip_client import FeeType, HoldAction, LibraryDate


def page_name(page: Screen) -> str:
    return {
        Screen.ACCOUNT: translate("Account", "Loans"),
        Screen.HOLDS: translate("Account", "Holds"),
        Screen.FEES: translate("Account", "Fees"),
        Screen.DETAILS: translate("Account", "Details"),
    }[page]


def reminder_text(patron: PatronView) -> str:
    ready = translate("Account", "%n hold(s) ready to collect.", None, patron.holds_ready)
    overdue = translate("Account", "%n item(s) overdue.", None, patron.overdue)
    return " ".join(
        text for text, count in ((ready, patron.holds_ready), (overdue, patron.overdue)) if count
    )


def page_cards(page: Page, formats: Formats) -> Iterator[InfoCard]:
    if isinstance(page, HoldsPage):
        yield from (_hold(line, page.actions, formats) for line in page.lines)
    elif isinstance(page, FeesPage):
        yield from (_fee(line, formats) for line in page.lines)
        yield from _deposit(page, formats)
    else:
        yield from _details(page, formats)


def _hold(line: HoldLine, actions: frozenset[HoldAction], formats: Formats) -> InfoCard:
    entry = line.entry
    buttons = []
    if HoldAction.CHANGE in actions and not line.ready:
        buttons.append(Button(translate("Account", "Change"), Action.CHANGE_HOLD, line.key))
    if HoldAction.CANCEL in actions:
        buttons.append(Button(translate("Account", "Cancel hold"), Action.CANCEL_HOLD, line.key))
    status = " ".join(filter(None, (_collecting if line.ready else _waiting)(line, formats)))
    return InfoCard(
        line.key,
        Tone.GOOD if line.ready else Tone.PLAIN,
        plain_title(entry.title) or entry.item or "",
        status,
        tuple(buttons),
        icon="" if line.ready else "clock",
        in_public=sentences(translate("Speech", "An item"), status),
    )


def _collecting(line: HoldLine, formats: Formats) -> Iterator[str]:
    place, until = line.entry.pickup_location, line.entry.pickup_by
    at = translate("Account", "Ready to collect at {place}.")
    yield (
        at.format(place=formats.branch(place))
        if place
        else translate("Account", "Ready to collect.")
    )
    if until:
        yield translate("Account", "We will keep it until {date}.").format(
            date=formats.due_on_screen(until)
        )


def _waiting(line: HoldLine, formats: Formats) -> Iterator[str]:
    entry = line.entry
    if line.ready is None:
        yield translate("Account", "Reserved. Staff can tell you whether it has arrived.")
    else:
        yield translate("Account", "Still waiting.")
    yield queue_text(entry.queue_position, entry.queue_length)
    if entry.expected:
        yield translate("Account", "Expected {date}.").format(
            date=formats.due_on_screen(entry.expected)
        )
    if entry.pickup_location:
        yield pickup_text(entry.pickup_location, formats)
    if line.expires:
        until = formats.due_on_screen(LibraryDate("", line.expires))
        yield translate("Account", "Wanted until {date}.").format(date=until)


def pickup_text(place: str, formats: Formats) -> str:
    return translate("Account", "You will collect it at {place}.").format(
        place=formats.branch(place)
    )


def queue_text(position: int | None, length: int | None = None) -> str:
    if position and length:
        of = translate("Account", "You are number {position} of {length} in the queue.")
        return of.format(position=position, length=length)
    alone = translate("Account", "You are number {position} in the queue.")
    return alone.format(position=position) if position else ""


def _fee(line: FeeLine, formats: Formats) -> InfoCard:
    entry = line.entry
    what = entry.description or _kind_of_fee(entry.fee_type)
    about = plain_title(entry.title) or entry.item or ""
    amount = entry.amount and formats.money(entry.amount)
    choose = Button(
        translate("Account", "Pay this one"), Action.CHOOSE, line.key, checked=line.chosen
    )
    return InfoCard(
        line.key,
        Tone.PLAIN,
        dotted(amount, what),
        dotted(
            "" if about in what else about,
            entry.since and formats.due_on_paper(entry.since),
        ),
        () if line.chosen is None else (choose,),
        icon="coins",
        in_public=dotted(amount, _kind_of_fee(entry.fee_type)),
    )


def _kind_of_fee(kind: FeeType | None) -> str:
    kinds: dict[FeeType | None, str] = {
        FeeType.DAMAGE: translate("Account", "Damage"),
        FeeType.OVERDUE: translate("Account", "Late return"),
        FeeType.RENTAL: translate("Account", "Rental"),
        FeeType.REPLACEMENT: translate("Account", "Replacement"),
        FeeType.HOLD: translate("Account", "Hold fee"),
    }
    return kinds.get(kind, translate("Account", "Fee"))


def _deposit(page: FeesPage, formats: Formats) -> Iterator[InfoCard]:
    if page.deposit is not None:
        top_up = (Button(translate("Account", "Top up"), Action.TOP_UP),) if page.may_top_up else ()
        title = translate("Account", "Your deposit account")
        yield InfoCard(
            "deposit", Tone.PLAIN, title, formats.money(page.deposit), top_up, icon="wallet"
        )


def purpose_text(purpose: Purpose) -> str:
    return {
        Purpose.CONTACT: translate("Account", "Contact details"),
        Purpose.PIN: translate("Account", "Your PIN"),
        Purpose.LANGUAGE: translate("Account", "Your language"),
        Purpose.REGISTRATION: translate("Account", "Get a library card"),
    }[purpose]


def _details(page: DetailsPage, formats: Formats) -> Iterator[InfoCard]:
    now = {
        Purpose.CONTACT: (
            page.masked_email or translate("Account", "No e-mail address yet"),
            "mail",
        ),
        Purpose.PIN: (translate("Account", "Keep it to yourself"), "lock"),
        Purpose.LANGUAGE: (formats.language(page.language) if page.language else "", "globe"),
    }
    for purpose in page.purposes:
        change = Button(translate("Account", "Change"), Action.CHOOSE, purpose)
        name, (status, icon) = purpose_text(purpose), now[purpose]
        yield InfoCard(purpose, Tone.PLAIN, name, status, (change,), icon=icon, in_public=name)
