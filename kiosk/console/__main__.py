"""The console's process. Its standard input and output lead to the kiosk that started it."""

import os
import sys

if __name__ == "__main__":
    if hasattr(os, "nice"):
        os.nice(10)  # Before the imports: a patron's scan comes first, even while this loads.
    to_kiosk = os.fdopen(os.dup(sys.stdout.fileno()), "wb")
    os.dup2(sys.stderr.fileno(), sys.stdout.fileno())  # So that no stray print reaches the kiosk.

    from kiosk.runtime.loading import load_qt, loading

    with loading():
        load_qt()
        from kiosk.console.server import serve

    sys.exit(serve(sys.stdin.buffer, to_kiosk))
