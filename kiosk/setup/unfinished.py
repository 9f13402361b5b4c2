"""Settings that name no library system yet, which is what a first run begins with."""

import json
from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path

from kiosk.config import Settings, SettingsError
from kiosk.config.loading import parse_settings, read_users_file
from kiosk.config.monitoring import address_from
from kiosk.journal.files import create_whole, replace_whole

USUAL_CONSOLE = "0.0.0.0:8443"
_NEW_FILE = "# Settings for Lendstand. The console changes them, and keeps your comments.\n"
PLACEHOLDER_ILS = {"host": "none.invalid", "port": 1}
# Nothing can be added to an inline table, so a file with any part of [ils] fails with this.
_NO_LIBRARY_SYSTEM = 'ils = {{ host = "{host}", port = {port} }}\n'.format_map(PLACEHOLDER_ILS)

_Answers = Mapping[tuple[str, ...], object]


def unfinished_settings(text: str, path: Path) -> Settings | None:
    """The settings, if the library system is all that they lack. Their console is always on.

    Their `ils` is only a placeholder, which must not be connected to.
    """
    try:
        settings = parse_settings(_NO_LIBRARY_SYSTEM + text, path)
    except SettingsError:
        return None
    listen = settings.console.listen or address_from(USUAL_CONSOLE)
    console = settings.console.model_copy(update={"listen": listen})
    return settings.model_copy(update={"console": console})


def settings_for_first_run(path: Path) -> Settings | None:
    """Makes the file if there is none. None if it is complete, or has a mistake."""
    try:
        # A link that leads nowhere may be to a disk that is not mounted yet.
        if not path.is_symlink() and not path.exists():
            create_whole(path, lambda draft: draft.write_text(_NEW_FILE, encoding="utf-8"))
    except OSError as error:
        fix = "Check that its folder exists, and belongs to the kiosk's user"
        raise SettingsError(path, f"cannot be made: {error.strerror}. {fix}") from None
    return unfinished_settings(read_users_file(path), path)


def read_answers(path: Path) -> _Answers:
    """The changes to a settings file that its first run has collected so far, oldest first."""
    with suppress(FileNotFoundError, ValueError, TypeError):
        return {tuple(key): value for key, value in json.loads(_answers_for(path).read_bytes())}
    return {}


def keep_answers(path: Path, answers: _Answers) -> None:
    """Keeps them beside the file, where a restart finds them. They may hold a password."""
    text = json.dumps(list(answers.items()))
    replace_whole(_answers_for(path), lambda draft: draft.write_text(text, encoding="utf-8"))


def forget_answers(path: Path) -> None:
    with suppress(OSError):
        _answers_for(path).unlink()


def _answers_for(path: Path) -> Path:
    return path.resolve().with_name(f"{path.name}.first-run")
