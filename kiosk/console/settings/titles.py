"""The English names of the settings and their sections, and the order in which pages have them.

A setting or a section that is not named here is called after its key, and still gets its form.
"""

from collections.abc import Iterator

from pydantic.fields import FieldInfo

from kiosk.config.drivers import built_in_names, find_driver
from kiosk.config.model import DEVICE_SECTIONS, Settings
from kiosk.console.settings.document import Key
from kiosk.console.settings.schema import SECRET_FILES, fields_in, section_in

_OTHERS = "This kiosk"
_SECTIONS = {
    "The library": {
        "ils": "Library system",
        "library": "Name, language and branches",
        "hours": "Opening hours",
        "notice": "Notice on the start screen",
        "offline": "Lending offline",
    },
    "Patrons": {
        "station": "Returns only",
        "patrons": "Signing in",
        "account": "My account",
        "payments": "Payments",
        "receipts": "Receipts",
        "screen": "Screen",
        "speech": "Speech",
    },
    "Devices": {
        "scanner": "Barcode scanner",
        "printer": "Receipt printer",
        "rfid": "RFID pad",
        "tagging": "Tagging new stock",
        "strip": "Security strip unit",
        "security": "When security is down",
        "card_reader": "Card reader",
        "terminal": "Card terminal",
    },
    _OTHERS: {
        "mail": "E-mail",
        "monitoring": "Alerts and monitoring",
        "staff": "Staff mode",
        "console": "Console",
        "journal": "Records",
        "general": "Log and data folder",
    },
}

_MORE = "More settings"
# The usual settings of each long section, and then its groups. The rest go under `_MORE`.
_GROUPS = {
    "ils": {
        "": "profile host port url transport protocol user password institution location",
        "Certificates (TLS)": "ca_file certificate_sha256 client_certificate client_key",
        "SSH, telnet and serial lines": "transport_user transport_password ssh_host_key "
        "ssh_known_hosts ssh_key ssh_command baud framing",
        "What its messages mean": "refusals",
        "Corrections to the profile": "quirks",
    },
    "account": {"": "renewals show_holds show_fees manage_holds pickup_places"},
    "screen": {"": "theme brand_colour languages sound logo pictures"},
    "scanner": {"": "driver port camera card_pattern item_pattern"},
    "rfid": {"": "driver port model reader security every_item_tagged owners"},
    "printer": {"": "driver port queue columns"},
    "mail": {
        "": "host security port user password sender receipts",
        "Microsoft 365 and OAuth": "oauth_tenant oauth_client_id oauth_secret oauth_url "
        "oauth_scope",
    },
    "monitoring": {"": "mail_to webhook name call_staff offline_minutes"},
    "offline": {"": "enabled patrons loan_days items_per_patron"},
}

