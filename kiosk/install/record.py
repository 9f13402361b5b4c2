"""What root remembers about an installed kiosk, where the kiosk's user cannot change it."""

from pathlib import Path

from pydantic import BaseModel, ValidationError

from kiosk.deploy import Machine
from kiosk.deploy.machine import RECORD
from kiosk.install.bootstrap import InstallError
from kiosk.journal.files import replace_whole


class Before(BaseModel):
    """The machine as it was before a change, which is all that going back needs."""

    folder: Path
    """The virtual environment that the kiosk ran from."""
    files: dict[Path, tuple[bytes, int] | None]
    """Root's own files, each with its mode. None if it was not there."""
    settings: str | None
    """None for a machine that `deploy` set up, whose settings are among root's files."""
    backup: Path | None

    model_config = {"ser_json_bytes": "base64", "val_json_bytes": "base64"}


class Record(BaseModel):
    """Its fields are a stored format, which an older version reads after a roll-back."""

    data_dir: Path
    key_file: Path | None = None
    shared: list[tuple[Path, str]] = []
    device_matches: list[tuple[str, str]] = []
    """For the devices in settings that root gave."""
    way_back: Before | None = None
    """To the version before this one."""
    is_switching: bool = False
    """Whether a change has begun, and has yet to be seen to work."""
    undo: Before | None = None
    """The way back from that change."""

    def save(self, machine: Machine) -> None:
        text = self.model_dump_json(indent=2)
        replace_whole(machine.here(RECORD), lambda draft: draft.write_text(text, encoding="utf-8"))


def read_record(machine: Machine) -> Record | None:
    try:
        return Record.model_validate_json(machine.here(RECORD).read_bytes())
    except FileNotFoundError:
        return None
    except ValidationError:
        raise InstallError(f"{RECORD} is damaged. Put back a copy of it") from None


def copies_of(machine: Machine, paths: list[Path]) -> dict[Path, tuple[bytes, int] | None]:
    files = {path: machine.here(path) for path in paths}
    return {
        path: (file.read_bytes(), file.stat().st_mode & 0o777) if file.exists() else None
        for path, file in files.items()
    }
