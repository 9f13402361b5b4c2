"""What keeps the program running: threads, the clock, the log and systemd's watchdog.

It knows nothing of lending, and may use only the interfaces in `kiosk.circulation.ports`.
"""
