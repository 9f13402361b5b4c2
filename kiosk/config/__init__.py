"""The settings: their model, and how a file is read into it.

`model.py` has every section, and `loading.py` reads a file into it. Each device driver brings its
own keys, through `drivers.py`. This package may use `circulation`, and the values of `drivers` and
`sip_client`.
"""

from kiosk.config.loading import load_settings
from kiosk.config.model import Settings
from kiosk.config.problems import SettingsError
from kiosk.old_names import keep_old_names

__all__ = ["Settings", "SettingsError", "load_settings"]

keep_old_names(__name__)
