"""Finds the files and folders that the settings name."""

from collections.abc import Iterator
from pathlib import Path

from pydantic import BaseModel


def paths_in(value: object, name: str = "") -> Iterator[tuple[str, Path]]:
    """Yields each path with its setting's name, such as `ils.ca_file`."""
    if isinstance(value, Path):
        yield name, value
    elif isinstance(value, BaseModel):
        for key, inner in value:
            yield from paths_in(inner, f"{name}.{key}".lstrip("."))
    elif isinstance(value, tuple | list | set | frozenset | dict):
        for inner in value.values() if isinstance(value, dict) else value:
            yield from paths_in(inner, name)
