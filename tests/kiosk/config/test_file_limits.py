"""The limits on the files that people give us, and the advice for one that is wrong."""

import base64
import struct
import zlib
from datetime import datetime
from io import BytesIO
from pathlib import Path

import pytest
from PIL import Image

from kiosk.config import SettingsError, limits, load_settings
from kiosk.receipts.images import load_logo
from kiosk.receipts.printing import templates_from
from kiosk.service.block_lists.reading import read_block_list
from kiosk.setup.local_checks import check_settings
from kiosk.setup.settings_file import settings_text
from kiosk.wording import Formats

LEAST = '[ils]\nhost = "localhost"\nport = 1\n'


@pytest.fixture
def load(tmp_path):
    def run(text):
        (path := tmp_path / "kiosk.toml").write_text(text, encoding="utf-8")
        return load_settings(path)

    return run


@pytest.fixture
def adopt(load):
    def run():
        settings = load(LEAST + '[receipts]\ntemplates = "."')
        return templates_from(settings, Formats.of(settings, datetime.now))

    return run


def just_past(limit, path, start=b""):
    """Makes a file that takes up no room."""
    with path.open("wb") as file:
        file.write(start)
        file.truncate(limit.size + 1)
    return f"more than {limit.megabytes} MB, the limit for {limit.kind}"


def picture_claiming(kind, width, height):
    """A tiny picture, with another size in its header."""
    Image.new("RGB", (3, 5)).save(file := BytesIO(), kind)
    shape = {"PNG": ">II", "JPEG": ">HH", "GIF": "<HH", "BMP": "<ii"}[kind]
    order = -1 if kind == "JPEG" else 1
    old, new = (struct.pack(shape, *size[::order]) for size in ((3, 5), (width, height)))
    data = file.getvalue().replace(old, new)
    return data[:29] + zlib.crc32(data[12:29]).to_bytes(4) + data[33:] if kind == "PNG" else data


@pytest.mark.parametrize(
    ("limit", "start", "read"),
    [
        (limits.SETTINGS, b"", load_settings),
        (limits.BLOCK_LIST, b"", read_block_list),
        (limits.SPREADSHEET, b"PK\x03\x04", read_block_list),
    ],
)
def test_a_file_past_its_limit_is_refused(limit, start, read, tmp_path):
    with pytest.raises(SettingsError, match=just_past(limit, tmp_path / "huge", start)):
        read(tmp_path / "huge")


@pytest.mark.parametrize(
    ("limit", "name", "start", "setting"),
    [
        (limits.KEY, "huge", b"", 'password_file = "huge"'),
        (limits.KEY, "huge", b"", 'ca_file = "huge"'),
        (limits.KEY, "huge", b"", '[journal]\nkey_file = "huge"'),
        (limits.PICTURE, "huge", b"\x89PNG", '[screen]\npictures = "huge"'),
        (limits.PICTURE, "huge", b"\x89PNG", '[receipts]\nlogo = "huge"'),
        (limits.DRAWING, "huge", b"<svg>", '[screen]\nlogo = "huge"'),
        (limits.TRANSLATION, "lendstand_cy.qm", b"", '[screen]\ntranslations = "."'),
    ],
)
def test_so_is_one_that_the_settings_name(limit, name, start, setting, load, tmp_path):
    with pytest.raises(SettingsError, match=just_past(limit, tmp_path / name, start)):
        load(LEAST + setting)


def test_so_is_a_file_with_no_end(load):
    with pytest.raises(SettingsError, match="the limit for a settings file"):
        load_settings(Path("/dev/zero"))
    with pytest.raises(SettingsError, match="the limit for a password"):
        load(LEAST + 'password_file = "/dev/zero"')


def test_the_manual_states_every_limit():
    page = (Path(__file__).parents[3] / "docs/it/settings.md").read_text(encoding="utf-8")
    for limit in vars(limits).values():
        if isinstance(limit, limits.Limit):
            assert f"| {limit.kind[0].upper()}{limit.kind[1:]} | {limit.megabytes} MB" in page
        elif isinstance(limit, limits.PixelLimit):
            assert f"{limit.side:,} pixels a side and {limit.megapixels} megapixels" in page


@pytest.mark.parametrize("kind", ["PNG", "JPEG", "GIF", "BMP"])
@pytest.mark.parametrize("size", [(7000, 100), (20_000, 20_000), (4500, 4500)])
def test_a_logo_that_unpacks_to_a_huge_one_is_refused(kind, size, load, tmp_path):
    (logo := tmp_path / "logo").write_bytes(picture_claiming(kind, *size))
    limit = "the limit for a logo is 5,000 pixels a side and 16 megapixels"
    for section in ("screen", "receipts"):
        with pytest.raises(SettingsError, match=f"{section}.logo: .*{limit}"):
            load(f'{LEAST}[{section}]\nlogo = "logo"')
    with pytest.raises(SettingsError, match=limit):
        load_logo(logo, 384)


