"""What a visit needs from outside, as interfaces: the library, payments, receipts and the time.

`kiosk.app` supplies the real ones. This package may use only `model`.
"""
