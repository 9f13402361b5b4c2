"""Files that ship with the kiosk: icons, sounds, translations and receipt templates."""

from pathlib import Path

ASSETS = Path(__file__).parent
