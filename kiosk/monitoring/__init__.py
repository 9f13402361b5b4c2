"""How the kiosk is: for Prometheus, and in alerts to staff. None of it is about a patron."""

from kiosk.monitoring.monitor import Monitor
from kiosk.monitoring.probe import Probe

__all__ = ["Monitor", "Probe"]
