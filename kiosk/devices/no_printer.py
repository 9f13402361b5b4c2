"""The entry for a kiosk with no printer. An ESC/POS printer's settings may stay in the file."""

from kiosk.config.drivers import Driver
from kiosk.devices.escpos_printer import EscPosSettings

DRIVER = Driver(
    title="No printer",
    settings=EscPosSettings,
    unused_keys=("port", "baud", "dots", "code_pages", "ask_status"),
    build=lambda _settings, _context: None,
    check=lambda _settings, _context: "there is no printer",
)
