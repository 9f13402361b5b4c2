"""The Queue and Needs attention pages."""

from dataclasses import replace
from itertools import islice

from flask import render_template
from flask.typing import ResponseReturnValue
from werkzeug import Response

from kiosk.console.access import Access, Pages
from kiosk.console.cards import (
    cards_for,
    overrides_need_a_pin,
    perform,
    pressed_button,
    tell_answer,
)
from kiosk.console.current import go_to, site
from kiosk.staff.remote import StaffRequest
from kiosk.staff.view import Command, Page, StaffMessage
from kiosk.wording.info_cards import InfoCard
from kiosk.wording.staff.messages import told_text
from kiosk.wording.staff.pages import queue_cards

pages = Pages("entries", Access.STAFF)

_MOST_WAITING_SHOWN = 2000
_REMEDIES = (
    *(Command.RETRY, Command.FORCE, Command.ACCEPT_FEE),
    *(Command.DISMISS, Command.DISMISS_PAYMENT),
    *(Command.CAPTURE_PAYMENT, Command.RELEASE_PAYMENT),
)
_QUESTIONS = (
    StaffMessage.CONFIRM_ENDING_LOAN,
    StaffMessage.CONFIRM_CAPTURE,
    StaffMessage.CONFIRM_RELEASE,
)


@pages.get("/queue")
def queue() -> str:
    """Reads the journal itself, since a silent library system holds up the kiosk's snapshot."""
    site().kiosk.note_change()  # This page does not update by itself.
    store, snapshot = site().store, site().kiosk.status().snapshot
    waiting = tuple(islice(store.entries.waiting(), _MOST_WAITING_SHOWN))
    is_cut_short = len(waiting) == _MOST_WAITING_SHOWN
    needs_confirmation = bool(waiting and snapshot and snapshot.needs_confirmation)
    cards = queue_cards(
        waiting, store.payments.waiting(), site().formats, needs_confirmation=needs_confirmation
    )
    return render_template(
        "queue.html",
        cards=cards,
        needs_confirmation=needs_confirmation,
        barcodes={str(entry.id): entry.item for entry in waiting if entry.title},
        unshown=max(0, store.entries.count_waiting() - len(waiting)) if is_cut_short else 0,
    )


@pages.post("/queue")
def confirm_backlog() -> Response:
    perform(pressed_button([Command.CONFIRM_BACKLOG]))
    return go_to("entries.queue")


@pages.get("/attention")
def attention() -> str:
    site().kiosk.note_change()
    cards, snapshot = cards_for(Page.ATTENTION), site().kiosk.status().snapshot
    unshown = max(0, snapshot.attention_count - len(cards)) if snapshot else 0
    return render_template(
        "attention.html", cards=cards, unshown=unshown, asks_pin=overrides_need_a_pin()
    )


@pages.post("/attention")
def remedy() -> ResponseReturnValue:
    pressed = pressed_button(_REMEDIES)
    answer = perform(pressed)
    if answer and answer[0] in _QUESTIONS:
        card = next((c for c in cards_for(Page.ATTENTION) if _has_button(c, pressed)), None)
        if card and answer[0] is not StaffMessage.CONFIRM_ENDING_LOAN:
            # The other button would act at once too, with no question of its own.
            asked_about = tuple(one for one in card.buttons if one.command is pressed.command)
            card = replace(card, buttons=asked_about)
        return render_template(
            "confirm_entry.html",
            question=told_text(answer[0]),
            card=card,
            asks_pin=overrides_need_a_pin(),
        )
    tell_answer(answer)
    return go_to("entries.attention")


def _has_button(card: InfoCard, pressed: StaffRequest) -> bool:
    return any((b.command, b.subject) == (pressed.command, pressed.subject) for b in card.buttons)
