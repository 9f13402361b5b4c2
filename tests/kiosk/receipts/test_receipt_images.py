from concurrent.futures import ThreadPoolExecutor
from datetime import datetime
from functools import reduce
from operator import or_

import pytest
from PIL import Image

from drivers.printer import Bitmap, EscPosPrinter, Line
from drivers.simulators import Picture, PrinterSimulator, read_job
from kiosk.circulation.model.receipt import Receipt
from kiosk.config import SettingsError, load_settings
from kiosk.devices.escpos_printer import EscPosSettings
from kiosk.receipts import printer_from
from kiosk.receipts.images import QtTypesetter, load_logo
from kiosk.wording import Formats
from tests.support.library import write_settings

DOTS = 384
ARABIC, HINDI, CHINESE = "مكتبة المدينة", "हिन्दी साहित्य", "港の灯"


@pytest.fixture
def typeset(qapp):
    return QtTypesetter(DOTS, 32)


def inked_columns(bitmap):
    """A 1 for each column of the paper with any black in it."""
    ink = reduce(or_, (int.from_bytes(row.ljust(DOTS // 8, b"\0")) for row in bitmap.rows))
    return f"{ink:0{DOTS}b}"


def edges(bitmap):
    """The white on the left and on the right."""
    columns = inked_columns(bitmap)
    return columns.index("1"), columns[::-1].index("1")


def width(bitmap):
    return DOTS - sum(edges(bitmap))


def black(*bitmaps):
    return sum(int.from_bytes(row).bit_count() for bitmap in bitmaps for row in bitmap.rows)


@pytest.mark.parametrize(
    ("text", "as_image"),
    [
        ("Niño “quoted” – so\u200e", False),
        *((text, True) for text in (ARABIC, HINDI, CHINESE, "Гавань", "שלום", "한강", "Việt")),
    ],
)
def test_only_what_the_code_pages_lack_is_an_image(typeset, text, as_image):
    printer = EscPosPrinter("/unused", columns=32, code_pages={"CP437": 0}, typesetter=typeset)
    around = Line("Plain", centered=True)
    ((before, line, after),) = read_job(printer.render([around, Line(text), around]))
    assert (before, isinstance(line, Picture), after) == (around, as_image, around)
    assert "?" not in line.text


@pytest.mark.parametrize("word", [ARABIC + " ", HINDI + " ", CHINESE, "Ж", "﷽"])
@pytest.mark.parametrize("large", [False, True])
def test_long_text_is_wrapped_and_nothing_is_clipped(typeset, word, large):
    bitmaps = typeset(Line("  " + word * 30, large=large))
    assert len(bitmaps) > 1
    for bitmap in bitmaps:
        assert {len(row) for row in bitmap.rows} == {DOTS // 8}
        assert min(edges(bitmap)) > 0
        assert not any(bitmap.rows[0] + bitmap.rows[-1])
    one = typeset(Line("  " + word, large=large))
    assert black(*bitmaps) == pytest.approx(30 * black(*one), rel=0.1)


def test_letters_are_shaped(typeset):
    (joined,), (apart,) = typeset(Line("ببببب")), typeset(Line("\u200c".join("ببببب")))
    assert "0" not in inked_columns(joined).strip("0")
    assert width(joined) < width(apart)
    (conjunct,), (spelt_out,) = typeset(Line("क्ष")), typeset(Line("क्\u200cष"))
    assert width(conjunct) < width(spelt_out)


def test_right_to_left_text_begins_on_the_right(typeset):
    (word,), (more,) = typeset(Line("שלום")), typeset(Line("שלום ......... i"))
    right_end = Bitmap(tuple(row[-(width(word) // 8 + 1) :] for row in more.rows))
    assert black(right_end) == pytest.approx(black(word), rel=0.1)


def test_styles_and_indents_are_kept(typeset):
    (plain,) = typeset(Line(CHINESE))
    assert black(*typeset(Line(CHINESE, bold=True))) > 1.2 * black(plain)
    assert width(*typeset(Line(CHINESE, large=True))) == pytest.approx(2 * width(plain), abs=4)
    left, right = edges(*typeset(Line(CHINESE, centered=True)))
    assert abs(left - right) <= 1
    assert edges(*typeset(Line("  " + CHINESE)))[0] == edges(plain)[0] + 24
    assert edges(*typeset(Line("  " + ARABIC)))[1] == edges(plain)[0] + 24


@pytest.mark.parametrize(
    ("settings", "dots"),
    [({}, 384), ({"columns": 42}, 504), ({"columns": 64}, 576), ({"dots": 420}, 416)],
)
def test_the_width_of_images(settings, dots):
    assert EscPosSettings(port="/dev/usb/lp0", **settings).image_width == dots


def test_a_logo_is_fitted_and_dithered_and_its_clear_parts_are_white(tmp_path):
    image = Image.new("RGBA", (2 * DOTS, 200), (0, 0, 0, 0))
    image.paste((128, 128, 128, 255), (0, 0, DOTS, 200))
    image.save(tmp_path / "logo.png")
    logo = load_logo(tmp_path / "logo.png", DOTS)
    assert edges(logo) == (0, DOTS // 2)
    assert black(logo) == pytest.approx(DOTS // 2 * 100 / 2, rel=0.05)


@pytest.mark.parametrize("content", [b"", b"not an image", b"<svg></svg>", b"GIF89a\x10\0\x10\0"])
def test_a_bad_logo_is_a_settings_error(tmp_path, content):
    (tmp_path / "logo.png").write_bytes(content)
    with pytest.raises(SettingsError, match=r"logo\.png: is not a whole PNG.*receipts\.logo"):
        load_logo(tmp_path / "logo.png", DOTS)


def test_a_white_logo_is_a_settings_error(tmp_path):
    Image.new("RGB", (50, 50), "white").save(tmp_path / "logo.png")
    with pytest.raises(SettingsError, match="too pale"):
        load_logo(tmp_path / "logo.png", DOTS)


def test_from_settings_to_paper_on_another_thread(typeset, server, tmp_path):
    Image.new("RGB", (64, 20), "black").save(tmp_path / "logo.jpg")
    with PrinterSimulator() as device, ThreadPoolExecutor() as thread:
        more = f'[printer]\nport = "{device.port}"\n[receipts]\nlogo = "logo.jpg"'
        settings = load_settings(write_settings(tmp_path, server, more))
        printer = printer_from(settings, Formats(datetime.now))
        receipt = Receipt(library_name=ARABIC, card_numbers=(), rows=())
        thread.submit(printer.print_receipt, receipt).result()
    ((picture, *text),) = device.papers
    assert {row.rstrip(b"\0") for row in picture.bitmap.rows[:20]} == {bytes(20) + b"\xff" * 8}
    (heading,) = typeset(Line(ARABIC, large=True, centered=True))
    assert black(picture.bitmap) == pytest.approx(64 * 20 + black(heading), abs=5)
    assert text[-1].text == "Thank you!"
