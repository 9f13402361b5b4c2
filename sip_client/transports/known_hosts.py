"""OpenSSH's list of hosts and their keys."""

import re
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

import paramiko
from paramiko.hostkeys import HostKeyEntry, InvalidHostKey

_BAD_LINE = (paramiko.SSHException, InvalidHostKey, OSError, EOFError, ValueError, AssertionError)


def known_keys(host: str, port: int, path: Path | None) -> list[paramiko.PKey]:
    """The host's keys in a known_hosts file, less any that are revoked.

    It is read line by line, since paramiko gives up on the whole file at a line that it cannot
    read.
    """
    name = (host if port == 22 else f"[{host}]:{port}").lower()
    try:
        path = path or Path.home() / ".ssh" / "known_hosts"
        lines = path.read_text(encoding="utf-8", errors="replace").splitlines()
    except (OSError, RuntimeError):
        return []
    known, revoked = [], []
    for words in filter(None, map(str.split, lines)):
        marker = words.pop(0) if words[0].startswith(("@", "#")) else None
        with suppress(*_BAD_LINE):
            entry = HostKeyEntry.from_line(" ".join(words))
            if entry is None or entry.key is None:
                continue
            if marker == "@revoked":
                revoked.append(entry.key)
            elif marker is None and _is_listed(name, entry.hostnames):
                known.append(entry.key)
    return [key for key in known if key not in revoked]


def _is_listed(name: str, patterns: Sequence[str]) -> bool:
    """Whether a line's patterns match the host. A negated pattern rules the line out."""
    matching = [pattern for pattern in patterns if _matches(name, pattern.removeprefix("!"))]
    return bool(matching) and not any(pattern.startswith("!") for pattern in matching)


def _matches(name: str, pattern: str) -> bool:
    if pattern.startswith("|1|"):
        return pattern == paramiko.HostKeys.hash_host(name, pattern)
    # Not fnmatch, which would take the brackets of [host]:port for a set of characters.
    expression = re.escape(pattern.lower()).replace(r"\*", ".*").replace(r"\?", ".")
    return re.fullmatch(expression, name) is not None
