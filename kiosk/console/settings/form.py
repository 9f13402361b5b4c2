"""Makes the form for one section of the settings, and reads it when it comes back.

```python
form = SectionForm(read_settings_file(), "ils")   # Or with only=("host", "port").
form.read(request.form, request.files, session().drafts)   # After a POST.
save_settings(form.changes(), form.based_on)   # On `Refused`, form.show(error.problems).
```

The macro `settings_fields(form)` in `settings/fields.html` draws it, inside any `post_form`.
"""

import hashlib
import json
import re
import secrets
from collections.abc import Collection, Iterable, Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from itertools import count
from typing import Any

from markupsafe import Markup
from pydantic.fields import FieldInfo
from werkzeug.datastructures import FileStorage

from kiosk.config.device_sections import NO_PRINTER
from kiosk.config.drivers import driver_names, find_driver
from kiosk.config.model import DEVICE_SECTIONS, Settings
from kiosk.config.problems import Conflict
from kiosk.console.settings.controls import (
    Control,
    Entered,
    Kind,
    as_entered,
    as_text,
    as_value,
    control_for,
)
from kiosk.console.settings.document import Key, value_at
from kiosk.console.settings.problems import Problem, Refused
from kiosk.console.settings.saving import SettingsFile
from kiosk.console.settings.schema import SECRET_FILES, fields_in, is_secret
from kiosk.console.settings.titles import group_of, place_of, title_of
from kiosk.console.settings.uploads import keep_upload
from kiosk.console.words import _

GENERAL = "general"
"""The name of the page for the settings that come before any section's heading."""

_SECRETS_FILES = {secret: file for file, secret in SECRET_FILES.items()}
_SHOWS_ITS_DEFAULT = (Kind.TICK, Kind.TICKS, Kind.LINES, Kind.TABLE)
_MOST_OPEN_FORMS = 20
_LISTS = (Kind.TICKS, Kind.LINES)
_HIDDEN = (Kind.SECRET, Kind.UPLOAD)
_WITHOUT_A_CONTROL = (Kind.ON_THE_LOOK_PAGES, Kind.ONLY_BY_HAND)


@dataclass(repr=False)
class FormField:
    key: Key
    info: FieldInfo
    control: Control
    stored: Entered = ""
    """What the control holds for the file as it is. It is empty for a secret."""
    entered: Entered = ""
    is_set: bool = False
    """Whether the file has a value for it, or for a secret a file that holds one."""
    is_held: bool = False
    """Whether a new secret or file is kept in the session, until the form is saved."""
    is_removed: bool = False
    choice_titles: dict[str, str] = field(default_factory=dict)
    problems: list[str] = field(default_factory=list)

    @property
    def name(self) -> str:
        return ".".join(self.key)

    @property
    def label(self) -> str:
        return _(title_of(self.key, self.info))

    @property
    def help(self) -> Markup:
        return _with_code(_(self.info.description) if self.info.description else "")

    @property
    def usual(self) -> Any:
        return None if self.info.is_required() or self.info.default_factory else self.info.default

    @property
    def default(self) -> str:
        """As text. It is empty if there is none to speak of."""
        if self.control.kind in _HIDDEN or self.control.kind is Kind.TABLE:
            return ""
        is_many = isinstance(self.usual, tuple | list | set | frozenset)
        return ", ".join(map(as_text, self.usual if is_many else [self.usual]))

    @property
    def has_a_calendar(self) -> bool:
        """A browser's date control would drop a date that is written in any other way."""
        fits = re.fullmatch("([0-9]{4}-[0-9]{2}-[0-9]{2})?", str(self.entered))
        return self.control.kind is Kind.DATE and fits is not None

    @property
    def wants_a_look(self) -> bool:
        """Whether its group is to be open: it has a problem, or an edit that is not saved yet."""
        return bool(self.problems) or self.entered != self.stored or self.is_held

    def choices(self, *chosen: str) -> dict[str, str]:
        """With any that the file spells in a way of its own, so that it stays as it is."""
        values = dict.fromkeys(filter(None, (*self.control.choices, *chosen)))
        return {value: self.choice_titles.get(value, value) for value in values}


