"""The public names of each module, and whether today's code still answers to them.

Under a module's name, each line is `NAME KIND DETAIL`. Loggers and type variables are left out.
"""

import ast
import dataclasses
import inspect
from enum import Enum
from functools import cache, cached_property
from importlib import import_module
from importlib.util import find_spec
from logging import Logger
from pathlib import Path
from typing import ParamSpec, TypeVar

from tests.releases.promised import calls
from tests.releases.promised.outline import sections

# What `with`, `for`, `in`, `len` and the like need of an object.
SPECIAL = {f"__{name}__" for name in "call contains enter exit getitem iter len".split()}  # noqa: SIM905
ADDED_BY_LIBRARIES = {"model_config", "model_post_init", "staticMetaObject"}
MISSING = object()


def describe(checkout, packages):
    files = (path for package in packages for path in (checkout / package).rglob("*.py"))
    modules = {
        ".".join(path.relative_to(checkout).with_suffix("").parts).removesuffix(".__init__"): path
        for path in files
    }
    lines = []
    for name, path in sorted(modules.items()):
        if name.endswith(".__main__"):  # Importing it would run the program.
            lines.append(name)
        elif "._" not in name:
            found = _describe_module(import_module(name), path, packages)
            lines += [name, *(f"  {line}".rstrip() for line in sorted(found))]
    return lines


def _describe_module(module, path, packages):
    defined = set(_defined_in(_syntax_of(path).body))
    for name in defined | set(vars(module).get("__all__", ())):
        value = vars(module).get(name, MISSING)
        if name.startswith("_") or value is MISSING:
            continue
        if isinstance(value, Logger | TypeVar | ParamSpec):
            continue
        is_class = inspect.isclass(value)
        if not (is_class or inspect.isfunction(inspect.unwrap(value))):
            yield f"{name} value"
        elif value.__module__ == module.__name__ or _is_private(value, packages):
            if is_class:
                yield from _describe_class(name, value, packages)
            else:
                yield f"{name} function {calls.as_text(calls.parameters_of(value))}"
        elif _is_ours(value, packages) and "<" not in value.__qualname__:
            yield f"{name} is {value.__module__}:{value.__qualname__}"
        else:
            yield f"{name} value"


def _defined_in(statements):
    for node in statements:
        if isinstance(node, ast.FunctionDef | ast.AsyncFunctionDef | ast.ClassDef):
            yield node.name
        elif isinstance(node, ast.Assign | ast.AnnAssign):
            yield from (one.id for one in _stored_in(node) if isinstance(one, ast.Name))
        elif isinstance(node, ast.If | ast.Try):
            yield from _defined_in(node.body + node.orelse)


def _describe_class(name, cls, packages):
    is_made = not (issubclass(cls, Enum) or vars(cls).get("_is_protocol"))
    parameters = calls.constructor_of(cls) if is_made else None
    yield f"{name} class {'' if parameters is None else calls.as_text(parameters)}"
    ours = [base for base in cls.__mro__ if _is_ours(base, packages)]
    for base in ours[1:]:
        if not _is_private(base, packages):
            yield f"{name} extends {base.__module__}:{base.__qualname__}"
    members = {one for base in ours for one in (*vars(base), *_on_instances_of(base))}
    for member in members - ADDED_BY_LIBRARIES:
        if member in SPECIAL or not member.startswith("_"):
            yield f"{name}.{member} {_describe_member(cls, member)}"


def _describe_member(cls, name):
    if issubclass(cls, Enum) and name in cls.__members__:
        return f"member {cls[name].value!r}"
    if name in _fields_of(cls):
        return "field"
    stored = inspect.getattr_static(cls, name, None)
    if isinstance(stored, property | cached_property):
        return "property"
    if isinstance(stored, classmethod | staticmethod):
        return f"classmethod {calls.as_text(calls.parameters_of(getattr(cls, name)))}"
    if inspect.isfunction(inspect.unwrap(stored)):
        return f"method {calls.as_text(calls.parameters_of(stored, takes_self=True))}"
    return "attribute"


def _is_ours(thing, packages):
    return thing.__module__.partition(".")[0] in packages


def _is_private(thing, packages):
    return _is_ours(thing, packages) and "._" in f".{thing.__module__}.{thing.__qualname__}"


