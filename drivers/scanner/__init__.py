"""Barcode scanners: from keystrokes or serial bytes to a checked barcode."""

from drivers.scanner.assembler import ScanAssembler
from drivers.scanner.barcodes import Barcode, BarcodeKind, BarcodeRules, CheckDigit
from drivers.scanner.serial_scanner import SerialScanner

__all__ = ["Barcode", "BarcodeKind", "BarcodeRules", "CheckDigit", "ScanAssembler", "SerialScanner"]
