"""Gathers a serial scanner's characters into scans."""

_SUFFIXES = "\r\n\t"
# Far longer than any barcode, so that what is cut off here still fails as too long.
_LONGEST_KEPT = 256
# A scanner sends a whole barcode in a blink. What is older than this is noise.
_STALE_SECONDS = 1.0


class ScanAssembler:
    """Ends a scan at CR, LF or Tab or, for a scanner that sends none, after `idle_seconds`."""

    def __init__(self, idle_seconds: float | None = None) -> None:
        self._idle_seconds = idle_seconds
        self._pending = ""
        self._last_heard = 0.0

    def feed(self, text: str, now: float) -> list[str]:
        """The scans that this text completes."""
        if self._idle_seconds is None and now - self._last_heard > _STALE_SECONDS:
            self._pending = ""
        self._last_heard = now
        scans = []
        for character in text:
            if character in _SUFFIXES:
                scans += self.finish()
            elif len(self._pending) < _LONGEST_KEPT:
                self._pending += character
        return scans

    def finish(self) -> list[str]:
        """Ends the scan in progress, if there is one. Call it after `idle_seconds` of silence."""
        scan, self._pending = self._pending, ""
        return [scan] if scan.strip(" ") else []
