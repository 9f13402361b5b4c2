"""A folder that can lose its power, and with it all that had not been synced."""

import os
import subprocess
from pathlib import Path

_SOURCE = Path(__file__).with_name("note_syncs.c")


def compile_library(folder):
    """For LD_PRELOAD, in each process that writes to a `Disk`."""
    library = folder / "note_syncs.so"
    subprocess.run(["gcc", "-shared", "-fPIC", "-O2", "-o", library, _SOURCE], check=True)
    return library


class Disk:
    def __init__(self, parent):
        self.folder, self._records = parent.resolve() / "data", parent.resolve() / "synced"
        self.folder.mkdir(0o700)
        self._records.mkdir()
        (self._records / "names").touch()

    @property
    def environment(self):
        return {"SYNCED_FOLDER": str(self.folder), "SYNCED_RECORDS": str(self._records)}

    def lose_power(self):
        """Whatever writes to it must be dead. Returns the names of the files that changed."""
        before = self._files()
        for name in before:
            (self.folder / name).unlink()
        for line in (self._records / "names").read_text().splitlines():
            inode, name = line.split(" ", 1)
            contents = self._records / f"contents-{inode}"
            os.link(self._records / f"file-{inode}", self.folder / name)
            (self.folder / name).write_bytes(contents.read_bytes() if contents.exists() else b"")
        return {name for name, _ in before.items() ^ self._files().items()}

    def _files(self):
        return {path.name: path.read_bytes() for path in self.folder.iterdir() if path.is_file()}
