"""Looks at a camera's newest frame on a thread of its own, as often as is worthwhile.

A frame is held only until the next arrives. None is written anywhere, or logged.
"""

import logging
import math
import threading
import time
from collections.abc import Callable

from PIL import Image

from drivers.errors import DeviceError
from drivers.scanner.camera.decoder import Decoder
from drivers.scanner.camera.motion import coarse, share_changed
from drivers.scanner.camera.sightings import Sightings

log = logging.getLogger(__name__)

Frame = Callable[[], Image.Image]
"""Gives a frame's picture in grey, or raises `DeviceError`. Most frames are never asked."""

ACTIVE_SECONDS = 0.1
IDLE_SECONDS = 0.25
# With nobody there, pictures are only compared. This is for what creeps in unnoticed.
_IDLE_DECODE_SECONDS = 2.0
_AWAKE_SECONDS = 5.0
_MOTION_SHARE = 0.01
# A busy USB garbles a frame now and then.
_MOST_FAILURES = 10
_STOP_SECONDS = 2.0


class CameraScanner:
    """Reports each barcode with the number of the visit during which its frame arrived."""

    def __init__(
        self,
        make_decoder: Callable[[], Decoder],
        *,
        on_scan: Callable[[str, int], None],
        on_several: Callable[[int], None],
        on_connected: Callable[[bool], None],
        monotonic: Callable[[], float] = time.monotonic,
    ) -> None:
        self.on_picture: Callable[[Image.Image | None], None] = lambda _picture: None
        """For a viewfinder: gets each picture that is read, and None when the camera is lost."""
        self.on_taken: Callable[[], None] = lambda: None
        """For a beep: called when one of the library's barcodes is taken."""
        self._make_decoder = make_decoder
        self._decoder: Decoder | None = None
        self._on_scan = on_scan
        self._on_several = on_several
        self._on_connected = on_connected
        self._monotonic = monotonic
        self._sightings = Sightings()
        self._visit = self._visit_looked_at = 0
        self._is_in_use = False
        self._newest: tuple[Frame | DeviceError, int] | None = None
        self._arrived = threading.Condition()
        self._is_connected: bool | None = None
        self._scene: Image.Image | None = None
        self._moved_at = self._decoded_at = -math.inf
        self._inverts = False
        self._failures = 0
        self._stopping = threading.Event()
        self._thread = threading.Thread(target=self._run, name="scanner", daemon=True)

    def start(self) -> None:
        self._thread.start()

    def stop(self) -> None:
        with self._arrived:
            self._stopping.set()
            self._arrived.notify()
        self._thread.join(_STOP_SECONDS)
        self._newest = None

    def follow(self, visit: int, *, is_in_use: bool) -> None:
        """Says which visit is on the screen, and whether anybody has begun it."""
        self._visit, self._is_in_use = visit, is_in_use

    def offer(self, frame: Frame | DeviceError) -> None:
        """Takes the newest frame in place of any that waits, or the reason why none will come."""
        with self._arrived:
            self._newest = frame, self._visit
            self._arrived.notify()

    def look(self) -> float:
        """Deals with the frame that waits, if one does. Returns the seconds until the next look."""
        with self._arrived:
            newest, self._newest = self._newest, None
        if newest is None:
            return 0.0
        frame, visit = newest
        try:
            self._decoder = self._decoder or self._make_decoder()
            if isinstance(frame, DeviceError):
                self._lose(frame)
                return IDLE_SECONDS
            picture = frame()
        except DeviceError as error:
            self._failures += 1
            if self._decoder and self._failures < _MOST_FAILURES:
                return ACTIVE_SECONDS
            self._lose(error)
            return _IDLE_DECODE_SECONDS
        self._failures = 0
        return self._look_at(picture, visit, self._decoder)

    def _run(self) -> None:
        while not self._stopping.is_set():
            with self._arrived:
                self._arrived.wait_for(lambda: self._newest or self._stopping.is_set())
            began = time.monotonic()
            try:
                pause = self.look()
            except Exception as error:
                # Without its text, which could quote what was read.
                self._lose(DeviceError(f"a picture could not be read ({type(error).__name__})"))
                pause = _IDLE_DECODE_SECONDS
            # A slow machine looks less often, and keeps a third of the core for the rest.
            spent = time.monotonic() - began
            self._stopping.wait(max(pause - spent, spent / 2))

    def _look_at(self, picture: Image.Image, visit: int, decoder: Decoder) -> float:
        now, before, sightings = self._monotonic(), self._scene, self._sightings
        self._scene = scene = coarse(picture)
        if before is None or share_changed(before, scene) >= _MOTION_SHARE:
            self._moved_at = now
        is_active = self._is_in_use or sightings.is_undecided or not sightings.is_ready
        is_active |= now - self._moved_at < _AWAKE_SECONDS
        if not is_active and now - self._decoded_at < _IDLE_DECODE_SECONDS:
            return IDLE_SECONDS
        self._decoded_at = now
        if sightings.is_ready:
            self.on_picture(picture)
        if visit != self._visit_looked_at:
            self._visit_looked_at = visit
            sightings.visit_changed()
        self._inverts = not self._inverts
        verdict = sightings.note(decoder.read(picture, inverted=self._inverts), scene)
        if sightings.is_ready and not self._is_connected:
            self._is_connected = True
            self._on_connected(True)
        if any(code.is_ours for code in verdict.taken):
            self.on_taken()
        for code in verdict.taken:
            self._on_scan(code.text, visit)
        if verdict.is_crowded:
            self._on_several(visit)
        return ACTIVE_SECONDS if is_active else IDLE_SECONDS

    def _lose(self, error: DeviceError) -> None:
        self._scene = None
        self._sightings.camera_started()
        if self._is_connected is not False:
            self._is_connected = False
            log.warning("The camera is not available: %s", error)
            self.on_picture(None)
            self._on_connected(False)
