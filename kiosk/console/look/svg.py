"""Tells whether an SVG is a drawing and no more: one with no script, that names no other file."""

import re
from base64 import b64decode
from xml.parsers import expat

_ACTIVE_ELEMENTS = {"script", "handler", "foreignobject", "iframe", "audio", "video", "animation"}
_EMBEDDED = re.compile(r"data:image/[a-z]+;base64,([A-Za-z0-9+/=\s]+)")
_PIXELS = (b"\x89PNG", b"\xff\xd8\xff", b"GIF8", b"BM")
_OUTSIDE_STYLE = re.compile(r"""@import|url\((?!\s*["']?\s*(#|data:))""", re.IGNORECASE)


class _NotPlain(Exception):
    pass


def is_plain_picture(content: bytes) -> bool:
    """Whether it is pixels, or a plain drawing. Raises `ValueError` if it is no picture at all."""
    return content.startswith(_PIXELS) or is_plain_drawing(content)


def is_plain_drawing(content: bytes) -> bool:
    """Raises `ValueError` if it is not XML."""
    text: list[str] = []
    parser = expat.ParserCreate()
    parser.StartElementHandler = _check_element
    parser.StartDoctypeDeclHandler = _check_doctype
    parser.ProcessingInstructionHandler = _check_instruction
    parser.CharacterDataHandler = text.append
    try:
        parser.Parse(content, True)
    except _NotPlain:
        return False
    except (expat.ExpatError, LookupError) as error:
        raise ValueError(str(error)) from None
    return not _OUTSIDE_STYLE.search("".join(text))


def _check_doctype(_name: str, _system: str | None, _public: str | None, declares: int) -> None:
    if declares:  # An entity can stand for another file, or grow without end.
        raise _NotPlain


def _check_instruction(target: str, _data: str) -> None:
    if target != "xpacket":  # That one only marks a description. Qt reads a style sheet's file.
        raise _NotPlain


def _check_element(name: str, attributes: dict[str, str]) -> None:
    element = _local(name)
    if element in _ACTIVE_ELEMENTS:
        raise _NotPlain
    for written, value in attributes.items():
        attribute = _local(written)
        if attribute in ("href", "src"):
            # Qt takes whatever an image names as a file, even "#a".
            is_plain = _is_embedded_picture(value) or (
                value.startswith("#") and element not in ("image", "feimage")
            )
        elif attribute == "attributename":
            is_plain = not _local(value).startswith(("href", "on"))
        else:
            is_handler = written.lower().startswith("on")
            is_plain = not (is_handler or written == "xml:base" or _OUTSIDE_STYLE.search(value))
        if not is_plain:
            raise _NotPlain


def _is_embedded_picture(address: str) -> bool:
    """Another SVG does not count, since it could name a file in its turn."""
    found = _EMBEDDED.fullmatch(address)
    return found is not None and b64decode("".join(found[1].split())[:8]).startswith(_PIXELS)


def _local(name: str) -> str:
    return name.rpartition(":")[2].strip().lower()
