"""Gathers a whole list from servers that ignore ranges, cap them, or are off by one."""

from collections.abc import Callable
from contextlib import suppress

from sip_client.errors import Unavailable
from sip_client.model.results import ListEntry

Entries = tuple[ListEntry, ...]

_PAGE_SIZE = 999
FIRST_PAGE = range(1, 1 + _PAGE_SIZE)


def complete(entries: Entries, count: int | None, fetch: Callable[[range], Entries]) -> Entries:
    """Goes by the count and stops when nothing is new: paging until empty might never end."""
    while 0 < len(entries) < (count or 0):
        # From the last one again, in case this server starts one late.
        more = _new_in(fetch(range(len(entries), len(entries) + _PAGE_SIZE)), entries)
        if not more:
            break
        entries += more
    if len(entries) + 1 == count:
        with suppress(Unavailable):  # It may count from 0, or it may not like being asked to.
            return _new_in(fetch(range(2)), entries)[:1] + entries
    return entries


def _new_in(page: Entries, entries: Entries) -> Entries:
    seen = set(entries)
    return tuple(entry for entry in page if entry not in seen)
