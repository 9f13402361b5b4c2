"""Parameter lists as text, such as `(a, /, b=, *, c)`, and whether a released call still binds."""

import inspect
from inspect import Parameter, Signature

from pydantic import BaseModel

POSITIONAL = (Parameter.POSITIONAL_ONLY, Parameter.POSITIONAL_OR_KEYWORD)
NAMED = (Parameter.POSITIONAL_OR_KEYWORD, Parameter.KEYWORD_ONLY)
GATHERING = (Parameter.VAR_POSITIONAL, Parameter.VAR_KEYWORD)


def parameters_of(function, *, takes_self=False):
    found = list(inspect.signature(function).parameters.values())
    return found[1:] if takes_self and found and found[0].kind in POSITIONAL else found


def constructor_of(cls):
    """Its parameters, or None where they are those of a class that is not written in Python."""
    if issubclass(cls, BaseModel):
        return [
            Parameter(name, Parameter.KEYWORD_ONLY, default=_default(field.is_required()))
            for name, field in cls.model_fields.items()
        ]
    for base in cls.__mro__[:-1]:
        for name in ("__init__", "__new__"):
            if name not in vars(base):
                continue
            maker = getattr(base, name)
            if not inspect.isfunction(maker):
                return None
            if maker.__module__ != "typing":  # Which gives each protocol a stand-in.
                return parameters_of(maker, takes_self=True)
    return []


def renamed_in(*functions):
    """Old keywords, and the new ones that they are passed on as."""
    tables = (getattr(function, "__renamed_arguments__", {}) for function in functions)
    return {old: new for table in tables for old, new in table.items()}


def as_text(parameters):
    bare = [Parameter(p.name, p.kind, default=_default(is_required(p), p.kind)) for p in parameters]
    return str(Signature(bare)).replace("=None", "=")


def from_text(text):
    parameters, kind = [], Parameter.POSITIONAL_OR_KEYWORD
    for word in filter(None, text.strip("()").split(", ")):
        if word == "/":
            parameters = [one.replace(kind=Parameter.POSITIONAL_ONLY) for one in parameters]
        elif word.startswith("**"):
            parameters.append(Parameter(word[2:], Parameter.VAR_KEYWORD))
        elif word.startswith("*"):
            kind = Parameter.KEYWORD_ONLY
            if word != "*":
                parameters.append(Parameter(word[1:], Parameter.VAR_POSITIONAL))
        else:
            default = _default(not word.endswith("="))
            parameters.append(Parameter(word.removesuffix("="), kind, default=default))
    return parameters


def is_required(parameter):
    return parameter.default is Parameter.empty and parameter.kind not in GATHERING


def breaks(released, today, renamed):
    """Why a call that was written for the `released` parameters may not bind to `today`'s."""
    kinds = {one.kind for one in today}
    places = [one for one in today if one.kind in POSITIONAL]
    keywords = {one.name: one for one in today if one.kind in NAMED}
    always_given = set()
    for place, old in enumerate(released):
        if old.kind in GATHERING:
            if old.kind not in kinds:
                yield f"no longer takes {old}"
            elif old.kind is Parameter.VAR_POSITIONAL and len(places) > place:
                yield f"gives the first of {old} to {places[place].name}"
            continue
        name = renamed.get(old.name, old.name)
        at_place = places[place] if old.kind in POSITIONAL and place < len(places) else None
        new = keywords.get(name) if old.kind in NAMED else at_place
        if old.kind in NAMED and not new and (at_place or Parameter.VAR_KEYWORD not in kinds):
            yield f"no longer takes the keyword {old.name}"
        elif old.kind in POSITIONAL and (
            at_place is not new or not (at_place or Parameter.VAR_POSITIONAL in kinds)
        ):
            yield f"no longer takes {old.name} as argument {place + 1}"
        if is_required(old) and (given := new or at_place):
            always_given.add(given.name)
    for new in today:
        if is_required(new) and new.name not in always_given:
            yield f"now requires {new.name}"


def _default(required, kind=None):
    return Parameter.empty if required or kind in GATHERING else None
