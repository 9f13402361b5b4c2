"""Installs, upgrades and rolls back a kiosk. The `install` script at the top starts it.

`bootstrap.py` builds the version, and `installer.py`, in that version, switches the machine to it.
Root never opens the settings or the journal, since the kiosk's user could have put anything there:
`kiosk_user.py` does that, as that user. This package may use `kiosk.deploy` and `kiosk.backup`.
"""
