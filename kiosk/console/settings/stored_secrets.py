"""Keeps a stored secret from going anywhere new, unless it has been typed again."""

from collections.abc import Collection, Iterator
from contextlib import suppress

from kiosk.config.model import DEVICE_SECTIONS, Settings
from kiosk.config.problems import Conflict
from kiosk.console.settings.document import Key, Table, differences, value_at
from kiosk.console.settings.problems import Problem
from kiosk.console.settings.schema import (
    PRIVATE_KEYS,
    SECRET_FILES,
    fields_in,
    is_secret,
    names_a_file,
)
from kiosk.console.words import _

# The settings that decide where a section's secrets go, how, and in whose name. With another
# delimiter, a server could take a password for part of a field that it echoes.
_ROUTES = {
    "ils": (
        *("transport", "host", "port", "url", "user", "transport_user", "quirks.delimiter"),
        *("ca_file", "certificate_sha256", "ssh_host_key", "ssh_known_hosts", "ssh_command"),
    ),
    "mail": (
        *("host", "port", "security", "ca_file", "user"),
        *("oauth_tenant", "oauth_url", "oauth_client_id", "oauth_scope"),
    ),
    "monitoring": ("webhook_proxy", "webhook_ca_file"),
}
_NOT_ADDRESSES = ("has_printer", "lock_menus", "reader")


def stored_secrets(written: Table) -> list[Key]:
    """The settings in the file that hold a secret, or name a file that does."""
    typed = (key for key, field in fields_in(written) if is_secret(key, field))
    hidden = (key for key, field in fields_in(written) if names_a_file(key, field) > field.repr)
    return [
        key for key in (*typed, *hidden, *SECRET_FILES, *PRIVATE_KEYS) if value_at(written, key)
    ]


def misdirected(before: Table, after: Table, typed: Collection[Key]) -> Iterator[Problem]:
    """Each secret that stays as it was, although the way that it takes has changed."""
    changed = list(differences(before, after))
    for key in stored_secrets(before):
        is_a_file = key in SECRET_FILES or key in PRIVATE_KEYS
        if value_at(after, key) != value_at(before, key) or (key in typed and not is_a_file):
            continue
        if any(_decides_route(other, key, before) for other in changed):
            text = _("This would now go somewhere else. Give it again, or remove it.")
            yield Problem(SECRET_FILES.get(key, key), text)


def _decides_route(changed: Key, secret: Key, before: Table) -> bool:
    section, name = changed[0], ".".join(changed[1:])
    if secret == ("staff", "override_password"):
        is_its_account = changed == ("staff", "override_user")
        return is_its_account or (section == "ils" and name in _ROUTES["ils"])
    if section != secret[0]:
        return False
    if section not in DEVICE_SECTIONS:
        return name in _ROUTES.get(section, ())
    # Any of a driver's own keys could be its address.
    is_harmless = name in _NOT_ADDRESSES or changed in stored_secrets(before)
    return name == "driver" or not (is_harmless or name in DEVICE_SECTIONS[section].model_fields)


def secret_texts(settings: Settings) -> list[str]:
    """The passwords in the settings, for taking out of whatever a server says. Longest first."""
    texts = [settings.client_settings().password, settings.ils.terminal_password]
    texts += (settings.ils.transport_password, settings.staff.override_password)
    if settings.mail:
        with suppress(Conflict):
            texts += (settings.mail.login_password(), settings.mail.client_secret())
    if settings.monitoring and settings.monitoring.has_webhook:
        with suppress(Conflict):
            url = settings.monitoring.webhook_url()
            texts += (url.geturl(), url.path.strip("/"), url.query)
    return sorted(filter(None, texts), key=len, reverse=True)
