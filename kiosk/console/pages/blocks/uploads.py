"""Keeps the block list that was last uploaded, and has another process read it."""

import logging
import pickle
import secrets
import shutil
import subprocess
import sys
import tempfile
import threading
from contextlib import suppress
from typing import IO

from drivers.system.processes import handing_over, path_in_child
from kiosk.service.block_lists.errors import Trouble
from kiosk.service.block_lists.tasks import Headway, Outcome, Preview, Replacement

log = logging.getLogger(__name__)

_KEPT_SECONDS = 30 * 60
_PROGRAM = sys.executable, "-P", "-m", "kiosk.service.block_lists"


class Upload:
    """A private file that the system deletes once it is closed, even by a crash."""

    def __init__(self, name: str, content: IO[bytes]) -> None:
        self.name = name
        self.file = tempfile.TemporaryFile()  # noqa: SIM115 - It outlasts the request.
        try:
            shutil.copyfileobj(content, self.file)
            self.file.flush()
        except OSError:
            self.file.close()
            raise
        self.path = path_in_child(self.file)


class Job:
    """One task, in a process of its own."""

    def __init__(self, task: Preview | Replacement, upload: Upload | None) -> None:
        self.task, self.upload = task, upload
        self.mark = secrets.token_urlsafe()
        """Ties a confirmation to the very preview that was shown."""
        self.outcome: Outcome | None = None
        self.headway = Headway()
        self.is_called_off = False
        """Once set, the task stops and tidies up, unless it is too late for that."""
        self._is_stopped = False
        self._pickled = pickle.dumps(task)
        self._process = subprocess.Popen(
            _PROGRAM,
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL,  # A traceback could quote a card.
            **(handing_over(upload.file) if upload else {}),
        )
        self._thread = threading.Thread(target=self._await, name="block list", daemon=True)
        self._thread.start()

    @property
    def is_preview(self) -> bool:
        return isinstance(self.task, Preview)

    def wait(self, seconds: float | None) -> None:
        self._thread.join(seconds)

    def stop(self) -> None:
        self._is_stopped = True
        self._process.kill()
        self._thread.join()

    def _await(self) -> None:
        outcome = None
        with suppress(OSError, EOFError, pickle.UnpicklingError), self._process:
            outcome = self._follow()
        self._process.wait()
        if outcome:
            self.outcome = outcome
            return
        if not self._is_stopped:
            log.error("Reading a block list ended with status %d", self._process.returncode)
        self.outcome = Outcome(trouble=Trouble.NOT_STORED)

    def _follow(self) -> Outcome:
        to_task, from_task, message = self._process.stdin, self._process.stdout, self._pickled
        assert to_task is not None
        assert from_task is not None
        while True:
            to_task.write(message)
            to_task.flush()
            news: Headway | Outcome = pickle.load(from_task)
            if isinstance(news, Outcome):
                return news
            self.headway, message = news, pickle.dumps(self.is_called_off)


class Busy(Exception):
    """The list is being replaced, or the preview that was shown is no longer the latest."""


class Uploads:
    """There is one job for all staff, which bounds the disk and the time that uploads can take."""

    def __init__(self, kept_seconds: float = _KEPT_SECONDS) -> None:
        self.job: Job | None = None
        self._kept_seconds = kept_seconds
        self._lock = threading.Lock()
        self._expiry: threading.Timer | None = None

    def begin(
        self, task: Preview | Replacement, upload: Upload | None, after: Job | None = None
    ) -> Job:
        """Takes the place of a preview, or with `after` only of that one. Raises `Busy`."""
        with self._lock:
            before = self.job
            if (after and before is not after) or (before and _is_replacing(before)):
                raise Busy
            is_same_file = before is not None and before.upload is upload
            job = Job(task, upload)
            self._drop(keep_file=is_same_file)
            self.job = job
            if job.is_preview:
                self._expiry = threading.Timer(self._kept_seconds, self.discard, [job])
                self._expiry.daemon = True
                self._expiry.start()
            elif upload:
                upload.file.close()  # The process has it open, and it goes when that ends.
            return job

    def discard(self, job: Job) -> None:
        """Forgets a job and its file, unless it is still replacing the list."""
        with self._lock:
            if self.job is job and not _is_replacing(job):
                self._drop(keep_file=False)

    def _drop(self, *, keep_file: bool) -> None:
        if self._expiry:
            self._expiry.cancel()
        if self.job:
            self.job.stop()
            if self.job.upload and not keep_file:
                self.job.upload.file.close()
        self.job = None


def _is_replacing(job: Job) -> bool:
    return not job.is_preview and job.outcome is None
