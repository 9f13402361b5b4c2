"""The library as the kiosk offers it: online or offline, and always through the journal."""

from kiosk.service.service import Service

__all__ = ["Service"]
