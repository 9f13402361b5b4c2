"""Which pictures are taken, and how long their files are kept."""

import base64
from io import BytesIO

import pytest
from PIL import Image

from kiosk.config import limits
from kiosk.console.look.decoding import Refusal, decode
from kiosk.console.look.stored_files import StoredFiles
from kiosk.console.look.svg import is_plain_drawing


def picture(kind="PNG", size=(60, 40), colour="black"):
    file = BytesIO()
    Image.new("RGB", size, colour).save(file, kind)
    return file.getvalue()


def svg(inner="", before=""):
    spaces = 'xmlns="http://www.w3.org/2000/svg" xmlns:x="http://www.w3.org/1999/xlink"'
    return f'{before}<svg {spaces} width="8" height="4">{inner}</svg>'.encode()


def embedded(content):
    return f'<image x:href="data:image/png;base64,{base64.b64encode(content).decode()}"/>'


def decoded(folder, content, dots=None):
    (folder / "upload").write_bytes(content)
    return decode(folder / "upload", limits.LOGO_PIXELS, dots)


@pytest.mark.parametrize(
    ("kind", "suffix"), [("PNG", ".png"), ("JPEG", ".jpg"), ("GIF", ".gif"), ("BMP", ".bmp")]
)
def test_a_picture_is_named_for_what_it_holds(tmp_path, kind, suffix):
    result = decoded(tmp_path, picture(kind, (960, 300)))
    assert result.suffix == suffix
    assert Image.open(BytesIO(result.small_png)).size == (480, 150)


def test_a_drawing_is_shown_as_pixels(tmp_path, qapp):
    result = decoded(tmp_path, svg('<rect width="8" height="4" fill="#f00"/>'))
    assert result.suffix == ".svg"
    assert Image.open(BytesIO(result.small_png)).getpixel((9, 9))[:3] == (255, 0, 0)


def test_a_receipts_logo_is_shown_as_it_prints(tmp_path):
    shown = Image.open(BytesIO(decoded(tmp_path, picture(), dots=384).small_png))
    assert (shown.width, shown.getpixel((192, 5)), shown.getpixel((5, 5))) == (384, 0, 255)


@pytest.mark.parametrize(
    ("content", "dots", "refusal"),
    [
        (b"", None, Refusal.NOT_A_PICTURE),
        (b"%PDF-1.7", None, Refusal.NOT_A_PICTURE),
        (picture("TIFF"), None, Refusal.NOT_A_PICTURE),
        (picture()[:-30], None, Refusal.DAMAGED),
        (picture("JPEG", (900, 900))[:4000], None, Refusal.DAMAGED),
        (svg()[:-3], None, Refusal.DAMAGED),
        (picture(size=(5001, 1)), None, Refusal.TOO_LARGE),
        (svg("<script/>"), None, Refusal.NOT_PLAIN),
        (svg(), 384, Refusal.NOT_FOR_PAPER),
        (picture(colour="white"), 384, Refusal.TOO_PALE),
    ],
    ids=lambda value: value if isinstance(value, Refusal) else "",
)
def test_a_bad_file_is_refused_with_its_reason(tmp_path, content, dots, refusal):
    assert decoded(tmp_path, content, dots).refusal is refusal


@pytest.mark.parametrize(
    "content",
    [
        svg("<x:SCRIPT>go()</x:SCRIPT>"),
        svg('<rect onclick="go()"/>'),
        svg("<foreignObject/>"),
        svg('<a href="javascript:go()"/>'),
        svg('<set attributeName="x:href" to="other.png"/>'),
        svg('<image x:href="other.png"/>'),
        svg('<image href="#other"/>'),
        svg('<feImage href="other.png"/>'),
        svg('<use href="other.svg#a"/>'),
        svg('<image href="data:image/png;base64,iVBORw0K/../../other.png"/>'),
        svg(embedded(svg('<image href="other.png"/>'))),
        svg('<rect fill="url( other.svg#a)"/>'),
        svg("<style>@im<!-- -->port 'other.css';</style>"),
        svg(before='<?xml-stylesheet type="text/css" href="other.css"?>'),
        svg("&a;", before='<!DOCTYPE svg [<!ENTITY a SYSTEM "other.txt">]>'),
    ],
)
def test_a_drawing_may_not_run_a_script_or_name_a_file(content):
    assert not is_plain_drawing(content)


def test_what_drawing_programs_write_is_plain():
    inner = f"""<style>.a {{ fill: url("#b") }}</style><use x:href="#a"/>{embedded(picture())}"""
    doctype = '<?xml version="1.0"?><!DOCTYPE svg PUBLIC "-//W3C//DTD SVG 1.1//EN" "svg11.dtd">'
    assert is_plain_drawing(svg(inner, before=doctype))


def test_only_our_files_that_no_settings_name_are_cleared_away(tmp_path):
    files, kept = StoredFiles(tmp_path / "kiosk.toml"), {"files/by-hand.png"}
    for name in ("kiosk.toml", "kiosk.toml.last-good", "kiosk.toml.rejected", "second.toml"):
        kept.add(path := files.keep_picture(name.encode(), ".png"))
        (tmp_path / name).write_text(f'logo = "{path}')
    kept.add(in_use := files.keep_templates({"slip.txt": "In use"}))
    (tmp_path / "files" / "by-hand.png").touch()
    files.keep_picture(b"forgotten", ".png")
    files.keep_templates({"slip.txt": "Forgotten"})

    files.clear_unnamed(f'templates = "{in_use}"')
    assert {f"files/{path.name}" for path in (tmp_path / "files").iterdir()} == kept


def test_nothing_is_cleared_away_while_settings_cannot_be_read(tmp_path):
    files = StoredFiles(tmp_path / "kiosk.toml")
    path = files.keep_picture(b"picture", ".png")
    (tmp_path / "kiosk.toml").write_bytes(b"%PDF-")
    files.clear_unnamed("")
    assert (tmp_path / path).exists()
