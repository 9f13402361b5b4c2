"""The console's style sheets and scripts, which the sign-in page needs too."""

from pathlib import Path

from flask import Response, send_from_directory

from kiosk.console.access import Access, Pages
from kiosk.console.current import site

pages = Pages("files", Access.ANYONE)

_FOLDER = Path(__file__).parents[1] / "static"
# Python would ask Windows' registry, which may call a script plain text.
_TYPES = {".css": "text/css", ".js": "text/javascript", ".svg": "image/svg+xml"}


@pages.get("/static/<name>")
def static(name: str) -> Response:
    return send_from_directory(_FOLDER, name, mimetype=_TYPES.get(Path(name).suffix))


@pages.get("/static/brand.css")
def brand() -> Response:
    """The library's own colour. The settings allow only a colour code there."""
    colour = site().settings.screen.brand_colour
    return Response(f":root {{ --brand: {colour}; }}\n", mimetype="text/css")
