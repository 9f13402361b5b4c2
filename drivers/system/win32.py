"""Calls Windows' own libraries, for what Python does not offer."""

import ctypes
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from ctypes import c_void_p, wintypes
from functools import cache
from pathlib import Path
from typing import Any

READ, WRITE = 0x80000000, 0x40000000
SHARE_ALL = 0x7
CREATE_NEW, OPEN_EXISTING = 1, 3
ANY_FILE_OR_FOLDER = 0x02000000
SHARING_VIOLATION, LOCK_VIOLATION = 32, 33


@cache
def library(name: str) -> Any:
    if sys.platform == "win32":
        return ctypes.WinDLL(name, use_last_error=True)
    raise OSError(f"only Windows has {name}")


def last_error(path: Path | None = None) -> OSError:
    """Why this thread's last call failed, as the subclass of `OSError` that fits."""
    if sys.platform == "win32":
        code = ctypes.get_last_error()
        return OSError(None, ctypes.FormatError(code).rstrip(". "), path and str(path), code)
    raise NotImplementedError


def clear_error() -> None:
    if sys.platform == "win32":
        ctypes.set_last_error(0)


def code_of(error: OSError) -> int | None:
    return getattr(error, "winerror", None)


def checked(result: int, path: Path | None = None) -> int:
    """Raises `OSError` for the 0 with which most calls fail."""
    if not result:
        raise last_error(path)
    return result


def handle_of(descriptor: int) -> c_void_p:
    if sys.platform == "win32":
        import msvcrt

        return c_void_p(msvcrt.get_osfhandle(descriptor))
    raise NotImplementedError


def this_process() -> c_void_p:
    return c_void_p(-1)


def create_file(
    path: Path, access: int, share: int, how: int, flags: int = 0, security: Any = None
) -> c_void_p:
    create = library("kernel32").CreateFileW
    create.restype = c_void_p
    handle = create(str(path), wintypes.DWORD(access), share, security, how, flags, None)
    if handle == c_void_p(-1).value:
        raise last_error(path)
    return c_void_p(handle)


@contextmanager
def closing_handle(handle: c_void_p) -> Iterator[c_void_p]:
    try:
        yield handle
    finally:
        library("kernel32").CloseHandle(handle)
