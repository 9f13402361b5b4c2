"""Imports what a start does, so that the code it generates is kept before it becomes read-only."""

from importlib import import_module

from kiosk.devices.table import BUILT_IN
from kiosk.runtime.loading import load_qt, loading

if __name__ == "__main__":
    with loading():
        load_qt()
        import_module("kiosk.supervisor.supervisor")
        for place in BUILT_IN.values():
            import_module(place.partition(":")[0])
