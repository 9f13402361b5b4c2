"""Fills in the templates, which lie in assets/deploy as they will on the machine."""

import os
from collections.abc import Iterator
from pathlib import Path
from tempfile import NamedTemporaryFile

from jinja2 import Environment, FileSystemLoader, StrictUndefined

from assets import ASSETS
from kiosk.deploy.key import Key
from kiosk.deploy.machine import Machine
from kiosk.deploy.plan import Plan

_HEADING = "Written by `{}`, which undoes any change that is made here.\n"
_MASKED = Path("/etc/systemd/system/ctrl-alt-del.target")


def write_files(terminal: Machine, plan: Plan) -> Iterator[tuple[str, Path]]:
    """Writes the files, and yields what became of each. Raises `OSError`."""
    machine = terminal  # The argument keeps the name that it was released with.
    umask = os.umask(0o022)  # The kiosk's user must get through the folders that are made.
    try:
        yield _keep_key(machine.here(plan.key.path), plan.key)
        for path, wanted in wanted_files(plan).items():
            if wanted is None:
                yield from _remove(machine.here(path))
            else:
                yield put_file(machine.here(path), *wanted)
        yield _mask(machine.here(_MASKED))
    finally:
        os.umask(umask)


def wanted_files(plan: Plan) -> dict[Path, tuple[bytes, int] | None]:
    """Each file's content and mode, or None for one that this plan does without."""
    heading = _HEADING.format("./install" if plan.writable_settings else "lendstand deploy")
    files: dict[Path, tuple[bytes, int] | None] = {}
    for path, text in _filled_in(plan):
        start, mode = ("#!/bin/sh\n", 0o755) if path.parent.name == "sbin" else ("", 0o644)
        comment = "//" if "polkit-1" in path.parts else "#"  # polkit's rules are JavaScript.
        files[path] = (f"{start}{comment} {heading}{text}".encode(), mode) if text else None
    return files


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
    return ("kept", file) if key.to_write is None else put_file(file, key.to_write, 0o600)


def put_file(file: Path, content: bytes, mode: int) -> tuple[str, Path]:
    """Writes a file whole or not at all, even if the power fails."""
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
