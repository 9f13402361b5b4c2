"""Lists every setting with its meaning, for the manual and for the file that `init` writes."""

import json
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any, Literal, get_args, get_origin

from pydantic.fields import FieldInfo

from kiosk.config.drivers import DeviceSection, built_in_names, find_driver
from kiosk.config.fields import Section
from kiosk.config.model import DEVICE_SECTIONS, Settings


@dataclass(frozen=True)
class Entry:
    name: str
    required: bool
    default: str | None
    """As TOML."""
    meaning: str


def sections(model: type[Section] = Settings, name: str = "") -> Iterator[tuple[str, list[Entry]]]:
    """Each section with its entries, starting with the nameless one at the top."""
    if issubclass(model, DeviceSection) and model in DEVICE_SECTIONS.values():
        yield name, _device_entries(model)
        return
    fields = model.model_fields
    yield name, [_entry(key, field) for key, field in fields.items() if field.description]
    for key, field in fields.items():
        for kind in (field.annotation, *get_args(field.annotation)):
            if isinstance(kind, type) and issubclass(kind, Section):
                yield from sections(kind, f"{name}.{key}".lstrip("."))


def is_a_device_or_service(section: str) -> bool:
    """Its heading alone switches it on."""
    field = Settings.model_fields[section.partition(".")[0]]
    return field.default is None or section == "printer"


def _device_entries(section: type[DeviceSection]) -> list[Entry]:
    """The driver, then the keys of the built-in drivers, and then those of the whole kind."""
    names = built_in_names(section.device_kind)
    fields: dict[str, FieldInfo] = {}
    for name in names:
        for key, field in find_driver(section.device_kind, name).settings.model_fields.items():
            fields.setdefault(key, field)
    driver = _entry("driver", fields.pop("driver"), names)
    keys = sorted(fields, key=lambda key: key in section.model_fields)
    return [driver, *(_entry(key, fields[key]) for key in keys)]


def _entry(name: str, field: FieldInfo, values: list[str] | None = None) -> Entry:
    choices = ", ".join(f"`{choice}`" for choice in values or _choices(field.annotation))
    meaning = f"{field.description}. Values: {choices}" if choices else str(field.description)
    return Entry(name, field.is_required(), _default(field), meaning)


def _default(field: FieldInfo) -> str | None:
    if field.is_required() or field.default_factory or field.default in (None, "", (), {}):
        return None
    if isinstance(field.default, dict):
        return f"{{ {', '.join(f'{key} = {value}' for key, value in field.default.items())} }}"
    return json.dumps(field.default)


def _choices(annotation: Any) -> list[str]:
    if get_origin(annotation) is Literal:
        return list(get_args(annotation))
    return [choice for part in get_args(annotation) for choice in _choices(part)]
