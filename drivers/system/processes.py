"""Signals, priorities and limits, and what a child process is handed."""

import io
import os
import signal
import subprocess
import sys
from contextlib import suppress
from pathlib import Path
from typing import IO, Any

if sys.platform == "win32":
    import ctypes
    import struct

    from drivers.system import win32

    STOP_SIGNALS = (signal.SIGINT, signal.SIGTERM, signal.SIGBREAK)
    HANG_UP_SIGNALS: tuple[signal.Signals, ...] = ()
else:
    STOP_SIGNALS = (signal.SIGINT, signal.SIGTERM)
    HANG_UP_SIGNALS = (signal.SIGHUP,)

_INPUT, _OUTPUT = 0, 1


def in_its_own_group() -> dict[str, Any]:
    """Arguments for `Popen`, with which Ctrl+C at the terminal does not reach the child."""
    if sys.platform == "win32":
        return {"creationflags": subprocess.CREATE_NEW_PROCESS_GROUP}
    return {"process_group": 0}


def handing_over(file: IO[bytes]) -> dict[str, Any]:
    """Arguments for `Popen`, with which a `TemporaryFile` lasts for as long as the child does."""
    if sys.platform == "win32":
        handle = win32.handle_of(file.fileno()).value or 0
        os.set_handle_inheritable(handle, True)
        return {"startupinfo": subprocess.STARTUPINFO(lpAttributeList={"handle_list": [handle]})}
    return {"pass_fds": [file.fileno()]}


def path_in_child(file: IO[bytes]) -> Path:
    """Where a child finds the file that it was handed. It must use `files.open_shared`."""
    return Path(file.name if sys.platform == "win32" else f"/dev/fd/{file.fileno()}")


def take_input() -> IO[bytes]:
    """Takes standard input for the caller alone, and leaves an empty one in its place.

    While a thread waits on a pipe, Windows holds up whatever else touches that pipe, as a library
    does when it loads and a child when it starts.
    """
    taken = os.fdopen(os.dup(_INPUT), "rb")
    with Path(os.devnull).open("rb") as nothing:
        _redirect(_INPUT, nothing.fileno())
    return taken


def take_output() -> IO[bytes]:
    """Takes standard output for the caller alone. What is printed then goes to standard error."""
    taken = os.fdopen(os.dup(_OUTPUT), "wb")
    with Path(os.devnull).open("wb") as nowhere:  # pythonw.exe has no standard error.
        _redirect(_OUTPUT, (sys.stderr or nowhere).fileno())
    return taken


def _redirect(standard: int, descriptor: int) -> None:
    os.dup2(descriptor, standard)
    if sys.platform == "win32":
        win32.library("kernel32").SetStdHandle(-10 - standard, win32.handle_of(standard))


def use_utf8_in_pipes() -> None:
    """Windows would use a code page of 256 characters for input and output that is redirected."""
    if sys.platform == "win32" and not os.environ.get("PYTHONIOENCODING"):
        # PowerShell may begin what it pipes with a byte order mark.
        streams = (sys.stdin, "utf-8-sig"), (sys.stdout, "utf-8"), (sys.stderr, "utf-8")
        for stream, encoding in streams:
            if isinstance(stream, io.TextIOWrapper) and not stream.isatty():
                with suppress(io.UnsupportedOperation):  # It has been read from already.
                    stream.reconfigure(encoding=encoding, errors=stream.errors)


def lower_priority() -> None:
    if sys.platform == "win32":
        below_normal = subprocess.BELOW_NORMAL_PRIORITY_CLASS
        win32.library("kernel32").SetPriorityClass(win32.this_process(), below_normal)
    else:
        os.nice(10)


def limit_this_process(memory: int, cpu_seconds: float = 0) -> None:
    """Denies it more bytes than `memory`, and ends it after `cpu_seconds`, if the system can."""
    if sys.platform == "win32":
        kernel = win32.library("kernel32")
        kernel.CreateJobObjectW.restype = ctypes.c_void_p
        job = ctypes.c_void_p(kernel.CreateJobObjectW(None, None))
        limit_time, limit_memory, no_crash_dialog, extended_limits = 0x2, 0x100, 0x400, 9
        flags = limit_memory | no_crash_dialog | (limit_time if cpu_seconds else 0)
        # A JOBOBJECT_EXTENDED_LIMIT_INFORMATION, with the time in tenths of a microsecond.
        limits = struct.pack("=q8xI92xQ24x", round(cpu_seconds * 10**7), flags, memory)
        kernel.SetInformationJobObject(job, extended_limits, limits, len(limits))
        kernel.AssignProcessToJobObject(job, win32.this_process())
    else:
        with suppress(ImportError, ValueError, OSError):
            import resource

            # With no handler, the signal ends the process, even in the middle of a call into C.
            signal.setitimer(signal.ITIMER_PROF, cpu_seconds)
            resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
            resource.setrlimit(resource.RLIMIT_DATA, (memory, memory))
