"""Renders templates to styled lines, in Jinja's sandbox.

A style is a control character within its line. Every value reaches a template
with its control characters removed, so no title can pass for a style.
"""

import logging
from collections.abc import Callable, Mapping
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING, Any

from assets import ASSETS
from drivers.printer import Line
from kiosk.config.loading import read_users_file
from kiosk.config.problems import SettingsError

if TYPE_CHECKING:
    from jinja2 import Template

log = logging.getLogger(__name__)

_STYLES = {"bold": "\x01", "large": "\x02", "center": "\x03"}
_WITHOUT_STYLES = str.maketrans(dict.fromkeys(_STYLES.values()))


class Templates:
    def __init__(self, columns: int) -> None:
        self.columns = columns
        self._own: dict[str, str] = {}

    def adopt(self, path: Path, sample: Mapping[str, Any]) -> None:
        """Uses a library's template in place of ours, once it has rendered a sample."""
        source = read_users_file(path)
        try:
            self._render(source, sample)
        except Exception as error:
            problem = f"{_line_of(error)}{error}. Correct it, or remove the file"
            raise SettingsError(path, problem) from None
        self._own[path.name.lower()] = source

    def render(self, name: str, contents: Mapping[str, Any]) -> list[Line]:
        if name in self._own:
            try:
                return self._render(self._own[name], contents)
            except Exception:
                log.exception("The library's %s failed, so the built-in one was printed", name)
        return self._render((ASSETS / "receipts" / name).read_text(encoding="utf-8"), contents)

    def _render(self, source: str, contents: Mapping[str, Any]) -> list[Line]:
        text = _compile(source).render(contents, rule="-" * self.columns, columns=self.columns)
        return [_styled(line) for line in text.rstrip("\n").split("\n")]


@cache
def _compile(source: str) -> "Template":
    from jinja2 import StrictUndefined  # Not before it is needed: it slows the start.
    from jinja2.sandbox import ImmutableSandboxedEnvironment

    environment = ImmutableSandboxedEnvironment(
        undefined=StrictUndefined, trim_blocks=True, lstrip_blocks=True
    )
    environment.filters.update({name: _marker(mark) for name, mark in _STYLES.items()})
    return environment.from_string(source)


def _marker(mark: str) -> Callable[[object], str]:
    return lambda value: f"{mark}{value}"


def _styled(line: str) -> Line:
    return Line(
        line.translate(_WITHOUT_STYLES),
        bold=_STYLES["bold"] in line,
        large=_STYLES["large"] in line,
        centered=_STYLES["center"] in line,
    )


def _line_of(error: Exception) -> str:
    """Jinja reports a template's line as a frame of the traceback."""
    line, frame = getattr(error, "lineno", None), error.__traceback__
    while frame is not None:
        if frame.tb_frame.f_code.co_filename == "<template>":
            line = frame.tb_lineno
        frame = frame.tb_next
    return f"line {line}: " if line else ""
