"""Chooses a control for each setting, and converts between its value and what the control holds."""

import re
from contextlib import suppress
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from enum import Enum, StrEnum, auto
from tomllib import TOMLDecodeError, loads
from typing import Any, Literal, get_args, get_origin

from pydantic import BaseModel, TypeAdapter
from pydantic.fields import FieldInfo

from kiosk.config.sip.refusals import MEANINGS
from kiosk.console.settings.document import Key
from kiosk.console.settings.schema import (
    ONLY_BY_HAND,
    SECRET_FILES,
    alternatives,
    is_secret,
    names_a_file,
)

Entered = str | tuple[str, ...] | tuple[tuple[str, str], ...]
"""What a control holds: its text, its ticked choices, or its rows."""

_ON_THE_LOOK_PAGES = (
    *(("screen", "logo"), ("screen", "pictures"), ("wording",)),
    *(("receipts", "templates"), ("receipts", "logo")),
)
_CHOICES: dict[Key, tuple[str, ...]] = {
    ("ils", "refusals"): MEANINGS,
    ("screen", "rotation"): ("0", "90", "180", "270"),
    ("speech", "volume"): ("20", "40", "60", "80", "100"),
}
_LISTS = (tuple, list, set, frozenset)
# A scanner's prefix may be a control character, which a browser can neither show nor send.
_CONTROL, _ESCAPED = re.compile(r"[\x00-\x1f\x7f]|^ | $"), re.compile(r"\\u(00[0-7][0-9A-F])")


class Kind(StrEnum):
    TEXT = auto()
    NUMBER = auto()
    DATE = auto()
    TICK = auto()
    YES_OR_NO = auto()
    """A boolean that may also be left to its default, which is neither."""
    CHOICE = auto()
    TICKS = auto()
    LINES = auto()
    TABLE = auto()
    SECRET = auto()
    UPLOAD = auto()
    # The rest have no control, and say why.
    ON_THE_LOOK_PAGES = auto()
    ONLY_BY_HAND = auto()
    FILE_OF_A_SECRET = auto()
    """The secret's own control says that it is in a file, and can replace it."""


@dataclass(frozen=True)
class Control:
    kind: Kind
    item: Any = str
    """The type of the value, or of each value in a list or a table."""
    choices: tuple[str, ...] = ()


def control_for(key: Key, field: FieldInfo) -> Control:
    if key in _ON_THE_LOOK_PAGES:
        return Control(Kind.ON_THE_LOOK_PAGES)
    if key in SECRET_FILES:
        return Control(Kind.FILE_OF_A_SECRET)
    kinds = alternatives(field.annotation)
    is_single = all(map(_is_single, kinds))
    if key in ONLY_BY_HAND or key == ("screen", "translations"):
        return Control(Kind.ONLY_BY_HAND)
    if names_a_file(key, field):
        return Control(Kind.UPLOAD if is_single else Kind.ONLY_BY_HAND)
    if is_secret(key, field):
        return Control(Kind.SECRET if is_single else Kind.ONLY_BY_HAND)
    if kinds == [bool]:
        return Control(Kind.TICK if isinstance(field.default, bool) else Kind.YES_OR_NO, bool)
    if is_single:
        item = _item_of(kinds)
        if choices := _CHOICES.get(key) or _choices_of(kinds):
            return Control(Kind.CHOICE, item, choices)
        is_number = all(kind in (int, float, Decimal) for kind in kinds)
        return Control(Kind.NUMBER if is_number else Kind.DATE if item is date else Kind.TEXT, item)
    return _control_for_many(key, next(kind for kind in kinds if not _is_single(kind)))


