"""The XML that carries one SIP message over HTTP."""

import re
from dataclasses import dataclass, field
from xml.parsers import expat

from sip_client.errors import InvalidValue, ProtocolError

_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
# A parser would turn a bare tab or line break in an attribute into a space.
_ESCAPES = str.maketrans(
    {"&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;"}
    | {space: f"&#{ord(space)};" for space in "\t\n\r"}
)


@dataclass
class Envelope:
    """A document's root element, and the text of each child. Names have no prefix."""

    name: str = ""
    namespace: str = ""
    attributes: dict[str, str] = field(default_factory=dict, repr=False)
    children: dict[str, str] = field(default_factory=dict, repr=False)


def write_envelope(namespace: str, child: str, text: str, **attributes: str) -> bytes:
    """A `sip` element with one child. Raises `InvalidValue`."""
    written = "".join(f' {name}="{_escaped(value, name)}"' for name, value in attributes.items())
    # Koha-Suomi's plug-in finds the root by the prefix ns1, and by no other.
    return (
        '<?xml version="1.0" encoding="UTF-8"?>'
        f'<ns1:sip xmlns:ns1="{_escaped(namespace, "namespace")}"{written}>'
        f"<{child}>{_escaped(text, child)}</{child}></ns1:sip>"
    ).encode()


def read_envelope(document: bytes) -> Envelope:
    """Raises `ProtocolError`. It refuses a document type, so no entity can be declared."""
    reader, parser = _Reader(), expat.ParserCreate(namespace_separator=" ")
    parser.buffer_text = True
    parser.StartDoctypeDeclHandler = _refuse_document_type
    parser.StartElementHandler, parser.EndElementHandler = reader.start, reader.end
    parser.CharacterDataHandler = reader.text.append
    # One stray byte in a title must not leave a loan in doubt.
    text = _NOT_IN_XML.sub(" ", document.decode("utf-8-sig", "replace"))
    try:
        parser.Parse(text.strip(), True)
    except expat.ExpatError:
        raise ProtocolError("what arrived was not XML") from None
    return reader.envelope


class _Reader:
    def __init__(self) -> None:
        self.envelope = Envelope()
        self.text: list[str] = []
        self._depth = 0

    def start(self, name: str, attributes: dict[str, str]) -> None:
        self._depth += 1
        self.text.clear()
        if self._depth == 1:
            namespace, _, local = name.rpartition(" ")
            self.envelope = Envelope(local, namespace, attributes)
        elif self._depth > 2 and self.envelope.name == "sip":
            raise ProtocolError("the XML had an element inside its message")

    def end(self, name: str) -> None:
        self._depth -= 1
        if self._depth == 1:
            if self.envelope.name == "sip" and self.envelope.children:
                raise ProtocolError("the XML had more than one message")
            self.envelope.children[name.rpartition(" ")[2]] = "".join(self.text)


def _refuse_document_type(*_declaration: object) -> None:
    raise ProtocolError("what arrived had a document type, as a web page has")


def _escaped(text: str, what: str) -> str:
    if _NOT_IN_XML.search(text):
        raise InvalidValue(f"the {what} has a character that XML cannot carry")
    return text.translate(_ESCAPES)