def _fields_of(cls):
    if dataclasses.is_dataclass(cls):
        return {field.name for field in dataclasses.fields(cls)}
    return {*getattr(cls, "model_fields", ()), *getattr(cls, "_fields", ())}


@cache
def _on_instances_of(cls):
    """What the class itself declares, or assigns on `self`."""
    names = set(vars(cls).get("__annotations__", ())) if _declares(cls) else set()
    source = getattr(inspect.getmodule(cls), "__file__", None) or ""
    if source.endswith(".py"):
        for node in _syntax_of(Path(source)).body:
            if isinstance(node, ast.ClassDef) and node.name == cls.__name__:
                stored = (one for one in _stored_in(node) if isinstance(one, ast.Attribute))
                names |= {one.attr for one in stored if getattr(one.value, "id", "") == "self"}
    return names


def _declares(cls):
    return bool(vars(cls).get("_is_protocol") or _fields_of(cls))


def _stored_in(node):
    return (one for one in ast.walk(node) if isinstance(getattr(one, "ctx", None), ast.Store))


@cache
def _syntax_of(path):
    return ast.parse(path.read_bytes())


def breaks(lines):
    for module_name, entries in sections(lines).items():
        try:
            is_program = module_name.endswith(".__main__")
            module = find_spec(module_name) if is_program else import_module(module_name)
        except ImportError as error:
            yield f"{module_name}: cannot be imported ({error})"
            continue
        if module is None:
            yield f"{module_name}: is gone"
        for entry in entries:
            path, kind, detail = [*entry.split(" ", 2), ""][:3]
            name, _, member = path.partition(".")
            value = getattr(module, name, MISSING)
            if member or kind == "extends":
                # A class that is gone is reported once, by its own line.
                found = _class_breaks(value, member, kind, detail) if inspect.isclass(value) else ()
            else:
                found = _name_breaks(value, kind, detail)
            yield from (f"{module_name}:{path}: {why}" for why in found)


def _name_breaks(value, kind, detail):
    if value is MISSING:
        yield "is gone"
    elif kind == "is":
        if _find(detail) not in (value, MISSING):
            yield f"is no longer {detail}"
    elif kind == "function":
        yield from _call_breaks(value, detail)
    elif kind == "class" and not inspect.isclass(value):
        yield "is no longer a class"
    elif kind == "class" and detail:
        today = calls.constructor_of(value)
        today = calls.from_text("(*arguments)") if today is None else today
        renamed = calls.renamed_in(value.__init__, value.__new__)
        yield from calls.breaks(calls.from_text(detail), today, renamed)


def _class_breaks(cls, name, kind, detail):
    if kind == "extends":
        base = _find(detail)
        if not inspect.isclass(base) or not (base in cls.__mro__ or _is_registered(cls, base)):
            yield f"no longer extends {detail}"
        return
    stored = inspect.getattr_static(cls, name, MISSING)
    value = getattr(cls, name, stored)
    if value is MISSING:
        if kind in ("member", "classmethod") or not _is_on_instances(cls, name):
            yield "is gone"
    elif kind == "member":
        if not isinstance(value, cls) or repr(value.value) != detail:
            yield f"is no longer a member with the value {detail}"
    elif kind in ("method", "classmethod"):
        takes_self = not (inspect.ismethod(value) or isinstance(stored, staticmethod))
        if kind == "classmethod" and takes_self:
            yield "can no longer be called on the class"
        else:
            yield from _call_breaks(value, detail, takes_self=takes_self)
    elif kind == "property" and inspect.isfunction(value):
        yield "is now a method"


def _is_on_instances(cls, name):
    return any(name in _on_instances_of(base) for base in cls.__mro__)


def _is_registered(cls, base):
    try:
        return issubclass(cls, base)
    except TypeError:  # A protocol that cannot be asked.
        return False


def _call_breaks(function, released, *, takes_self=False):
    if not callable(function):
        return ["can no longer be called"]
    today = calls.parameters_of(function, takes_self=takes_self)
    return calls.breaks(calls.from_text(released), today, calls.renamed_in(function))


def _find(place):
    module, _, name = place.partition(":")
    try:
        return getattr(import_module(module), name, MISSING)
    except ImportError:
        return MISSING
