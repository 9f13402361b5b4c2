"""Copies a kiosk's records and settings into one file, and puts them back.

`make_backup` writes the file, and `checked_backup` checks one and gives a `Restore`. It uses the
journal and the settings. Printing and asking are left to `kiosk.cli.backup`.
"""

from kiosk.backup.errors import BackupError, Refused
from kiosk.backup.making import Backup, make_backup
from kiosk.backup.restoring import Restore, checked_backup

__all__ = ["Backup", "BackupError", "Refused", "Restore", "checked_backup", "make_backup"]
