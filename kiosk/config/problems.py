"""Says what is wrong with a settings file: where, what, and how to put it right."""

import re
from collections.abc import Mapping
from difflib import get_close_matches
from pathlib import Path
from tomllib import TOMLDecodeError
from typing import get_args

from pydantic import BaseModel, SecretStr
from pydantic_core import ErrorDetails

_Models = Mapping[str, type[BaseModel]]

_LOGIN = re.compile(":.*@")  # As in http://user:password@host.
_FIXES = {
    "int": "write a whole number",
    "float": "write a number, such as 5 or 2.5",
    "finite": "write a number, such as 5 or 2.5",
    "bool": "write true or false",
    "string_pattern": "write text that matches {pattern}",
    "string": "write it as text, in double quotes",
    "path": "write a path, in double quotes",
    "tuple": 'write a list, such as ["a", "b"]',
    "list": 'write a list, such as ["a", "b"]',
    "dict": "write a table, such as {{ name = value }}",
    "too_short": "give at least one",
    "literal": "write {expected}",
    "enum": "write {expected}",
    "frozen_set": 'write a list, such as ["a", "b"]',
    "greater_than_equal": "write {ge:.7g} or more",
    "greater_than": "write more than {gt:.7g}",
    "less_than_equal": "write {le:.7g} or less",
    "value_error": "{error}",
}
_EXAMPLES = {"ils.host": '"sip.example.org"', "ils.port": "6001"}
_BACKSLASH = re.compile("Unescaped|Invalid hex|Escaped character")
_HEADING = re.compile(r"\s*\[([^\[\]]+)\]\s*(#.*)?")
_KEY = re.compile(r"\s*([\w.-]+)\s*[=:]")


class SettingsError(Exception):
    """One line for each problem. No line shows a password."""

    def __init__(self, path: Path, *problems: str) -> None:
        super().__init__("\n".join(f"{path}: {problem}." for problem in problems))
        self.problems = problems


class Conflict(ValueError):
    """A value that is wrong only together with others in its section."""

    def __init__(self, key: str, fix: str) -> None:
        super().__init__(fix)
        self.key = key


def describe_syntax(error: TOMLDecodeError, text: str) -> str:
    lines = text.split("\n")
    position = re.search(r"at line (\d+)", str(error))
    number = int(position[1]) if position else len(text.rstrip().split("\n"))
    key = _KEY.match(lines[number - 1])
    fix = _syntax_fix(str(error), lines[number - 1], lines[: number - 1])
    return f"line {number}{f' ({key[1]})' if key else ''} is not valid TOML. {fix}"


def _syntax_fix(error: str, line: str, above: list[str]) -> str:
    """Never quotes a value, which could be a password."""
    if line.lstrip().startswith("```"):
        return "The ``` marks round an example are not part of it. Remove them"
    if _BACKSLASH.match(error) or re.search(r'=\s*"[^"]*\\"\s*$', line):
        return "A backslash needs single quotes around the value: '...'"
    if error.startswith(("Cannot", "Duplicate")):
        return _repetition_fix(line, above)
    if re.search("[=,[]\\s*[“”„‘’«]|[“”’»]\\s*$", line):
        return 'It has curly quotes, as a word processor types. Use straight double quotes: "..."'
    if re.fullmatch(r"[^=]+=\s*(#.*)?", line):
        return 'It has no value. Give it one, with text in straight double quotes: "..."'
    if re.fullmatch(r"""[^=]+=\s*("[^"]*|'[^']*)""", line):
        return "Its closing quote is missing. Add it at the end of the value"
    if error.startswith("Unclosed array"):
        return "A list here or just above lacks a comma, or its closing ]. Add it"
    return 'Write [section] or key = value, with text in straight double quotes: "..."'


def _repetition_fix(line: str, above: list[str]) -> str:
    heading, key = _HEADING.fullmatch(line), _KEY.match(line)
    for number, earlier in reversed(list(enumerate(above, start=1))):
        earlier_heading, earlier_key = _HEADING.fullmatch(earlier), _KEY.match(earlier)
        if heading and earlier_heading and heading[1].strip() == earlier_heading[1].strip():
            return (
                f"The file already has a [{heading[1].strip()}] section, at line {number}. "
                "Move these settings up into it, and remove this second heading"
            )
        if key and earlier_key and key[1] == earlier_key[1]:
            return f"It is set twice, here and at line {number}. Keep one of them"
    return "It is set twice. Keep one of them"


def describe_value(
    problem: ErrorDetails, root: type[BaseModel], devices: _Models | None = None
) -> str:
    """One line about a value. `devices` has the model that each device's section was read with."""
    devices = devices or {}
    parts = [part for part in problem["loc"] if isinstance(part, str) and part != "[key]"]
    context = problem.get("ctx", {})
    key, kind = ".".join(parts), problem["type"]
    if isinstance(context.get("error"), Conflict):
        return f"{key}.{context['error'].key}: {context['error']}"
    if kind == "missing":
        line = f"{parts[-1]} = {_EXAMPLES.get(key, '...')}"
        return f"{key}: this is missing. Add a line such as {line} under [{parts[0]}]"
    if kind == "extra_forbidden":
        return f"{key}: there is no such setting. {_suggest(parts, root, devices)}"
    if kind == "model_type":
        return f"{key}: this is a section. Write [{key}] on a line, and its settings below it"
    fix = next((fix for start, fix in _FIXES.items() if kind.startswith(start)), None)
    value = problem["input"]
    shown = isinstance(value, str) and not (_is_secret(parts, devices) or _LOGIN.search(value))
    given = repr(value) if shown else "this value"
    return f"{key}: {given} cannot be used: {fix.format_map(context) if fix else problem['msg']}"


def _is_secret(parts: list[str], devices: _Models) -> bool:
    """A password, or what a driver marks as secret with `repr=False` or `SecretStr`."""
    if ".".join(parts).endswith("password"):
        return True
    models = [devices[parts[0]]] if parts and parts[0] in devices else []
    for part in parts[1:]:
        fields = [model.model_fields[part] for model in models if part in model.model_fields]
        kinds = [kind for field in fields for kind in _types_in(field.annotation)]
        if SecretStr in kinds or not all(field.repr for field in fields):
            return True
        models = [kind for kind in kinds if issubclass(kind, BaseModel)]
    return False


def _types_in(annotation: object) -> list[type]:
    inner = [kind for part in get_args(annotation) for kind in _types_in(part)]
    return [annotation] if isinstance(annotation, type) else inner


def _suggest(parts: list[str], root: type[BaseModel], devices: _Models) -> str:
    *section, name = parts
    keys = _keys_by_section(root)
    for kind, model in devices.items():
        keys |= _keys_by_section(model, kind)
    neighbours = keys.get(".".join(section))
    if neighbours is None:  # A driver's table of tables, whose headings are the library's own.
        return "Remove it"
    homes = [f"[{home}]" if home else "the top" for home in keys if name in keys[home]]
    if homes:
        return f"Move it to {' or '.join(homes)}"
    if close := get_close_matches(name, neighbours, n=1):
        return f"Change it to {close[0]}, or remove it"
    return f"Remove it, or use one of {', '.join(neighbours)}"


def _keys_by_section(model: type[BaseModel], within: str = "") -> dict[str, list[str]]:
    keys = {within: list(model.model_fields)}
    for name, field in model.model_fields.items():
        for kind in (field.annotation, *get_args(field.annotation)):
            if isinstance(kind, type) and issubclass(kind, BaseModel):
                keys |= _keys_by_section(kind, f"{within}.{name}".lstrip("."))
    return keys
