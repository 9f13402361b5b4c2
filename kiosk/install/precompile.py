"""Imports what a start does, so that the code it generates is kept before it becomes read-only."""

from importlib import import_module

from kiosk.runtime.loading import load_qt, loading

if __name__ == "__main__":
    with loading():
        load_qt()
        import_module("kiosk.supervisor.supervisor")
        from kiosk.config.drivers import built_in_names, find_driver
        from kiosk.config.model import DEVICE_SECTIONS

        for kind in DEVICE_SECTIONS:
            for name in built_in_names(kind):
                find_driver(kind, name)
