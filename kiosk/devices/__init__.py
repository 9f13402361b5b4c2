"""The kiosk's drivers: one module for each, and one line for each in `table.py`.

A driver's module says what its settings are, how it is built, how `doctor` checks it and what udev
is to match. The bytes on the wire are left to the top-level `drivers` package. `running.py` runs
the devices that the settings name. See docs/developers/adding-a-driver.md.

This package may use `drivers`, `kiosk.config` and the layers in between. A driver's module is
imported whenever a settings file names it, so it loads slow libraries and Qt only in its functions.
"""
