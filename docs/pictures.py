"""Renews the manual's pictures: `python docs/pictures.py DIR`, where the tour saved its own."""

import re
import sys
from pathlib import Path

from PIL import Image

DOCS = Path(__file__).parent
PICTURES = DOCS / "pictures"
# Half the tour's size, in few colours, keeps the repository small and the text legible.
SIZE, COLOURS = (960, 540), 128


def pictures_in_use() -> set[str]:
    """The names of the pictures that the README and the manual show, such as `borrow`."""
    pages = [DOCS.parent / "README.md", *DOCS.rglob("*.md")]
    text = "".join(page.read_text(encoding="utf-8") for page in pages)
    return set(re.findall(r"pictures/([\w-]+)\.png\)", text))


def copy_pictures(tour: Path, target: Path) -> None:
    """Writes a small copy of each picture in use. The tour numbers its files: `08-borrow.png`."""
    saved = {file.stem.partition("-")[2]: file for file in tour.glob("*.png")}
    wanted = pictures_in_use()
    if missing := sorted(wanted - saved.keys()):
        sys.exit(f"The tour in {tour} has no picture named {', '.join(missing)}.")
    for name in wanted:
        with Image.open(saved[name]) as picture:
            small = picture.convert("RGB").resize(SIZE, Image.Resampling.LANCZOS)
        few_colours = small.quantize(COLOURS, Image.Quantize.FASTOCTREE)
        few_colours.save(target / f"{name}.png", optimize=True)


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    from pictures_of_console import take_pictures

    take_pictures(Path(sys.argv[1]))
    copy_pictures(Path(sys.argv[1]), PICTURES)
