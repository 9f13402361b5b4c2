"""Loads no more of the program than a command needs, and loads that quickly."""

import os
from collections.abc import Iterator, Mapping
from importlib import import_module

import click

from kiosk.runtime.loading import load_qt, loading

__all__ = ["Subcommands", "load_qt", "loading"]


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
