"""The ACS ACR1552U, which reads one ISO 15693 tag at a time through PC/SC.

`reader` speaks to the tag, in frames that `transparent` wraps in APDUs. A `Slot` carries those:
either the system's PC/SC service, by way of `pyscard_process`, or a simulator's socket.
"""

from drivers.rfid.pcsc.problems import PcscError, Problem
from drivers.rfid.pcsc.reader import PcscReader
from drivers.rfid.pcsc.service_slot import ServiceSlot
from drivers.rfid.pcsc.slot import VirtualSlot

__all__ = ["PcscError", "PcscReader", "Problem", "ServiceSlot", "VirtualSlot"]
