"""Receipts and routing slips, from templates that a library can edit.

`contents` gives a template its values, `templates` renders it, `images` draws what a printer has no
font for, and `printing` prints. `preview` tries a template on invented visits. It may use
`kiosk.wording`, the layers below that, and the printer's driver.
"""

from kiosk.receipts.printing import TemplatePrinter, printer_from
from kiosk.receipts.templates import Templates

__all__ = ["TemplatePrinter", "Templates", "printer_from"]
