"""Finds the model of any section, and tells which settings are files and which are secrets."""

from collections.abc import Iterator
from contextlib import suppress
from pathlib import PurePath
from typing import Annotated, Any, Literal, get_args, get_origin

from pydantic import BaseModel, SecretStr
from pydantic.fields import FieldInfo

from kiosk.config.model import DEVICE_SECTIONS, Settings
from kiosk.config.problems import Conflict
from kiosk.console.settings.document import Key, Table, value_at

SECRET_FILES: dict[Key, Key] = {
    ("ils", "password_file"): ("ils", "password"),
    ("mail", "password_file"): ("mail", "password"),
    ("mail", "oauth_secret_file"): ("mail", "oauth_secret"),
    ("monitoring", "webhook_file"): ("monitoring", "webhook"),
    ("terminal", "api_key_file"): ("terminal", "api_key"),
}
"""Each setting that names a file with a secret in it, and the setting that it stands in for."""
ONLY_BY_HAND = (("data_dir",), ("journal", "key_file"), ("console", "settings_managed_by"))
PRIVATE_KEYS = (
    *(("ils", "client_certificate"), ("ils", "client_key"), ("ils", "ssh_key")),
    ("console", "key_file"),
)
# It is kept out of logs in case somebody writes a login into it, but a valid one has none.
_NOT_SECRET = ("monitoring", "webhook_proxy")


def model_of(section: Key, written: Table) -> type[BaseModel] | None:
    """A device's model is that of the driver which is written, or else that of its kind."""
    model: type[BaseModel] | None = Settings
    for depth, name in enumerate(section):
        if depth == 0 and name in DEVICE_SECTIONS:
            model, device = DEVICE_SECTIONS[name], value_at(written, (name,))
            with suppress(Conflict):
                model = DEVICE_SECTIONS[name].model_for(device if isinstance(device, dict) else {})
        else:
            field = model.model_fields.get(name) if model else None
            model = section_in(field) if field else None
    return model


def fields_in(written: Table, section: Key = ()) -> Iterator[tuple[Key, FieldInfo]]:
    """Every setting that the file could have with its present drivers, in nested sections too."""
    model = model_of(section, written)
    for name, field in model.model_fields.items() if model else ():
        if section_in(field):
            yield from fields_in(written, (*section, name))
        else:
            yield (*section, name), field


def section_in(field: FieldInfo) -> type[BaseModel] | None:
    for kind in alternatives(field.annotation):
        if isinstance(kind, type) and issubclass(kind, BaseModel):
            return kind
    return None


def alternatives(annotation: Any) -> list[Any]:
    """The types that a value may have, without None and without their validators."""
    origin = get_origin(annotation)
    if origin is Annotated:
        return alternatives(get_args(annotation)[0])
    if getattr(origin, "__name__", "") in ("Union", "UnionType"):
        return [kind for part in get_args(annotation) for kind in alternatives(part)]
    return [] if annotation is type(None) else [annotation]


def names_a_file(key: Key, field: FieldInfo) -> bool:
    """An installed driver may have declared its file as text, so the key's name counts too."""
    ending = key[-1].rpartition("_")[2]
    is_by_name = key[0] in DEVICE_SECTIONS and ending in ("file", "path", "dir", "folder")
    return is_by_name or any(issubclass(kind, PurePath) for kind in _classes_in(field.annotation))


def is_secret(key: Key, field: FieldInfo) -> bool:
    if key == _NOT_SECRET or names_a_file(key, field):
        return False
    kinds = _classes_in(field.annotation)
    return not field.repr or SecretStr in kinds or (key[-1].endswith("password") and str in kinds)


def _classes_in(annotation: Any) -> list[type]:
    """At any depth, in lists, tables and models too."""
    found: list[type] = []
    for kind in alternatives(annotation):
        if get_origin(kind) not in (None, Literal):
            found += [inner for part in get_args(kind) for inner in _classes_in(part)]
        elif isinstance(kind, type) and issubclass(kind, BaseModel):
            for field in kind.model_fields.values():
                found += _classes_in(field.annotation) if field.repr else [SecretStr]
        elif isinstance(kind, type):
            found.append(kind)
    return found
