"""The backup's file: a gzipped tar, whose first member lists the others with their checksums."""

import gzip
import hashlib
import io
import re
import shutil
import tarfile
import zlib
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from datetime import datetime
from pathlib import Path
from typing import IO, Self

from pydantic import BaseModel, NonNegativeInt

from drivers.system.permissions import open_privately
from kiosk.backup.errors import BackupError, Refused
from kiosk.journal.progress import Progress
from kiosk.journal.store import JOURNAL

OUTBOX, ALERTS, KEY = "outbox.sqlite", "alerts.json", "key"
DATA_FILES = (JOURNAL, OUTBOX, ALERTS, KEY)
SETTINGS = "settings/"
SETTINGS_COPY = f"{SETTINGS}copy-for-the-console.json"
LARGEST_SETTINGS_COPY = 100_000_000
MANIFEST = "lendstand-backup.json"
_FORMAT = 1
LARGEST_BYTES = 4_000_000_000
# For the manifest, and for the headers and padding around each member.
_SLACK_BYTES = 1_000_000
_CHUNK_BYTES = 65_536
_UNREADABLE = (tarfile.TarError, gzip.BadGzipFile, zlib.error, EOFError, ValueError, RecursionError)


class Member(BaseModel):
    """The size and checksum of one file in a backup."""

    size: NonNegativeInt
    sha256: str


class _Versioned(BaseModel):
    format: int


class Manifest(_Versioned):
    """The first file in a backup, which lists the others. Its fields are a stored format."""

    made_at: datetime
    key_was_at: str
    """Where the kiosk read its key, for a backup that does not hold it."""
    members: dict[str, Member]


def pack(
    file: Path,
    members: Mapping[str, Path],
    now: datetime,
    key_was_at: str,
    progress: Progress | None = None,
) -> None:
    """Writes a backup to `file`.

    `members` are files that nothing is writing to, by their names in the backup.
    """
    listed = {name: _described(path) for name, path in members.items()}
    if sum(member.size for member in listed.values()) > LARGEST_BYTES:
        raise BackupError("the kiosk's files are over 4 GB, which is too much for a backup")
    manifest = Manifest(format=_FORMAT, made_at=now, key_was_at=key_was_at, members=listed)
    text = manifest.model_dump_json(indent=2).encode()
    meter = _Meter(manifest, progress)
    with (
        file.open("wb") as raw,
        gzip.GzipFile("", "wb", compresslevel=6, fileobj=raw) as packed,
        tarfile.open(fileobj=packed, mode="w") as archive,
    ):
        archive.addfile(_header(MANIFEST, len(text), now), io.BytesIO(text))
        for name, path in members.items():
            with path.open("rb") as content:
                archive.addfile(_header(name, listed[name].size, now), meter.on(content))


def is_backup(file: Path) -> bool:
    """Whether the file begins with a backup's manifest. The rest is not checked."""
    try:
        with _opened(file) as (archive, _):
            _read_manifest(file, archive)
    except Refused:
        return False
    return True


def unpack(
    file: Path, folder: Path, most_bytes: int = LARGEST_BYTES, progress: Progress | None = None
) -> Manifest:
    """Checks a whole backup, and writes the data folder's files into `folder`. Raises `Refused`."""
    with _opened(file) as (archive, stream):
        manifest = _read_manifest(file, archive)
        _check_room(file, manifest, folder, most_bytes)
        awaited, meter = dict(manifest.members), _Meter(manifest, progress)
        while header := archive.next():
            member = awaited.pop(header.name, None)
            if member is None or header.type != tarfile.REGTYPE or header.size != member.size:
                raise damaged(file)
            stream.allowance = member.size + _SLACK_BYTES
            # No name from the archive is used as a path, other than these five.
            is_kept = header.name in (*DATA_FILES, SETTINGS_COPY)
            target = folder / (header.name.removeprefix(SETTINGS) if is_kept else "other")
            with open(target, "wb", opener=open_privately) as output:
                shutil.copyfileobj(meter.on(_content(archive, header)), output)
            if _described(target) != member:
                raise damaged(file)
        while stream.read(_CHUNK_BYTES):  # gzip's own checksum is at the very end.
            pass
    if awaited or JOURNAL not in manifest.members:
        raise damaged(file)
    return manifest


