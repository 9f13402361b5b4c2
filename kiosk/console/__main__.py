"""The console's process. Its standard input and output lead to the kiosk that started it."""

import sys

from drivers.system.processes import lower_priority, take_input, take_output

if __name__ == "__main__":
    lower_priority()  # Before the imports: a patron's scan comes first, even while this loads.
    from_kiosk, to_kiosk = take_input(), take_output()

    from kiosk.runtime.loading import load_qt, loading

    with loading():
        load_qt()
        from kiosk.console.server import serve

    sys.exit(serve(from_kiosk, to_kiosk))
