"""Sorts the written settings by whether they may leave the machine."""

import re
from collections.abc import Iterator, Mapping
from enum import Enum, auto
from typing import Any, NamedTuple

from pydantic.fields import FieldInfo

from kiosk.config import Settings
from kiosk.console.settings.document import Key, Table, table_of
from kiosk.console.settings.schema import (
    PRIVATE_KEYS,
    SECRET_FILES,
    is_secret,
    model_of,
    names_a_file,
    section_in,
)


class Kind(Enum):
    PLAIN = auto()
    SECRET = auto()
    SECRET_FILE = auto()
    LOCAL = auto()
    """It belongs to this machine alone."""
    FILE = auto()
    FILES = auto()
    FOLDER = auto()
    UNKNOWN = auto()
    """The model has no such setting."""


class Setting(NamedTuple):
    keys: Key
    kind: Kind
    value: Any


# Any other file is taken to be secret, or this machine's alone.
NAMED_FILES: dict[Key, Kind] = {
    ("screen", "logo"): Kind.FILE,
    ("screen", "pictures"): Kind.FILES,
    ("screen", "translations"): Kind.FOLDER,
    ("receipts", "logo"): Kind.FILE,
    ("receipts", "templates"): Kind.FOLDER,
    ("ils", "ca_file"): Kind.FILE,
    ("ils", "ssh_known_hosts"): Kind.FILE,
    ("mail", "ca_file"): Kind.FILE,
    ("monitoring", "webhook_ca_file"): Kind.FILE,
}
_LOCAL = re.compile(
    r"data_dir|journal\.key_file|monitoring\.(listen|name)|console\.(?!idle_minutes$).*"
)


def written_settings(text: str, settings: Settings) -> list[Setting]:
    """Each setting that the text has. `settings` is what the text was read as."""
    found = settings_in(table_of(text))
    return [setting._replace(value=_number_or_text(setting, settings)) for setting in found]


def settings_in(written: Table, section: Key = ()) -> Iterator[Setting]:
    """A section with nothing in it counts as one setting, since a heading can switch it on."""
    model, table = model_of(section, written), written
    for name in section:
        table = table[name]
    for name, value in table.items():
        keys, field = (*section, name), model.model_fields.get(name) if model else None
        if field and not section_in(field):
            yield Setting(keys, kind_of(keys, field), value)
        elif field is None or not isinstance(value, dict):
            yield Setting(keys, Kind.UNKNOWN, value)
        elif value:
            yield from settings_in(written, keys)
        else:
            yield Setting(keys, Kind.PLAIN, {})


def kind_of(keys: Key, field: FieldInfo) -> Kind:
    if _LOCAL.fullmatch(".".join(keys)):
        return Kind.LOCAL
    if keys in SECRET_FILES or keys in PRIVATE_KEYS:
        return Kind.SECRET_FILE
    if names_a_file(keys, field):
        return NAMED_FILES.get(keys, Kind.LOCAL)
    return Kind.SECRET if is_secret(keys, field) else Kind.PLAIN


def value_in(settings: Settings, keys: Key) -> Any:
    value: Any = settings
    for name in keys:
        value = getattr(value, name, None)
    return value


def as_table(values: Mapping[Key, Any]) -> Table:
    table: Table = {}
    for (*sections, name), value in values.items():
        inner = table
        for section in sections:
            inner = inner.setdefault(section, {})
        inner[name] = inner.get(name, {}) if value == {} else value
    return table


def _number_or_text(setting: Setting, settings: Settings) -> Any:
    """The file's numbers and switches are read as text, and only the model can tell them apart."""
    read = value_in(settings, setting.keys)
    if isinstance(read, float) and read.is_integer():
        return int(read)
    return read if type(read) in (bool, int, float) else setting.value
