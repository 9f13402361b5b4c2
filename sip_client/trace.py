"""Shows messages field by field, with the secrets masked, so that a trace can be passed on."""

import re
from collections.abc import Callable, Iterable, Iterator
from itertools import groupby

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
    *("BC", "HC", "HP", "HQ", "HR", "HS", "HT", "OR", "PB", "PC", "PS", "PZ"),
    *("UA", "UB", "UC", "UD", "UE", "UN", "UO", "UP", "UQ", "UR", "UT"),
}
# A vendor's other fields about a patron, and a library's own, may hold anything.
_IMPERSONAL_VENDOR_FIELDS = {"expires", "expired", "accrued_fines"}
_MASK = "****"
_PROSE = (Tag.SCREEN_MESSAGE, Tag.PRINT_LINE, Tag.BLOCK_REASON, Tag3.REASON)
# Outside prose, what is shorter would match codes and counts by chance.
_SHORTEST_SEARCHED, _SHORTEST_IN_PROSE = 4, 2
_LONGEST_SHOWN = 200


class Tracer:
    """A `tap` for `SipClient` that writes each message out, with the secrets masked."""

    def __init__(self, settings: ClientSettings, write: Callable[[str], None]) -> None:
        self._codec = version_for(settings).codec
        self._vendor_labels = {tag: name for name, tag in settings.profile.patron_fields.items()}
        self._private = {*_SECRETS, *_PERSONAL} | {
            tag
            for tag, name in self._vendor_labels.items()
            if name not in _IMPERSONAL_VENDOR_FIELDS
        }
        self._write = write
        self._seen: dict[str, re.Pattern[str]] = {}
        # A terminal line can echo a password that was never in a message.
        passwords = settings.password, settings.transport_password, settings.terminal_password
        self._remember((Tag.LOGIN_PASSWORD, password) for password in passwords)

    def __call__(self, direction: str, frame: bytes) -> None:
        arrow = ">>" if direction == "sent" else "<<"
        try:
            self._write(f"{arrow} {self.describe(self._codec.decode(frame, any_code=True))}")
        except ProtocolError as error:
            text = frame[: 2 * _LONGEST_SHOWN].decode(self._codec.encoding, "replace")
            self._write(f"{arrow} {error}: {self._masked_text(text)[:_LONGEST_SHOWN]!a}")

    def describe(self, message: Message) -> str:
        name = Code(message.code).name if message.code in set(Code) else "unknown_message"
        number = "" if message.sequence is None else f", sequence {message.sequence}"
        heading = f"{message.code} {name.lower().replace('_', ' ')}{number}"
        return "\n".join([heading, *self._lines(message)])

    def _lines(self, message: Message) -> Iterator[str]:
        for part in (message, *message.groups):
            self._remember(part.fields)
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
            hidden = value and tag in self._private
            shortest = _SHORTEST_IN_PROSE if tag in _PROSE else _SHORTEST_SEARCHED
            yield _line(tag, label, _MASK if hidden else self._without_seen(value, shortest))

    def _remember(self, fields: Iterable[Field]) -> None:
        """Notes private values to mask elsewhere, since servers repeat them in their messages."""
        for tag, value in fields:
            if tag in self._private:
                for word in filter(None, [value.strip(), *re.findall(r"\w+", value)]):
                    if tag in _SECRETS or word not in self._seen:
                        self._seen[word] = _finder(word, secret=tag in _SECRETS)

    def _without_seen(self, text: str, shortest: int) -> str:
        for word in sorted(self._seen, key=len, reverse=True):
            if len(word) >= shortest:
                text = self._seen[word].sub(_MASK, text)
        return text

    def _masked_text(self, text: str) -> str:
        """Where the fields' bounds are not known, masks whatever follows a private tag."""
        tags, end = "|".join(sorted(self._private)), re.escape(self._codec.delimiter)
        # Both are sought in the text as it came: a password may hold a tag, or overlap one.
        spans = [found.span(1) for found in re.finditer(rf"(?:{tags})([^{end}]+)", text)]
        for word, finder in self._seen.items():
            if len(word) >= _SHORTEST_IN_PROSE:
                spans += (found.span() for found in finder.finditer(text))
        hidden = {position for span in spans for position in range(*span)}
        runs = groupby(enumerate(text), lambda pair: pair[0] in hidden)
        return "".join(_MASK if masked else "".join(c for _, c in run) for masked, run in runs)


def _finder(word: str, *, secret: bool) -> re.Pattern[str]:
    """A pattern for a private word. It finds a number in "pin4821" too, and a password anywhere."""
    if secret and not word.isdigit() and len(word) >= _SHORTEST_SEARCHED:
        return re.compile(re.escape(word), re.IGNORECASE)
    before, after = (r"\d" if end.isdigit() else r"[^\W\d_]" for end in (word[0], word[-1]))
    return re.compile(rf"(?<!{before}){re.escape(word)}(?!{after})", re.IGNORECASE)


def _line(tag: str, label: str, value: str) -> str:
    return f"   {tag:2} {label.replace('_', ' '):24} {value}".rstrip()
