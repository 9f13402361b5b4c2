"""The machine that is being set up, and which of its files the sandboxed kiosk can reach."""

import os
import re
import stat
from dataclasses import dataclass
from pathlib import Path

HOME_OF_SETTINGS = Path("/etc/lendstand")
WRITABLE_SETTINGS = HOME_OF_SETTINGS / "settings"
"""The folder that the installer gives to the kiosk's user. The key is outside it."""
RECORD = Path("/opt/lendstand/installed.json")
"""It exists on a machine that the installer looks after."""
# ProtectHome and PrivateTmp hide these.
_HIDDEN = tuple(map(Path, ("/home", "/root", "/run/user", "/tmp", "/var/tmp")))
# Units, tmpfiles.d, udev and the shell each have their own escapes, and none for these.
_PLAIN = re.compile(r"[\w/.+@,:-]+")


class DeployError(Exception):
    """The machine cannot be set up. Each argument is a problem, with its fix."""

    def __str__(self) -> str:
        return "\n".join(f"{problem}." for problem in self.args)


@dataclass(frozen=True)
class Machine:
    """The file system of the kiosk's machine, which may be an image in a folder of this one."""

    root: Path
    """Where its `/` is for this program."""

    def there(self, path: Path) -> Path:
        """A path as the machine will know it."""
        path = Path(os.path.normpath(path.absolute()))
        return "/" / path.relative_to(self.root) if path.is_relative_to(self.root) else path

    def here(self, path: Path) -> Path:
        return self.root / path.relative_to("/")

    def followed(self, path: Path) -> Path:
        return self.there(Path(os.path.realpath(self.here(path))))

    def why_unwritable_in_a_unit(self, path: Path) -> str | None:
        if _PLAIN.fullmatch(str(path)):
            return None
        return f"{str(path)!r} has a space or a sign such as % in it. Use a path without one"

    def why_hidden(self, path: Path) -> str | None:
        for place in (path, self.followed(path)):
            if hidden := next(filter(place.is_relative_to, _HIDDEN), None):
                return f"{place} is under {hidden}, which is hidden from the kiosk"
        return None

    def why_closed(self, path: Path, *, opened: frozenset[Path]) -> str | None:
        """Why the kiosk's user cannot read a path. What is `opened` later, or is absent, passes."""
        path = self.followed(path)
        for step in (*reversed(path.parents[:-1]), path):
            if step not in opened and self.here(step).exists():
                mode = self.here(step).stat().st_mode
                if not mode & (stat.S_IXOTH if stat.S_ISDIR(mode) else stat.S_IROTH):
                    return f"{step} is closed to other users, and so to the kiosk's"
        return None
