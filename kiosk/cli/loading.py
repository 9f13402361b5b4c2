"""Loads no more of the program than a command needs, and loads that quickly."""

import builtins
import gc
import os
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from importlib import import_module

import click


class Subcommands(Mapping[str, click.Command]):
    """The subcommands by name. Each is imported from its module when it is first asked for."""

    def __init__(self, **modules: str) -> None:
        self._modules = modules

    def __getitem__(self, name: str) -> click.Command:
        # Or pydantic would search every installed package for plug-ins, of which we use none.
        os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "1")
        with loading():
            module = import_module(f"kiosk.cli.{self._modules[name]}")
        command: click.Command = getattr(module, name)
        return command

    def __iter__(self) -> Iterator[str]:
        return iter(self._modules)

    def __len__(self) -> int:
        return len(self._modules)


@contextmanager
def loading() -> Iterator[None]:
    """Pauses the garbage collector while long-lived objects are made, and then exempts them."""
    gc.disable()
    try:
        yield
    finally:
        gc.freeze()
        gc.enable()


def load_qt() -> None:
    """Imports PySide without its import hook. Call it before anything else imports PySide.

    The hook would read each later module's source. It serves only `from __feature__ import ...`,
    which we never use.
    """
    unhooked = builtins.__import__
    import_module("PySide6.QtCore")
    builtins.__import__ = unhooked
