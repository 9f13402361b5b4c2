"""The real kiosk and drivers, on a simulated library system and simulated devices.

`world` starts the simulators, `panel` is the interactive demo and `tour` the scripted one. It may
use `kiosk.app` and all below it. A production run never imports it.
"""

from kiosk.old_names import keep_old_names

keep_old_names(__name__)
