"""The step that finds the devices which are plugged in, and takes any other's address."""

import re
import threading
from collections.abc import Mapping
from typing import Any

from flask import abort, request
from flask.typing import ResponseReturnValue

from drivers.ports import Port, plugged_in, print_queues
from kiosk.config.device_sections import NO_PRINTER
from kiosk.config.drivers import DeviceSection
from kiosk.config.model import DEVICE_SECTIONS
from kiosk.console.access import Access, Pages
from kiosk.console.current import audit, go_to, session, site, tell
from kiosk.console.pages.setup.draft import Draft
from kiosk.console.pages.setup.steps import problems_in, render_step
from kiosk.console.settings.problems import Problem, Refused
from kiosk.console.settings.saving import Changes
from kiosk.console.settings.titles import section_titles
from kiosk.console.words import _
from kiosk.journal.audit import Deed
from kiosk.setup import device_search
from kiosk.setup.device_search import Offer, is_among, ports_named_in
from kiosk.setup.findings import Grade
from kiosk.setup.local_checks import check_device
from kiosk.supervisor.protocol import RequestFailed
from kiosk.wording.rows import Tone

pages = Pages("setup_devices", Access.ADMINISTRATORS)

# Two questions on one port would spoil each other's answers.
_ASKING = threading.Lock()


@pages.get("/setup/devices")
def page(**refusal: Any) -> str:
    draft = Draft()
    ports = _free_ports(draft)
    offers = _offers(draft, ports)
    known = {offer.found.place for offer in offers}
    titles = {
        f"{kind}.{name}": _(driver.title)
        for kind, name, driver in device_search.usable_drivers()
        if name != NO_PRINTER
    }
    return render_step(
        draft,
        chosen=chosen_in(draft),
        offers=offers,
        unknown=[one for one in ports if device_search.may_be_asked(one) and one.path not in known],
        free=[port for port in ports if port.kind not in ("usb", "camera", "queue")],
        titles=titles,
        kind_name=kind_name,
        **refusal,
    )


@pages.post("/setup/devices/ask")
def ask() -> ResponseReturnValue:
    with _ASKING:
        place = request.form.get("place")
        port = next((one for one in _free_ports(Draft()) if one.path == place), None)
        if port is not None:
            audit(Deed.TEST, port.path)
        offer = port and device_search.ask(port)
    if offer:
        _answered()[offer.found.place] = offer
    else:
        tell(Tone.ATTENTION, _("Nothing answered. If you know what it is, add it by hand."))
    return go_to("setup_devices.page")


@pages.post("/setup/devices/add")
def add() -> ResponseReturnValue:
    """Keeps a device only if its driver's check finds it."""
    draft = Draft()
    kind, _dot, driver = request.form.get("driver", "").partition(".")
    if kind not in DEVICE_SECTIONS:
        abort(400)
    try:
        with _ASKING:
            values = _values_for(draft, kind, driver)
            settings = draft.check(changes := _changes(draft, kind, {"driver": driver, **values}))
            device = getattr(settings, kind)  # With no port typed, it may have kept its old one.
            if is_among(str(getattr(device, "port", "")), _taken(draft)):
                raise Refused(Problem(("port",), _("The kiosk already uses this port.")))
            finding = check_device(settings, device)
        if finding.grade is Grade.FAILED:
            raise Refused(Problem(("port",), f"{finding.detail}. {finding.fix}."))
        draft.keep(changes)
    except RequestFailed as error:
        return page(**problems_in(error, ["port"] if "port" in request.form else [])), 422
    tone = Tone.GOOD if finding.grade is Grade.OK else Tone.ATTENTION
    tell(tone, _("The change has been made."), finding.detail)
    return go_to("setup_devices.page")


@pages.post("/setup/devices/remove")
def remove() -> ResponseReturnValue:
    draft, kind = Draft(), request.form.get("kind", "")
    if kind not in DEVICE_SECTIONS:
        abort(400)
    try:  # The scanner's section also holds the barcodes' patterns.
        draft.keep(
            _changes(draft, kind, {"driver": None}) if kind == "scanner" else {(kind,): None}
        )
    except RequestFailed as error:
        return page(**problems_in(error)), 422
    return go_to("setup_devices.page")


def chosen_in(draft: Draft) -> list[DeviceSection]:
    """The devices, less the keyboard wedge that a kiosk has unless it is told otherwise."""
    has_scanner = draft.file.written(("scanner", "driver"))
    return [one for one in draft.settings.devices if has_scanner or one.device_kind != "scanner"]


def kind_name(kind: str) -> str:
    return next(_(titles[kind]) for titles in section_titles().values() if kind in titles)


def _taken(draft: Draft) -> set[str]:
    """The ports of the saved settings, and those that the kiosk holds until they apply."""
    return {*ports_named_in(draft.settings).values(), *ports_named_in(site().settings).values()}


def _free_ports(draft: Draft) -> list[Port]:
    taken = _taken(draft)
    return [port for port in (*plugged_in(), *print_queues()) if not is_among(port.path, taken)]


def _answered() -> dict[str, Offer]:
    answered: dict[str, Offer] = session().drafts.setdefault("devices that answered", {})
    return answered


def _offers(draft: Draft, ports: list[Port]) -> list[Offer]:
    answered = [_answered()[port.path] for port in ports if port.path in _answered()]
    chosen = {device.device_kind: device.model_dump() for device in chosen_in(draft)}
    return [
        offer
        for offer in (*device_search.recognise(ports), *answered)
        if not {"driver": offer.driver, **offer.found.settings}.items()
        <= chosen.get(offer.kind, {}).items()
    ]


def _values_for(draft: Draft, kind: str, driver: str) -> Mapping[str, object]:
    """Those of a device that was found, or else the port that was typed."""
    if (place := request.form.get("place")) is None:
        port = request.form.get("port", "").strip()
        if port and not _has_a_port(kind, driver):
            raise Refused(Problem(("port",), _("This kind of device has no port. Leave it empty.")))
        is_an_address = re.fullmatch(r"[\w.-]+:[0-9]+", port) and kind != "card_reader"
        return {"port": f"socket://{port}" if is_an_address else port} if port else {}
    for offer in _offers(draft, _free_ports(draft)):
        if (offer.kind, offer.driver, offer.found.place) == (kind, driver, place):
            return offer.found.settings
    raise Refused(Problem((), _("Nothing answered. If you know what it is, add it by hand.")))


def _has_a_port(kind: str, driver: str) -> bool:
    return any(
        (its_kind, name) == (kind, driver) and "port" in entry.settings.model_fields
        for its_kind, name, entry in device_search.usable_drivers()
    )


def _changes(draft: Draft, kind: str, values: Mapping[str, object]) -> Changes:
    """Another driver starts afresh, but for the keys that every driver of its kind has."""
    before, written = getattr(draft.settings, kind), draft.file.table.get(kind, {})
    is_another = before is None or before.driver != values["driver"]
    own = [key for key in written if is_another and key not in DEVICE_SECTIONS[kind].model_fields]
    return {(kind, key): value for key, value in {**dict.fromkeys(own), **values}.items()}
