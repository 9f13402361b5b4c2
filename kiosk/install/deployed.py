"""Reads a machine that `deploy` set up, so that the installer can take it over."""

import os
import re
from dataclasses import dataclass, field
from pathlib import Path

from kiosk.config.loading import parse_settings, read_users_file
from kiosk.config.paths import paths_in
from kiosk.deploy import Machine, make_plan
from kiosk.deploy.key import choose_key
from kiosk.deploy.machine import WRITABLE_SETTINGS
from kiosk.install.bootstrap import InstallError
from kiosk.install.record import Record
from kiosk.install.service import UNIT_FILE


@dataclass(frozen=True)
class Deployed:
    folder: Path
    """Its virtual environment."""
    config: Path
    text: str = field(repr=False)
    record: Record
    links: dict[str, Path]
    """What the settings name beside themselves, which a link brings to their new folder."""


def find_deployed(machine: Machine) -> Deployed | None:
    """Root may trust these settings, since `deploy` lets the kiosk's user only read them."""
    if not (unit := machine.here(UNIT_FILE)).exists():
        return None
    found = re.search(r"^ExecStart=(/\S+) run --config (/\S+)$", unit.read_text(), re.MULTILINE)
    if found is None or Path(found[2]).is_relative_to(WRITABLE_SETTINGS):
        raise InstallError(f"{UNIT_FILE} is not as deploy wrote it. Move it away first")
    program, config = Path(found[1]), Path(found[2])
    text = read_users_file(machine.here(config))
    settings = parse_settings(text, machine.here(config))
    key_file = settings.journal.key_file and machine.there(settings.journal.key_file)
    choose_key(machine, machine.there(settings.data_dir), key_file, follows_links=False)
    plan = make_plan(machine, settings, config, program)
    record = Record(
        data_dir=plan.data_dir,
        key_file=key_file,
        shared=[(path, mode) for path, mode in plan.shared if path != machine.followed(config)],
        device_matches=plan.device_matches,
    )
    named = (machine.there(path) for _, path in paths_in(settings))
    beside = {Path(os.path.relpath(path, config.parent)).parts[:1] for path in named}
    links = {name: machine.here(config.parent / name) for (name,) in beside - {(), ("..",)}}
    return Deployed(program.parents[1], config, text, record, links)
