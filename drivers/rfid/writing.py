"""Writes an item's tag so that, wherever the write is cut short, it names no other item.

ISO 28560-2 has no checksum, so a mixture of old and new blocks could be read as a third barcode.
Every format starts in block 0, and none can start with zeros. So block 0 is emptied first, and is
filled only once all else has been read back.
"""

from collections.abc import Iterator
from contextlib import suppress
from itertools import groupby

from drivers.rfid.memory import BLOCKS_AT_ONCE, Contents, read_contents
from drivers.rfid.reader import Failed, Locked, NotUnderstood, Reader

_TRIES = 3
# A 3M pad often says "no tag" to a write while the tag lies on it.
_TRIES_WHILE_PRESENT = 10
# As far as any reader looks for a format that has no length of its own.
_CONTESTED_BLOCKS = 10
_NO_DSFID = (0x00, 0xFF)
_FINAL = (Locked, NotUnderstood)


class NotTaken(Exception):
    """The tag is there, and does not take a write."""


class CannotWrite(NotTaken):
    """The reader lacks the command, so another tag would fare no better."""


class TagWriter:
    """Changes one tag's memory and DSFID, and keeps track of what it holds meanwhile."""

    def __init__(self, reader: Reader, uid: bytes, contents: Contents) -> None:
        self._reader = reader
        self._uid = uid
        self._blocks = list(contents.blocks)
        self._dsfid = contents.dsfid

    def replace(self, wanted: Contents) -> Contents:
        """Returns what was read back. Raises `NotTaken`, or `Failed` if the tag has gone."""
        blocks = wanted.blocks
        if list(blocks) != self._blocks:
            self._write({0: bytes(wanted.block_bytes)})
            used = max((n + 1 for n, block in enumerate(blocks) if any(block)), default=0)
            needed = min(len(blocks), max(used + 1, _CONTESTED_BLOCKS))
            self._write({n: blocks[n] for n in range(1, needed)})
            for number in range(needed, len(blocks)):
                with suppress(NotTaken):  # Some suppliers lock a mark of their own out there.
                    self._write({number: blocks[number]})
        self._write_dsfid(wanted.dsfid)
        if list(blocks) == self._blocks:
            return Contents(blocks, self._dsfid)
        self._write({0: blocks[0]})
        return read_contents(self._reader, self._uid, len(blocks))

    def _write(self, wanted: dict[int, bytes]) -> None:
        """Writes the blocks that differ, until they read back right."""
        for _ in range(_TRIES_WHILE_PRESENT):
            if not (runs := list(self._runs(wanted))):
                return
            failure = None
            for run in runs:
                try:
                    self._reader.write_blocks(self._uid, run[0], [wanted[n] for n in run])
                except Failed as error:
                    failure = error
                    break
            self._read_back(runs[0][0], runs[-1][-1] + 1)
            if isinstance(failure, _FINAL):
                break
        if any(self._runs(wanted)):
            raise _refusal(failure)

    def _runs(self, wanted: dict[int, bytes]) -> Iterator[list[int]]:
        for differs, run in groupby(wanted, lambda n: wanted[n] != self._blocks[n]):
            if differs:
                yield list(run)

    def _read_back(self, first: int, end: int) -> None:
        failures, count = 0, BLOCKS_AT_ONCE
        while first < end:
            try:
                found = self._reader.read_blocks(self._uid, first, min(end - first, count))
            except Failed:
                count = 1  # The reader or the chip may not manage so many bytes at once.
                if (failures := failures + 1) == _TRIES:
                    raise
            else:
                self._blocks[first : first + len(found)] = found
                first += len(found)

    def _write_dsfid(self, wanted: int | None) -> None:
        if wanted is None or wanted == self._dsfid:
            return
        for _ in range(_TRIES_WHILE_PRESENT):
            failure = None
            try:
                self._reader.write_dsfid(self._uid, wanted)
            except Failed as error:
                failure = error
            found = self._reader.read_dsfid(self._uid)
            # Where the reader cannot show it, the tag's acknowledgement is all the proof there is.
            self._dsfid = found if found is not None else self._dsfid if failure else wanted
            if self._dsfid == wanted or isinstance(failure, _FINAL):
                break
        # A tag need not have a DSFID. But one that names another format would be misread.
        if self._dsfid not in (wanted, None, *_NO_DSFID):
            raise _refusal(failure)


def _refusal(last_failure: Failed | None) -> NotTaken:
    return CannotWrite() if isinstance(last_failure, NotUnderstood) else NotTaken()
