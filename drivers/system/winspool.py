"""The calls of Windows' print spooler, winspool.drv. They raise `OSError`, and may block."""

import ctypes
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from ctypes import byref, c_uint16, c_uint32, c_void_p, c_wchar_p
from enum import IntFlag
from typing import Any, NamedTuple

from drivers.system import win32

_LOCAL_AND_CONNECTED = 0x2 | 0x4
_WORK_OFFLINE = 0x400
_DELETE = 5
_MOST_JOBS = 1000
_INVALID_PARAMETER, _INVALID_PRINTER_NAME = 87, 1801


class PrinterStatus(IntFlag):
    PAUSED = 0x1
    ERROR = 0x2
    PAPER_JAM = 0x8
    PAPER_OUT = 0x10
    OFFLINE = 0x80
    NOT_AVAILABLE = 0x1000
    USER_INTERVENTION = 0x100000
    DOOR_OPEN = 0x400000


class JobStatus(IntFlag):
    ERROR = 0x2
    DELETING = 0x4
    PRINTING = 0x10
    OFFLINE = 0x20
    PAPER_OUT = 0x40
    PRINTED = 0x80
    DELETED = 0x100
    BLOCKED = 0x200
    COMPLETE = 0x1000


class ListedJob(NamedTuple):
    number: int
    title: str
    status: JobStatus


class UnknownPrinter(OSError):
    """No printer has that name."""


class _PrinterInfo2(ctypes.Structure):
    _fields_ = (
        ("texts", c_void_p * 13),
        ("attributes", c_uint32),
        ("schedule", c_uint32 * 4),
        ("status", c_uint32),
        ("counts", c_uint32 * 2),
    )


class _PrinterInfo4(ctypes.Structure):
    _fields_ = (("name", c_wchar_p), ("server", c_wchar_p), ("attributes", c_uint32))


class _JobInfo1(ctypes.Structure):
    _fields_ = (
        ("number", c_uint32),
        ("origin", c_wchar_p * 3),
        ("title", c_wchar_p),
        ("texts", c_wchar_p * 2),
        ("status", c_uint32),
        ("counts", c_uint32 * 4),
        ("submitted", c_uint16 * 8),
    )


class Winspool:
    def printers(self) -> list[str]:
        count = c_uint32()
        listing = _filled(
            lambda *room: _calls().EnumPrintersW(_LOCAL_AND_CONNECTED, None, 4, *room, byref(count))
        )
        return [printer.name for printer in (_PrinterInfo4 * count.value).from_buffer(listing)]

    def status(self, name: str) -> PrinterStatus:
        with _opened(name) as printer:
            about = _PrinterInfo2.from_buffer(
                _filled(lambda *room: _calls().GetPrinterW(printer, 2, *room))
            )
        # That is how a USB printer that is unplugged shows.
        offline = PrinterStatus.OFFLINE if about.attributes & _WORK_OFFLINE else 0
        return PrinterStatus(about.status | offline)

    def print_raw(self, name: str, title: str, data: bytes, is_wanted: Callable[[], bool]) -> int:
        """Queues a job, unless it is no longer wanted by the time that the spooler is ready."""
        calls, written = _calls(), c_uint32()
        with _opened(name) as printer:
            document = (c_wchar_p * 3)(title, None, "RAW")
            number = win32.checked(calls.StartDocPrinterW(printer, 1, document))
            try:
                if not is_wanted():
                    raise TimeoutError("the job came too late")
                win32.checked(calls.StartPagePrinter(printer))
                win32.checked(calls.WritePrinter(printer, data, len(data), byref(written)))
                if written.value < len(data):
                    raise OSError("the spooler took only a part of the job")
                win32.checked(calls.EndPagePrinter(printer))
            except OSError:
                calls.AbortPrinter(printer)
                raise
            win32.checked(calls.EndDocPrinter(printer))
        return number

    def jobs(self, name: str) -> list[ListedJob]:
        count = c_uint32()
        with _opened(name) as printer:
            listing = _filled(
                lambda *room: _calls().EnumJobsW(printer, 0, _MOST_JOBS, 1, *room, byref(count))
            )
        jobs = (_JobInfo1 * count.value).from_buffer(listing)
        return [ListedJob(job.number, job.title or "", JobStatus(job.status)) for job in jobs]

    def delete(self, name: str, number: int) -> None:
        with _opened(name) as printer:
            if not _calls().SetJobW(printer, number, 0, None, _DELETE):
                error = win32.last_error()
                if win32.code_of(error) != _INVALID_PARAMETER:  # It has gone already.
                    raise error


def _calls() -> Any:
    return win32.library("winspool.drv")


@contextmanager
def _opened(name: str) -> Iterator[c_void_p]:
    printer = c_void_p()
    if not _calls().OpenPrinterW(name, byref(printer), None):
        error = win32.last_error()
        raise UnknownPrinter(name) if win32.code_of(error) == _INVALID_PRINTER_NAME else error
    try:
        yield printer
    finally:
        _calls().ClosePrinter(printer)


def _filled(call: Callable[..., int]) -> "ctypes.Array[ctypes.c_char]":
    """Repeats a call with as much room as it asks for."""
    needed = c_uint32()
    while True:
        room = ctypes.create_string_buffer(needed.value)
        win32.clear_error()
        if call(room if len(room) else None, len(room), byref(needed)):
            return room
        if needed.value <= len(room):
            if win32.code_of(error := win32.last_error()):
                raise error
            return room  # Wine lists no jobs, and gives no reason.
