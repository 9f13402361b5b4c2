"""Fills in the templates, which lie in assets/deploy as they will on the terminal."""

import os
from collections.abc import Iterator
from pathlib import Path
from tempfile import NamedTemporaryFile

from jinja2 import Environment, FileSystemLoader, StrictUndefined

from assets import ASSETS
from kiosk.deploy.key import Key
from kiosk.deploy.plan import Plan
from kiosk.deploy.terminal import Terminal

_HEADING = "# Written by `lendstand deploy`, which undoes any change that is made here.\n"
_MASKED = Path("/etc/systemd/system/ctrl-alt-del.target")


def write_files(terminal: Terminal, plan: Plan) -> Iterator[tuple[str, Path]]:
    """Yields what became of each file. Raises `OSError`."""
    umask = os.umask(0o022)  # The kiosk's user must get through the folders that are made.
    try:
        yield _keep_key(terminal.here(plan.key.path), plan.key)
        for path, text in _filled_in(plan):
            file = terminal.here(path)
            if not text:
                yield from _remove(file)
            elif path.parent.name == "sbin":
                yield _write(file, f"#!/bin/sh\n{_HEADING}{text}".encode(), 0o755)
            else:
                yield _write(file, f"{_HEADING}{text}".encode(), 0o644)
        yield _mask(terminal.here(_MASKED))
    finally:
        os.umask(umask)


def _filled_in(plan: Plan) -> Iterator[tuple[Path, str]]:
    templates = Environment(
        loader=FileSystemLoader(ASSETS / "deploy"),
        undefined=StrictUndefined,
        trim_blocks=True,
        keep_trailing_newline=True,
    )
    for name in templates.list_templates(filter_func=lambda name: "/" in name):
        yield Path("/", name), templates.get_template(name).render(vars(plan))


def _keep_key(file: Path, key: Key) -> tuple[str, Path]:
    return ("kept", file) if key.to_write is None else _write(file, key.to_write, 0o600)


def _write(file: Path, content: bytes, mode: int) -> tuple[str, Path]:
    """Whole or not at all, even if the power fails."""
    if file.is_file() and file.read_bytes() == content:
        file.chmod(mode)
        return "unchanged", file
    file.parent.mkdir(parents=True, exist_ok=True)
    with NamedTemporaryFile(dir=file.parent, prefix=".", delete=False) as draft:
        try:
            draft.write(content)
            draft.flush()
            os.fchmod(draft.fileno(), mode)
            os.fsync(draft.fileno())
            Path(draft.name).replace(file)
        finally:
            Path(draft.name).unlink(missing_ok=True)
    return "wrote", file


def _remove(file: Path) -> Iterator[tuple[str, Path]]:
    if file.exists():
        file.unlink()
        yield "removed", file


def _mask(unit: Path) -> tuple[str, Path]:
    if unit.is_symlink() and unit.readlink() == Path(os.devnull):
        return "unchanged", unit
    unit.unlink(missing_ok=True)
    unit.symlink_to(os.devnull)
    return "wrote", unit
