"""Settings files name phrases by their English, so a released phrase must keep loading.

released_phrases.txt has one to a line. "# " marks those that have forms for numbers.
"""

import json
from pathlib import Path

from kiosk.config.loading import parse_settings
from kiosk.config.wording import phrase_key

RELEASED = Path(__file__).with_name("released_phrases.txt")


def quoted(text):
    return json.dumps(text, ensure_ascii=False)


def test_a_library_can_still_reword_every_released_phrase():
    lines, expected = {}, {}
    for line in RELEASED.read_text(encoding="utf-8").splitlines():
        phrase = line.removeprefix("# ")
        counts, own, key = phrase != line, f"Our {phrase}", phrase_key(phrase)
        words = f"{{ other = {quoted(own)} }}" if counts else quoted(own)
        lines[key] = f"{quoted(phrase)} = {words}\n"
        expected[key] = {"other": own} if counts else own
    written = '[ils]\nhost = "localhost"\nport = 1\n[wording.en]\n' + "".join(lines.values())
    assert expected
    assert parse_settings(written, Path("kiosk.toml")).wording["en"] == expected
