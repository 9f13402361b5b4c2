"""Drivers for the kiosk's devices. Each blocks, with a deadline, and knows no Qt and no SIP."""

from drivers.errors import DeviceError

__all__ = ["DeviceError"]
