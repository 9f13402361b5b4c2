"""zint's labels, tilted and blurred, as a camera's frames through Qt's own video sink."""

import io
import re
from contextlib import closing
from functools import partial
from types import SimpleNamespace

import pytest
from PIL import Image, ImageChops
from PySide6.QtCore import QSize
from PySide6.QtMultimedia import QCameraDevice, QtVideo, QVideoFrame, QVideoFrameFormat, QVideoSink

from drivers import DeviceError
from drivers.scanner import BarcodeRules
from drivers.scanner.camera.decoder import Decoder
from drivers.scanner.camera.scanner import CameraScanner
from drivers.scanner.camera.symbologies import USUAL, ZXING_FORMATS
from drivers.simulators.camera import empty_scene, held_up
from kiosk.demo.camera import SimulatedCamera, yuyv_frame
from kiosk.ui.camera.cameras import Attached, QtStream, best_format, choose
from kiosk.ui.camera.capture import SILENT_SECONDS, Capture
from kiosk.ui.camera.frames import grey_picture
from kiosk.ui.camera.probe import probe
from kiosk.ui.sounds import qt_hushed
from tests.drivers.scanner.labels import label
from tests.support.library import FakeClock

NUMBER = "31234000123456"
Format = QVideoFrameFormat.PixelFormat
# For each symbology: zint's name, what it is given, and what the kiosk should make of that.
LABELS = {
    "codabar": ("CODABAR", f"A{NUMBER}B", NUMBER),
    "code39": ("CODE39", "B-1234567", "B-1234567"),
    "code93": ("CODE93", "B1234567", "B1234567"),
    "code128": ("CODE128", NUMBER, NUMBER),
    "itf": ("C25INTER", NUMBER, NUMBER),
    "telepen": ("TELEPEN", "B123456", "B123456"),
    "telepen_numeric": ("TELEPEN_NUM", "6012345678", "6012345678"),
    "ean": ("EANX", "201234567890", "2012345678903"),
    "qr": ("QRCODE", NUMBER, NUMBER),
    "aztec": ("AZTEC", NUMBER, NUMBER),
    "pdf417": ("PDF417", NUMBER, NUMBER),
    "data_matrix": ("DATAMATRIX", NUMBER, NUMBER),
}


@pytest.fixture
def camera(qapp):
    return SimulatedCamera()


@pytest.mark.parametrize("dark", [False, True], ids=["printed", "dark mode"])
@pytest.mark.parametrize("symbology", ZXING_FORMATS)
def test_each_symbology_is_read_once(camera, monkeypatch, symbology, dark):
    monkeypatch.setattr("drivers.scanner.camera.sightings.WARM_UP", 0)
    name, given, wanted = LABELS[symbology]
    scans, rules = [], BarcodeRules(item_pattern=re.compile(NUMBER))
    scanner = CameraScanner(
        partial(Decoder, rules, {*USUAL, symbology}, 5),
        on_scan=lambda text, _visit: scans.append(text),
        on_several=scans.append,
        on_connected=lambda _connected: None,
    )
    camera.show(held_up(label(name, given), tilt=-4 if dark else 6, blur=1.0, dark=dark))
    with closing(Capture(camera, None, 720, scanner.offer)) as capture:
        capture.watch()
        for _ in range(6):
            camera.send_frame()
            scanner.look()
    assert scans == [wanted]


def frame_of(pixels, size, rows):
    frame = QVideoFrame(QVideoFrameFormat(QSize(*size), pixels))
    frame.map(QVideoFrame.MapMode.WriteOnly)
    dots = rows(frame.bytesPerLine(0))
    frame.bits(0)[: len(dots)] = dots
    frame.unmap()
    return frame


@pytest.fixture
def picture():
    # Of a width that leaves padding at the end of each row.
    return empty_scene().resize((322, 180))


@pytest.mark.parametrize(
    ("name", "layout"),
    [
        *((name, "y") for name in ("NV12", "NV21", "YUV420P", "YUV422P", "YV12", "Y8")),
        *{"YUYV": "y-", "UYVY": "-y"}.items(),
        *((name, "yyy-") for name in ("BGRA8888", "BGRX8888", "RGBA8888", "RGBX8888")),
        *((name, "-yyy") for name in ("ARGB8888", "XRGB8888", "ABGR8888", "XBGR8888")),
    ],
)
def test_each_pixel_format_gives_its_brightness(qapp, picture, name, layout):
    bands = [picture if band == "y" else Image.new("L", picture.size, 255) for band in layout]
    packed = Image.merge(mode := {1: "L", 2: "LA", 4: "RGBA"}[len(bands)], bands)
    frame = frame_of(Format[f"Format_{name}"], picture.size, partial(packed.tobytes, "raw", mode))
    assert grey_picture(frame).tobytes() == picture.tobytes()