def _control_for_many(key: Key, kind: Any) -> Control:
    origin, parts = get_origin(kind), get_args(kind)
    inner = alternatives(parts[-1 if origin is dict else 0]) if parts else [str]
    if origin not in (*_LISTS, dict) or not all(map(_is_single, inner)):
        return Control(Kind.ONLY_BY_HAND)
    choices = _CHOICES.get(key) or _choices_of(inner)
    many = Kind.TABLE if origin is dict else Kind.TICKS if choices else Kind.LINES
    return Control(many, _item_of(inner), choices)


def _is_single(kind: Any) -> bool:
    if get_origin(kind) is Literal:
        return True
    is_a_model = isinstance(kind, type) and issubclass(kind, BaseModel)
    return get_origin(kind) is None and kind not in (*_LISTS, dict) and not is_a_model


def _item_of(kinds: list[Any]) -> Any:
    return type(get_args(kinds[0])[0]) if get_origin(kinds[0]) is Literal else kinds[0]


def _choices_of(kinds: list[Any]) -> tuple[str, ...]:
    choices: list[object] = []
    for kind in kinds:
        if get_origin(kind) is Literal:
            choices += get_args(kind)
        elif issubclass(kind, Enum):
            choices += kind
        else:
            return ()
    return tuple(map(as_text, choices))


def as_text(value: object) -> str:
    if isinstance(value, Enum):
        return str(value.value)
    if isinstance(value, bool):
        return str(value).lower()
    return "" if value is None else str(value)


def as_entered(control: Control, value: Any) -> Entered:
    """What the control holds for a value that is written in the file, or for a default."""
    many = list(value) if isinstance(value, _LISTS) else [] if value is None else [value]
    match control.kind:
        case Kind.TICK | Kind.YES_OR_NO:
            with suppress(ValueError):
                return as_text(TypeAdapter(bool).validate_python(value))
            return ""
        case Kind.CHOICE:
            return _as_choice(control, value)
        case Kind.TICKS:
            return tuple(dict.fromkeys(_as_choice(control, each) for each in many))
        case Kind.LINES:
            lines = (_CONTROL.sub(_escape, as_text(each)) for each in many)
            return "\n".join(filter(None, lines))
        case Kind.TABLE:
            rows = value.items() if isinstance(value, dict) else ()
            return tuple((name.strip(), _as_choice(control, each)) for name, each in rows)
    return as_text(value).strip()


def as_value(control: Control, entered: Any) -> object:
    """What to write. What does not fit stays text, so that the model can say what is wrong."""
    match control.kind:
        case Kind.TICKS:
            return [_as_item(control.item, each) for each in entered]
        case Kind.LINES:
            lines = (_ESCAPED.sub(_unescape, line) for line in _lines_in(entered))
            return [_as_item(control.item, line) for line in lines]
        case Kind.TABLE:
            return {name: _as_item(control.item, each) for name, each in entered}
    return _as_item(control.item, entered)


def _lines_in(text: str) -> list[str]:
    """The help's examples are TOML, such as `[5, 10]`, so a list may be typed that way too."""
    with suppress(TOMLDecodeError, RecursionError):
        if text.startswith("[") and isinstance(listed := loads(f"list = {text}")["list"], list):
            return list(map(as_text, listed))
    return list(filter(None, text.split("\n")))


def _as_choice(control: Control, value: object) -> str:
    text = as_text(value).strip()
    return next((choice for choice in control.choices if choice.lower() == text.lower()), text)


def _as_item(item: Any, text: str) -> object:
    if item is bool and text in ("true", "false"):
        return text == "true"
    if item in (int, float, Decimal) and re.fullmatch(r"-?[0-9]{1,10}(\.[0-9]{1,4})?", text):
        return float(text) if "." in text else int(text)
    if item is date and re.fullmatch("[0-9]{4}-[0-9]{2}-[0-9]{2}", text):
        with suppress(ValueError):
            return date.fromisoformat(text)
    return text


def _escape(found: re.Match[str]) -> str:
    return f"\\u{ord(found[0]):04X}"


def _unescape(found: re.Match[str]) -> str:
    return chr(int(found[1], 16))
