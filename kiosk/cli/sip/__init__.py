"""`lendstand sip`: one exchange with the library system, for setting up and for finding faults.

It uses the settings and `sip_client` directly, and leaves the journal alone.
"""

from kiosk.cli.sip import items, patrons, server  # Importing them adds their commands.
from kiosk.cli.sip.operation import sip

__all__ = ["items", "patrons", "server", "sip"]
