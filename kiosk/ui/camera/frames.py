"""Turns a camera's frame into a grey picture, by taking its brightness as it lies in memory."""

import io

from PIL import Image
from PySide6.QtGui import QImage
from PySide6.QtMultimedia import QVideoFrame, QVideoFrameFormat

from drivers import DeviceError

_Format = QVideoFrameFormat.PixelFormat
# Pillow's names for where the brightness is, in the first plane of each format.
_BRIGHTNESS = {
    _Format.Format_YUYV: "L;16B",
    _Format.Format_UYVY: "L;16",
    _Format.Format_NV12: "L",
    _Format.Format_NV21: "L",
    _Format.Format_YUV420P: "L",
    _Format.Format_YUV422P: "L",
    _Format.Format_YV12: "L",
    _Format.Format_Y8: "L",
}
_COLOURS = {
    _Format.Format_BGRA8888: "BGRX",
    _Format.Format_BGRX8888: "BGRX",
    _Format.Format_RGBA8888: "RGBX",
    _Format.Format_RGBX8888: "RGBX",
    _Format.Format_ARGB8888: "XRGB",
    _Format.Format_XRGB8888: "XRGB",
    _Format.Format_ABGR8888: "XBGR",
    _Format.Format_XBGR8888: "XBGR",
}


def is_cheap(pixels: QVideoFrameFormat.PixelFormat) -> bool:
    return pixels in _BRIGHTNESS


def grey_picture(frame: QVideoFrame) -> Image.Image:
    """The frame, upright. Any thread may call it. Raises `DeviceError`."""
    pixels = frame.pixelFormat()
    if pixels not in (*_BRIGHTNESS, *_COLOURS, _Format.Format_Jpeg):
        return _converted_by_qt(frame)
    if not frame.map(QVideoFrame.MapMode.ReadOnly):
        raise DeviceError("its frames cannot be read")
    try:
        picture = _copied_from(frame)
    except (OSError, ValueError):
        raise DeviceError("its frames are damaged") from None
    finally:
        frame.unmap()
    if frame.surfaceFormat().scanLineDirection() is QVideoFrameFormat.Direction.BottomToTop:
        picture = picture.transpose(Image.Transpose.FLIP_TOP_BOTTOM)
    clockwise = frame.rotation().value
    return picture.rotate(-clockwise, expand=True) if clockwise else picture


def _copied_from(frame: QVideoFrame) -> Image.Image:
    pixels, size = frame.pixelFormat(), (frame.width(), frame.height())
    plane, stride = frame.bits(0), frame.bytesPerLine(0)
    if pixels in _BRIGHTNESS:
        return Image.frombytes("L", size, plane, "raw", _BRIGHTNESS[pixels], stride)
    if pixels in _COLOURS:
        return Image.frombytes("RGB", size, plane, "raw", _COLOURS[pixels], stride).convert("L")
    with Image.open(io.BytesIO(plane), formats=["JPEG"]) as jpeg:
        jpeg.draft("L", jpeg.size)  # So that its colours are never worked out.
        return jpeg.convert("L")


def _converted_by_qt(frame: QVideoFrame) -> Image.Image:
    image = frame.toImage().convertToFormat(QImage.Format.Format_Grayscale8)
    if image.isNull():
        raise DeviceError(f"its frames are of an unknown kind, {frame.pixelFormat().name}")
    size = image.width(), image.height()
    return Image.frombytes("L", size, bytes(image.constBits()), "raw", "L", image.bytesPerLine())
