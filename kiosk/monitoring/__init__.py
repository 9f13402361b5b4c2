"""Reports the kiosk's health to Prometheus, and sends alerts to staff.

`Probe` reads a `Condition`, `alert_causes` says what is wrong in it, `incidents` decides when staff
are told, and `alerting` sends that through the `channels`. `Monitor` runs them. Nothing here is
about a patron. It may use `kiosk.mail` and the layers below that.
"""

from kiosk.monitoring.monitor import Monitor
from kiosk.monitoring.probe import Probe
from kiosk.old_names import keep_old_names

__all__ = ["Monitor", "Probe"]

keep_old_names(__name__)
