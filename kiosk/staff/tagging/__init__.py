"""The tagging station: scan a barcode and put the item down, and its tag is written and secured.

`station` decides which tag gets which barcode, `items` keeps the tally, and `listing` asks the
library system about a barcode. The writing itself is in `drivers.rfid.tagging`.
"""
