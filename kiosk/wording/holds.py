"""The words for placing, changing and cancelling a hold."""

from collections.abc import Iterator
from dataclasses import replace

from kiosk.circulation.account.hold_dialog import MONTHS
from kiosk.circulation.model.account_view import HoldSheet, Stage
from kiosk.circulation.model.events import Action
from kiosk.circulation.ports.library import SameTitleHeld
from kiosk.wording.account import pickup_text, queue_text
from kiosk.wording.advice import block_text
from kiosk.wording.dialogs import back, done, not_sent_text, sending
from kiosk.wording.formats import Formats
from kiosk.wording.info_cards import Button, InfoCard, SheetWords
from kiosk.wording.phrasebook import translate
from kiosk.wording.rows import Tone, fee_in_doubt_text, reference_text
from kiosk.wording.titles import plain_title
from sip_client import HoldAction, Reason


def hold_words(sheet: HoldSheet, formats: Formats, *, may_pay: bool = False) -> SheetWords:
    heading, onward = {
        HoldAction.PLACE: (
            translate("Holds", "Place a hold"),
            translate("Holds", "Place the hold"),
        ),
        HoldAction.CHANGE: (translate("Holds", "Change a hold"), translate("Holds", "Save")),
        HoldAction.CANCEL: (
            translate("Holds", "Cancel a hold"),
            translate("Holds", "Yes, cancel it"),
        ),
    }[sheet.action]
    title = plain_title(sheet.title)
    words = SheetWords(heading=heading, subheading=title, subheading_is_personal=True)
    if sheet.stage is Stage.SENDING:
        return sending(words)
    if sheet.stage is Stage.DONE and isinstance(sheet.result, SameTitleHeld):
        held = translate("Holds", "You already have a hold with this title")
        anyway = Button(translate("Holds", "Reserve this one too"), Action.SUBMIT)
        return replace(words, drawing="bookmark", statement=held, back=back(), onward=anyway)
    if sheet.stage is Stage.DONE:
        return done(words, *_success(sheet, formats))
    if sheet.stage is Stage.UNKNOWN:
        unsure = translate("Holds", "We could not confirm this")
        advice = translate("Holds", "Look under Holds in a moment, or ask staff.")
        if sheet.fee_in_doubt and sheet.reference:
            fee = fee_in_doubt_text(sheet.fee_in_doubt, formats)
            advice = f"{fee} {reference_text(sheet.reference)} {advice}"
        return done(words, unsure, advice, "see-staff")
    if sheet.stage is Stage.CONSENT and sheet.result and sheet.result.fee:
        cost = translate("Holds", "This costs {amount}").format(
            amount=formats.money(sheet.result.fee)
        )
        return replace(
            words,
            drawing="coins",
            statement=cost,
            explanation=translate("Holds", "Add the fee to your account?"),
            back=Button(translate("Holds", "No, thanks"), Action.CANCEL),
            onward=Button(translate("Holds", "Accept the fee"), Action.ACCEPT_FEE),
        )
    words = replace(
        words,
        alert=_alert_text(sheet, may_pay=may_pay),
        alert_detail=" ".join(sheet.messages),
        alert_tone=Tone.REFUSED,
        back=back(),
        onward=Button(onward, Action.SUBMIT),
    )
    if sheet.action is not HoldAction.CANCEL:
        return replace(words, cards=tuple(_choices(sheet, formats)))
    return replace(
        words,
        drawing="bookmark",
        statement=translate("Holds", "Cancel this hold?"),
        explanation=translate("Holds", "You will lose your place in the queue."),
    )


def _choices(sheet: HoldSheet, formats: Formats) -> Iterator[InfoCard]:
    if sheet.places:
        places = tuple(
            Button(
                formats.branch(place), Action.CHOOSE, f"place:{place}", checked=place == sheet.place
            )
            for place in sheet.places
        )
        yield InfoCard(
            "place",
            Tone.PLAIN,
            translate("Holds", "Where will you collect it?"),
            "",
            places,
            icon="place",
        )
    unchanged = translate("Holds", "As before"), translate("Holds", "As long as it takes")
    spans: dict[int | None, str] = {None: unchanged[sheet.action is HoldAction.PLACE]}
    spans |= {months: translate("Holds", "%n month(s)", None, months) for months in MONTHS}
    buttons = tuple(
        Button(text, Action.CHOOSE, f"months:{months}", checked=months == sheet.months)
        for months, text in spans.items()
    )
    yield InfoCard(
        "months",
        Tone.PLAIN,
        translate("Holds", "How long can you wait?"),
        "",
        buttons,
        icon="clock",
    )


def _success(sheet: HoldSheet, formats: Formats) -> tuple[str, str]:
    if sheet.already_held:
        return translate("Holds", "You already have a hold on this"), ""
    if sheet.action is HoldAction.CANCEL or sheet.result is None:
        return translate("Holds", "Your hold is cancelled"), ""
    result, place = sheet.result, sheet.result.pickup_location or sheet.place
    charged = translate("Holds", "{amount} was added to your account.")
    sentences = (
        queue_text(result.queue_position),
        pickup_text(place, formats) if place else "",
        charged.format(amount=formats.money(result.fee)) if result.fee else "",
    )
    placed, changed = (
        translate("Holds", "Your hold is placed"),
        translate("Holds", "Your hold is changed"),
    )
    return placed if sheet.action is HoldAction.PLACE else changed, " ".join(
        filter(None, sentences)
    )


def _alert_text(sheet: HoldSheet, *, may_pay: bool) -> str:
    if sheet.stage is Stage.NOT_SENT:
        return not_sent_text()
    if sheet.stage is not Stage.REFUSED or sheet.result is None:
        return ""
    reason = sheet.result.reason
    if reason and reason.is_about_the_patron and reason is not Reason.LOAN_LIMIT:
        return block_text(reason, may_pay=may_pay)
    if sheet.action is HoldAction.PLACE:
        return translate("Holds", "This cannot be reserved here. Please ask staff.")
    return translate("Holds", "This hold cannot be altered here. Please ask staff.")