def test_motion_jpeg_is_read_and_a_garbled_frame_is_an_error(qapp, picture):
    picture.convert("RGB").save(file := io.BytesIO(), "JPEG", quality=90)
    grey = grey_picture(frame_of(Format.Format_Jpeg, picture.size, lambda _: file.getvalue()))
    assert ImageChops.difference(grey, picture).getextrema()[1] < 8
    with pytest.raises(DeviceError, match="damaged"):
        grey_picture(frame_of(Format.Format_Jpeg, picture.size, lambda _: bytes(99)))


def test_a_rare_format_is_left_to_qt(qapp, picture):
    deep = Image.merge("LA", (picture, picture))
    frame = frame_of(Format.Format_Y16, picture.size, partial(deep.tobytes, "raw", "LA"))
    with qt_hushed():
        assert ImageChops.difference(grey_picture(frame), picture).getextrema()[1] < 3


def test_a_tablets_turned_frame_is_put_upright(qapp, picture):
    frame = yuyv_frame(picture)
    frame.setRotation(QtVideo.Rotation.Clockwise90)
    assert grey_picture(frame).tobytes() == picture.transpose(Image.Transpose.ROTATE_270).tobytes()


@pytest.mark.parametrize(
    ("trouble", "value", "reason"),
    [
        ("is_plugged_in", False, "no camera was found"),
        ("is_busy", True, "Simulated camera: Camera is in use"),
        ("is_frozen", True, "Simulated camera sends no pictures"),
    ],
)
def test_a_camera_in_trouble_is_reported_and_comes_back(camera, trouble, value, reason):
    clock, offered = FakeClock(), []

    def run():
        for _ in range(4):
            clock.advance(SILENT_SECONDS)
            camera.send_frame()
            capture.watch()

    with closing(Capture(camera, None, 720, offered.append, clock.monotonic)) as capture:
        run()
        setattr(camera, trouble, value)
        run()
        assert str(offered[-1]) == reason
        setattr(camera, trouble, not value)
        run()
        assert offered[-1]().size == (1280, 720)
    assert not camera.is_open


def test_a_camera_is_chosen_by_name_or_file_or_else_faces_the_patron(tmp_path):
    back, front = Attached("0", "Rear Camera", True), Attached(str(tmp_path / "video2"), "Webcam")
    (tmp_path / "by-id").symlink_to(front.place)
    assert choose([back, front], None) == choose([back, front], str(tmp_path / "by-id")) == front
    assert choose([back, front], "rear") == back
    with pytest.raises(DeviceError, match=r"no camera is 'Brio', among Rear Camera \(0\), Webcam"):
        choose([back, front], "Brio")


def test_the_format_is_fast_enough_near_the_height_and_cheap():
    def offered(height, pixels, rate):
        size = QSize(height * 16 // 9, height)
        return SimpleNamespace(
            resolution=lambda: size, pixelFormat=lambda: pixels, maxFrameRate=lambda: rate
        )

    plain, slow = offered(720, Format.Format_YUYV, 10), offered(1080, Format.Format_YUYV, 5)
    small, large = (offered(height, Format.Format_Jpeg, 30) for height in (720, 1080))
    assert best_format([small, large, slow, plain], 720) is plain
    assert best_format([small, slow, large, plain], 1080) is large


def test_qts_own_camera_is_started_and_its_error_is_passed_on(qtbot):
    with qt_hushed(), closing(QtStream(QCameraDevice(), 720, sink := QVideoSink())) as stream:
        qtbot.waitUntil(lambda: bool(stream.error))
    assert not sink.videoFrame().isValid()


def test_the_probe_reports_a_picture_or_the_trouble(camera):
    assert probe(camera, None, 720) == {
        "name": "Simulated camera",
        "others": [],
        "size": (1280, 720),
    }
    camera.is_busy = True
    assert probe(camera, None, 720)["error"] == "Simulated camera: Camera is in use"
