"""The page for the screen's logo, the start screen's pictures and the receipt's logo."""

import tempfile
from enum import StrEnum, auto
from functools import lru_cache
from pathlib import Path

from flask import Response, abort, request
from flask.typing import ResponseReturnValue

from kiosk.config import Settings, limits
from kiosk.config.limits import PixelLimit
from kiosk.console.access import Access, Pages, takes_uploads
from kiosk.console.current import go_to, tell
from kiosk.console.look.child import Overran, call_in_child
from kiosk.console.look.decoding import Decoded, Refusal, decode
from kiosk.console.look.stored_files import StoredFiles
from kiosk.console.pages.look.editing import is_refused, render_page, save
from kiosk.console.settings.saving import Changes, SettingsFile, read_settings_file
from kiosk.console.words import _
from kiosk.wording.rows import Tone

pages = Pages("look", Access.ADMINISTRATORS)

_MOST_PICTURES = 50
_CPU_SECONDS, _MEGABYTES = 15, 1000


class Place(StrEnum):
    """Where a picture is shown."""

    LOGO = auto()
    START = auto()
    RECEIPT = auto()


_KEYS = {
    Place.LOGO: ("screen", "logo"),
    Place.START: ("screen", "pictures"),
    Place.RECEIPT: ("receipts", "logo"),
}


@pages.get("/look")
def page() -> str:
    file = read_settings_file()
    counts = {place: len(_paths(file.settings, place)) for place in Place}
    return render_page("pictures", file, counts=counts, megabytes=limits.PICTURE.megabytes)


@pages.get("/look/picture/<place>/<int:position>")
def picture(place: str, position: int) -> Response:
    settings, where = read_settings_file().settings, _place(place)
    paths = _paths(settings, where)
    if position >= len(paths) or not paths[position].is_file():
        abort(404)
    changed = paths[position].stat().st_mtime_ns
    try:
        png = _small_png(paths[position], changed, *_demands(settings, where))
    except Overran:
        abort(503)
    return Response(png or abort(404), mimetype="image/png")


@pages.post("/look/upload")
@takes_uploads(limits.PICTURE.size + limits.MB)
def upload() -> ResponseReturnValue:
    """Replaces the picture at a position, or adds one after the last."""
    file, place = read_settings_file(), _place(request.form["place"])
    if is_refused(file):
        return go_to("look.page")
    names = _names(file, place)
    position = _position(len(names) if place is Place.START else 0)
    if position == len(names) >= _MOST_PICTURES:
        tell(Tone.REFUSED, _("There is no room for another picture. Remove one first."))
        return go_to("look.page")
    sent = request.files["picture"]
    content = sent.read()
    decoded = _decoded(content, *_demands(file.settings, place))
    if decoded.refusal:
        name = sent.filename or ""
        tell(Tone.REFUSED, _refusal_text(decoded.refusal), f"{name[:200]} {decoded.detail}".strip())
        return go_to("look.page")

    def changes(files: StoredFiles) -> Changes:
        names[position : position + 1] = [files.keep_picture(content, decoded.suffix)]
        return _as_changes(place, names)

    save(file, changes)
    return go_to("look.page")


@pages.post("/look/arrange")
def arrange() -> ResponseReturnValue:
    file, place = read_settings_file(), _place(request.form["place"])
    if is_refused(file):
        return go_to("look.page")
    names = _names(file, place)
    position = _position(len(names) - 1)
    taken = names.pop(position)
    match request.form["move"]:
        case "earlier":
            names.insert(max(0, position - 1), taken)
        case "later":
            names.insert(position + 1, taken)
        case "remove":
            pass
        case _:
            abort(400)
    save(file, lambda _files: _as_changes(place, names))
    return go_to("look.page")


def _place(name: str) -> Place:
    return Place(name) if name in tuple(Place) else abort(404)


def _position(last: int) -> int:
    position = request.form.get("position", -1, type=int)
    return position if 0 <= position <= last else abort(400)


def _paths(settings: Settings, place: Place) -> list[Path]:
    if place is Place.START:
        return list(settings.screen.pictures)
    logo = settings.screen.logo if place is Place.LOGO else settings.receipts.logo
    return [logo] if logo else []


def _names(file: SettingsFile, place: Place) -> list[str]:
    """The paths as they are written, so that those which stay are not changed."""
    written = file.written(_KEYS[place]) or []
    return [written] if isinstance(written, str) else list(written)


def _as_changes(place: Place, names: list[str]) -> Changes:
    if not names:
        return {_KEYS[place]: None}
    return {_KEYS[place]: names if place is Place.START else names[0]}


def _demands(settings: Settings, place: Place) -> tuple[PixelLimit, int | None]:
    pixels = limits.PICTURE_PIXELS if place is Place.START else limits.LOGO_PIXELS
    return pixels, settings.printer.image_width if place is Place.RECEIPT else None


def _decoded(content: bytes, pixels: PixelLimit, dots: int | None) -> Decoded:
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "upload")
        path.write_bytes(content)
        try:
            return _decode_in_child(path, pixels, dots)
        except Overran:
            return Decoded(refusal=Refusal.DAMAGED)


@lru_cache(maxsize=_MOST_PICTURES + 2)
def _small_png(path: Path, _changed: int, pixels: PixelLimit, dots: int | None) -> bytes:
    return _decode_in_child(path, pixels, dots).small_png


def _decode_in_child(path: Path, pixels: PixelLimit, dots: int | None) -> Decoded:
    return call_in_child(decode, path, pixels, dots, cpu_seconds=_CPU_SECONDS, megabytes=_MEGABYTES)


def _refusal_text(refusal: Refusal) -> str:
    return {
        Refusal.NOT_A_PICTURE: _("That is not a kind of picture that the kiosk can use."),
        Refusal.DAMAGED: _("That picture is damaged. Save it again, as PNG."),
        Refusal.NOT_PLAIN: _("That SVG has a script, or refers to another file. Save it as PNG."),
        Refusal.TOO_LARGE: _("That is too large."),
        Refusal.NOT_FOR_PAPER: _("The printer cannot use an SVG. Save it as PNG."),
        Refusal.TOO_PALE: _("That picture is too pale to print. Choose a darker one."),
    }[refusal]
