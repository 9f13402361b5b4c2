"""Thousands of visits with random faults, kills and power cuts."""

import argparse
import sys
import time
from contextlib import closing
from pathlib import Path

from tests.endurance.machine.sabotage import Sabotage
from tests.endurance.plan import BRANCHES, plans
from tests.endurance.run import endure
from tests.endurance.summary import progress, summary

_EVIDENCE = Path("build/endurance")
_SECONDS_BETWEEN_LINES = 60

parser = argparse.ArgumentParser(prog="python -m tests.endurance", description=__doc__)
parser.add_argument("--visits", type=int, default=25_000)
parser.add_argument("--seed", type=int, default=1)
parser.add_argument(
    "--break",
    dest="sabotage",
    type=Sabotage,
    choices=Sabotage,
    help="break a guarantee inside the kiosk, so that the run must fail",
)
asked = parser.parse_args()
if asked.visits < 1:
    parser.error("--visits must be at least 1")

print(f"Seed {asked.seed}, {asked.visits} visits at {len(BRANCHES)} kiosks", flush=True)
began = printed = time.monotonic()
reports, told, is_whole = [], set(), True
with closing(endure(plans(BRANCHES, asked.seed, asked.visits), asked.sabotage, _EVIDENCE)) as run:
    try:
        for reports in run:
            for _, what in {one for report in reports for one in report.complaints} - told:
                print(f"Failed: {what}", flush=True)
            told.update(*(report.complaints for report in reports))
            if (now := time.monotonic()) - printed >= _SECONDS_BETWEEN_LINES:
                print(progress(reports, asked.visits, now - began), flush=True)
                printed = now
    except KeyboardInterrupt:
        is_whole = False
        print("Stopped early. These are the visits that had been audited.")
print(summary(reports, asked.seed))
if told:
    print(f"The journal and the log of each kiosk that failed are in {_EVIDENCE}.")
processor = sum(report.processor_seconds for report in reports)
print(f"It took {time.monotonic() - began:.0f} s, and {processor:.0f} s of processor time.")
sys.exit(bool(told) or not is_whole)
