"""Barcode scanners: from serial bytes to a scan, and from a scan to a checked barcode.

It uses the shared modules of `drivers`, and no other kind of device.
"""

from drivers.scanner.barcodes import Barcode, BarcodeKind, BarcodeRules, CheckDigit
from drivers.scanner.serial_scanner import SerialScanner

__all__ = ["Barcode", "BarcodeKind", "BarcodeRules", "CheckDigit", "SerialScanner"]
