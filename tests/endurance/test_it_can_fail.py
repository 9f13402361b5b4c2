"""The checks catch a kiosk that breaks a guarantee, and a power cut loses what it should."""

import os
import subprocess
import sys
from random import Random

import pytest

from tests.endurance.leaks import LogReader
from tests.endurance.machine.disk import Disk, compile_library
from tests.endurance.machine.sabotage import Sabotage
from tests.endurance.plan import Branch, Fault, Purpose, Trouble, Visit
from tests.endurance.run import branch_run

BRANCH = Branch("2.00", "strips", pin=False)
WRITING = """
import os
def write(name, text, *, synced):
    with open(name, "a") as file:
        print(text, end="", file=file, flush=True)
        if synced:
            os.fsync(file)
write("kept", "synced", synced=True)
write("emptied", "never synced", synced=False)
write("deleted", "synced", synced=True)
os.fsync(os.open(".", os.O_RDONLY))
write("kept", ", and more", synced=False)
write("unlisted", "synced, but not its name", synced=True)
os.rename("kept", "renamed")
os.unlink("deleted")
"""


def test_a_power_cut_leaves_files_and_names_as_they_were_last_synced(tmp_path):
    disk = Disk(tmp_path)
    environment = os.environ | disk.environment | {"LD_PRELOAD": str(compile_library(tmp_path))}
    subprocess.run([sys.executable, "-c", WRITING], cwd=disk.folder, env=environment, check=True)
    inode = (disk.folder / "renamed").stat().st_ino

    disk.lose_power()

    left = {path.name: path.read_text() for path in disk.folder.iterdir()}
    assert left == {"kept": "synced", "emptied": "", "deleted": "synced"}
    assert (disk.folder / "kept").stat().st_ino == inode


@pytest.mark.timeout(600)  # The first also waits for the kiosk to be imported.
@pytest.mark.parametrize(
    ("sabotage", "purpose", "fault", "failing"),
    [
        (None, Purpose.BORROW, Fault.POWER_CUT, set()),
        (Sabotage.SYNC_OFF, Purpose.BORROW, Fault.POWER_CUT, {"lost"}),
        (Sabotage.SYNC_NORMAL, Purpose.BORROW, Fault.POWER_CUT, {"lost"}),
        (Sabotage.RESEND, Purpose.BORROW, Fault.CUT_AFTER_ACTING, {"twice"}),
        (Sabotage.UNLOCK, Purpose.OVERRIDE, None, {"unlocked"}),
    ],
)
def test_a_broken_guarantee_is_caught(sabotage, purpose, fault, failing):
    troubles = (Trouble(fault, in_mid_request=True, visits=1, seconds=0),) if fault else ()
    with branch_run(BRANCH, sabotage) as run:
        list(run.through([Visit(1, purpose, troubles, Random(0))]))

    assert {check for check, _ in run.report.complaints} == failing, run.report.complaints


@pytest.mark.parametrize(
    ("line", "is_private"),
    [
        ("Signed in C000007", True),
        ("63 AD7391|", True),
        ("Hello, Varga", True),
        ("Entry 7391 needs attention", False),
        ("127.0.0.1:47391 does not answer", False),
    ],
)
def test_private_data_in_a_log_is_found(tmp_path, line, is_private):
    (log := tmp_path / "log").write_text(f"{line}\n")
    assert bool(LogReader(log).new_private_lines()) is is_private
