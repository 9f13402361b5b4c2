"""The file that takes settings to another kiosk, with the files that they name and no secret.

It is JSON, and a stored format. The files in it are stored under names that come from their
contents, so nothing in it chooses a path.
"""

import hashlib
import re
import tomllib
from base64 import b64decode, b64encode
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import tomlkit
from pydantic import BaseModel

from kiosk.backup.archive import LARGEST_SETTINGS_COPY
from kiosk.backup.errors import BackupError, Refused, reporting
from kiosk.config import Settings
from kiosk.config.limits import SETTINGS
from kiosk.console.look.svg import is_plain_picture
from kiosk.console.pages.backup.setting_kinds import (
    NAMED_FILES,
    Kind,
    as_table,
    settings_in,
    value_in,
    written_settings,
)
from kiosk.console.settings.document import Key
from kiosk.console.settings.places import FILES

_FORMAT = 1
_IN_A_FOLDER = re.compile(r"lendstand_[a-z]{2}\.(qm|ts)|(receipt|slip)\.txt")
_ENDINGS = (".png", ".jpg", ".jpeg", ".gif", ".bmp", ".svg", ".pem")
_PICTURES = ("screen.logo", "screen.pictures", "receipts.logo")
_MOST_FILES = 500
_PRIVATE_KEY = re.compile(rb"-----BEGIN [A-Z ]*PRIVATE KEY-----.*?(PRIVATE KEY-----|\Z)", re.DOTALL)
_NOT_A_COPY = "that is not a copy of a kiosk's settings, or it is damaged"


class _File(BaseModel):
    name: str
    content: str
    """In base 64."""


class _Versioned(BaseModel):
    lendstand_settings: int


class _Stored(_Versioned):
    settings: str
    """As TOML."""
    secrets: list[str]
    files: dict[str, list[_File]]


@dataclass(repr=False)
class SettingsCopy:
    """The settings that one kiosk can share with another."""

    values: dict[Key, Any] = field(default_factory=dict)
    """A setting that names files has their places in `files`."""
    files: dict[str, bytes] = field(default_factory=dict)
    """By their places, from the settings file's folder."""
    secrets: list[Key] = field(default_factory=list)
    """The names of the secrets that were left out."""

    def places(self, keys: Key) -> list[str]:
        """The places of the files that a setting names."""
        value = self.values.get(keys, []) if keys in NAMED_FILES else []
        if NAMED_FILES.get(keys) is Kind.FOLDER:
            return [place for place in self.files if place.startswith(f"{value}/")]
        return [value] if isinstance(value, str) else value

    def add_files(self, keys: Key, files: list[tuple[str, bytes]]) -> None:
        """Raises `ValueError` unless they are what the setting takes."""
        start = f"{FILES}/{'-'.join(keys)}-"
        if NAMED_FILES[keys] is Kind.FOLDER:
            if not all(_IN_A_FOLDER.fullmatch(name) for name, _ in files):
                raise ValueError(keys)
            listing = sorted((name, _digest(content)) for name, content in files)
            self.values[keys] = folder = start + _digest(repr(listing).encode())
            self.files |= {f"{folder}/{name}": content for name, content in files}
            return
        places = [start + _digest(content) + _ending(name) for name, content in files]
        self.files |= {place: content for place, (_, content) in zip(places, files, strict=True)}
        if NAMED_FILES[keys] is Kind.FILES:
            self.values[keys] = places
        else:
            [self.values[keys]] = places


def copy_of(text: str, settings: Settings) -> SettingsCopy:
    """`settings` is what the text was read as. Raises `BackupError`."""
    copy = SettingsCopy()
    for keys, kind, value in written_settings(text, settings):
        if kind is Kind.PLAIN:
            copy.values[keys] = value
        elif kind in (Kind.SECRET, Kind.SECRET_FILE) and value:
            copy.secrets.append(keys)
        elif keys in NAMED_FILES:
            with reporting(f"{'.'.join(keys)} cannot be copied"):
                paths = _paths(kind, value_in(settings, keys))
                copy.add_files(keys, [(path.name.lower(), _without_keys(path)) for path in paths])
    return copy


def write_copy(copy: SettingsCopy) -> bytes:
    """Raises `BackupError` if no kiosk would take the file."""
    plain = {keys: value for keys, value in copy.values.items() if keys not in NAMED_FILES}
    files = {
        ".".join(keys): [
            _File(name=Path(place).name, content=b64encode(copy.files[place]).decode())
            for place in copy.places(keys)
        ]
        for keys in copy.values
        if keys in NAMED_FILES
    }
    stored = _Stored(
        lendstand_settings=_FORMAT,
        settings=tomlkit.dumps(as_table(plain)),
        secrets=[".".join(keys) for keys in copy.secrets],
        files=files,
    )
    content = stored.model_dump_json(indent=2).encode()
    if len(content) > LARGEST_SETTINGS_COPY or len(copy.files) > _MOST_FILES:
        raise BackupError("the pictures are too much for a copy. Use fewer, or smaller ones")
    return content


def read_copy(content: bytes) -> SettingsCopy:
    """Raises `Refused`, also for a file that sets what no copy holds."""
    try:
        if _Versioned.model_validate_json(content).lendstand_settings > _FORMAT:
            raise Refused("that copy is from a newer Lendstand. Upgrade this kiosk first")
        return _checked(_Stored.model_validate_json(content))
    except (ValueError, KeyError, RecursionError):
        raise Refused(_NOT_A_COPY) from None


def _checked(stored: _Stored) -> SettingsCopy:
    SETTINGS.check(len(stored.settings))
    if sum(map(len, stored.files.values())) > _MOST_FILES:
        raise Refused(_NOT_A_COPY)
    copy, table = SettingsCopy(), tomllib.loads(stored.settings)
    for keys, kind, value in settings_in(table):
        if kind is Kind.UNKNOWN:
            raise Refused(f"this kiosk has no setting {'.'.join(keys)[:80]}. Upgrade it first")
        if kind is not Kind.PLAIN:
            raise Refused(f"that file sets {'.'.join(keys)}, which no copy does")
        copy.values[keys] = value
    for name, files in stored.files.items():
        decoded = [(file.name, b64decode(file.content, validate=True)) for file in files]
        if name in _PICTURES and not all(is_plain_picture(content) for _, content in decoded):
            raise Refused(f"{name} has a script, or refers to another file. Save it as PNG")
        copy.add_files(tuple(name.split(".")), decoded)
    for name in dict.fromkeys(stored.secrets):
        section, key = name.split(".")
        driver = (
            {"driver": copy.values[section, "driver"]} if (section, "driver") in copy.values else {}
        )
        *_, secret = settings_in({section: {**driver, key: ""}})
        if secret.kind not in (Kind.SECRET, Kind.SECRET_FILE):
            raise Refused(_NOT_A_COPY)
        copy.secrets.append(secret.keys)
    return copy


def _paths(kind: Kind, named: Any) -> list[Path]:
    if kind is Kind.FOLDER:
        return sorted(path for path in named.iterdir() if _IN_A_FOLDER.fullmatch(path.name.lower()))
    return list(named) if kind is Kind.FILES else [named]


def _without_keys(path: Path) -> bytes:
    """A file of certificates may have a private key among them."""
    return _PRIVATE_KEY.sub(b"", path.read_bytes())


def _ending(name: str) -> str:
    return next((ending for ending in _ENDINGS if name.lower().endswith(ending)), "")


def _digest(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()[:16]