# By the whole key, or else by its last part.
_TITLES = {
    "accept_bad_crc": "Accept a wrong checksum",
    "afi_on_loan": "AFI on loan",
    "afi_secured": "AFI when secured",
    "ask_status": "Ask about paper",
    "baud": "Speed (baud)",
    "ca_file": "Certificate authority",
    "card_minimum": "Smallest card payment",
    "certificate_file": "Certificate",
    "certificate_sha256": "Certificate fingerprint",
    "change_contact": "Change contact details",
    "change_pin": "Change PIN",
    "columns": "Characters on a line",
    "confirm_after_hours": "Hours until staff must confirm",
    "console.key_file": "Private key",
    "data_dir": "Data folder",
    "dots": "Dots on a line",
    "driver": "Kind of device",
    "enabled": "Turned on",
    "encoding": "Character set",
    "erase_days": "Days to keep card numbers",
    "follow_patron": "Use the patron’s language",
    "host": "Server",
    "id_pattern": "Pattern of tag ids",
    "id_replacement": "Barcode for such an id",
    "idle_minutes": "Minutes until sign-out",
    "idle_ms": "Pause that ends a scan",
    "idle_seconds": "Seconds left alone",
    "ils.url": "Web address",
    "ignore_usage": "Ignore “not for loan” on tags",
    "institution": "Library code",
    "isil": "ISIL code",
    "keep_pins": "Keep PINs",
    "keep_trying_hours": "Hours to keep trying",
    "keepalive": "Seconds between checks",
    "key_gap_ms": "Longest gap between keys",
    "layout": "Keyboard layout",
    "listen": "Address and port",
    "loan_days": "Days of a loan",
    "locale": "Language and country",
    "location": "Branch code",
    "lock_seconds": "Seconds locked",
    "longest_hours": "Most hours offline",
    "mail.security": "Encryption",
    "mail_to": "E-mail alerts to",
    "means": "Ways to pay",
    "oauth_client_id": "Application (client) ID",
    "oauth_scope": "Scope",
    "oauth_secret": "Client secret",
    "oauth_tenant": "Directory (tenant) ID",
    "oauth_url": "Token address",
    "offline.patrons": "Who may borrow",
    "offline_minutes": "Minutes offline before an alert",
    "owners": "ISIL codes",
    "picture_height": "Height of the picture",
    "picture_seconds": "Seconds for each picture",
    "pin": "Ask for a PIN",
    "pin_pause_seconds": "Seconds paused",
    "pin_tries": "Wrong PINs allowed",
    "profile": "Library system",
    "protocol": "SIP version",
    "pulse_ms": "Length of a pulse",
    "read": "Where the number is",
    "registration_asks": "Registration asks for",
    "registration_needs": "Compulsory answers",
    "remember_days": "Days to remember a card",
    "scanner.shortest": "Shortest barcode",
    "shortest_pin": "Shortest PIN",
    "ssh_command": "SSH command",
    "ssh_host_key": "SSH host key",
    "ssh_key": "Private key",
    "ssh_known_hosts": "Known SSH hosts",
    "symbologies": "Kinds of barcode",
    "tagging.model": "Tag format",
    "timeout": "Seconds to wait",
    "timezone": "Time zone",
    "top_ups": "Top-up amounts",
    "transport": "Connection",
    "type_barcode": "Type a barcode",
    "types": "Kinds of card",
    "uid_digits": "Length of a UID",
    "uid_format": "Form of a UID",
    "uid_reversed": "UID is reversed",
    "user": "Account",
    "webhook_ca_file": "Certificate authority",
    "when_down": "When security is down",
    "xml_namespace": "XML namespace",
}


def section_titles() -> dict[str, dict[str, str]]:
    """Under each heading, the title of each section that the model has."""
    names = [name for name, field in Settings.model_fields.items() if section_in(field)]
    names.append("general")
    known = {name for titles in _SECTIONS.values() for name in titles}
    found = {
        heading: {name: title for name, title in titles.items() if name in names}
        for heading, titles in _SECTIONS.items()
    }
    found[_OTHERS] |= {name: _after(name) for name in names if name not in known}
    return found


def title_of(key: Key, field: FieldInfo) -> str:
    return field.title or _TITLES.get(".".join(key)) or _TITLES.get(key[-1]) or _after(key[-1])


def group_of(key: Key) -> str:
    """The heading that a setting comes under. A usual one has none."""
    groups = _GROUPS.get(key[0], {})
    for heading, names in groups.items():
        if key[1] in names.split():
            return heading
    if len(key) > 2:
        return _after(key[1])
    return _MORE if groups and not _is_an_installed_drivers(key) else ""


def place_of(key: Key) -> tuple[int, int]:
    """Sorts the usual settings first. Others of one place stay in the model's order."""
    groups, heading = _GROUPS.get(key[0], {}), group_of(key)
    headings = list(dict.fromkeys(["", _MORE, *groups, heading]))
    names = groups.get(heading, "driver port").split()
    return headings.index(heading), names.index(key[-1]) if key[-1] in names else len(names)


def phrases() -> Iterator[str]:
    """All that the forms say of the built-in settings, for translation."""
    yield _MORE
    for heading, titles in section_titles().items():
        yield from (heading, *titles.values())
    for kind in DEVICE_SECTIONS:
        yield from (find_driver(kind, name).title for name in built_in_names(kind))
    for key, field in _built_in_fields():
        if key not in SECRET_FILES:
            yield from filter(None, (title_of(key, field), field.description, group_of(key)))


def _built_in_fields() -> Iterator[tuple[Key, FieldInfo]]:
    yield from fields_in({})
    for kind in DEVICE_SECTIONS:
        for name in built_in_names(kind):
            yield from fields_in({kind: {"driver": name}}, (kind,))


def _is_an_installed_drivers(key: Key) -> bool:
    """Such a key may be one that the device needs, so it is not tucked away."""
    if key[0] not in DEVICE_SECTIONS:
        return False
    models = (find_driver(key[0], name).settings for name in built_in_names(key[0]))
    return not any(key[1] in model.model_fields for model in models)


def _after(key: str) -> str:
    return key.replace("_", " ").capitalize()
