"""Tells whether a camera's picture has changed, from a copy too coarse to show a face or bars."""

from PIL import Image, ImageChops

Area = tuple[float, float, float, float]
"""Left, top, right and bottom, as shares of the picture's width and height."""

WHOLE: Area = (0, 0, 1, 1)
_COLUMNS, _ROWS = 48, 27
# Of 255. Each cell is the mean of many dots, so a sensor's noise stays far below this.
_LEAST_CHANGE = 14


def coarse(picture: Image.Image) -> Image.Image:
    # Sampling first is several times cheaper than taking the mean of every dot.
    sampled = picture.resize((8 * _COLUMNS, 8 * _ROWS), Image.Resampling.NEAREST)
    return sampled.reduce(8)


def share_changed(before: Image.Image, after: Image.Image, area: Area = WHOLE) -> float:
    """How much of an area, and of the cells around it, differs between two coarse pictures."""
    left, top, right, bottom = area
    cells = (
        max(0, int(left * _COLUMNS) - 1),
        max(0, int(top * _ROWS) - 1),
        min(_COLUMNS, int(right * _COLUMNS) + 2),
        min(_ROWS, int(bottom * _ROWS) + 2),
    )
    counts = ImageChops.difference(before, after).crop(cells).histogram()
    return sum(counts[_LEAST_CHANGE:]) / sum(counts)
