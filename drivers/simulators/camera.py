"""Draws what a kiosk's camera sees: a room, and a label that is held up in it."""

from functools import cache

from PIL import Image, ImageDraw, ImageFilter, ImageOps

from drivers.extras import import_extra

_SIZE = (1280, 720)
_MARGIN = 70


@cache
def empty_scene() -> Image.Image:
    """Shelves, out of focus."""
    room = Image.new("L", (_SIZE[0] // 8, _SIZE[1] // 8), 176)
    draw = ImageDraw.Draw(room)
    for shelf in range(4, room.height, 29):
        for number, left in enumerate(range(0, room.width, 6)):
            shade = (number * 37 + shelf * 11) % 60
            draw.rectangle((left, shelf + shade % 7, left + 4, shelf + 22), fill=96 + shade)
    return room.filter(ImageFilter.GaussianBlur(1)).resize(_SIZE, Image.Resampling.BICUBIC)


def held_up(
    label: Image.Image,
    *,
    tilt: float = 4,
    blur: float = 0.8,
    dark: bool = False,
    centre: tuple[int, int] = (640, 360),
    before: Image.Image | None = None,
) -> Image.Image:
    """A label in front of the room, or of `before`. If `dark`, it is a phone in dark mode."""
    card = ImageOps.expand(label.convert("L"), _MARGIN, 255)
    card = ImageOps.invert(card) if dark else card
    card = card.point(lambda shade: 35 + shade * 3 // 4)  # No ink is black, and no paper white.
    outline = Image.new("L", card.size)
    ImageDraw.Draw(outline).rounded_rectangle((0, 0, *card.size), 30, fill=255)
    card, outline = (
        part.rotate(tilt, Image.Resampling.BILINEAR, expand=True) for part in (card, outline)
    )
    scene = (before or empty_scene()).copy()
    corner = centre[0] - card.width // 2, centre[1] - card.height // 2
    scene.paste(card.filter(ImageFilter.GaussianBlur(blur)), corner, outline)
    return scene


def label_for(barcode: str) -> Image.Image:
    """A Code 128 label. Raises `MissingExtra`."""
    zxing = import_extra("zxingcpp", "camera")
    dots = memoryview(zxing.create_barcode(barcode, zxing.BarcodeFormat.Code128).to_image(scale=4))
    assert dots.shape is not None
    return Image.frombytes("L", (dots.shape[1], dots.shape[0]), dots.tobytes())
