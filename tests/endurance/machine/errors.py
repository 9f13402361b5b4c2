"""The kiosk survives an error of its own, but no fault here is an excuse for one."""

import logging
import sys
import threading
import warnings


def report_errors(tell):
    """Gives `tell` the text of each exception that this process logs, or leaves uncaught."""

    class Telling(logging.Handler):
        def emit(self, record):
            if record.exc_info:
                tell(f"{self.format(record)}: {record.exc_info[1]}")

    def log(*exception):
        logging.error("Nothing caught this", exc_info=exception)

    logging.getLogger().addHandler(Telling(logging.ERROR))
    warnings.simplefilter("error", ResourceWarning)  # A handle that only the collector closed.
    sys.excepthook = log
    threading.excepthook = sys.unraisablehook = lambda failure: log(
        failure.exc_type, failure.exc_value, failure.exc_traceback
    )
