"""Runs the branches side by side, each in a process of its own."""

import faulthandler
import shutil
import signal
import sys
from contextlib import ExitStack, closing, contextmanager, suppress
from functools import partial
from multiprocessing import get_context
from multiprocessing.connection import wait
from pathlib import Path
from tempfile import TemporaryDirectory

from tests.endurance.branch_run import BranchRun, Report
from tests.endurance.machine.errors import report_errors
from tests.endurance.world import World

_MEMORY, _BYTES_NEEDED = Path("/dev/shm"), 2**30
_LONGEST_BETWEEN_AUDITS_SECONDS = 1800
_MOST_COMPLAINTS = 10


def endure(plans, sabotage=None, evidence=None):
    """Plays each branch's visits, and yields all the reports whenever one has news.

    The journal and the log of a branch that fails are copied into the folder `evidence`.
    """
    context = get_context("spawn")
    reports, working = {branch: Report(branch.name) for branch in plans}, {}
    try:
        for branch in plans:
            ours, theirs = context.Pipe()
            with theirs:
                arguments = branch, sabotage, evidence, theirs
                process = context.Process(target=_work, args=arguments)
                process.start()
            working[ours] = branch, process
        for pipe, (branch, _) in working.items():
            pipe.send(plans[branch])  # Only now, so that they all load at once.
        while working:
            for pipe in wait(list(working)):
                branch, process = working[pipe]
                try:
                    reports[branch] = pipe.recv()
                except EOFError:
                    del working[pipe]
                    pipe.close()
                    process.join()
                    if process.exitcode:
                        what = f"{branch.name}: its run ended with status {process.exitcode}"
                        reports[branch].complaints.append(("error", what))
                yield list(reports.values())
    finally:
        for pipe, (_, process) in working.items():
            process.terminate()
            process.join()
            pipe.close()


@contextmanager
def branch_run(branch, sabotage=None, evidence=None):
    # The disk is simulated, so the real one would only be slower.
    has_room = _MEMORY.is_dir() and shutil.disk_usage(_MEMORY).free > _BYTES_NEEDED
    scratch = TemporaryDirectory(prefix="lendstand-endurance-", dir=_MEMORY if has_room else None)
    with scratch as folder:
        with ExitStack() as running:
            run = BranchRun(World(branch, Path(folder), running, sabotage))
            yield run
        if evidence and run.report.complaints:
            kept = evidence / branch.name.replace("/", "-")
            shutil.rmtree(kept, ignore_errors=True)
            shutil.copytree(folder, kept, ignore=shutil.ignore_patterns("synced", "*.so"))


def _work(branch, sabotage, evidence, pipe):
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    faulthandler.dump_traceback_later(_LONGEST_BETWEEN_AUDITS_SECONDS, exit=True)
    visits = pipe.recv()
    with suppress(KeyboardInterrupt), branch_run(branch, sabotage, evidence) as run:
        report_errors(partial(run.oracle.complain, "error"))
        sys.excepthook = sys.__excepthook__  # An error in the run itself is printed.
        with closing(run.through(visits)) as audits:
            for report in audits:
                pipe.send(report)
                faulthandler.dump_traceback_later(_LONGEST_BETWEEN_AUDITS_SECONDS, exit=True)
                if len(report.complaints) >= (1 if sabotage else _MOST_COMPLAINTS):
                    break
        pipe.send(run.report)
