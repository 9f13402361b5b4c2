"""Writes a settings file in which every setting is explained."""

import json
from collections.abc import Iterator, Mapping
from typing import Any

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
            yield f"\n# {entry.meaning.replace('`', '')}.\n{_line(entry, answers.get(key))}\n"


def _line(entry: Entry, answer: Any) -> str:
    if answer is not None:
        return f"{entry.name} = {json.dumps(answer, ensure_ascii=False)}"
    return f"# {entry.name} = {entry.default or '...'}"