def damaged(file: Path) -> Refused:
    return Refused(f"{file} is damaged or cut short. Use another copy of it, or another backup")


def too_new(file: Path) -> Refused:
    return Refused(f"{file} is from a newer Lendstand. Install that, and restore it then")


class _Meter:
    """Reads each member of a backup in turn, and reports how much of them all has been read."""

    def __init__(self, manifest: Manifest, progress: Progress | None) -> None:
        self._progress = progress or Progress()
        self._done, self._total = 0, sum(member.size for member in manifest.members.values())

    def on(self, content: IO[bytes]) -> Self:
        self._content = content
        return self

    def read(self, size: int = -1, /) -> bytes:
        data = self._content.read(size)
        self._done += len(data)
        self._progress.reach(self._done, self._total)
        return data


class _Bounded(io.RawIOBase):
    """A stream with an allowance of bytes, since tarfile reads a header of any size into memory."""

    def __init__(self, source: gzip.GzipFile) -> None:
        self._source = source
        self.allowance = _SLACK_BYTES

    def read(self, size: int = -1) -> bytes:
        data = self._source.read(size if 0 <= size < _CHUNK_BYTES else _CHUNK_BYTES)
        self.allowance -= len(data)
        if self.allowance < 0:
            raise tarfile.ReadError("more than the manifest lists")
        return data


@contextmanager
def _opened(file: Path) -> Iterator[tuple[tarfile.TarFile, _Bounded]]:
    is_archive = False
    try:
        with (
            gzip.open(file) as unpacked,
            _Bounded(unpacked) as stream,
            tarfile.open(fileobj=stream, mode="r|") as archive,
        ):
            is_archive = True
            yield archive, stream
    except _UNREADABLE as error:
        is_cut = isinstance(error, EOFError | zlib.error)
        raise (damaged(file) if is_archive or is_cut else _not_a_backup(file)) from None


def _read_manifest(file: Path, archive: tarfile.TarFile) -> Manifest:
    header = archive.next()
    if header is None or (header.name, header.type) != (MANIFEST, tarfile.REGTYPE):
        raise _not_a_backup(file)
    if header.size > _SLACK_BYTES:
        raise damaged(file)
    text = _content(archive, header).read()
    if _Versioned.model_validate_json(text).format > _FORMAT:
        raise too_new(file)
    manifest = Manifest.model_validate_json(text)
    if not (all(map(_is_expected, manifest.members)) and manifest.key_was_at.isprintable()):
        raise Refused(f"{file} names a file that no backup holds. Use another backup")
    return manifest


def _is_expected(name: str) -> bool:
    is_setting = re.fullmatch(f"{SETTINGS}.+", name) and ".." not in name.split("/")
    return name in DATA_FILES or bool(is_setting and name.isprintable())


def _check_room(file: Path, manifest: Manifest, folder: Path, most_bytes: int) -> None:
    size = sum(member.size for member in manifest.members.values())
    if size > LARGEST_BYTES:
        raise Refused(f"{file} unpacks to over 4 GB, which no backup does. Use another backup")
    if size > most_bytes:
        raise Refused(f"{file} unpacks to far more than its size. Use another backup")
    if size > shutil.disk_usage(folder).free:
        fix = "Make room there, or name another folder in TMPDIR"
        raise Refused(f"checking {file} needs {size // 10**6 + 1} MB in {folder.parent}. {fix}")


def _not_a_backup(file: Path) -> Refused:
    return Refused(f"{file} is not a backup. Give a file that lendstand backup wrote")


def _content(archive: tarfile.TarFile, header: tarfile.TarInfo) -> IO[bytes]:
    content = archive.extractfile(header)
    assert content is not None  # As for every regular file.
    return content


def _described(path: Path) -> Member:
    with path.open("rb") as content:
        digest = hashlib.file_digest(content, "sha256").hexdigest()
    return Member(size=path.stat().st_size, sha256=digest)


def _header(name: str, size: int, now: datetime) -> tarfile.TarInfo:
    header = tarfile.TarInfo(name)
    header.size, header.mode, header.mtime = size, 0o600, int(now.timestamp())
    return header
