"""Lists the console's phrases as Python that Qt's tools can read, since they cannot read Jinja.

`make translations` runs it.
"""

import ast
import json
import sys
from collections.abc import Iterator
from pathlib import Path

from jinja2 import Environment, nodes

from kiosk.console.settings import titles
from kiosk.console.words import CONTEXT

_FOLDER = Path(__file__).parent


def phrases() -> list[str]:
    """The text of each call of `_`, in modules and templates, and the settings' own words."""
    return sorted({*_in_modules(), *_in_templates(), *titles.phrases()})


def _in_modules() -> Iterator[str]:
    for path in _FOLDER.rglob("*.py"):
        for node in ast.walk(ast.parse(path.read_bytes())):
            match node:
                case ast.Call(ast.Name("_"), [ast.Constant(str(phrase)), *_]):
                    yield phrase


def _in_templates() -> Iterator[str]:
    for path in _FOLDER.rglob("*.html"):
        for call in Environment().parse(path.read_text(encoding="utf-8")).find_all(nodes.Call):
            match call:
                case nodes.Call(node=nodes.Name(name="_"), args=[nodes.Const(value=phrase), *_]):
                    yield phrase


def as_python() -> str:
    return "".join(
        f'translate("{CONTEXT}", {json.dumps(phrase, ensure_ascii=False)}'
        f"{', None, n' if '%n' in phrase else ''})\n"
        for phrase in phrases()
    )


if __name__ == "__main__":
    Path(sys.argv[1]).write_text(as_python(), encoding="utf-8")
