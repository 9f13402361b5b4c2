"""Decodes the library's pictures. The settings look only at how each file begins, to start fast."""

from collections.abc import Iterator
from pathlib import Path

from PySide6.QtGui import QImageReader

from kiosk.setup.findings import Finding, failed, ok


def check_pictures(paths: list[Path]) -> Iterator[Finding]:
    damaged = [path for path in paths if not _can_be_shown(path)]
    for path in damaged:
        yield failed("pictures", f"{path} is damaged", "Save or copy it again")
    if not damaged:
        yield ok("pictures", f"{len(paths)} can be shown")


def _can_be_shown(path: Path) -> bool:
    reader = QImageReader(str(path))
    reader.setDecideFormatFromContent(True)
    # An SVG is only parsed: to draw its text, Qt would need a screen.
    return reader.size().isValid() if reader.format() == b"svg" else not reader.read().isNull()
