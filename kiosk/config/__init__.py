"""The settings file."""

from kiosk.config.loading import load_settings
from kiosk.config.model import Settings
from kiosk.config.problems import SettingsError

__all__ = ["Settings", "SettingsError", "load_settings"]
