"""Keeps files private: by their mode on Linux, and by an access control list on Windows."""

import os
import sys
from contextlib import suppress
from pathlib import Path

if sys.platform == "win32":
    from drivers.system import access_lists, win32


def create_private(file: Path) -> None:
    """Creates an empty file that only this user can read. Raises `FileExistsError`."""
    if sys.platform == "win32":
        with access_lists.private_attributes(for_folder=False) as private:
            made = win32.create_file(file, win32.WRITE, 0, win32.CREATE_NEW, security=private)
        win32.library("kernel32").CloseHandle(made)
    else:
        file.touch(0o600, exist_ok=False)


def open_privately(path: str, flags: int) -> int:
    """An `opener` for `open`, with which a new file is private."""
    if sys.platform == "win32" and not os.path.lexists(path):
        create_private(Path(path))
    return os.open(path, flags, 0o600)


def make_private_folder(folder: Path) -> None:
    """Makes a folder that only this user can look into, unless it is there already."""
    if sys.platform != "win32":
        folder.mkdir(mode=0o700, parents=True, exist_ok=True)
    elif not folder.is_dir():
        folder.parent.mkdir(parents=True, exist_ok=True)
        with suppress(FileExistsError), access_lists.private_attributes(for_folder=True) as private:
            win32.checked(win32.library("kernel32").CreateDirectoryW(str(folder), private), folder)
        folder.mkdir(exist_ok=True)  # Raises if what is there is a file.


def is_private(file: Path) -> bool:
    if sys.platform == "win32":
        return not access_lists.admits_the_public(access_lists.list_of(file))
    return not file.stat().st_mode & 0o077


def make_private(file: Path) -> None:
    if sys.platform == "win32":
        access_lists.restrict(file)
    else:
        file.chmod(0o600)


def may_write_in(folder: Path) -> bool:
    if sys.platform == "win32":  # There `os.access` pays no heed to the list.
        add_file = 0x2
        how = win32.SHARE_ALL, win32.OPEN_EXISTING, win32.ANY_FILE_OR_FOLDER
        with suppress(OSError), win32.closing_handle(win32.create_file(folder, add_file, *how)):
            return True
        return False
    return os.access(folder, os.W_OK)


def is_root() -> bool:
    return sys.platform != "win32" and os.geteuid() == 0


def give_to_owner_of(other: Path, path: Path) -> None:
    """Hands over what root has made. On Windows a folder's list is handed down by itself."""
    if sys.platform != "win32" and is_root():
        status = other.stat()
        os.chown(path, status.st_uid, status.st_gid, follow_symlinks=False)
