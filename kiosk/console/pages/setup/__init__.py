"""The first run's one-time code, and the steps under /setup, with a module for each."""

from kiosk.console.pages.setup import (
    barcodes,
    devices,
    first_administrator,
    library,
    library_system,
    overview,
    rehearsal,
    staff_card,
)

PAGES = tuple(
    module.pages
    for module in (
        *(first_administrator, overview, library, devices),
        *(library_system, barcodes, rehearsal, staff_card),
    )
)
