"""From a settings file to `Settings`, forgiving whatever has only one possible meaning."""

import re
import tomllib
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any

from pydantic import ValidationError

from kiosk.config.drivers import DeviceSection
from kiosk.config.limits import SETTINGS, Limit, TooLarge
from kiosk.config.model import DEVICE_SECTIONS, Settings
from kiosk.config.problems import Conflict, SettingsError, describe_syntax, describe_value
from kiosk.config.text import read_text

STRING_OR_COMMENT = re.compile(
    r'''("""(?:\\.|[^\\])*?"{3,5}|'{3}.*?'{3,5}|"(?:\\[^\n]|[^"\\\n])*"|'[^'\n]*'|#[^\n]*)''',
    re.DOTALL,
)
BARE_VALUE = re.compile(
    r"((?:[=,]|=\s*\[)\s*)([-+]?[0-9]\w*(?:\.[0-9]+)?|true|false)(?=[ \t]*(?:[,\]}\n]|\Z))",
    re.IGNORECASE,
)


def load_settings(path: Path) -> Settings:
    """Raises `SettingsError`, which lists every problem with its file, key and fix."""
    return parse_settings(read_users_file(path), path)


def parse_settings(text: str, path: Path) -> Settings:
    try:
        table = with_lower_case_keys(tomllib.loads(tidied(text)), path)
    except tomllib.TOMLDecodeError as error:
        raise SettingsError(path, describe_syntax(error, text)) from None
    except RecursionError:
        raise SettingsError(path, "has brackets nested too deeply. Check its [ and {") from None
    table.setdefault("ils", {})
    try:
        return Settings.model_validate(table, context={"folder": path.absolute().parent})
    except ValidationError as error:
        devices = _device_models(table)
        problems = (describe_value(problem, Settings, devices) for problem in error.errors())
        raise SettingsError(path, *problems) from None


def _device_models(table: dict[str, Any]) -> dict[str, type[DeviceSection]]:
    """The model of each kind of device, for the driver that the file names or the usual one."""
    models = {}
    for kind, section in DEVICE_SECTIONS.items():
        written = table.get(kind)
        with suppress(Conflict):
            models[kind] = section.model_for(written if isinstance(written, dict) else {})
    return models


def read_users_file(path: Path, limit: Limit = SETTINGS) -> str:
    with reading(path):
        return read_text(path, limit)


@contextmanager
def reading(path: Path) -> Iterator[None]:
    """Turns trouble with a file that somebody gave us into a `SettingsError`."""
    try:
        yield
    except TooLarge as error:
        raise SettingsError(path, str(error)) from None
    except OSError as error:
        raise SettingsError(path, f"cannot be read: {error.strerror}. Check the path") from None
    except UnicodeError as error:
        raise SettingsError(path, f"{error}. Save it as plain text, in UTF-8") from None


def tidied(text: str) -> str:
    """Quotes 007, 2.00 and TRUE, so that each setting reads them as typed, and in its own way."""
    parts = STRING_OR_COMMENT.split(text)
    parts[::2] = [BARE_VALUE.sub(r'\1"\2"', part.replace("\xa0", " ")) for part in parts[::2]]
    return "".join(parts)


def with_lower_case_keys(table: dict[str, Any], path: Path, within: str = "") -> dict[str, Any]:
    lowered: dict[str, Any] = {}
    for written, value in table.items():
        key = written.strip().lower()
        if key in lowered:
            raise SettingsError(path, f"{within}{key}: this is set twice. Keep one of them")
        is_table = isinstance(value, dict)
        lowered[key] = with_lower_case_keys(value, path, f"{within}{key}.") if is_table else value
    return lowered