class SectionForm:
    def __init__(self, file: SettingsFile, section: str, only: Collection[str] = ()) -> None:
        """`only` picks some of the section's keys. Raises `Refused` if the file is not TOML."""
        self.file, self.section, self.based_on = file, section, file.digest
        self.problems: list[str] = []
        """Those that belong to none of its fields."""
        self.held_as = secrets.token_urlsafe()
        self._only = only
        self._within: Key = () if section == GENERAL else (section,)
        self._held: dict[Key, str] = {}
        self._unreadable: list[Problem] = []
        self._files_driver = self._driver = self._stored_driver()
        self.fields = list(self._fields())

    @property
    def draft_name(self) -> str:
        """Its key in the session's drafts, which is to be removed once the form is saved."""
        return f"settings.{self.section}"

    @property
    def is_optional(self) -> bool:
        return self.section != GENERAL and Settings.model_fields[self.section].default is None

    @property
    def is_in_the_file(self) -> bool:
        return self.file.written(self._within) is not None

    @property
    def is_absent(self) -> bool:
        """Whether it is a device or a service that this kiosk does not have."""
        return self._files_driver == NO_PRINTER or (self.is_optional and not self.is_in_the_file)

    @property
    def shown(self) -> str:
        """Lets `read` tell what was edited from what has changed in the file since."""
        return json.dumps({each.name: _mark_of(each.stored) for each in self.fields})

    def groups(self) -> list[tuple[str, list[FormField]]]:
        """The fields under their headings. The usual settings come first, and have none."""
        groups: dict[str, list[FormField]] = {}
        for each in sorted(self.fields, key=lambda each: place_of(each.key)):
            groups.setdefault("" if self._only else group_of(each.key), []).append(each)
        return [(heading and _(heading), fields) for heading, fields in groups.items()]

    def read(
        self, posted: Mapping[str, str], uploads: Mapping[str, FileStorage], drafts: dict[str, Any]
    ) -> None:
        """Takes what was entered. New secrets wait in `drafts`, and never return to the browser."""
        self.based_on = posted.get("based_on", "")
        shown: dict[str, str] = {}
        with suppress(ValueError, TypeError, RecursionError):
            shown = dict(json.loads(posted.get("shown", "")))
        self._take_held(posted.get("held_as", ""), drafts.setdefault(self.draft_name, {}))
        driver = posted.get(name := f"{self.section}.driver")
        if self._driver and driver and _mark_of(driver) != shown.get(name):
            self._driver = driver
            self.fields = list(self._fields())
        for each in self.fields:
            if each.control.kind in _HIDDEN:
                self._read_hidden(each, posted, uploads.get(each.name))
            elif each.name in shown and each.control.kind not in _WITHOUT_A_CONTROL:
                entered = _entered_in(posted, each)
                if entered is not None and _mark_of(entered) != shown[each.name]:
                    each.entered = entered

    def changes(self) -> dict[Key, object]:
        """Only what differs from the file. Raises `Refused` for what cannot even be written."""
        changes: dict[Key, object] = {}
        problems = list(self._unreadable)
        for each in self.fields:
            if each.is_held or each.is_removed:
                changes[each.key] = self._held.get(each.key)
                if file_key := _SECRETS_FILES.get(each.key):
                    changes[file_key] = None
            elif each.entered != each.stored:
                problems += _problems_in_rows(each)
                is_blank = not each.entered and not (each.control.kind in _LISTS and each.usual)
                changes[each.key] = None if is_blank else as_value(each.control, each.entered)
        if problems:
            raise Refused(*problems)
        return self._changes_to_the_section(bool(changes)) | changes

    def show(self, problems: Iterable[Problem]) -> None:
        """Puts each problem beside its field."""
        for problem in problems:
            key = SECRET_FILES.get(problem.key, problem.key)
            home = next((each for each in self.fields if key[: len(each.key)] == each.key), None)
            if home is None:
                self.problems.append(str(problem))
            elif problem.text.startswith("this is missing"):
                home.problems.append(_("Fill this in."))
            else:
                home.problems.append(problem.text)

    def rebase(self) -> None:
        """After `ChangedElsewhere`: the form now has the file's values, under what was edited."""
        self.based_on = self.file.digest

    def _take_held(self, held_as: str, open_forms: dict[str, dict[Key, str]]) -> None:
        """Each tab has its own, so that a secret goes only with the form that it was typed in."""
        if held_as in open_forms:
            self.held_as, self._held = held_as, open_forms.pop(held_as)
        open_forms[self.held_as] = self._held
        for oldest in list(open_forms)[:-_MOST_OPEN_FORMS]:
            del open_forms[oldest]

    def _stored_driver(self) -> str:
        if self.section not in DEVICE_SECTIONS:
            return ""
        field, written = Settings.model_fields[self.section], self.file.written(self._within)
        if written is None and field.default_factory:
            return str(field.get_default(call_default_factory=True).driver)
        driver = DEVICE_SECTIONS[self.section].model_fields["driver"]
        usual = driver_names(self.section)[0] if driver.is_required() else driver.default
        return str(self.file.written((self.section, "driver")) or usual).strip().lower()

    def _keys_of_the_driver(self) -> dict[Key, FieldInfo]:
        written = {self.section: {"driver": self._driver}} if self._driver else {}
        found = dict(fields_in(written, self._within))
        return {key: info for key, info in found.items() if self._within or len(key) == 1}

    def _unused_keys(self) -> tuple[str, ...]:
        with suppress(Conflict):
            return find_driver(self.section, self._driver).unused_keys if self._driver else ()
        return ()

    def _fields(self) -> Iterator[FormField]:
        # What is a secret to the driver in the file stays one, whatever another calls it.
        stored = fields_in(self.file.table, self._within)
        secret = {key for key, info in stored if is_secret(key, info)}
        for key, info in self._keys_of_the_driver().items():
            name = ".".join(key[len(self._within) :])
            if (self._only and name not in self._only) or name in self._unused_keys():
                continue
            each = FormField(key, info, control_for(key, info))
            if key in secret and each.control.kind not in _WITHOUT_A_CONTROL:
                each.control = Control(Kind.SECRET)
            if self._driver and name == "driver":
                each.choice_titles = _driver_titles(self.section)
                each.control = Control(Kind.CHOICE, str, tuple(each.choice_titles))
                each.stored, each.entered = self._files_driver, self._driver
            else:
                self._fill(each, is_secret=key in secret)
            if each.control.kind is not Kind.FILE_OF_A_SECRET:
                yield each

    def _fill(self, each: FormField, *, is_secret: bool) -> None:
        value, kind = self.file.written(each.key), each.control.kind
        in_a_file = each.key in _SECRETS_FILES and self.file.written(_SECRETS_FILES[each.key])
        each.is_set = bool(value or in_a_file)
        if is_secret or kind in _HIDDEN or kind is Kind.ON_THE_LOOK_PAGES:
            return
        if value is None and kind in _SHOWS_ITS_DEFAULT:
            value = each.usual
        each.stored = each.entered = as_entered(each.control, value)

    def _read_hidden(
        self, each: FormField, posted: Mapping[str, str], upload: FileStorage | None
    ) -> None:
        if each.control.kind is Kind.SECRET and posted.get(each.name):
            self._held[each.key] = posted[each.name]
        elif each.control.kind is Kind.UPLOAD and upload and upload.filename:
            try:
                self._held[each.key] = keep_upload(self.file.path, each.key, upload)
            except ValueError as error:
                self._unreadable.append(Problem(each.key, str(error)))
        elif posted.get(f"{each.name}:remove"):
            self._held.pop(each.key, None)
            each.is_removed = True
        each.is_held = each.key in self._held

    def _changes_to_the_section(self, is_edited: bool) -> dict[Key, object]:
        """Adds a section that is new, and drops the keys of a driver that has been replaced."""
        if not self.is_in_the_file and (self.is_optional or is_edited):
            return {self._within: {"driver": self._driver} if self._driver else {}}
        if self._driver == self._files_driver or self._driver == NO_PRINTER:
            return {}
        kept = {key[1] for key in self._keys_of_the_driver()} - set(self._unused_keys())
        written = value_at(self.file.table, self._within)
        return {(self.section, name): None for name in written if name not in kept}


