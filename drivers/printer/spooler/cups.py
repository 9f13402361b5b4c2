"""CUPS, through its local socket. No command is run, so a queue's name is only ever text."""

import math
import os
from collections.abc import Sequence
from contextlib import closing, suppress
from getpass import getuser
from http import HTTPStatus
from pathlib import Path
from urllib.parse import quote

from drivers.errors import DeviceError, blaming
from drivers.printer.spooler import ipp
from drivers.printer.spooler.ipp import Attribute, Group, Operation, Tag
from drivers.printer.spooler.spooler import Job, JobState, QueueProblem
from drivers.printer.status import PrinterState
from drivers.system.serial_ports import connect_to_path

_SOCKET = "/run/cups/cups.sock"
_SECONDS = 3.0
_FIRST_ERROR, _NOT_FOUND = 0x0400, 0x0406
_QUEUE_STOPPED, _QUEUE_BUSY = 5, 4
_JOB_STATES: dict[object, JobState] = {
    3: JobState.WAITING,
    5: JobState.PRINTING,
    9: JobState.PRINTED,
}
_TROUBLES = {
    "media-empty": PrinterState.PAPER_OUT,
    "cover-open": PrinterState.COVER_OPEN,
    "door-open": PrinterState.COVER_OPEN,
    "offline": PrinterState.OFFLINE,
}


def _usual_socket() -> Path:
    """`CUPS_SERVER` may name another socket, as it does for CUPS's own commands."""
    named = os.environ.get("CUPS_SERVER", "")
    return Path(named if named.startswith("/") else _SOCKET)


class Cups:
    """A `Spooler`."""

    def __init__(self, socket: Path | None = None) -> None:
        self._socket = socket or _usual_socket()
        self._user = "lendstand"
        with suppress(KeyError, OSError):
            self._user = getuser()

    def queues(self) -> list[str]:
        found = self._ask(Operation.CUPS_GET_PRINTERS, "", _wanted("printer-name"))
        return [str(name) for group in found or () for name in group.get("printer-name", ())]

    def state(self, queue: str) -> PrinterState:
        wanted = _wanted("printer-state", "printer-state-reasons", "printer-is-accepting-jobs")
        about = self._about(Operation.GET_PRINTER_ATTRIBUTES, queue, wanted)[0]
        if about.get("printer-is-accepting-jobs") == [False]:
            fix = "Let it take jobs again, with cupsaccept"
            raise QueueProblem(queue, "the queue refuses jobs", fix, PrinterState.OFFLINE)
        if about.get("printer-state") == [_QUEUE_STOPPED]:
            fix = "Start it with cupsenable, and set its printer-error-policy to abort-job"
            raise QueueProblem(queue, "the queue is stopped", fix, PrinterState.OFFLINE)
        reasons = _reasons(about)
        # An idle queue still has the reasons of its last job, which may have been seen to since.
        if about.get("printer-state") == [_QUEUE_BUSY]:
            for reason in filter(_TROUBLES.__contains__, reasons):
                raise QueueProblem(queue, reason.replace("-", " "), "See to it", _TROUBLES[reason])
        return PrinterState.PAPER_LOW if "media-low" in reasons else PrinterState.READY

    def submit(self, queue: str, title: str, data: bytes, seconds: float) -> int:
        attributes: list[Attribute] = [
            (Tag.NAME, "job-name", [title]),
            (Tag.MIME_TYPE, "document-format", ["application/vnd.cups-raw"]),
        ]
        of_job: list[Attribute] = [
            (Tag.NAME, "job-sheets", ["none"]),
            # So that CUPS gives up by itself, if the kiosk has died.
            (Tag.INTEGER, "job-cancel-after", [math.ceil(seconds) + 1]),
        ]
        for job in self._ask(Operation.PRINT_JOB, queue, *attributes, job=of_job, data=data) or ():
            if "job-id" in job:
                return int(job["job-id"][0])
        raise DeviceError(f"{queue}: CUPS did not take the job")

    def jobs(self, queue: str, title: str) -> list[Job]:
        found = self._about(
            Operation.GET_JOBS,
            queue,
            (Tag.KEYWORD, "which-jobs", ["all"]),
            (Tag.BOOLEAN, "my-jobs", [True]),
            _wanted("job-id", "job-name", "job-state"),
        )
        jobs = [
            Job(int(job["job-id"][0]), _JOB_STATES.get(job["job-state"][0], JobState.FAILED))
            for job in found
            if job.get("job-name") == [title] and job.keys() >= {"job-id", "job-state"}
        ]
        if any(job.state is JobState.PRINTING for job in jobs) and self._is_connecting(queue):
            waiting = {JobState.PRINTING: JobState.WAITING}
            return [job._replace(state=waiting.get(job.state, job.state)) for job in jobs]
        return jobs

    def remove(self, queue: str, number: int) -> None:
        job: Attribute = Tag.INTEGER, "job-id", [number]
        self._ask(Operation.CANCEL_JOB, queue, job, (Tag.BOOLEAN, "purge-job", [True]))

    def _is_connecting(self, queue: str) -> bool:
        """To CUPS, a job is printing even while its printer cannot be reached."""
        wanted = _wanted("printer-state-reasons")
        about = self._about(Operation.GET_PRINTER_ATTRIBUTES, queue, wanted)[0]
        return "connecting-to-device" in _reasons(about)

    def _about(self, operation: Operation, queue: str, *attributes: Attribute) -> list[Group]:
        found = self._ask(operation, queue, *attributes)
        if found is None:
            fix = "Set queue under [printer] to a name that lpstat -e lists"
            raise QueueProblem(queue, "CUPS has no such queue", fix, PrinterState.UNREACHABLE)
        return found or [{}]

    def _ask(
        self,
        operation: Operation,
        queue: str,
        *attributes: Attribute,
        job: Sequence[Attribute] = (),
        data: bytes = b"",
    ) -> list[Group] | None:
        """Returns a group for each job or printer, or None if what was named is not there."""
        path = f"/printers/{quote(queue, safe='')}" if queue else "/"
        target: Attribute = Tag.URI, "printer-uri", [f"ipp://localhost{path}"]
        user: Attribute = Tag.NAME, "requesting-user-name", [self._user]
        with blaming("CUPS"):
            request = ipp.encode(operation, [target, user, *attributes], job)
            status, groups = ipp.decode(self._post(path, request + data))
        if status == _NOT_FOUND:
            return None
        if status >= _FIRST_ERROR:
            why = groups[0].get("status-message", [status])[0] if groups else status
            raise DeviceError(f"CUPS: {str(why).rstrip('.')}")
        return groups[1:]

    def _post(self, path: str, body: bytes) -> bytes:
        from http.client import HTTPConnection, HTTPException  # Slow to load.

        with closing(HTTPConnection("localhost")) as connection:
            connection.sock = connect_to_path(self._socket, _SECONDS)
            try:
                connection.request("POST", path, body, {"Content-Type": "application/ipp"})
                with connection.getresponse() as response:
                    if response.status != HTTPStatus.OK:
                        raise DeviceError(f"CUPS refuses: {response.reason}")
                    return response.read()
            except HTTPException as error:
                raise DeviceError("CUPS: the answer broke off") from error


def _wanted(*names: str) -> Attribute:
    return Tag.KEYWORD, "requested-attributes", names


def _reasons(about: Group) -> list[str]:
    reasons = map(str, about.get("printer-state-reasons", ()))
    return [
        reason.removesuffix("-report").removesuffix("-warning").removesuffix("-error")
        for reason in reasons
    ]
