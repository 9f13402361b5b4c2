"""Checks for `doctor` that suit any driver of one kind."""

from contextlib import closing

from drivers.printer import Printer, PrinterState
from kiosk.config.device_sections import PrinterSection, RfidSection, StripSection, TerminalSection
from kiosk.config.drivers import DriverContext, ignore


def check_pad(settings: RfidSection, _context: DriverContext) -> str:
    with closing(settings.pad(on_tags=ignore, on_connected=ignore)) as pad:
        return pad.check()


def check_strip_unit(settings: StripSection, _context: DriverContext) -> str:
    with closing(settings.unit()) as unit:
        return unit.check()


def check_card_terminal(settings: TerminalSection, context: DriverContext) -> str:
    from kiosk.payments.terminal import check_built_terminal  # This loads the journal.

    return check_built_terminal(settings.table_entry.build(settings, context))


def printer_state(settings: PrinterSection, context: DriverContext) -> PrinterState:
    """Asks the printer how it is. Raises `DeviceError`, with the cause, if it cannot be reached."""
    printer: Printer = settings.table_entry.build(settings, context)
    with closing(printer):
        state = printer.status()
        if state is PrinterState.UNREACHABLE:
            printer.check()
    return state
