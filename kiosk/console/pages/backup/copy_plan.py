"""Works out what a copy of another kiosk's settings would change here."""

from collections.abc import Collection, Iterator, Mapping
from contextlib import contextmanager, suppress
from functools import partial
from pathlib import Path
from typing import Any, NamedTuple

from kiosk.backup.errors import reporting
from kiosk.config import Settings
from kiosk.config.model import DEVICE_SECTIONS
from kiosk.console.pages.backup.setting_kinds import NAMED_FILES, Kind, written_settings
from kiosk.console.pages.backup.settings_copy import SettingsCopy, copy_of
from kiosk.console.settings.document import Key
from kiosk.console.settings.places import FILES
from kiosk.console.settings.schema import PRIVATE_KEYS, SECRET_FILES
from kiosk.journal.files import replace_whole


class Difference(NamedTuple):
    keys: Key
    here: Any
    there: Any
    """None where the setting is not written."""


class CopyPlan:
    """A copy is taken a section at a time. What belongs to this machine always stays."""

    def __init__(self, theirs: SettingsCopy, text: str, settings: Settings) -> None:
        self._theirs, self._ours = theirs, copy_of(text, settings)
        written = written_settings(text, settings)
        self._with_local = {one.keys[0] for one in written if one.kind is Kind.LOCAL}
        here, there = self._ours.values, theirs.values
        self.differences = [
            Difference(keys, here.get(keys), there.get(keys))
            for keys in there | here
            if here.get(keys) != there.get(keys) and not self._is_only_a_heading(keys)
        ]
        secrets = dict.fromkeys(map(_as_typed, theirs.secrets))
        self.to_type = [keys for keys in secrets if keys not in PRIVATE_KEYS]
        self.held = set(map(_as_typed, self._ours.secrets))
        self.to_upload = [
            keys for keys in secrets if keys in PRIVATE_KEYS and keys not in self.held
        ]
        self.to_remove = [keys for keys in self._ours.secrets if _as_typed(keys) not in secrets]

    @property
    def sections(self) -> list[str]:
        """Those in which something would change."""
        missing = (keys for keys in self.to_type if keys not in self.held)
        changed = (*(one.keys for one in self.differences), *missing, *self.to_remove)
        return list(dict.fromkeys(keys[0] for keys in changed))

    @staticmethod
    def is_usually_taken(section: str) -> bool:
        """Another kiosk's devices have ports of their own, and its terminal takes its payments."""
        return section not in DEVICE_SECTIONS

    def untyped(self, sections: Collection[str], typed: Mapping[Key, str]) -> list[Key]:
        """The secrets that the other kiosk has, and that this one would be left without."""
        wanted = (keys for keys in self.to_type if keys[0] in sections)
        return [keys for keys in wanted if keys not in self.held and not typed.get(keys)]

    def changes(self, sections: Collection[str], typed: Mapping[Key, str]) -> dict[Key, object]:
        given = {keys: typed[keys] for keys in self.to_type if typed.get(keys)}
        replaced = (keys for keys in self._ours.secrets if SECRET_FILES.get(keys) in given)
        changes: dict[Key, object] = {one.keys: one.there for one in self.differences}
        changes |= dict.fromkeys([*self.to_remove, *replaced]) | given
        # A heading that was left behind would keep its device or service switched on.
        kept = {keys[0] for keys in (*self._theirs.values, *self.to_type)} | self._with_local
        changes |= {(section,): None for section in self.sections if section not in kept}
        return {keys: value for keys, value in changes.items() if keys[0] in sections}

    @contextmanager
    def files_in_place(self, sections: Collection[str], folder: Path) -> Iterator[None]:
        """Writes the files that the changes name, and removes them again if the block fails."""
        made: list[Path] = []
        try:
            with reporting("the copy's files cannot be kept"):
                for keys, _here, there in self.differences:
                    if keys in NAMED_FILES and keys[0] in sections and there:
                        self._write(keys, folder, made)
            yield
        except Exception:
            for path in reversed(made):
                with suppress(OSError):
                    (path.rmdir if path.is_dir() else path.unlink)()
            raise

    def _write(self, keys: Key, folder: Path, made: list[Path]) -> None:
        folders = [folder / FILES]
        if NAMED_FILES[keys] is Kind.FOLDER:
            folders.append(folder / self._theirs.values[keys])
        for path in folders:
            if not path.exists():
                path.mkdir()
                made.append(path)
        for place in self._theirs.places(keys):
            path, content = folder / place, self._theirs.files[place]
            if not path.exists():
                made.append(path)
            replace_whole(path, partial(Path.write_bytes, data=content))

    def _is_only_a_heading(self, keys: Key) -> bool:
        """Whether one kiosk has an empty section where the other has settings in it."""
        written = self._ours.values | self._theirs.values
        return any(other[: len(keys)] == keys != other for other in written)


def _as_typed(secret: Key) -> Key:
    return SECRET_FILES.get(secret, secret)
