"""Devices that speak their real bytes on loopback, for the demo and the tests."""

from drivers.simulators.card import CardSimulator
from drivers.simulators.card_terminal import TerminalSimulator
from drivers.simulators.pad import FeigSimulator, SimulatedTag, ThreeMSimulator
from drivers.simulators.printer import PrinterSimulator, read_job
from drivers.simulators.scanner import ScannerSimulator
from drivers.simulators.strip import RelaySimulator

__all__ = [
    "CardSimulator",
    "FeigSimulator",
    "PrinterSimulator",
    "RelaySimulator",
    "ScannerSimulator",
    "SimulatedTag",
    "TerminalSimulator",
    "ThreeMSimulator",
    "read_job",
]
