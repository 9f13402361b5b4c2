"""The Now page, and the line on every page that says when a patron needs help."""

from dataclasses import replace

from flask import render_template
from werkzeug import Response

from kiosk.circulation.model.device_state import Device
from kiosk.console.access import Access, Pages, refreshes_by_itself
from kiosk.console.cards import cards_for, perform, pressed_button
from kiosk.console.current import go_to, site
from kiosk.staff.view import Command, Page
from kiosk.wording.info_cards import InfoCard
from kiosk.wording.rows import Tone
from kiosk.wording.staff.devices import connection_text

pages = Pages("now", Access.STAFF)

_SWITCHES = (Command.CLOSE_KIOSK, Command.OPEN_KIOSK, Command.FORCE_OFFLINE, Command.ALLOW_ONLINE)


@pages.get("/")
def page() -> str:
    return render_template("now.html", cards=_cards(), status=site().kiosk.status())


@pages.get("/now/cards")
@refreshes_by_itself
def cards() -> str:
    return render_template("now_cards.html", cards=_cards(), status=site().kiosk.status())


@pages.get("/now/banner")
@refreshes_by_itself
def banner() -> str:
    site().kiosk.note_look()  # Only here: a script that reads /queue would never see a call.
    return render_template("banner.html", status=site().kiosk.status())


@pages.post("/now")
def switch() -> Response:
    perform(pressed_button(_SWITCHES))
    return go_to("now.page")


@pages.post("/now/answer-call")
def answer_call() -> Response:
    site().kiosk.ask("answer_call")
    site().kiosk.note_change()
    return go_to("help.page")


def _cards() -> list[InfoCard]:
    """The touchscreen's Kiosk and Status pages as one, with one card for the library system."""
    switches = {card.key: card for card in cards_for(Page.KIOSK)}
    view = site().kiosk.status().view
    cards = [switches["open"]] if "open" in switches else []
    for card in cards_for(Page.STATUS):
        if card.key == "server":
            cards.append(replace(card, buttons=switches["link"].buttons))
        elif card.key == "scanner" and card.tone is Tone.GOOD:
            # On the touchscreen it asks for a test scan. Of a keyboard wedge, nothing is known.
            is_serial = view is not None and Device.SCANNER in view.devices.connected
            cards.append(replace(card, status=connection_text(True) if is_serial else ""))
        elif card.key != "sound":
            cards.append(card)
    return cards
