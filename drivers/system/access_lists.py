"""Windows' access control lists, which stand where Linux has a file's mode.

They are read and written as SDDL, Windows' own text for them. A private file is open to its user,
and to the system and the administrators, who can read anything as root can.
"""

import ctypes
import re
from collections.abc import Iterator
from contextlib import contextmanager
from ctypes import byref, c_void_p, c_wchar_p, wintypes
from functools import cache
from pathlib import Path
from typing import Any

from drivers.system.win32 import checked, closing_handle, library, this_process

_OWNER, _DACL = 0x1, 0x4
_SDDL_REVISION = 1
_TOKEN_QUERY, _TOKEN_USER, _TOKEN_USER_BYTES = 0x8, 1, 256
_ALLOWED = re.compile(r"\(X?A;[^;]*;[^;]*;[^;]*;[^;]*;([^;)]+)")
# The system, the administrators, the file's owner, or one account. Numbers below 1000 are built-in
# groups, such as Domain Users.
_NOT_THE_PUBLIC = re.compile(r"SY|BA|LA|OW|CO|S-1-5-21(-\d+){3}-(500|\d{4,})|S-1-12-1(-\d+)+")


class _SecurityAttributes(ctypes.Structure):
    _fields_ = (("size", wintypes.DWORD), ("descriptor", c_void_p), ("inherit", wintypes.BOOL))


def admits_the_public(sddl: str) -> bool:
    """Whether a list lets in a group such as Users or Everyone. So does having no list."""
    if "D:" not in sddl or "NO_ACCESS_CONTROL" in sddl:
        return True
    return not all(map(_NOT_THE_PUBLIC.fullmatch, _ALLOWED.findall(sddl)))


def list_of(path: Path, part: int = _DACL) -> str:
    security, size = library("advapi32"), wintypes.DWORD()
    security.GetFileSecurityW(str(path), part, None, 0, byref(size))
    descriptor = ctypes.create_string_buffer(size.value)
    checked(security.GetFileSecurityW(str(path), part, descriptor, size, byref(size)), path)
    convert, text = security.ConvertSecurityDescriptorToStringSecurityDescriptorW, c_wchar_p()
    checked(convert(descriptor, _SDDL_REVISION, part, byref(text), None), path)
    return _taken(text)


def restrict(file: Path) -> None:
    """Makes a file private. Its owner stays in, so an administrator cannot shut the kiosk out."""
    owner = list_of(file, _OWNER).removeprefix("O:")
    with _private_descriptor("", *filter(_NOT_THE_PUBLIC.fullmatch, [owner])) as descriptor:
        checked(library("advapi32").SetFileSecurityW(str(file), _DACL, descriptor), file)


@contextmanager
def private_attributes(*, for_folder: bool) -> Iterator[Any]:
    """What to create a file with, so that it is never public. A folder hands its list down."""
    with _private_descriptor("OICI" if for_folder else "") as descriptor:
        yield byref(_SecurityAttributes(ctypes.sizeof(_SecurityAttributes), descriptor, False))


@contextmanager
def _private_descriptor(inheritance: str, *others: str) -> Iterator[c_void_p]:
    admitted = dict.fromkeys((_this_user(), *others, "SY", "BA"))
    sddl = "D:P" + "".join(f"(A;{inheritance};FA;;;{who})" for who in admitted)
    convert = library("advapi32").ConvertStringSecurityDescriptorToSecurityDescriptorW
    descriptor = c_void_p()
    checked(convert(sddl, _SDDL_REVISION, byref(descriptor), None))
    try:
        yield descriptor
    finally:
        library("kernel32").LocalFree(descriptor)


@cache
def _this_user() -> str:
    security, token, text = library("advapi32"), c_void_p(), c_wchar_p()
    user, size = ctypes.create_string_buffer(_TOKEN_USER_BYTES), wintypes.DWORD()
    checked(security.OpenProcessToken(this_process(), _TOKEN_QUERY, byref(token)))
    with closing_handle(token):
        checked(security.GetTokenInformation(token, _TOKEN_USER, user, len(user), byref(size)))
    checked(security.ConvertSidToStringSidW(c_void_p.from_buffer(user), byref(text)))
    return _taken(text)


def _taken(text: c_wchar_p) -> str:
    """Copies a text that Windows has allocated, and frees it."""
    value = text.value or ""
    library("kernel32").LocalFree(text)
    return value
