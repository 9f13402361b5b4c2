"""Says what is wrong with a settings file: where, what, and how to put it right."""

import re
from difflib import get_close_matches
from pathlib import Path
from tomllib import TOMLDecodeError
from typing import get_args

from pydantic import BaseModel
from pydantic_core import ErrorDetails

_LOGIN = re.compile(":.*@")  # As in http://user:password@host.
_FIXES = {
    "int": "write a whole number",
    "float": "write a number, such as 5 or 2.5",
    "finite": "write a number, such as 5 or 2.5",
    "bool": "write true or false",
    "string": "write it as text, in double quotes",
    "path": "write a path, in double quotes",
    "tuple": 'write a list, such as ["a", "b"]',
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


def describe_value(problem: ErrorDetails, root: type[BaseModel]) -> str:
    parts = [part for part in problem["loc"] if isinstance(part, str) and part != "[key]"]
    context = problem.get("ctx", {})
    key, kind = ".".join(parts), problem["type"]
    if isinstance(context.get("error"), Conflict):
        return f"{key}.{context['error'].key}: {context['error']}"
    if kind == "missing":
        line = f"{parts[-1]} = {_EXAMPLES.get(key, '...')}"
        return f"{key}: this is missing. Add a line such as {line} under [{parts[0]}]"
    if kind == "extra_forbidden":
        return f"{key}: there is no such setting. {_suggest(parts, root)}"
    if kind == "model_type":
        return f"{key}: this is a section. Write [{key}] on a line, and its settings below it"
    fix = next((fix for start, fix in _FIXES.items() if kind.startswith(start)), None)
    value = problem["input"]
    shown = isinstance(value, str) and not (key.endswith("password") or _LOGIN.search(value))
    given = repr(value) if shown else "this value"
    return f"{key}: {given} cannot be used: {fix.format_map(context) if fix else problem['msg']}"


def _suggest(parts: list[str], root: type[BaseModel]) -> str:
    *section, name = parts
    keys = _keys_by_section(root)
    neighbours = keys[".".join(section)]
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
