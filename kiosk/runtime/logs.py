"""The log: standard error, and a file of bounded size."""

import logging
import sys
import threading
import traceback
from logging.handlers import RotatingFileHandler
from pathlib import Path
from types import TracebackType

from drivers.system.locks import is_in_use
from drivers.system.permissions import make_private_folder

log = logging.getLogger(__name__)

LOG_NAME = "lendstand.log"
_FILE_BYTES = 2_000_000
_OLD_FILES = 4
_LONGEST_RECORD = 20_000


class PrivateFormatter(logging.Formatter):
    """Leaves out an exception's own text, which could quote a card number or a PIN."""

    def format(self, record: logging.LogRecord) -> str:
        if record.exc_info and record.exc_info[0]:
            kind, _, stack = record.exc_info
            record.exc_text = "".join(traceback.format_tb(stack)) + kind.__name__
        text, half = super().format(record), _LONGEST_RECORD // 2
        return text if len(text) <= _LONGEST_RECORD else f"{text[:half]} [...] {text[-half:]}"


class _LogFile(RotatingFileHandler):
    def doRollover(self) -> None:  # noqa: N802
        """Waits while a reader has the log open, since Windows would then refuse to rename it."""
        if self.stream:
            self.stream.close()
        self.stream = None
        if not is_in_use(Path(self.baseFilename)):
            super().doRollover()


def start_logging(data_dir: Path, level: str = "info", name: str = LOG_NAME) -> None:
    """Logs to standard error and to a file. If the file cannot be written, the kiosk runs on."""
    # On a full disk, logging's own complaint would quote the exception that was being logged.
    logging.raiseExceptions = False
    _add(logging.StreamHandler(), level)
    sys.excepthook = _log_unexpected
    threading.excepthook = lambda caught: _log_unexpected(
        caught.exc_type, caught.exc_value, caught.exc_traceback
    )
    try:
        make_private_folder(data_dir)
        file = _LogFile(
            data_dir / name, "a", _FILE_BYTES, _OLD_FILES, "utf-8", errors="backslashreplace"
        )
        _add(file, level)
    except OSError as error:
        log.warning("No log can be kept in %s: %s. Check data_dir", data_dir, error.strerror)


def _log_unexpected(
    kind: type[BaseException], error: BaseException | None, stack: TracebackType | None
) -> None:
    log.error("Unexpected error", exc_info=(kind, error or kind(), stack))


def _add(handler: logging.Handler, level: str) -> None:
    handler.setFormatter(PrivateFormatter("%(asctime)s %(levelname)s %(message)s"))
    logging.getLogger().addHandler(handler)
    set_log_level(level)


def set_log_level(level: str) -> None:
    # Other packages' debugging quotes what they carry, so the level is for ours alone.
    for package in ("kiosk", "drivers", "sip_client"):
        logging.getLogger(package).setLevel(level.upper())
