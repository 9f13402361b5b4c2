"""Drivers for the kiosk's devices, with a package for each kind and `simulators` for them all.

Each call blocks, with a deadline, and fails with `DeviceError`. The drivers use no Qt, and nothing
of `kiosk` or `sip_client`.
"""

from drivers.errors import DeviceError

__all__ = ["DeviceError"]
