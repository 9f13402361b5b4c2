"""Changes values in the text of a settings file, and leaves its comments and spelling alone."""

import copy
import re
import tomllib
from collections.abc import Iterator, Mapping
from contextlib import suppress
from pathlib import Path
from typing import Any, cast

import tomlkit
from tomlkit.exceptions import TOMLKitError
from tomlkit.items import InlineTable

from kiosk.config import SettingsError
from kiosk.config.loading import BARE_VALUE, STRING_OR_COMMENT, tidied, with_lower_case_keys

Key = tuple[str, ...]
"""Where a setting is, such as `("ils", "quirks", "lacks")`."""
Table = dict[str, Any]

# The loader takes 007 and TRUE, which tomlkit refuses. They pass through it as marked strings.
_MARK = "\ufdd0"
_MARKED = re.compile(f'"{_MARK}([^"]*)"')
_HEADING = re.compile(r"\s*(#\s*)?\[([^\[\]]+)\]\s*(#.*)?")


class NotEditable(Exception):
    """The file writes a setting in a way that cannot be changed without harm to the rest."""

    def __init__(self, key: Key) -> None:
        self.key = key


def table_of(text: str) -> Table:
    """The values as the loader sees them: keys in lower case, and numbers and booleans as text."""
    return with_lower_case_keys(spelt_table_of(text), Path())


def spelt_table_of(text: str) -> Table:
    """Like `table_of`, but its keys are spelt as in the file."""
    return tomllib.loads(tidied(text))


def value_at(table: Mapping[str, Any], key: Key) -> Any:
    """None if the table has nothing there. Case does not matter."""
    value: Any = table
    for name in key:
        value = value.get(_spelling(value, name)) if isinstance(value, Mapping) else None
    return value


def differences(before: object, after: object, within: Key = ()) -> Iterator[Key]:
    """Each value that differs between two tables, and each empty section that only one has."""
    if before == after:
        return
    old, new = (side if isinstance(side, dict) else {} for side in (before, after))
    if not (old or new) or not all(isinstance(side, dict | None) for side in (before, after)):
        yield within
    for name in old | new:
        yield from differences(old.get(name), new.get(name), (*within, name))


def edited(text: str, changes: Mapping[Key, object]) -> str:
    """None removes a key or a section, and a mapping replaces a table. Raises `NotEditable`."""
    for key, value in changes.items():
        text = _with_value(text, key, value)
    return text


def _with_value(text: str, key: Key, value: object) -> str:
    old = value_at(table_of(text), key)
    if not isinstance(old, dict) or not isinstance(value, Mapping | None):
        if isinstance(value, Mapping):
            return _with_value(_with_one(text, key, {}), key, value)
        return _with_one(text, key, value)
    kept = {name.strip().lower() for name in value or {}}
    inner = dict.fromkeys(name for name in old if name not in kept) | dict(value or {})
    text = edited(text, {(*key, name): each for name, each in inner.items()})
    return _with_one(text, key, None if value is None else value_at(table_of(text), key) or {})


def _with_one(text: str, key: Key, value: object) -> str:
    """Takes the first way of writing it that changes this value and no other."""
    before = table_of(text)
    try:
        wanted = _expected(before, key, value)
    except (TOMLKitError, ValueError, TypeError, AttributeError):
        raise NotEditable(key) from None
    if wanted == before:
        return text
    for write in (_by_line, _by_tomlkit, _by_dotted_key):
        with suppress(SettingsError, TOMLKitError, ValueError, LookupError, TypeError):
            changed = write(text, key, value)
            if _without_emptied(table_of(changed), key) == _without_emptied(wanted, key):
                return changed
    raise NotEditable(key)


def _expected(before: Table, key: Key, value: object) -> Table:
    table = inner = copy.deepcopy(before)
    *sections, name = (part.strip().lower() for part in key)
    if value is None and value_at(before, key) is None:
        return table
    for section in sections:
        inner = inner.setdefault(section, {})
    if value is None:
        del inner[name]
    else:
        inner[name] = table_of(tomlkit.dumps({"value": value}))["value"]
    return table


def _without_emptied(table: Table, key: Key) -> Table:
    """A table that has only dotted keys, and no heading, goes when its last key does."""
    table = copy.deepcopy(table)
    for depth in range(len(key) - 1, 0, -1):
        if value_at(table, key[:depth]) == {}:
            del value_at(table, key[: depth - 1])[key[depth - 1].strip().lower()]
    return table


def _by_line(text: str, key: Key, value: object) -> str:
    """Adds a key or drops a heading. tomlkit counts the next section's comments as this one's."""
    lines = text.split("\n")
    if value is None:
        del lines[_heading_of(lines, key)]
        return "\n".join(lines)
    if isinstance(value, Mapping):
        raise LookupError(key)
    place = start = _heading_of(lines, key[:-1])
    for number, line in enumerate(lines[start + 1 :], start + 1):
        if _HEADING.fullmatch(line):
            break
        if re.match(rf"\s*#\s*{re.escape(key[-1])}\s*=", line):
            place = number
            break
        if line.strip() and not line.lstrip().startswith("#"):
            place = number
    lines.insert(place + 1, tomlkit.dumps({key[-1]: value}).rstrip("\n"))
    return "\n".join(lines)


def _by_dotted_key(text: str, key: Key, value: object) -> str:
    """Adds a key to a table that the file has written as dotted keys, with no heading."""
    lines, place, depth = text.split("\n"), 0, 0
    for length in range(1, len(key)):
        with suppress(LookupError):
            place, depth = _heading_of(lines, key[:length]) + 1, length
    item = tomlkit.item(_inline(value) if isinstance(value, dict) else cast(str, value))
    lines.insert(place, f"{tomlkit.key(key[depth:]).as_string()} = {item.as_string()}")
    return "\n".join(lines)


def _heading_of(lines: list[str], section: Key) -> int:
    for number, line in enumerate(lines):
        found = _HEADING.fullmatch(line)
        if found and not found[1] and found[2].strip().lower() == ".".join(section).lower():
            return number
    raise LookupError(section)


def _by_tomlkit(text: str, key: Key, value: object) -> str:
    parts = STRING_OR_COMMENT.split(text if text.endswith("\n") or not text else text + "\n")
    parts[::2] = [
        BARE_VALUE.sub(rf'\1"{_MARK}\2"', part.replace("\xa0", " ")) for part in parts[::2]
    ]
    document = tomlkit.parse("".join(parts))
    table: Any = document
    *sections, name = key
    while sections and _spelling(table, sections[0]) in table:
        table = table[_spelling(table, sections.pop(0))]
    if value is None:
        del table[_spelling(table, name)]
    else:
        for section in reversed(sections):
            name, value = section, {name: value}
        if isinstance(table, InlineTable) and isinstance(value, dict):
            value = _inline(value)
        table[_spelling(table, name)] = value
    return _MARKED.sub(r"\1", tomlkit.dumps(document))


def _inline(values: Table) -> InlineTable:
    table = tomlkit.inline_table()
    for name, value in values.items():
        table[name] = _inline(value) if isinstance(value, dict) else value
    return table


def _spelling(table: Mapping[str, Any], name: str) -> str:
    return next((key for key in table if key.strip().lower() == name.strip().lower()), name)
