"""Makes the old modules, names, arguments and attributes of `table.toml` stand for today's."""

import inspect
import sys
import tomllib
from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import cache, wraps
from importlib.abc import Loader
from importlib.machinery import ModuleSpec, PathFinder
from pathlib import Path
from pkgutil import resolve_name
from types import ModuleType
from typing import Any

TABLE = tomllib.loads(Path(__file__).with_name("table.toml").read_text(encoding="utf-8"))


def spec_of_moved(name: str) -> ModuleSpec | None:
    return ModuleSpec(name, _MovedModuleLoader()) if name in TABLE["modules"] else None


def restore_names(old_module: str) -> list[str]:
    """Gives the module the names that it once had, and returns them."""
    restore_members()
    module = resolve_name(TABLE["modules"].get(old_module, old_module))
    names: dict[str, str] = TABLE["names"].get(old_module, {})
    for old, new in names.items():
        setattr(module, old, resolve_name(new if ":" in new else f"{module.__name__}:{new}"))
    return list(names)


@cache
def restore_members() -> None:
    """Restores arguments and attributes: now in the modules that are loaded, and later in the rest.

    Loading them all here would bring Qt into a program that has no screen.
    """
    sys.meta_path.insert(0, _MemberFinder())
    for name in _modules_with_old_members() & sys.modules.keys():
        _restore_members_in(sys.modules[name])


class _MovedModuleLoader(Loader):
    """The old name gets the very same module, so that patching either one patches both."""

    def exec_module(self, placeholder: ModuleType) -> None:
        old = placeholder.__name__
        restore_names(old)
        sys.modules[old] = sys.modules[TABLE["modules"][old]]


class _MemberFinder:
    """Restores a module's old members as soon as it has been loaded."""

    def find_spec(
        self, name: str, path: Sequence[str] | None, _target: object = None
    ) -> ModuleSpec | None:
        spec = PathFinder.find_spec(name, path) if name in _modules_with_old_members() else None
        if spec is not None and spec.loader is not None:
            load = spec.loader.exec_module

            def load_and_restore(module: ModuleType) -> None:
                load(module)
                _restore_members_in(module)

            spec.loader.exec_module = load_and_restore  # type: ignore[method-assign]
        return spec


@cache
def _modules_with_old_members() -> frozenset[str]:
    places = (*TABLE["arguments"], *TABLE["attributes"])
    return frozenset(place.partition(":")[0] for place in places)


def _restore_members_in(module: ModuleType) -> None:
    def rows(section: str) -> Iterator[tuple[str, dict[str, str]]]:
        for place, renamed in TABLE[section].items():
            module_name, _, path = place.partition(":")
            if module_name == module.__name__:
                yield path, renamed

    for path, renamed in rows("arguments"):
        class_name, _, name = path.rpartition(".")
        owner = getattr(module, class_name) if class_name else module
        if inspect.isclass(target := getattr(owner, name)):
            owner, name = target, "__init__"
        setattr(owner, name, _taking_old_arguments(getattr(owner, name), renamed))
    for class_name, renamed in rows("attributes"):
        cls = getattr(module, class_name)
        for old, new in renamed.items():
            setattr(cls, old, _stand_in_for(cls, new))


def _stand_in_for(cls: type, new: str) -> object:
    if ":" in new:
        return _calling_later(new)
    method = getattr(cls, new, None)
    return method if inspect.isfunction(method) else _forwarding_to(new)


def _calling_later(place: str) -> Callable[..., Any]:
    """A method that is imported when it is called, since its module imports the class."""
    return lambda *arguments, **keywords: resolve_name(place)(*arguments, **keywords)


def _taking_old_arguments(function: Callable[..., Any], renamed: Mapping[str, str]) -> Any:
    @wraps(function)
    def call(*arguments: Any, **keywords: Any) -> Any:
        # The old name wins, since `dataclasses.replace` passes the new one as well.
        for old in renamed.keys() & keywords.keys():
            keywords[renamed[old]] = keywords.pop(old)
        return function(*arguments, **keywords)

    call.__dict__["__renamed_arguments__"] = renamed
    return call


def _forwarding_to(name: str) -> property:
    return property(
        lambda instance: getattr(instance, name),
        lambda instance, value: setattr(instance, name, value),
    )
