"""Keeps the compiled methods of dataclasses from one run to the next, as Python keeps a module's.

`dataclasses` writes each class's methods as text and compiles them at every import, which was a
sixth of the kiosk's start. The text itself is the key, so nothing that is kept can be out of date.
The file lies beside the program's bytecode, so only whoever may change the program may change it.
"""

import dataclasses
import marshal
import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from functools import cached_property
from importlib.util import MAGIC_NUMBER, cache_from_source
from pathlib import Path
from types import CodeType
from typing import Any


class GeneratedCode:
    """Compiled code by its source. Without its file, or with a damaged one, it is only slower."""

    def __init__(self, path: Path) -> None:
        self._path = path
        self._has_news = False

    @contextmanager
    def reused(self) -> Iterator[None]:
        """Serves the dataclasses that are made meanwhile, and then saves whatever was new."""
        vars(dataclasses)["exec"] = self._execute  # In that module alone, it hides the built-in.
        try:
            yield
        finally:
            vars(dataclasses).pop("exec", None)
            if self._has_news and not sys.dont_write_bytecode:
                self._save()

    def unload(self) -> None:
        """Frees two megabytes, once the program is loaded. A later use reads the file again."""
        vars(self).pop("_compiled", None)

    def _execute(self, source: str, *namespaces: Any) -> None:
        if source not in self._compiled:
            self._compiled[source] = compile(source, "<string>", "exec")
            self._has_news = True
        exec(self._compiled[source], *namespaces)

    @cached_property
    def _compiled(self) -> dict[str, CodeType]:
        with suppress(OSError, EOFError, ValueError, TypeError):
            if (content := self._path.read_bytes()).startswith(MAGIC_NUMBER):
                return dict(marshal.loads(content.removeprefix(MAGIC_NUMBER)))
        return {}

    def _save(self) -> None:
        self._has_news = False
        draft = self._path.with_suffix(f".{os.getpid()}")
        with suppress(OSError):  # An installed kiosk may not write here. Its installer has.
            try:
                with draft.open("wb") as file:
                    file.write(MAGIC_NUMBER + marshal.dumps(self._compiled))
                    file.flush()
                    os.fsync(file.fileno())
                draft.replace(self._path)
            finally:
                draft.unlink(missing_ok=True)


GENERATED_CODE = GeneratedCode(Path(cache_from_source(__file__)).with_suffix(".dataclasses"))
