"""Helps a librarian to write the settings, and to find what is wrong with them.

`interview` is `lendstand init`. The checks and the `rehearsal` are `lendstand doctor`, and each
yields findings. The console's first run uses those too, with `unfinished` and `device_search`.
It may use `kiosk.app` and the layers below that, but no simulator.
"""
