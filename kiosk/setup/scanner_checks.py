"""What one test scan says about a keyboard wedge. No finding holds the label: it may be a card."""

from collections.abc import Iterator, Sequence

from drivers.scanner import BarcodeKind
from drivers.scanner.keystrokes import Keystroke
from drivers.scanner.layouts import readings_of
from drivers.scanner.pace import pace_of
from kiosk.config.scanner import Scanner
from kiosk.setup.findings import Finding, failed, ok, warning

_CHECK = "test scan"
_KINDS = {"us": "types as a US keyboard", "system": "is set to the system's layout"}
_TELLING_LABEL = "a label with a Y, a Z or a hyphen"
_NOT_THE_LABEL = "Check what you gave --scan, and prefixes, codabar and check_digit under [scanner]"


def no_scan() -> Finding:
    fix = "Check the scanner's cable, and that it is in its USB keyboard mode"
    return failed(_CHECK, "no scan came", fix)


def check_keys(
    scanner: Scanner, label: str, read: str, keys: Sequence[Keystroke], *, has_suffix: bool
) -> Iterator[Finding]:
    """Judges a scan that a window took. `read` is what the kiosk made of its keys."""
    fitting = [each for each in readings_of(keys) if _says(scanner, each.text, label)]
    layouts = {reading.layout for reading in fitting}
    is_right = _says(scanner, read, label)
    if not fitting:
        yield failed(_CHECK, "the scan is not that label, in either layout", _NOT_THE_LABEL)
        return
    if not is_right and all(reading.allows_for_caps_lock for reading in fitting):
        fix = "Turn Caps Lock off, or the scanner's own correction for it"
        yield failed(_CHECK, "the letters come in the wrong case", fix)
    elif all(key.by_alt_code for key in keys):
        yield ok(_CHECK, "read rightly: the scanner uses Alt+keypad codes, which suit any layout")
    elif len(layouts) > 1:
        detail = "read rightly, and this label has the same keys in the US and the system's layout"
        yield ok(_CHECK, f"{detail}. Unless the system's is US, also try {_TELLING_LABEL}")
    else:
        yield _about_layout(scanner, layouts.pop(), is_right=is_right)
    if pace_of(keys) > scanner.key_gap_ms / 1000:
        detail = f"it takes {pace_of(keys) * 1000:.0f} ms a key, as a person might"
        yield warning(_CHECK, detail, "Shorten the scanner's delay, or raise key_gap_ms")
    if not (has_suffix or scanner.idle_ms):
        yield ok(_CHECK, "it sends no Enter, so each scan is taken after a quarter of a second")
    yield from _check_kind(scanner, label)


def check_line(scanner: Scanner, label: str, line: str) -> Iterator[Finding]:
    """Judges a scan into a terminal, which shows only what the system's layout made of it."""
    value = scanner.barcode_rules().read_scan(line).value or line
    if not line:
        yield no_scan()
        return
    if value == label and scanner.layout == "us":
        detail = 'the system\'s layout gave the label, but layout = "us" is set'
        yield warning(_CHECK, detail, f"Try {_TELLING_LABEL}. If that comes too, remove the line")
    elif value == label:
        detail = "the system's layout gave the label"
        advice = 'If a Y, a Z or a hyphen comes rightly too, set layout = "system" under [scanner]'
        yield ok(_CHECK, detail if scanner.layout == "system" else f"{detail}. {advice}")
    elif value.swapcase() == label:
        yield ok(_CHECK, "the system's layout gave the label, but for Caps Lock")
    elif _could_be_other_keys(value, label):
        detail = "the system's layout garbled the label, so the scanner seems to type as a US one"
        is_wrong = scanner.layout == "system"
        yield failed(_CHECK, detail, _setting("us")) if is_wrong else ok(_CHECK, detail)
    else:
        yield failed(_CHECK, "the scan is not that label", _NOT_THE_LABEL)
        return
    yield from _check_kind(scanner, label)


def _says(scanner: Scanner, scan: str, label: str) -> bool:
    return scanner.barcode_rules().read_scan(scan).value == label


def _about_layout(scanner: Scanner, layout: str, *, is_right: bool) -> Finding:
    detail = f"the scanner {_KINDS[layout]}"
    if not is_right:
        return failed(_CHECK, f"read wrongly: {detail}", _setting(layout))
    if layout == "system" and scanner.layout == "auto":
        detail = f"read rightly: {detail}, and labels that make sense either way may be misread"
        return warning(_CHECK, detail, _setting(layout))
    return ok(_CHECK, f"read rightly: {detail}")


def _setting(layout: str) -> str:
    return f'Set layout = "{layout}" under [scanner]'


def _could_be_other_keys(scan: str, label: str) -> bool:
    """Whether the scan could be the label, typed in another keyboard layout.

    No layout turns one digit into another, or one key into two different characters.
    """
    pairs = set(zip(label, scan, strict=False))
    return (
        len(scan) == len(label)
        and len(pairs) == len(set(label)) == len(set(scan))
        and not any(a != b and a.isdigit() and b.isascii() and b.isalnum() for a, b in pairs)
    )


def _check_kind(scanner: Scanner, label: str) -> Iterator[Finding]:
    kind = scanner.barcode_rules().read_typed(label).kind
    if kind in (BarcodeKind.CARD, BarcodeKind.ITEM):
        yield ok(_CHECK, f"it is taken for {'a card' if kind is BarcodeKind.CARD else 'an item'}")
    elif kind is BarcodeKind.FOREIGN:
        fix = "Widen card_pattern or item_pattern under [scanner]"
        yield failed(_CHECK, "it matches neither pattern, so it would be turned away", fix)
    elif kind is BarcodeKind.EITHER and scanner.card_pattern:
        fix = "Narrow card_pattern or item_pattern under [scanner]"
        yield warning(_CHECK, "it matches the patterns of both a card and an item", fix)
