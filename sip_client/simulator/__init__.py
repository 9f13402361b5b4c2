"""A library system that listens on loopback, for the demo and the tests.

It uses `wire` and `model`. A production run never imports it.
"""

from sip_client.simulator.habits import HABITS, Habits
from sip_client.simulator.http_server import HttpSimulator
from sip_client.simulator.library import Library
from sip_client.simulator.policy import Policy
from sip_client.simulator.records import Account, Copy, Fee, Loan
from sip_client.simulator.server import Simulator

__all__ = [
    "HABITS",
    "Account",
    "Copy",
    "Fee",
    "Habits",
    "HttpSimulator",
    "Library",
    "Loan",
    "Policy",
    "Simulator",
]
