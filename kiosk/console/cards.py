"""Shows staff mode's own cards in the console, and takes a press of their buttons."""

import re
import threading
from collections.abc import Collection
from dataclasses import replace

from flask import abort, request

from kiosk.console.current import session, site, tell
from kiosk.console.words import _
from kiosk.staff.actions import Answer
from kiosk.staff.remote import JOURNAL_COMMANDS, VISIT_COMMANDS, HelpView, StaffRequest
from kiosk.staff.view import Command, Page, StaffView
from kiosk.wording.info_cards import InfoCard
from kiosk.wording.rows import Tone
from kiosk.wording.staff.messages import told_text, told_tone
from kiosk.wording.staff.pages import cards_on

_LONGEST_TYPED = 200
_DAYS, _NUMBER = "-?[0-9]{1,3}", "[0-9]{1,15}"
_WITH_A_NUMBER = {
    *(Command.RETRY, Command.FORCE, Command.ACCEPT_FEE),
    *(Command.DISMISS, Command.DISMISS_PAYMENT, Command.MOVE_DUE_DATE),
    *(Command.CAPTURE_PAYMENT, Command.RELEASE_PAYMENT),
}
# The kiosk's jobs are done in turn, so a patron would wait behind every press that was sent.
_ONE_AT_A_TIME = threading.Lock()


def cards_for(page: Page, help_view: HelpView | None = None) -> list[InfoCard]:
    """The cards that the touchscreen has on that page, less the buttons that need hands there."""
    status = site().kiosk.status()
    if status.view is None or status.snapshot is None:
        return [InfoCard("away", Tone.BUSY, _("The kiosk is starting."))]
    staff = StaffView(
        number=0,
        page=page,
        snapshot=status.snapshot,
        mail=status.mail,
        visit=help_view.visit if help_view else None,
    )
    usable = JOURNAL_COMMANDS | VISIT_COMMANDS
    return [
        replace(card, buttons=tuple(button for button in card.buttons if button.command in usable))
        for card in cards_on(staff, help_view.view if help_view else status.view, site().formats)
    ]


def overrides_need_a_pin() -> bool:
    """Whether the library system wants each override to carry the requestor's own PIN."""
    settings = site().settings
    return settings.ils.protocol == "3.00" and settings.staff.override_user is None


def pressed_button(allowed: Collection[Command]) -> StaffRequest:
    """Reads the form of a card's button. One that does not belong on this page is refused."""
    form = request.form
    command, subject = form.get("command", ""), form.get("subject", "")
    is_number = re.fullmatch(_DAYS if command == Command.MOVE_DUE_DATE else _NUMBER, subject)
    if command not in allowed or (command in _WITH_A_NUMBER and not is_number):
        abort(400)
    return StaffRequest(
        name=session().account.name,
        command=Command(command),
        subject=subject,
        confirmed=form.get("confirmed") == "yes",
        note=" ".join(form.get("note", "").split())[:_LONGEST_TYPED],
        pin=form.get("pin", "")[:_LONGEST_TYPED],
        shown=form.get("shown", ""),
    )


def perform(pressed: StaffRequest) -> Answer | None:
    try:
        with _ONE_AT_A_TIME:
            answer: Answer | None = site().kiosk.ask("perform", pressed)
    finally:
        site().kiosk.note_change()
    return answer


def tell_answer(answer: Answer | None) -> None:
    if answer is not None:
        tell(told_tone(answer[0]), told_text(answer[0]), answer[1])
