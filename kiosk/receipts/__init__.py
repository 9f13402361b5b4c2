"""Receipts and routing slips, from templates that a library can edit."""

from kiosk.receipts.printing import TemplatePrinter, printer_from
from kiosk.receipts.templates import Templates

__all__ = ["TemplatePrinter", "Templates", "printer_from"]
