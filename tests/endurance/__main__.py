"""Thousands of visits with random faults: `python -m tests.endurance [--visits N] [--seed S]`."""

import argparse
import sys
import time

from tests.endurance.run import endure
from tests.endurance.summary import summary

parser = argparse.ArgumentParser(prog="python -m tests.endurance", description=__doc__)
parser.add_argument("--visits", type=int, default=5000)
parser.add_argument("--seed", type=int, default=1)
asked = parser.parse_args()
if asked.visits < 1:
    parser.error("--visits must be at least 1")

print(f"Seed {asked.seed}", flush=True)
began = time.monotonic()
reports = endure(asked.visits, asked.seed)
print(summary(reports, asked.seed))
print(f"It took {time.monotonic() - began:.0f} s.")
sys.exit(any(report.complaints for report in reports))
