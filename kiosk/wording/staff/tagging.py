"""The words of the tagging station: what to do next, and what became of each item."""

from collections.abc import Iterator

from drivers.rfid import Model, Tagged
from kiosk.circulation.model.device_state import Device, Devices
from kiosk.staff.tagging.items import Item
from kiosk.staff.tagging.listing import Listing
from kiosk.staff.tagging.view import Step, TaggingView
from kiosk.staff.view import Command
from kiosk.wording.info_cards import Button, InfoCard, dotted
from kiosk.wording.phrasebook import translate
from kiosk.wording.rows import Tone
from kiosk.wording.staff.devices import connection_text

FORMAT_NAMES = {Model.ISO_28560_2: "ISO\xa028560-2", Model.ISO_28560_3: "ISO\xa028560-3"}


def prompt_card(view: TaggingView, devices: Devices) -> InfoCard:
    """The card at the top, which says what to do next."""
    if devices.is_down(Device.PAD):
        pad = translate("Staff", "RFID pad")
        return InfoCard("prompt", Tone.ATTENTION, pad, connection_text(False))
    item = view.scanned
    about = dotted(item.title, item.barcode) if item else ""
    warning = _listing_text(item) if item and item.listing is Listing.UNKNOWN else ""
    buttons: tuple[Button, ...] = ()
    if item and view.step is not Step.WRITING:
        buttons = (Button(translate("Tagging", "Skip this item"), Command.SKIP_ITEM),)
    if view.uid:
        about = translate("Tagging", "You scanned: {item}").format(item=about)
        yes = translate("Tagging", "Overwrite it")
        if view.step is Step.ASK_SECOND_TAG:
            yes = translate("Tagging", "Write this tag too")
        buttons = (Button(yes, Command.WRITE_ANYWAY, view.uid, strong=True), *buttons)
        return InfoCard("prompt", Tone.QUESTION, _step_text(view), about, buttons, warning)
    if view.step is Step.SCAN:
        about = translate("Tagging", "Put it on the pad before or after.")
        if view.converting:
            about = translate("Tagging", "For a blank tag, scan the item’s barcode too.")
    tones = {Step.WRITING: Tone.BUSY, Step.ONE_AT_A_TIME: Tone.ATTENTION}
    icons = {Step.SCAN: "renew" if view.converting else "barcode", Step.PUT_DOWN: "book"}
    tone = tones.get(view.step, Tone.ATTENTION if warning else Tone.PLAIN)
    icon = icons.get(view.step, "")
    return InfoCard("prompt", tone, _step_text(view), about, buttons, warning, icon=icon)


def item_cards(view: TaggingView) -> Iterator[InfoCard]:
    for item in view.items:
        tone = Tone.GOOD if item.is_complete else Tone.PLAIN
        if item.has_failed or item.has_warning:
            tone = Tone.REFUSED if item.has_failed else Tone.ATTENTION
        title = dotted(item.title, item.shown_barcode)
        status, warning = dotted(_state_text(item), _parts_text(item)), _listing_text(item)
        if item.listing is Listing.UNCHECKED:
            status, warning = dotted(status, warning), ""
        yield InfoCard(item.key, tone, title, status, warning=warning)


def _step_text(view: TaggingView) -> str:
    item, put_down = view.scanned, translate("Tagging", "Put the item on the pad")
    take_off = translate("Tagging", "Take the last item off, and put this one down")
    if item and item.parts > 1:
        put_down = take_off = translate(
            "Tagging", "Put part {part} of {parts} on the pad by itself"
        )
    scan = translate("Tagging", "Scan an item’s barcode")
    text = {
        Step.SCAN: translate("Tagging", "Put an item on the pad") if view.converting else scan,
        Step.PUT_DOWN: put_down,
        Step.TAKE_OFF: take_off,
        Step.ONE_AT_A_TIME: translate("Tagging", "Leave only one tag on the pad"),
        Step.WRITING: translate("Tagging", "Writing. Keep it on the pad"),
        Step.ASK_OTHER_ITEM: translate("Tagging", "This tag belongs to another item: {other}"),
        Step.ASK_UNREADABLE: translate("Tagging", "This tag holds something that cannot be read"),
        Step.ASK_SECOND_TAG: translate("Tagging", "You have already put this barcode on a tag"),
    }[view.step]
    part, parts = (len(item.uids) + 1, item.parts) if item else (1, 1)
    return text.format(part=part, parts=parts, other=view.other_barcode)


def _parts_text(item: Item) -> str:
    done = translate("Tagging", "Parts done: {done} of {parts}")
    return done.format(done=len(item.uids), parts=item.parts) if item.parts > 1 else ""


def _state_text(item: Item) -> str:
    if item.listing is Listing.CARD and item.uids:
        return translate("Tagging", "The tag is wrong. Scan the item and put it down again")
    if item.given_up or item.result is None:
        return translate("Tagging", "Not finished. Scan it again to carry on")
    if not item.result.outcome.is_done:
        return _failure_text(item.result.outcome)
    done = translate("Tagging", "Converted") if item.converted else translate("Tagging", "Tagged")
    if item.result.outcome is Tagged.UNCHANGED:
        done = translate("Tagging", "The tag was right already")
    security = {
        True: translate("Staff", "Secured"),
        False: translate("Staff", "Not secured"),
        None: translate("Staff", "Security unknown"),
    }
    return dotted(done, security[item.is_secured])


def _failure_text(outcome: Tagged) -> str:
    return {
        Tagged.INTERRUPTED: translate("Tagging", "Lifted too soon. Put it back to finish it"),
        Tagged.NO_TAG: translate("Tagging", "Not written. Lift it and put it down again"),
        Tagged.NOT_SECURED: translate("Tagging", "It cannot be secured. Replace the tag"),
        Tagged.SPOILT: translate("Tagging", "The tag is faulty. Replace it"),
        Tagged.LOCKED: translate("Tagging", "The tag is locked or faulty. Replace it"),
        Tagged.TOO_SMALL: translate("Tagging", "The tag is too small. Use a larger one"),
        Tagged.DOES_NOT_FIT: translate("Tagging", "The tag format cannot hold this item’s details"),
        Tagged.PATRON_CARD: translate("Tagging", "That is a patron’s card. It was left alone"),
        Tagged.OTHER_ITEM: translate("Tagging", "The tag has another owner. It was left alone"),
        Tagged.UNREADABLE: translate("Tagging", "The tag cannot be read. Scan the item"),
    }.get(outcome) or translate("Tagging", "This reader cannot write this tag")


def _listing_text(item: Item) -> str:
    if item.listing is Listing.ON_LOAN and item.is_secured:
        return translate("Tagging", "It is on loan, and will sound the gate. Check it in.")
    if item.listing is Listing.KNOWN and item.is_secured is False:
        return translate("Tagging", "It is not on loan, and should be secured.")
    return {
        Listing.UNKNOWN: translate("Staff", "The library system does not know this barcode."),
        Listing.CARD: translate("Tagging", "That barcode is a patron’s card."),
        Listing.UNCHECKED: translate("Tagging", "Barcode not checked"),
    }.get(item.listing, "")
