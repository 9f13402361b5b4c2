"""Keeps a change of settings from reaching any file outside the kiosk's own `files/` folder."""

import os
import re
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

from drivers.system.desktop import default_data_dir
from drivers.system.serial_ports import com_port, example
from kiosk.config.model import DEVICE_SECTIONS
from kiosk.console.settings.document import Key, Table, value_at
from kiosk.console.settings.problems import Problem
from kiosk.console.settings.schema import (
    ONLY_BY_HAND,
    PRIVATE_KEYS,
    SECRET_FILES,
    fields_in,
    names_a_file,
)
from kiosk.console.words import _
from kiosk.journal.vault import CREDENTIAL

FILES = "files"
"""The folder for uploads, beside the settings file."""

# Not pyserial's other schemes, of which spy:// writes to any file.
_NO_PATH = re.compile(
    r"[0-9]+|(socket|rfc2217|usb|tcp|https?)://\S+|usb(:[0-9a-f]+)*|udp:[\w.-]+:[0-9]+"
    r"|tty:(S|ACM|AMA|USB)[0-9]*:\w+|com:COM[0-9]+:\w+",
    re.IGNORECASE,
)
_SERIAL = r"tty[A-Za-z]+[0-9]+|rfcomm[0-9]+|pts/[0-9]+|serial/by-(id|path)/[^/]+"
_PRINTER = r"(usb/)?lp[0-9]+"
_OTHER = r"hidraw[0-9]+"
# Anybody may make a link in the first two, and the others differ from process to process.
_NOT_DEVICES = re.compile(r"/dev/(shm|mqueue|fd|stdin|stdout|stderr)(/|$)")


def misplaced(before: Table, after: Table, folder: Path) -> Iterator[Problem]:
    """Each new value that names what it must not. What the file already had may stay."""
    for key in (*ONLY_BY_HAND, *SECRET_FILES):
        old, new = value_at(before, key), value_at(after, key)
        if new != old and (new is not None or key in ONLY_BY_HAND):
            yield Problem(key, _("This can be changed only in the settings file."))
    files_before = {key for key, field in fields_in(before) if names_a_file(key, field)}
    for key, field in fields_in(after):
        # What was mere text to one driver may be a file to the next.
        is_newly_a_file = names_a_file(key, field) and key not in files_before
        had = [] if is_newly_a_file else _texts_in(value_at(before, key))
        new = [text for text in _texts_in(value_at(after, key)) if text not in had]
        if key in ONLY_BY_HAND or key in SECRET_FILES or not new:
            continue
        if names_a_file(key, field):
            if not all(_is_an_upload(text, key, before, folder) for text in new):
                yield Problem(key, _("Only a file that was uploaded here can be used."))
        elif _is_a_port(key) and not all(_is_a_device(text.strip(), key[0]) for text in new):
            fix = _("Give a device such as /dev/ttyUSB0, or an address such as socket://host:9100.")
            fix = fix.replace("/dev/ttyUSB0", example("/dev/ttyUSB0"))
            if key[0] in DEVICE_SECTIONS or "/" in "".join(new):  # The model explains the rest.
                yield Problem(key, fix)


def _texts_in(value: object) -> list[str]:
    if isinstance(value, dict | list):
        inner = value.values() if isinstance(value, dict) else value
        return [text for each in inner for text in _texts_in(each)]
    return [] if value is None else [str(value)]


def _is_an_upload(text: str, key: Key, before: Table, folder: Path) -> bool:
    with suppress(OSError, ValueError, RuntimeError):
        if Path(text).drive.startswith("\\"):  # Merely resolving it would sign in to a server.
            return False
        place = _resolved(text, folder)
        is_guarded = any(_touches(place, path) for path in _guarded(key, before, folder))
        return place.is_relative_to(folder.resolve() / FILES) and not is_guarded
    return False


def _guarded(but_for: Key, written: Table, folder: Path) -> Iterator[Path]:
    """The journal's key and the other secrets, which somebody may have put among the uploads."""
    data_dir = value_at(written, ("data_dir",)) or default_data_dir()
    yield _resolved(str(Path(str(data_dir), "key")), folder)
    if credentials := os.environ.get("CREDENTIALS_DIRECTORY"):
        yield Path(credentials, CREDENTIAL).resolve()
    for key in (("journal", "key_file"), *SECRET_FILES, *PRIVATE_KEYS):
        if key != but_for:
            yield from (_resolved(text, folder) for text in _texts_in(value_at(written, key)))


def _touches(place: Path, secret: Path) -> bool:
    with suppress(OSError):
        return secret.is_relative_to(place) or place.samefile(secret)
    return False


def _resolved(text: str, folder: Path) -> Path:
    return (folder / Path(text).expanduser()).resolve()


def _is_a_port(key: Key) -> bool:
    is_a_devices = key[0] in DEVICE_SECTIONS and key[-1].rpartition("_")[2] in ("port", "device")
    return is_a_devices or key == ("ils", "port")


def _is_a_device(port: str, section: str) -> bool:
    """One that is unplugged passes by its name, so that it can be set up before it arrives."""
    if _NO_PATH.fullmatch(port) or com_port(port):
        return True
    if reader := re.fullmatch(r"tty:([\w-]+):\w+", port):
        port = f"/dev/{reader[1]}"
    if not port.startswith("/dev/") or os.path.normpath(port) != port or _NOT_DEVICES.match(port):
        return False
    kinds = f"{_SERIAL}|{_PRINTER if section == 'printer' else _OTHER}"
    with suppress(OSError, ValueError, RuntimeError):
        device = Path(port).resolve()
        fits = re.fullmatch(f"/dev/({kinds})", str(device)) is not None
        return fits and (device.is_char_device() or not device.exists())
    return False
