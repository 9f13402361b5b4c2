"""Keeps uploaded certificates and keys in `files/keys/`, under names of our own."""

import secrets
import time
from contextlib import suppress
from pathlib import Path

from werkzeug.datastructures import FileStorage

from drivers.system.permissions import make_private_folder
from kiosk.config import limits
from kiosk.console.settings.document import Key
from kiosk.console.settings.places import FILES
from kiosk.console.words import _
from kiosk.journal.files import replace_whole

LARGEST_FORM = 4 * limits.KEY.size
_FOLDER = f"{FILES}/keys"
# Longer than any session, whose unsaved form may still name the file.
_UNUSED_LASTS_SECONDS = 24 * 3600


def keep_upload(settings_path: Path, key: Key, upload: FileStorage) -> str:
    """Returns the path to write in the settings. Raises `ValueError`, with words for staff."""
    content = upload.stream.read(limits.KEY.size + 1)
    if len(content) > limits.KEY.size:
        raise ValueError(_("That is too large."))
    if not content.strip():
        raise ValueError(_("That file is empty."))
    name = f"{_FOLDER}/{'-'.join(key)}-{secrets.token_hex(8)}"
    path = settings_path.absolute().parent / name
    try:
        make_private_folder(path.parent)
        replace_whole(path, lambda draft: draft.write_bytes(content))
    except OSError as error:
        raise ValueError(f"{path.parent}: {error.strerror}") from None
    return name


def erase_unused_uploads(settings_path: Path, *texts: str) -> None:
    """Erases each old upload that none of these settings files names."""
    for path in (settings_path.absolute().parent / _FOLDER).glob("*-" + "[0-9a-f]" * 16):
        with suppress(OSError):
            is_old = time.time() - path.stat().st_mtime > _UNUSED_LASTS_SECONDS
            if is_old and not any(path.name in text for text in texts):
                path.unlink()
