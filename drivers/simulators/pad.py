"""RFID readers, and tags to put on them."""

from drivers.simulators.feig import FeigSimulator
from drivers.simulators.reader import ReaderSimulator
from drivers.simulators.tag import SimulatedTag
from drivers.simulators.three_m import ThreeMSimulator

__all__ = ["FeigSimulator", "ReaderSimulator", "SimulatedTag", "ThreeMSimulator"]
