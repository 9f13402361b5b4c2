"""A library system that listens on loopback, for the demo and the tests."""

from sip_client.simulator.library import Account, Copy, Library, Loan
from sip_client.simulator.responder import Policy
from sip_client.simulator.server import Simulator

__all__ = ["Account", "Copy", "Library", "Loan", "Policy", "Simulator"]
