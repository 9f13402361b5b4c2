"""Renders templates to styled lines, in Jinja's sandbox.

A style is a control character within its line. Every value reaches a template
with its control characters removed, so no title can pass for a style.
"""

import logging
import re
from collections.abc import Callable, Mapping
from functools import cache
from io import StringIO
from pathlib import Path
from typing import TYPE_CHECKING, Any

from assets import ASSETS
from drivers.printer import Line
from kiosk.config import limits
from kiosk.config.loading import read_users_file
from kiosk.config.problems import SettingsError

if TYPE_CHECKING:
    from jinja2 import Template

log = logging.getLogger(__name__)

_STYLES = {"bold": "\x01", "large": "\x02", "center": "\x03"}
_WITHOUT_STYLES = str.maketrans(dict.fromkeys(_STYLES.values()))
_WEB_PAGE = re.compile(r"\s*<(!doctype|html|\?xml)", re.IGNORECASE)


class Templates:
    """The built-in templates, and those that a library has put in their place."""

    def __init__(self, columns: int) -> None:
        self.columns = columns
        self._own: dict[str, str] = {}

    def adopt(self, path: Path, sample: Mapping[str, Any]) -> None:
        """Uses a library's template in place of ours, once it has rendered a sample."""
        source = read_users_file(path, limits.TEMPLATE)
        if is_web_page(source):
            raise SettingsError(path, "is a web page, which would print as code. Save it as text")
        try:
            lines = self.render_source(source, sample)
        except limits.TooLarge as error:
            raise SettingsError(path, f"{_line_of(error)}{error}") from None
        except Exception as error:
            problem = f"{_line_of(error)}{error}. Correct it, or remove the file"
            raise SettingsError(path, problem) from None
        if not any(line.text.strip() for line in lines):
            cause = "prints nothing" if source.strip() else "is empty"
            fix = "Write the template in it, or remove the file to use the built-in one"
            raise SettingsError(path, f"{cause}, so the paper would be blank. {fix}")
        self._own[path.name.lower()] = source

    def render(self, name: str, contents: Mapping[str, Any]) -> list[Line]:
        if name in self._own:
            try:
                return self.render_source(self._own[name], contents)
            except Exception:
                log.exception("The library's %s failed, so the built-in one was printed", name)
        return self.render_source(built_in(name), contents)

    def render_source(self, source: str, contents: Mapping[str, Any]) -> list[Line]:
        """Raises whatever a mistake in the template causes."""
        template, text = _compile(source), StringIO()
        for piece in template.generate(contents, rule="-" * self.columns, columns=self.columns):
            text.write(piece)
            limits.RECEIPT.check(text.tell(), "prints")
        return [_styled(line) for line in text.getvalue().rstrip("\n").split("\n")]


def built_in(name: str) -> str:
    return (ASSETS / "receipts" / name).read_text(encoding="utf-8")


def is_web_page(source: str) -> bool:
    return bool(_WEB_PAGE.match(source))


@cache
def _compile(source: str) -> "Template":
    from jinja2 import StrictUndefined  # Not before it is needed: it slows the start.
    from jinja2.sandbox import ImmutableSandboxedEnvironment

    environment = ImmutableSandboxedEnvironment(
        undefined=StrictUndefined, trim_blocks=True, lstrip_blocks=True
    )
    environment.filters.update({name: _marker(mark) for name, mark in _STYLES.items()})
    environment.intercepted_binops = frozenset("*")
    environment.binop_table["*"] = _times
    return environment.from_string(source)


def _times(left: Any, right: Any) -> Any:
    """Multiplies, but measures a repeated text before making it."""
    for repeated, count in ((left, right), (right, left)):
        if isinstance(repeated, str | list | tuple) and isinstance(count, int):
            limits.RECEIPT.check(len(repeated) * count, "prints")
    return left * right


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
    line = line_number_of(error)
    return f"line {line}: " if line else ""


def line_number_of(error: Exception) -> int | None:
    """The template's line that an error names. Jinja gives it as a frame of the traceback."""
    line, frame = getattr(error, "lineno", None), error.__traceback__
    while frame is not None:
        if frame.tb_frame.f_code.co_filename == "<template>":
            line = frame.tb_lineno
        frame = frame.tb_next
    return line
