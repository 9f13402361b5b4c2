"""Picks the reader for item tags out of the names that PC/SC lists."""

import re
from collections.abc import Sequence

from drivers.rfid.pcsc.problems import PcscError, Problem

# The second is vpcd, which is there only if somebody has installed it to try a simulated reader.
_USUAL = ("ACR1552", "Virtual PCD")
_WITHOUT_ISO_15693 = re.compile(r"ACR ?(122|1252)", re.IGNORECASE)
# The slots for a security module and for a card with contacts.
_NOT_CONTACTLESS = re.compile(r"\b(SAM|ICC)\b")
# pcsc-lite ends each name with the reader's number and the slot's.
_SLOT_NUMBER = re.compile(r"(?<= [0-9A-F]{2}) [0-9A-F]{2}$")


def choose(listed: Sequence[str], wanted: str | None) -> str:
    """The one contactless slot with `wanted` in its name, or else the one ACR1552U."""
    contactless = [name for name in listed if not _NOT_CONTACTLESS.search(name)]
    for part in (wanted,) if wanted else _USUAL:
        found = _first_slots([name for name in contactless if part.casefold() in name.casefold()])
        if len(found) > 1:
            raise PcscError(Problem.SEVERAL_READERS, found)
        if found and lacks_iso_15693(found[0]):
            raise PcscError(Problem.UNSUITABLE, found)
        if found:
            return found[0]
    raise PcscError(Problem.NO_READER, listed)


def lacks_iso_15693(name: str) -> bool:
    return bool(_WITHOUT_ISO_15693.search(name))


def _first_slots(names: Sequence[str]) -> list[str]:
    """Where a driver does not name a reader's slots, the first is taken to be the contactless."""
    by_reader: dict[str, str] = {}
    for name in sorted(names):
        by_reader.setdefault(_SLOT_NUMBER.sub("", name), name)
    return list(by_reader.values())
