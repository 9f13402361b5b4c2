"""Shows messages field by field, with the secrets masked, so that a trace can be passed on."""

import re
from collections.abc import Callable, Iterable, Iterator

from sip_client.errors import ProtocolError
from sip_client.settings import ClientSettings
from sip_client.versions import version_for
from sip_client.wire import Code, Field, Message, Tag, Tag3

_SECRETS = {
    *(Tag.PIN, Tag.TERMINAL_PASSWORD, Tag.LOGIN_PASSWORD),
    *(Tag3.NEW_PIN, Tag3.OVERRIDE_PASSWORD),
}
_PERSONAL = {
    *(Tag.PATRON, Tag.NAME, Tag.ADDRESS, Tag.EMAIL, Tag.PHONE),
    *(Tag.HOLD_PATRON, Tag.HOLD_PATRON_NAME),
    *("BC", "HC", "HQ", "HR", "HS", "PB", "PC", "PS", "PZ", "UA", "UD", "UO", "UP", "UQ", "UT"),
}
_MASK = "****"
_SHORTEST_SEARCHED = 4
_LONGEST_SHOWN = 200


class Tracer:
    """A `tap` for `SipClient`."""

    def __init__(self, settings: ClientSettings, write: Callable[[str], None]) -> None:
        self._codec = version_for(settings).codec
        self._vendor_labels = {tag: name for name, tag in settings.profile.patron_fields.items()}
        self._write = write
        self._seen: set[str] = set()

    def __call__(self, direction: str, frame: bytes) -> None:
        arrow = ">>" if direction == "sent" else "<<"
        try:
            self._write(f"{arrow} {self.describe(self._codec.decode(frame, any_code=True))}")
        except ProtocolError as error:
            text = self._masked_text(frame[: 2 * _LONGEST_SHOWN].decode("ascii", "replace"))
            self._write(f"{arrow} {error}: {text[:_LONGEST_SHOWN]!a}")

    def describe(self, message: Message) -> str:
        name = Code(message.code).name if message.code in set(Code) else "unknown_message"
        number = "" if message.sequence is None else f", sequence {message.sequence}"
        heading = f"{message.code} {name.lower().replace('_', ' ')}{number}"
        return "\n".join([heading, *self._lines(message)])

    def _lines(self, message: Message) -> Iterator[str]:
        self._remember(message.fields)
        for field in self._codec.layouts[message.code].fixed if message.fixed else ():
            yield _line("", field.name, f"[{message.fixed[field.name]}]")
        if message.verbatim is not None:
            yield _line("", "text", self._masked_text(message.verbatim))
        yield from self._field_lines(message.fields)
        for group in message.groups:
            yield _line(Tag3.GROUP, "group", group.name)
            yield from (f"  {line}" for line in self._field_lines(group.fields))

    def _field_lines(self, fields: Iterable[Field]) -> Iterator[str]:
        for tag, value in fields:
            label = self._vendor_labels.get(tag) or self._codec.label(tag) or "unknown field"
            hidden = value and tag in _SECRETS | _PERSONAL
            yield _line(tag, label, _MASK if hidden else self._without_seen(value))

    def _remember(self, fields: Iterable[Field]) -> None:
        """Servers repeat names and numbers in their messages."""
        for tag, value in fields:
            if tag in _SECRETS | _PERSONAL:
                words = [value, *re.findall(r"\w+", value)]
                self._seen.update(word for word in words if len(word) >= _SHORTEST_SEARCHED)

    def _without_seen(self, text: str) -> str:
        for secret in sorted(self._seen, key=len, reverse=True):
            text = re.sub(rf"(?<!\w){re.escape(secret)}(?!\w)", _MASK, text)
        return text

    def _masked_text(self, text: str) -> str:
        """Where the fields' bounds are not known, masks whatever follows a private tag."""
        tags, end = "|".join(sorted(_SECRETS | _PERSONAL)), re.escape(self._codec.delimiter)
        return self._without_seen(re.sub(rf"({tags})[^{end}]+", rf"\1{_MASK}", text))


def _line(tag: str, label: str, value: str) -> str:
    return f"   {tag:2} {label.replace('_', ' '):24} {value}".rstrip()
