"""Shows a long job's progress on a terminal, and lets Ctrl-C stop it cleanly."""

import signal
import sys
import threading
import time
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress

import click

from drivers.system.processes import HANG_UP_SIGNALS, STOP_SIGNALS
from kiosk.journal.progress import Progress, Stopped

_QUIET_SECONDS = 0.5
_BAR_WIDTH = 24
_LINE_WIDTH = 79


class _Line:
    """One line on standard error, drawn over and over. A quick job never shows it."""

    def __init__(self, doing: str) -> None:
        self.doing = doing
        self._is_wanted = sys.stderr is not None and sys.stderr.isatty()
        self._shown_from = time.monotonic() + _QUIET_SECONDS
        self._is_drawn = False

    def draw(self, progress: Progress) -> None:
        if self._is_wanted and time.monotonic() >= self._shown_from:
            bar = "#" * (_BAR_WIDTH * progress.percent // 100)
            hint = "Ctrl-C stops it" if progress.can_stop else "Finishing"
            self._is_drawn = True
            self._write(f"{self.doing} [{bar:{_BAR_WIDTH}}] {progress.percent:3}%  {hint}")

    def erase(self) -> None:
        if self._is_drawn:
            self._write("")

    def _write(self, text: str) -> None:
        with suppress(OSError):  # The terminal may have gone.
            click.echo(f"\r{text:{_LINE_WIDTH}}\r", nl=False, err=True)


@contextmanager
def long_job(doing: str, if_stopped: str) -> Iterator[Progress]:
    """Yields the job's `Progress`. A signal stops the job if it still can, with exit status 1.

    The job then has the time to tidy up. A second signal does not wait for that.
    """
    line = _Line(doing)
    progress, signals = Progress(line.draw), []

    def on_signal(number: int, _frame: object) -> None:
        signals.append(number)
        if len(signals) > 1:
            raise KeyboardInterrupt
        if progress.can_stop:
            progress.can_stop = False
            raise Stopped

    try:
        with ExitStack() as afterwards:
            afterwards.callback(line.erase)
            for number in _signals_to_heed():
                afterwards.callback(signal.signal, number, signal.signal(number, on_signal))
            yield progress
    except Stopped:
        click.echo(f"Stopped. {if_stopped}", err=True)
        sys.exit(1)


def _signals_to_heed() -> list[signal.Signals]:
    """Leaves out any that `nohup` or the like has had ignored."""
    if threading.current_thread() is not threading.main_thread():
        return []
    numbers = *STOP_SIGNALS, *HANG_UP_SIGNALS
    return [number for number in numbers if signal.getsignal(number) != signal.SIG_IGN]
