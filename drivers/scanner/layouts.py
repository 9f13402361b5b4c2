"""Decides whether a wedge's keys are those of a US keyboard, or of the system's layout."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Literal

from drivers.scanner.barcodes import BarcodeKind, BarcodeRules
from drivers.scanner.keystrokes import Keystroke, as_system_layout, as_us_keyboard

Layout = Literal["auto", "us", "system"]

# Code 39 has these. Its "$" and "%" are left out, since they are also Shift with a digit.
_USUAL_SIGNS = "-./+ "
_MISFITS = {BarcodeKind.FOREIGN: 1, BarcodeKind.MISREAD: 2}


@dataclass(frozen=True, slots=True)
class Reading:
    """What a scan's keys say in one layout."""

    layout: Layout
    text: str = field(repr=False)
    allows_for_caps_lock: bool = False
    """It is right if the scanner itself makes up for Caps Lock, as few do."""


def readings_of(keys: Sequence[Keystroke]) -> list[Reading]:
    """All that the keys may mean, starting with what the commonest scanners would mean."""
    locked = [key.caps_lock for key in keys]
    # If Caps Lock changes within a scan, the scanner is working it in place of Shift.
    choices = (True, False) if all(locked) else (not any(locked),)
    readings = []
    for undo in choices:
        if (us := as_us_keyboard(keys, undo_caps_lock=undo)) is not None:
            readings.append(Reading("us", us, not undo))
        readings.append(Reading("system", as_system_layout(keys, undo_caps_lock=undo), not undo))
    return readings


class LayoutChooser:
    """Takes the reading that fits the library's rules, and then the one most like a barcode.

    Some keys make sense either way, as Y and Z do on a German system. They are read as the
    last scan that left no doubt was, and until there has been one, as a US keyboard's.
    """

    def __init__(self, rules: BarcodeRules, layout: Layout = "auto") -> None:
        self._rules = rules
        self._layout = layout
        self._proved: Layout | None = None

    def read_scanned(self, keys: Sequence[Keystroke]) -> str:
        readings = readings_of(keys)
        allowed = [each for each in readings if each.layout == self._layout] or readings
        best = min(allowed, key=self._rank)
        rivals = [each for each in allowed if each.layout != best.layout]
        if rivals and all(self._doubts(rival.text) > self._doubts(best.text) for rival in rivals):
            self._proved = best.layout
        return best.text

    def equally_likely(self, keys: Sequence[Keystroke]) -> tuple[Reading, ...]:
        """The best reading in each layout, if they differ and nothing here tells which is right."""
        if self._layout != "auto" or self._proved:
            return ()
        best, *others = sorted(readings_of(keys), key=self._rank)
        rival = next((each for each in others if each.layout != best.layout), best)
        fits_as_well = self._fit(rival.text) == self._fit(best.text)
        return (best, rival) if fits_as_well and rival.text != best.text else ()

    def read_slow(self, keys: Sequence[Keystroke]) -> str:
        """Keys that came at a person's pace are taken as typed, unless they hide a number."""
        typed = as_system_layout(keys, undo_caps_lock=False)
        us = as_us_keyboard(keys, undo_caps_lock=True)
        if us is None or self._layout == "system":
            return typed
        digits = sum(map(str.isdigit, us))
        return us if 2 * digits > len(us) and digits > sum(map(str.isdigit, typed)) else typed

    def _rank(self, reading: Reading) -> tuple[int, ...]:
        value = self._rules.read_scan(reading.text).value
        signs = sum(not (character.isalnum() or character == "-") for character in value)
        return (
            *self._fit(reading.text),
            reading.allows_for_caps_lock,
            reading.layout != self._proved,
            signs,
        )

    def _fit(self, text: str) -> tuple[int, ...]:
        # The patterns come last: a loose one for cards may match the garbled reading of an item.
        value = self._rules.read_scan(text).value
        return *self._doubts(text), not self._rules.matches_a_pattern(value)

    def _doubts(self, text: str) -> tuple[int, int]:
        """How badly it fits the rules, and how many odd characters it has."""
        barcode = self._rules.read_scan(text)
        return _MISFITS.get(barcode.kind, 0), sum(map(_oddity, barcode.value or text))


def _oddity(character: str) -> int:
    if not character.isascii():
        return 2
    return 0 if character.isalnum() or character in _USUAL_SIGNS else 1
