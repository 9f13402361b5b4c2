"""Devices that speak their real bytes on loopback, for the demo and the tests."""

from drivers.simulators.printer import PrinterSimulator, read_job
from drivers.simulators.scanner import ScannerSimulator

__all__ = ["PrinterSimulator", "ScannerSimulator", "read_job"]
