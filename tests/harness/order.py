"""Puts the longest files of tests first, so that no core is left idle while the last one ends."""

LONGEST_FIRST = (
    # Short, but it reads the program's signatures, so it goes before any test has patched them.
    "tests/releases/test_snapshots.py",
    "tests/kiosk/console/browser/",
    "tests/end_to_end/first_run/",
    "tests/kiosk/console/",
    "tests/kiosk/ui/test_every_screen.py",
    "tests/kiosk/service/test_exactly_once.py",
    "tests/kiosk/service/in_doubt/",
    "tests/endurance/",
    "tests/end_to_end/",
    "tests/kiosk/service/",
    "tests/kiosk/",
    "",
)


def rank(test):
    return next(at for at, start in enumerate(LONGEST_FIRST) if test.nodeid.startswith(start))
