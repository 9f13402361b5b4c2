"""The table of drivers. `"rfid.feig"` is what `driver = "feig"` under `[rfid]` selects.

Each line names a `kiosk.config.drivers.Driver`, which is imported only if the settings ask for it.
Another package adds a line of the same form, as an entry point in the group below.
"""

BUILT_IN = {
    "scanner.keyboard": "kiosk.devices.keyboard_scanner:DRIVER",
    "scanner.serial": "kiosk.devices.serial_scanner:DRIVER",
    "scanner.camera": "kiosk.devices.camera_scanner:DRIVER",
    "rfid.feig": "kiosk.devices.feig_pad:DRIVER",
    "rfid.3m": "kiosk.devices.three_m_pad:DRIVER",
    "rfid.pcsc": "kiosk.devices.pcsc_pad:DRIVER",
    "strip.relay": "kiosk.devices.relay_strip:DRIVER",
    "strip.line": "kiosk.devices.line_strip:DRIVER",
    "card_reader.nfc": "kiosk.devices.nfc_card_reader:DRIVER",
    "printer.escpos": "kiosk.devices.escpos_printer:DRIVER",
    "printer.spooler": "kiosk.devices.spooled_printer:DRIVER",
    "printer.none": "kiosk.devices.no_printer:DRIVER",
    "terminal.zvt": "kiosk.devices.zvt_terminal:DRIVER",
    "terminal.stripe": "kiosk.devices.stripe_terminal:DRIVER",
}

ENTRY_POINT_GROUP = "lendstand.drivers"
