import json

import pytest
from click.testing import CliRunner

from drivers.simulators import SimulatedTag
from kiosk.cli import main
from kiosk.config import SettingsError, load_settings

MEMORY = bytes(SimulatedTag("3900110041", part=2, parts=3, blocks=9).memory)


def decode(*arguments):
    return CliRunner().invoke(main, ["tag", "decode", *map(str, arguments)])


@pytest.fixture
def settings_file(tmp_path):
    def write(lines):
        path = tmp_path / "kiosk.toml"
        start = '[ils]\nhost = "127.0.0.1"\nport = 6001\n[rfid]\ndriver = "feig"\nport = "/dev/x"\n'
        path.write_text(start + lines)
        return path

    return write


@pytest.mark.parametrize(
    "words",
    [
        [MEMORY.hex()],
        ["0X" + MEMORY.hex().upper()],
        [MEMORY.hex(":")],
        [MEMORY.hex(" ", 4) + "\n"],
        [f"0x{byte:02x}," for byte in MEMORY],
    ],
)
def test_hexadecimal_as_it_is_commonly_written(words):
    result = decode(*words, "--json")
    assert result.exit_code == 0
    assert json.loads(result.stdout) == {
        "model": "iso28560-3",
        "item_id": "3900110041",
        "part": 2,
        "parts": 3,
        "isil": "DK-718500",
        "is_patron_card": False,
        "magnetic": False,
    }


def test_in_words():
    assert decode(MEMORY.hex()).stdout.split() == [
        *("Format", "iso28560-3", "Id", "3900110041"),
        *("Part", "2", "Parts", "3", "Owner", "DK-718500"),
    ]


@pytest.mark.parametrize(
    ("memory", "model"),
    [("00" * 32, "blank"), (MEMORY.replace(b"39", b"38").hex(), "damaged"), ("FF" * 32, "unknown")],
)
def test_an_unreadable_tag(memory, model):
    result = decode(memory, "--json")
    facts = json.loads(result.stdout)
    assert (result.exit_code, facts.pop("model"), set(facts.values())) == (1, model, {None})
    assert decode(memory).stdout.startswith("The tag is")


@pytest.mark.parametrize("text", ["", " ", "0x", "110", "1 1", "11zz", "１１"])
def test_what_is_not_hexadecimal(text):
    result = decode(text, "--json")
    assert (result.exit_code, result.stdout) == (2, "")
    assert "hexadecimal" in result.stderr


def test_the_dsfid_is_one_byte():
    doubtful = "1106014142434445" + "00" * 24
    codes = [decode(doubtful, "--dsfid", dsfid).exit_code for dsfid in ("06", "3E", "0606")]
    assert codes == [0, 1, 2]


def test_the_settings_apply(settings_file):
    path = settings_file("accept_bad_crc = true\nid_pattern = '38(.*)'\nid_replacement = 'B\\1'")
    result = decode(MEMORY.replace(b"39", b"38").hex(), "--config", path, "--json")
    assert json.loads(result.stdout)["item_id"] == "B00110041"


@pytest.mark.parametrize(
    ("lines", "complaint"),
    [
        ('security = "eas"', "rfid.security: FEIG's EAS commands are not known"),
        ('security = "both"', "rfid.security"),
        ("afi_on_loan = 0x07", "rfid.afi_on_loan: it is the same"),
        ("afi_secured = true", "write one byte"),
        ("afi_secured = 256", "255 or less"),
        ("id_pattern = '10.*'", "rfid.id_replacement: invalid group"),
        ("id_pattern = '(1)'\nid_replacement = '\\g<x>'", "rfid.id_replacement: unknown group"),
        ("id_replacement = 'x'", "rfid.id_pattern"),
    ],
)
def test_wrong_settings(settings_file, lines, complaint):
    with pytest.raises(SettingsError, match=complaint):
        load_settings(settings_file(lines))


@pytest.mark.parametrize("afi", ["0xD7", "0xd7", "215", '"D7"', '"0xD7"'])
def test_an_afi_as_it_is_commonly_written(settings_file, afi):
    rfid = load_settings(settings_file(f"afi_secured = {afi}\nmodel = 210")).rfid
    assert (rfid.afi_secured, rfid.afi_on_loan, rfid.model) == (0xD7, 0xC2, "210")


def test_a_usage_and_an_only_tag_are_shown():
    memory = SimulatedTag("B1", part=0, parts=3, usage=7).memory.hex()
    assert decode(memory).stdout.split()[-5:] == ["Only", "tag", "yes", "Usage", "discarded"]
    assert json.loads(decode(memory, "--json").stdout)["usage"] == "discarded"
