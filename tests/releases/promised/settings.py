"""Each setting with its choices, and whether today's settings model still accepts them.

A line is a key, `required` if it is, and each choice as the JSON that gives it. In a key, `*`
stands for a name of the library's own, and `0` for a place in a list.
"""

import json
from collections.abc import Mapping
from enum import Enum
from importlib.util import find_spec
from inspect import isclass
from typing import Annotated, Literal, get_args, get_origin

from pydantic import BaseModel, ValidationError


def describe(model):
    lines = {}
    for key, *words in map(str.split, (*_describe(model, ""), *_describe_drivers(model))):
        lines.setdefault(key, set()).update(words)
    return [
        " ".join([key, *sorted(words, key=_required_first)]) for key, words in sorted(lines.items())
    ]


def _required_first(word):
    return word != "required", word


def _describe_drivers(model):
    """Each driver brings keys of its own. Release 7f8beda had them all in its model."""
    if not model.__module__.startswith("kiosk.") or find_spec("kiosk.devices") is None:
        return
    from kiosk.config.drivers import find_driver
    from kiosk.devices.table import BUILT_IN

    for kind, name in (line.split(".") for line in BUILT_IN):
        yield f"{kind}.driver {json.dumps(name)}"
        yield from _describe(find_driver(kind, name).settings, f"{kind}.")


def _describe(model, within):
    for name, field in model.model_fields.items():
        key = f"{within}{field.alias or name}"
        choices = []
        for place, part in _parts(field.annotation, key):
            if isclass(part) and issubclass(part, BaseModel):
                yield from _describe(part, f"{place}.")
            else:
                choices.append(_nested(place.removeprefix(key).split(".")[1:], part))
        words = [json.dumps(choice, separators=(",", ":")) for choice in choices]
        yield " ".join([key, *["required"] * field.is_required(), *sorted(words)])


def _parts(annotation, place):
    """The sections and the choices in a type, each with the place where it is written."""
    origin, inner = get_origin(annotation), get_args(annotation)
    if origin is Literal:
        yield from ((place, choice) for choice in inner)
    elif origin is Annotated:
        yield from _parts(inner[0], place)
    elif origin in (dict, Mapping):
        yield from ((place, {name: None}) for _, name in _parts(inner[0], place))
        yield from _parts(inner[1], f"{place}.*")
    elif origin in (list, tuple, set, frozenset):
        yield from _parts(inner[0], f"{place}.0")
    elif origin:
        yield from (part for one in inner for part in _parts(one, place))
    elif isclass(annotation) and issubclass(annotation, Enum):
        yield from ((place, member.value) for member in annotation)
    elif isclass(annotation) and issubclass(annotation, BaseModel):
        yield place, annotation


def _nested(path, value):
    for name in reversed(path):
        value = [value] if name == "0" else {name: value}
    return value


def breaks(lines, model):
    released = {key: words for key, *words in map(str.split, lines)}
    required = {key for key, words in released.items() if "required" in words}
    missing = set()
    for key, words in released.items():
        errors = _errors(model, key, {})
        missing |= {place for place, kind in errors if kind == "missing"}
        if any(kind == "extra_forbidden" and _is_within(key, place) for place, kind in errors):
            yield f"{key}: is gone"
            continue
        for word in words:
            if word != "required" and _is_refused(model, key, json.loads(word)):
                yield f"{key}: no longer accepts {word}"
    yield from (f"{key}: is now required" for key in sorted(missing - required))


def _is_refused(model, key, choice):
    places = [place for place, _ in _errors(model, key, choice) if _is_within(place, key)]
    if isinstance(choice, dict):  # Only its key or its value is the choice. The other is made up.
        return any(place.endswith("[key]") == (None in choice.values()) for place in places)
    return bool(places)


def _is_within(key, section):
    return f"{key}.".startswith(f"{section}.")


def _errors(model, key, value):
    """Where and why the model refuses a file that sets nothing but this."""
    try:
        model.model_validate(_nested(key.split("."), value))
    except ValidationError as refusal:
        return [(".".join(map(str, error["loc"])), error["type"]) for error in refusal.errors()]
    return []