def test_a_photograph_is_within_the_limit_and_a_huge_one_inside_an_svg_is_not(load, tmp_path):
    picture, settings = tmp_path / "picture", LEAST + '[screen]\npictures = "picture"'
    picture.write_bytes(picture_claiming("JPEG", 6000, 4000))
    assert load(settings).screen.pictures == (picture,)
    inner = base64.encodebytes(picture_claiming("PNG", 9000, 9000))
    picture.write_bytes(b'<svg><image href="data:image/png;base64,%s"/></svg>' % inner)
    with pytest.raises(SettingsError, match="is 9,000 by 9,000 pixels"):
        load(settings)


@pytest.mark.parametrize(
    ("name", "content", "problem"),
    [
        ("receipt.txt", b"", "is empty, so the paper would be blank"),
        ("slip.txt", b"\xef\xbb\xbf\r\n", "is empty"),
        ("receipt.txt", b"{# To do #}", "prints nothing"),
        ("receipt.txt", b"{\\rtf1\\ansi Thank you}", r"rich text \(RTF\).*Save it as plain text"),
        ("receipt.txt", b"PK\x03\x04", "an office document"),
        ("receipt.txt", b"<!DOCTYPE html><p>Thank you", "is a web page"),
        ("receipt.txt.txt", b"Thank you", "is not read.*named receipt.txt"),
        ("Slip.rtf", b"Thank you", "is not read.*named slip.txt"),
        ("receipt.txt", b"{{ '-' * 10 ** 10 }}", "line 1: prints more than 5 MB"),
        ("slip.txt", b"{% for _ in range(99999) %}{{ rule * 9 }}{% endfor %}", "more than 5 MB"),
    ],
)
def test_a_template_that_would_spoil_the_paper_is_refused(name, content, problem, adopt, tmp_path):
    (tmp_path / name).write_bytes(content)
    with pytest.raises(SettingsError, match=problem):
        adopt()


def test_doctor_checks_templates_where_there_is_no_printer(load, tmp_path):
    def findings():
        settings = load(LEAST + '[receipts]\ntemplates = "."')
        return [found.detail for found in check_settings(settings) if found.check == "receipts"]

    (tmp_path / "slip.txt").touch()
    assert ["slip.txt: is empty" in detail for detail in findings()] == [True]
    (tmp_path / "slip.txt").write_text("Slip")
    (tmp_path / "receipt.txt.txt").write_text("Thank you")
    assert findings() == [f"{tmp_path / 'receipt.txt.txt'} is not read"]


def test_a_template_past_its_limit_is_refused(adopt, tmp_path):
    with pytest.raises(SettingsError, match=just_past(limits.TEMPLATE, tmp_path / "receipt.txt")):
        adopt()


@pytest.mark.parametrize(
    ("line", "advice"),
    [
        (r'logo = "C:\Users\ann\logo.png"', "A backslash needs single quotes"),
        (r'logo = "C:\logos\"', "A backslash needs single quotes"),
        (r'logo = "C:\new\table.png"', "a backslash and the letter after it"),
        (r"logo = 'C:\Users\ann\logo.png'", "That is a Windows path"),
        ("logo = “logo.png”", "It has curly quotes"),
        ('logo = "logo.png', "Its closing quote is missing"),
        ("```toml", "marks round an example"),
        ("logo =", "It has no value"),
        ('pictures = ["a.png" "b.png"]', "lacks a comma"),
        ("sound = true\nsound = false", "set twice, here and at line 5"),
        pytest.param("logo = " + "[" * 5000, "nested too deeply", id="brackets"),
    ],
)
def test_a_mistake_in_the_settings_gets_its_own_advice(line, advice, load):
    with pytest.raises(SettingsError, match=advice):
        load(f"{LEAST}[screen]\n{line}\n")


def test_a_section_added_to_the_file_from_init_is_pointed_to_the_first(load):
    text = settings_text({"ils.host": "localhost", "ils.port": 1})
    first = text.split("\n").index("[screen]") + 1
    with pytest.raises(
        SettingsError, match=rf"already has a \[screen\] section, at line {first}\."
    ):
        load(text + '[screen]\nlanguages = ["en", "pl"]\n')
