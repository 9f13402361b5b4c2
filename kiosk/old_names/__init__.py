"""Keeps the names of earlier releases working, for programs that were written against them.

`table.toml` has every old name. It is read only when a name is not found, so the kiosk's own start
never pays for it. The rest of the kiosk uses this package only to mark such places.
"""

import sys
from collections.abc import Sequence
from importlib import import_module
from importlib.machinery import ModuleSpec, PathFinder


class MovedModuleFinder:
    """Comes last in `sys.meta_path`, so it is asked only for a module that does not exist."""

    @staticmethod
    def find_spec(
        name: str, _path: Sequence[str] | None, _target: object = None
    ) -> ModuleSpec | None:
        if not name.startswith("kiosk."):
            return None
        from kiosk.old_names import aliases

        return aliases.spec_of_moved(name)


def keep_old_names(module_name: str) -> None:
    """For the end of a module that has not moved, but has lost a name or a module of its own."""
    namespace = vars(sys.modules[module_name])
    # Held back, so that `import *` has to ask for it and gets the old names too.
    exported = namespace.pop("__all__", None)

    def is_pythons_own_question(name: str) -> bool:
        if name.startswith("__"):
            return name != "__all__"
        return PathFinder.find_spec(name, namespace.get("__path__", [])) is not None

    def look_up(name: str) -> object:
        if not is_pythons_own_question(name):
            from kiosk.old_names import aliases

            if f"{module_name}.{name}" in aliases.TABLE["modules"]:
                return import_module(f"{module_name}.{name}")
            old_names = aliases.restore_names(module_name)
            if exported is not None:
                namespace["__all__"] = [*exported, *old_names]
        if name in namespace:
            return namespace[name]
        raise AttributeError(f"module {module_name!r} has no attribute {name!r}")

    namespace["__getattr__"] = look_up


def keep_old_attributes(cls: type) -> None:
    """For a class that a program can use without touching any other old name."""

    def look_up(instance: object, name: str) -> object:
        if not name.startswith("_"):
            from kiosk.old_names import aliases

            aliases.restore_members()
        return object.__getattribute__(instance, name)

    cls.__getattr__ = look_up  # type: ignore[attr-defined]
