"""Runs `doctor`'s check of one section, on settings that need not have been saved."""

import os
import re
from collections.abc import Collection, Iterator
from contextlib import closing

from drivers import DeviceError
from drivers.printer import PrinterState
from kiosk.circulation.model.device_state import Device
from kiosk.circulation.model.view import View
from kiosk.config import Settings
from kiosk.config.drivers import DeviceSection
from kiosk.config.model import DEVICE_SECTIONS
from kiosk.console.current import site
from kiosk.console.settings.stored_secrets import secret_texts
from kiosk.console.words import _
from kiosk.setup.findings import Finding, failed, ok, warning
from kiosk.setup.local_checks import check_device
from kiosk.setup.server_checks import check_server
from sip_client import SipClient

CHECKED = ("ils", "mail", "monitoring", *DEVICE_SECTIONS)

_WATCHED = {
    "scanner": Device.SCANNER,
    "rfid": Device.PAD,
    "strip": Device.STRIP,
    "card_reader": Device.CARD_READER,
    "terminal": Device.TERMINAL,
}


def check_section(section: str, settings: Settings) -> list[Finding]:
    """No finding repeats a secret, even if a server has."""
    match section:
        case "ils":
            findings = list(_check_library_system(settings))
        case "mail":
            findings = [_check_mail(settings)]
        case "monitoring":
            findings = list(_send_test_alerts(settings))
        case _:
            findings = [_check_device(settings, getattr(settings, section))]
    texts = secret_texts(settings)
    return [Finding(one.check, one.grade, _without(texts, one.detail), one.fix) for one in findings]


def key_to_check(finding: Finding, keys: Collection[str]) -> str | None:
    """The setting that a finding's advice names first, or else the one for the address."""
    named = re.findall(r"[a-z_0-9]+", f"{finding.fix or ''} {finding.check} host port")
    return next((word for word in named if word in keys), None)


def _without(secrets: list[str], text: str) -> str:
    for secret in secrets:
        text = text.replace(secret, "…")
    return text


def _check_library_system(settings: Settings) -> Iterator[Finding]:
    ours, theirs = settings.ils, site().settings.ils
    is_same_server = (ours.address, ours.user) == (theirs.address, theirs.user)
    takes_one = any(ils.corrected_profile().single_connection for ils in (ours, theirs))
    if _is_held(ours.port) or (is_same_server and takes_one):
        snapshot = site().kiosk.status().snapshot
        if ours != theirs or snapshot is None:
            yield _in_use("ils")
        elif snapshot.server_trouble:
            yield failed("ils", snapshot.server_trouble, _("Check the address, and the network."))
        else:
            yield ok("ils", _("The kiosk is using it, and it answers."))
        return
    with SipClient(settings.client_settings()) as client:
        yield from check_server(settings, client)


def _check_mail(settings: Settings) -> Finding:
    from kiosk.mail import MailServer  # This loads much of Qt.

    assert settings.mail is not None
    try:
        return ok("mail", MailServer(settings.mail).check())
    except DeviceError as error:
        return _as_finding("mail", error)


def _send_test_alerts(settings: Settings) -> Iterator[Finding]:
    from kiosk.monitoring.alert_store import trial_alert
    from kiosk.monitoring.channels import channels_from
    from kiosk.monitoring.webhook import Webhook

    assert settings.monitoring is not None
    kiosk, channels = settings.monitoring.kiosk_name, list(channels_from(settings))
    alert = trial_alert(kiosk, site().now())
    if not channels:
        yield warning("mail_to", _("Nobody gets alerts."), _("Fill this in."))
    for channel in channels:
        key = "webhook" if isinstance(channel, Webhook) else "mail_to"
        with closing(channel):
            try:
                channel.send(alert)
            except DeviceError as error:
                yield _as_finding(key, error)
            else:
                text = _("A test message was accepted. See whether it arrives.")
                yield ok(channel.key, text)


def _as_finding(check: str, error: DeviceError) -> Finding:
    detail, _stop, fix = str(error).partition(". ")
    return failed(check, detail, fix or _("Check the address, and the network."))


def _check_device(settings: Settings, device: DeviceSection) -> Finding:
    """A second reader on a port would take the kiosk's scans, or garble what the two send."""
    if device.table_entry.checks_while_in_use:
        return check_device(settings, device)
    kind, view = device.device_kind, site().kiosk.status().view
    running = next((one for one in _held_devices() if one.device_kind == kind), None)
    if running is not None and view is not None and running == device:
        return _live_state(device, view)
    # One device can have two names, so during a visit nothing of its kind is opened at all.
    is_busy = running is not None and not (view and view.at_rest)
    if is_busy or _is_held(getattr(device, "port", None)):
        return _in_use(kind)
    return check_device(settings, device)


def _held_devices() -> list[DeviceSection]:
    running = site().settings
    idle = (running.scanner.wedge, None if running.payments.enabled else running.terminal)
    return [device for device in running.devices if not any(device is one for one in idle)]


def _is_held(port: object) -> bool:
    held = [site().settings.ils.port, *(getattr(one, "port", None) for one in _held_devices())]
    places = [_place_of(each) for each in held if isinstance(each, str)]
    return isinstance(port, str) and _place_of(port) in places


def _place_of(port: str) -> str:
    if port.startswith("/"):
        return os.path.realpath(port)
    is_any_reader = port.startswith("usb") and "://" not in port  # nfcpy's `usb` takes the first.
    return "usb" if is_any_reader else port.lower().rstrip("/")


def _live_state(device: DeviceSection, view: View) -> Finding:
    kind, printer = device.device_kind, view.devices.printer
    works = view.devices.can_print if kind == "printer" else view.devices.works(_WATCHED[kind])
    if not works:
        detail = _("The kiosk cannot use it.")
        if kind == "printer" and printer not in (None, PrinterState.UNREACHABLE):
            detail += f" ({str(printer).replace('_', ' ')})"
        return failed(kind, detail, _("Check its power, its cable and its port."))
    return ok(kind, _("The kiosk is using it, and it answers."))


def _in_use(check: str) -> Finding:
    detail = _("The kiosk is using it, so these settings were not tried.")
    return warning(check, detail, _("Save them, and then test again."))
