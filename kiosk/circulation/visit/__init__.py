"""One patron's visit: which screen is up, and what a scan or a touch means there.

It puts together every other part of `circulation`, and only the dispatcher and staff mode use it.
"""

from kiosk.circulation.visit.visit import Visit

__all__ = ["Visit"]
