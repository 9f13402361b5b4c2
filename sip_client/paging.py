"""Gathers a whole list from servers that ignore ranges, cap them, or are off by one."""

from collections import Counter
from collections.abc import Callable, Iterator
from contextlib import suppress

from sip_client.errors import Unavailable
from sip_client.model.results import ListEntry

Entries = tuple[ListEntry, ...]

_PAGE_SIZE = 999
FIRST_PAGE = range(1, 1 + _PAGE_SIZE)
# Koha 19.05 renders a line for every fee in the range, even one that does not exist. For a wide
# page that takes it a second.
SHORT_PAGE = range(1, 51)


def may_be_cut_short(entries: Entries) -> bool:
    """Whether they fill the short page, as a server that leaves out the range's end would."""
    return len(entries) >= len(SHORT_PAGE) - 1


def growing(
    first: Entries, count: int | None, fetch: Callable[[range], Entries]
) -> Iterator[Entries]:
    """The list so far, after each page that adds to it.

    It goes by the count and stops when nothing is new: paging until empty might never end.
    Overlap is removed by position, since two fees can be alike in every way.
    """
    entries, count = first, count or 0
    yield entries
    while 0 < len(entries) < count:
        # From the last one again, which is the same one whether the server counts from 0 or 1.
        page = fetch(_page_from(len(entries)))
        if Counter(page) == Counter(first) and _ignores_ranges(first, count, fetch):
            return
        if len(page) < 2:
            break
        entries += page[1:]
        yield entries
    if len(entries) + 1 == count:
        with suppress(Unavailable):  # It may count from 0, or it may not like being asked to.
            page = fetch(_page_from(0))
            one_earlier = page[1:] == entries[: len(page) - 1]
            # A page like the first shows nothing, unless the server's cap has cut it short.
            if one_earlier and (page != first or len(first) < len(entries)):
                yield page[:1] + entries


def _page_from(position: int) -> range:
    return range(position, position + _PAGE_SIZE)


def _ignores_ranges(first: Entries, count: int, fetch: Callable[[range], Entries]) -> bool:
    """Whether a first page came again because ranges are ignored, and not from equal entries."""
    if first[0] != first[-1]:
        return True
    with suppress(Unavailable):
        return Counter(fetch(_page_from(count + 1))) == Counter(first)
    return False
