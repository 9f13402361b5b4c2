"""Runs the kiosk and its console, and starts the kiosk afresh when its settings change.

The console is a process of its own, so that nothing in it can delay a patron. `protocol.py` says
what it may ask, and `agent.py` answers. This package may use `kiosk.app` and all that is beneath.
"""
