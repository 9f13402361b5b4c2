"""Desensitizers and resensitizers for security strips, worked by a timed contact.

It uses the shared modules of `drivers`, and no other kind of device.
"""

from drivers.strip.lines import ControlLines
from drivers.strip.relay import RelayBoard
from drivers.strip.unit import PulseUncertain, StripUnit

__all__ = ["ControlLines", "PulseUncertain", "RelayBoard", "StripUnit"]
