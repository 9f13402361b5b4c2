"""Qt's own thread, as a worker."""

from collections.abc import Callable

from PySide6.QtCore import QObject, Qt, Signal, Slot


class ScreenThread(QObject):
    """Runs jobs on Qt's thread. Make it on that thread; any thread may submit."""

    _submitted = Signal(object)

    def __init__(self) -> None:
        super().__init__()
        self._submitted.connect(self._run, Qt.ConnectionType.QueuedConnection)

    def submit(self, job: Callable[[None], None]) -> None:
        self._submitted.emit(job)

    @Slot(object)
    def _run(self, job: Callable[[None], None]) -> None:
        job(None)
