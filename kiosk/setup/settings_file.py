"""Writes a settings file in which every setting is explained."""

import json
from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Any

from kiosk.config.drivers import built_in_names, find_driver
from kiosk.config.model import DEVICE_SECTIONS
from kiosk.config.reference import Entry, is_a_device_or_service, sections

_Answers = Mapping[str, Any]
"""Values by their dotted keys, such as "ils.host"."""

_OPENING = """\
# Settings for Lendstand. To use a setting that starts with #, remove the #.
# Every section is already here, and a heading may appear only once. To use an example
# from the manual, put its settings under the heading below, and leave its own heading out.
# After a change, check it with: lendstand doctor --config THIS-FILE
"""


def settings_text(answers: _Answers) -> str:
    return _OPENING + "".join(_sections(answers))


def _sections(answers: _Answers) -> Iterator[str]:
    for section, entries in sections():
        keys = [f"{section}.{entry.name}".lstrip(".") for entry in entries]
        if section:
            needed = not is_a_device_or_service(section) or any(key in answers for key in keys)
            yield f"\n\n{'' if needed else '# '}[{section}]\n"
        for key, entry in zip(keys, entries, strict=True):
            if section in DEVICE_SECTIONS:
                entry = _for_the_driver(entry, section, answers.get(f"{section}.driver"))
            yield f"\n# {entry.meaning.replace('`', '')}.\n{_line(entry, answers.get(key))}\n"


def _for_the_driver(entry: Entry, kind: str, chosen: str | None) -> Entry:
    """Says so if a key is another driver's, and offers no value that would be refused."""
    names = built_in_names(kind)
    owners = [name for name in names if entry.name in find_driver(kind, name).settings.model_fields]
    if (chosen or names[0]) in owners:
        return entry
    usual = f", where it is usually {entry.default}" if entry.default else ""
    meaning = f"{entry.meaning}. Only for the driver {' or '.join(owners)}{usual}"
    return replace(entry, meaning=meaning, default=None)


def _line(entry: Entry, answer: Any) -> str:
    if answer is not None:
        return f"{entry.name} = {json.dumps(answer, ensure_ascii=False)}"
    return f"# {entry.name} = {entry.default or '...'}"
