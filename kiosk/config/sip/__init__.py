"""The `[ils]` section and those within it: how the kiosk talks to the library system.

It uses the rest of `config`, and the profiles of `sip_client`.
"""
