"""Qt's side of a camera that is the scanner: its frames, and the viewfinder.

Only a kiosk with a camera imports it. `drivers.scanner.camera` reads the barcodes.
"""
