"""Makes a process's imports quicker."""

import builtins
import gc
from collections.abc import Iterator
from contextlib import contextmanager
from importlib import import_module

from kiosk.runtime.generated_code import GENERATED_CODE


@contextmanager
def loading() -> Iterator[None]:
    """Pauses the garbage collector while long-lived objects are made, and then exempts them."""
    gc.disable()
    try:
        with GENERATED_CODE.reused():
            yield
    finally:
        gc.freeze()
        gc.enable()


def load_qt() -> None:
    """Imports PySide without its import hook. Call it before anything else imports PySide.

    The hook would read each later module's source. It serves only `from __feature__ import ...`,
    which we never use.
    """
    unhooked = builtins.__import__
    import_module("PySide6.QtCore")
    builtins.__import__ = unhooked
