"""Writes the files that make a Debian machine into a locked-down kiosk.

`plan.py` works out and checks what the templates in assets/deploy need, and `files.py` fills them
in. It may use the settings, the drivers' udev matches and the journal's key. It starts nothing.
"""

from kiosk.deploy.files import write_files
from kiosk.deploy.machine import DeployError, Machine
from kiosk.deploy.plan import Plan, make_plan
from kiosk.old_names import keep_old_names

__all__ = ["DeployError", "Machine", "Plan", "make_plan", "write_files"]

keep_old_names(__name__)
