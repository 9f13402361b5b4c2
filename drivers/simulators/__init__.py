"""Devices that speak their real bytes on loopback, for the demo and the tests.

A production run never imports them.
"""

from drivers.simulators.acr1552 import Acr1552Simulator
from drivers.simulators.card import CardSimulator
from drivers.simulators.card_terminal import TerminalSimulator
from drivers.simulators.feig import FeigSimulator
from drivers.simulators.print_head import Paper, Picture, read_job
from drivers.simulators.printer import PrinterSimulator
from drivers.simulators.scanner import ScannerSimulator
from drivers.simulators.strip import RelaySimulator
from drivers.simulators.tag import SimulatedTag
from drivers.simulators.three_m import ThreeMSimulator

__all__ = [
    "Acr1552Simulator",
    "CardSimulator",
    "FeigSimulator",
    "Paper",
    "Picture",
    "PrinterSimulator",
    "RelaySimulator",
    "ScannerSimulator",
    "SimulatedTag",
    "TerminalSimulator",
    "ThreeMSimulator",
    "read_job",
]
