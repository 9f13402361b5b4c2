"""A keyboard wedge on an X server. It strikes keys by their places, as a real one does."""

import subprocess

from tests.support.desktop import PATIENCE_SECONDS

SHIFT, ALT, CAPS_LOCK, NUM_LOCK, RETURN = "50", "64", "66", "77", "36"
NUMBER_PAD = dict(
    zip("0123456789", map(str, (90, 87, 88, 89, 83, 84, 85, 79, 80, 81)), strict=True)
)
# X's codes, written out here so that a slip in the driver's table does not cancel itself out.
PLACES = {
    **dict(zip("1234567890-=", range(10, 22), strict=True)),
    **dict(zip("qwertyuiop[]", range(24, 36), strict=True)),
    **dict(zip("asdfghjkl;'", range(38, 49), strict=True)),
    **dict(zip("zxcvbnm,./", range(52, 62), strict=True)),
}


def set_layout(desktop, layout, variant=""):
    command = ["setxkbmap", "-layout", layout, "-variant", variant]
    subprocess.run(command, env=desktop.environment, check=True, timeout=PATIENCE_SECONDS)


def strike(desktop, *chords):
    """Strikes keys by their X codes.

    Each chord is one key, or a modifier and the keys that are struck while it is down.
    """
    arguments = []
    for chord in chords:
        first, *others = chord.split()
        arguments += ["keydown", "--delay", "0", first]
        for code in others:
            arguments += ["keydown", "--delay", "0", code, "keyup", "--delay", "0", code]
        arguments += ["keyup", "--delay", "0", first]
    desktop.xdotool(*arguments)


def as_us(text):
    return [f"{SHIFT if c.isupper() else ''} {PLACES[c.lower()]}" for c in text]


def as_alt_codes(text, width=3):
    return [" ".join([ALT, *map(NUMBER_PAD.get, f"{ord(c):0{width}}")]) for c in text]
