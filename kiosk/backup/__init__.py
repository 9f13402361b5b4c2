"""Copies a kiosk into one file, and puts it back. Nothing here prints or asks."""

from kiosk.backup.errors import BackupError, Refused
from kiosk.backup.making import Backup, make_backup
from kiosk.backup.restoring import Restore, checked_backup

__all__ = ["Backup", "BackupError", "Refused", "Restore", "checked_backup", "make_backup"]
