"""Writes the tables of settings.md from the settings model: `python docs/settings_page.py`."""

import json
from collections.abc import Iterator
from pathlib import Path
from typing import Any, Literal, get_args, get_origin

from pydantic.fields import FieldInfo

from kiosk.config.model import Section, Settings

PAGE = Path(__file__).with_name("settings.md")
FIRST_TABLE = "## At the top of the file"


def current_page() -> str:
    introduction = PAGE.read_text(encoding="utf-8").partition(FIRST_TABLE)[0]
    return introduction + "\n\n".join(_tables()) + "\n"


def _tables() -> Iterator[str]:
    yield _table(FIRST_TABLE, Settings)
    for name, field in Settings.model_fields.items():
        if isinstance(field.annotation, type) and issubclass(field.annotation, Section):
            yield _table(f"## [{name}]", field.annotation)


def _table(heading: str, section: type[Section]) -> str:
    rows = [
        f"| `{name}` | {_default(field)} | {_meaning(field)} |"
        for name, field in section.model_fields.items()
        if field.description
    ]
    return "\n".join([heading, "", "| Key | Default | Meaning |", "|---|---|---|", *rows])


def _default(field: FieldInfo) -> str:
    if field.is_required():
        return "required"
    if field.default_factory or field.default in (None, "", (), {}):
        return ""
    if isinstance(field.default, dict):
        return f"`{{ {', '.join(f'{key} = {value}' for key, value in field.default.items())} }}`"
    return f"`{json.dumps(field.default)}`"


def _meaning(field: FieldInfo) -> str:
    choices = ", ".join(f"`{choice}`" for choice in _choices(field.annotation))
    return f"{field.description}. Values: {choices}" if choices else str(field.description)


def _choices(annotation: Any) -> list[str]:
    if get_origin(annotation) is Literal:
        return list(get_args(annotation))
    return [choice for part in get_args(annotation) for choice in _choices(part)]


if __name__ == "__main__":
    PAGE.write_text(current_page(), encoding="utf-8")
