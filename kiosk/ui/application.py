"""Starts Qt, and runs it until the kiosk is told to stop."""

import logging
import os
import signal
import socket
from pathlib import Path

from PySide6.QtCore import QLibraryInfo, QSocketNotifier
from PySide6.QtGui import QFont, QGuiApplication

from drivers.system.desktop import FONT_SUBSTITUTES, prepare_for_qt
from drivers.system.processes import STOP_SIGNALS
from kiosk.ui.display import check_display

log = logging.getLogger(__name__)


def start_qt() -> QGuiApplication:
    if isinstance(running := QGuiApplication.instance(), QGuiApplication):
        return running
    check_display(Path(QLibraryInfo.path(QLibraryInfo.LibraryPath.PluginsPath)))
    # Screen readers and test robots may arrive after the kiosk has started.
    os.environ.setdefault("QT_LINUX_ACCESSIBILITY_ALWAYS_ON", "1")
    # Qt would wait 5 ms for more changes before each frame. A view brings all of its own at once.
    os.environ.setdefault("QT_QPA_UPDATE_IDLE_TIME", "0")
    prepare_for_qt()
    application = QGuiApplication(["lendstand"])
    for family, substitutes in FONT_SUBSTITUTES.items():
        QFont.insertSubstitutions(family, substitutes)
    return application


def run_until_stopped(application: QGuiApplication) -> int:
    """Returns after SIGINT or SIGTERM, on staff's Exit, or when the demo's window closes."""
    # The signal goes through a socket, which wakes Qt, and keeps one that comes ahead of `exec`.
    listening, signalling = socket.socketpair()
    with listening, signalling:
        signalling.setblocking(False)
        notifier = QSocketNotifier(listening.fileno(), QSocketNotifier.Type.Read)
        notifier.activated.connect(lambda: application.exit())
        signal.set_wakeup_fd(signalling.fileno())
        for number in STOP_SIGNALS:
            signal.signal(number, lambda *_: None)
        log.info("The kiosk is running")
        code = application.exec()
        signal.set_wakeup_fd(-1)
        notifier.setEnabled(False)
    return code
