"""The cards in staff mode that are about devices and tags."""

from collections.abc import Iterator

from drivers.payment import Need
from drivers.printer import PrinterState
from drivers.rfid import Tag, TagData, Usage
from kiosk.circulation.model.device_state import Device, Devices
from kiosk.circulation.model.privacy import masked_card
from kiosk.staff.view import Command, StaffView, TagView
from kiosk.wording.info_cards import Button, InfoCard, dotted, health
from kiosk.wording.phrasebook import translate
from kiosk.wording.rows import Tone
from kiosk.wording.security import obstacle_text


def device_cards(staff: StaffView, devices: Devices) -> Iterator[InfoCard]:
    test = translate("Staff", "Test")
    yield _scanner(staff, devices)
    printer = translate("Staff", "Printer")
    if devices.printer is None:
        yield InfoCard("printer", Tone.PLAIN, printer, translate("Staff", "None is set up."))
    else:
        tone, state = health(devices.printer is PrinterState.READY), _printer_text(devices.printer)
        yield InfoCard("printer", tone, printer, state, (Button(test, Command.TEST_PRINTER),))
    for device, name in _names().items():
        if device is Device.TERMINAL and devices.works(device) and devices.terminal_needs:
            needs = (_need_text(need) for need in Need if need in devices.terminal_needs)
            yield InfoCard(device, Tone.ATTENTION, name, " ".join(needs))
        elif (connected := devices.connected.get(device)) is not None:
            tests = (Button(test, Command.TEST_STRIP),) if device is Device.STRIP else ()
            yield InfoCard(device, health(connected), name, connection_text(connected), tests)
    if mail := staff.mail:
        waiting = translate("Staff", "%n receipt(s) waiting to be sent.", None, mail.waiting)
        title, problem = translate("Staff", "E-mail"), mail.problem or ""
        yield InfoCard("mail", health(not problem), title, waiting, message=problem)
    tests = (Button(test, Command.TEST_SOUND),)
    yield InfoCard("sound", Tone.PLAIN, translate("Staff", "Sound"), "", tests)


def tag_cards(staff: StaffView, devices: Devices) -> Iterator[InfoCard]:
    if devices.is_down(Device.PAD):
        yield InfoCard("down", Tone.ATTENTION, _names()[Device.PAD], connection_text(False))
    elif devices.pad_obstacle:
        why = obstacle_text(devices.pad_obstacle)
        yield InfoCard("obstacle", Tone.ATTENTION, _names()[Device.PAD], why)
    elif not staff.tags:
        why = translate("Staff", "Securing and unsecuring here changes no loan.")
        yield InfoCard("prompt", Tone.PLAIN, translate("Staff", "Put an item on the pad"), why)
    yield from map(_tag_card, staff.tags or ())


def _printer_text(state: PrinterState) -> str:
    return {
        PrinterState.READY: translate("Staff", "Ready."),
        PrinterState.PAPER_LOW: translate("Staff", "The paper is low."),
        PrinterState.PAPER_OUT: translate("Staff", "It is out of paper."),
        PrinterState.COVER_OPEN: translate("Staff", "Its cover is open."),
        PrinterState.CUTTER_ERROR: translate("Staff", "Its cutter is jammed."),
        PrinterState.OFFLINE: translate("Staff", "It says that it is offline."),
        PrinterState.UNKNOWN: translate("Staff", "Unknown: it does not say how it is."),
        PrinterState.UNREACHABLE: translate("Staff", "It cannot be reached."),
    }[state]


def _need_text(need: Need) -> str:
    return {
        Need.END_OF_DAY: translate(
            "Staff",
            "Its End-of-Day is overdue. Deal with any card payment under Needs attention, "
            "and check its network.",
        ),
        Need.DIAGNOSIS: translate("Staff", "It needs a diagnosis. Check its network."),
        Need.SETTING_UP: translate("Staff", "It needs to be set up. Call its provider."),
        Need.REPAIR: translate(
            "Staff", "It reports a fault. Check its paper, or call its provider."
        ),
    }[need]


def _names() -> dict[Device, str]:
    return {
        Device.PAD: translate("Staff", "RFID pad"),
        Device.STRIP: translate("Staff", "Strip unit"),
        Device.CARD_READER: translate("Staff", "Card reader"),
        Device.TERMINAL: translate("Staff", "Card terminal"),
    }


def connection_text(connected: bool) -> str:
    if connected:
        return translate("Staff", "It is connected.")
    return translate("Staff", "It is not connected. The kiosk keeps trying.")


def _scanner(staff: StaffView, devices: Devices) -> InfoCard:
    scan, down = staff.last_scan, devices.is_down(Device.SCANNER)
    state = translate("Staff", "Scan anything to test it.")
    if down:
        state = connection_text(False)
    elif scan is not None:
        state = translate("Staff", "It read: {barcode} ({kind}).")
        state = state.format(barcode=scan.value, kind=scan.kind)
    return InfoCard("scanner", health(not down), translate("Staff", "Scanner"), state)


def _tag_card(view: TagView) -> InfoCard:
    tag, data = view.tag, view.tag.data
    state = {
        True: translate("Staff", "Secured"),
        False: translate("Staff", "Not secured"),
        None: translate("Staff", "Security unknown"),
    }[view.secured]
    facts = [
        state if view.was_read else translate("Staff", "Reading…"),
        data and _usage(data),
        data and _place_in_set(data),
        data and data.isil,
        data and data.model,
    ]
    buttons = (
        Button(translate("Staff", "Secure"), Command.SECURE, tag.uid),
        Button(translate("Staff", "Unsecure"), Command.UNSECURE, tag.uid),
    )
    status = dotted(*facts)
    tone = Tone.PLAIN if data and data.circulates else Tone.ATTENTION
    return InfoCard(tag.uid, tone, _title(tag), status, buttons)


def _place_in_set(data: TagData) -> str:
    if data.is_only_tag:
        return translate("Staff", "The only tag of a set of {parts}").format(parts=data.parts)
    part = translate("Staff", "Part {part} of {parts}")
    return part.format(part=data.part, parts=data.parts) if (data.parts or 1) > 1 else ""


def _usage(data: TagData) -> str:
    """The name of a tag's type of usage, or nothing for an ordinary item."""
    if data.usage is None or data.usage in (Usage.CIRCULATING, Usage.UNSPECIFIED):
        return ""
    names: dict[int, str] = {
        Usage.ACQUISITION: translate("Staff", "Being acquired"),
        Usage.NOT_CIRCULATING: translate("Staff", "Not for loan"),
        Usage.DISCARDED: translate("Staff", "Discarded"),
        Usage.PATRON_CARD: translate("Staff", "A patron’s card"),
        Usage.EQUIPMENT: translate("Staff", "Library equipment"),
    }
    return names.get(data.usage) or translate("Staff", "Usage {number}").format(number=data.usage)


def _title(tag: Tag) -> str:
    if tag.data is None:
        blank = translate("Staff", "A blank tag")
        return blank if tag.blank else translate("Staff", "A damaged or unknown tag")
    return masked_card(tag.data.item_id) if tag.data.is_patron_card else tag.data.item_id
