"""Carries out a visit's requests in the library system, online or offline, through the journal.

`LibraryService` implements the visit's `Library` interface. It records each change before sending
it, settles those that get no reply, and forwards what was taken offline. This package may use
`journal`, `config`, `runtime`, `circulation` and the SIP client.
"""

from kiosk.old_names import keep_old_names
from kiosk.service.library_service import LibraryService

__all__ = ["LibraryService"]


keep_old_names(__name__)
