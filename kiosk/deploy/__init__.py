"""The files that make a Debian machine into a locked-down kiosk."""

from kiosk.deploy.files import write_files
from kiosk.deploy.plan import Plan, make_plan
from kiosk.deploy.terminal import DeployError, Terminal

__all__ = ["DeployError", "Plan", "Terminal", "make_plan", "write_files"]