def _with_code(text: str) -> Markup:
    """A description as HTML, in which what stood between backticks is code."""
    code = Markup('<code dir="ltr">{}</code>')
    parts = enumerate(text.split("`"))
    return Markup().join(code.format(part) if number % 2 else part for number, part in parts)


def _driver_titles(kind: str) -> dict[str, str]:
    titles = {}
    for name in driver_names(kind):
        titles[name] = name
        with suppress(Conflict):  # Choosing it shows what is wrong with it.
            titles[name] = _(find_driver(kind, name).title)
    return titles


def _entered_in(posted: Mapping[str, str], each: FormField) -> Entered | None:
    match each.control.kind:
        case Kind.TICK:
            return as_text(each.name in posted)
        case Kind.TICKS:
            in_order = dict.fromkeys(map(str, (*each.stored, *each.control.choices)))
            return tuple(choice for choice in in_order if f"{each.name}:{choice}" in posted)
        case Kind.TABLE:
            return tuple(_rows_in(posted, each.name))
    if each.name not in posted:
        return None
    lines = [line.strip() for line in posted[each.name].replace("\r\n", "\n").split("\n")]
    if each.control.kind is Kind.LINES:
        return "\n".join(filter(None, lines))
    return posted[each.name].replace("\r\n", "\n").strip()


def _rows_in(posted: Mapping[str, str], name: str) -> Iterator[tuple[str, str]]:
    for number in count():
        if f"{name}:{number}:name" not in posted:
            return
        left, right = (posted.get(f"{name}:{number}:{side}", "") for side in ("name", "value"))
        if left.strip() or right.strip():
            yield left.strip(), right.strip()


def _problems_in_rows(each: FormField) -> list[Problem]:
    if each.control.kind is not Kind.TABLE:
        return []
    names = [row[0].lower() for row in each.entered]
    if len(set(names)) < len(names) or not all(all(row) for row in each.entered):
        return [Problem(each.key, _("Fill in both halves of each row, and use each name once."))]
    return []


def _mark_of(entered: Entered) -> str:
    return hashlib.sha256(json.dumps(entered).encode()).hexdigest()[:12]
