import codecs
from dataclasses import replace
from typing import get_args

import pytest
import trustme

from kiosk.config import SettingsError, load_settings
from kiosk.config.fields import Section
from kiosk.config.sip.ils import ProfileName
from kiosk.config.sip.quirks import Quirks
from sip_client import PROFILES, SerialSettings

CLEAN = """\
data_dir = "/var/lib/lendstand"

[library]
name = "Bibliothèque # 2 = true"  # A comment, with "quotes" and a number: n = 07

[ils]
host = "127.0.0.1"
port = 6001
transport = "tcp"
protocol = "2.00"
profile = "koha"
user = "kiosk"
password = "0042"
institution = "3"
encoding = "utf-8"
date_order = "DMY"
timeout = 2.5

[patrons]
pin = false

[scanner]
prefixes = ["01", "02"]

[printer]
driver = "escpos"
port = "socket://127.0.0.1:9100"
columns = 42
code_pages = { CP437 = 0, CP1251 = 46 }
"""
LEAST = '[ils]\nhost = "sip.example.org"\nport = 6443\n'


@pytest.fixture
def load(tmp_path):
    def write_and_load(content):
        path = tmp_path / "kiosk.toml"
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return load_settings(path)

    return write_and_load


def test_the_clean_file(load):
    settings = load(CLEAN)
    client = settings.client_settings()
    assert settings.library.name == "Bibliothèque # 2 = true"
    assert (client.password, client.institution, client.timeout) == ("0042", "3", 2.5)
    assert (client.profile.name, client.print_width, settings.patrons.pin) == ("koha", 42, False)
    assert settings.printer.code_pages == {"CP437": 0, "CP1251": 46}


def test_the_defaults_are_the_safe_ones(load):
    settings = load(LEAST)
    assert (settings.ils.transport, settings.patrons.pin) == ("tls", True)
    assert (settings.scanner.driver, settings.printer.driver) == ("keyboard", "none")
    assert settings.client_settings().print_width == 0


def test_a_section_that_is_left_out_is_the_same_as_an_empty_one(load):
    """One that is left out goes unchecked, so no check may have anything to add to it."""
    least = load(LEAST)
    names = [name for name, value in least if isinstance(value, Section)]
    empty = "".join(f"[{name}]\n" for name in names if name not in ("ils", "printer"))
    written = load(f'{LEAST}[ils.quirks]\n{empty}[printer]\ndriver = "none"\n')
    assert "offline" in names
    assert written == least


VARIANTS = {
    "byte-order mark": codecs.BOM_UTF8 + CLEAN.encode(),
    "UTF-16": CLEAN.encode("utf-16"),
    "UTF-16, big-endian": codecs.BOM_UTF16_BE + CLEAN.encode("utf-16-be"),
    "UTF-16 with no mark": CLEAN.encode("utf-16-le"),
    "Windows-1252": CLEAN.encode("cp1252"),
    "CRLF": CLEAN.replace("\n", "\r\n"),
    "CR": CLEAN.replace("\n", "\r"),
    "names in capitals": CLEAN.replace("[ils]", "[ILS]").replace("host", "Host"),
    "choices in other case": CLEAN.replace("tcp", "TCP")
    .replace("koha", "Koha")
    .replace("DMY", "dmy"),
    "no-break spaces": CLEAN.replace("port = ", "port\xa0=\xa0"),
    "False": CLEAN.replace("false", "False"),
    "numbers for text": CLEAN.replace('"3"', "3").replace('"0042"', "0042").replace('"01"', "01"),
    "a number for the version": CLEAN.replace('"2.00"', "2.0"),
    "text for numbers": CLEAN.replace("6001", '"6001"').replace("false", '"no"'),
}


@pytest.mark.parametrize("content", VARIANTS.values(), ids=VARIANTS)
def test_a_file_as_people_save_it_reads_like_the_clean_one(load, content):
    assert load(content) == load(CLEAN)


@pytest.mark.parametrize(
    ("content", "expected"),
    [
        ("", 'ils.host: this is missing. Add a line such as host = "sip.example.org" under [ils]'),
        (LEAST + "tiemout = 3", "ils.tiemout: there is no such setting. Change it to timeout"),
        (LEAST + "columns = 3", "ils.columns: there is no such setting. Move it to [printer]"),
        (LEAST + 'data_dir = "/x"', "ils.data_dir: there is no such setting. Move it to the top"),
        (LEAST + "[printre]", "printre: there is no such setting. Change it to printer"),
        ("patrons = 3\n" + LEAST, "patrons: this is a section"),
        (
            LEAST.replace("6443", "70000"),
            "ils.port: '70000' cannot be used: write a whole number from 1 to 65535",
        ),
        (LEAST.replace("6443", "true"), "ils.port: 'true' cannot be used: write a whole number"),
        (LEAST.replace("sip.", "tcp://sip."), "give the name or address alone"),
        (LEAST + "timeout = 0", "ils.timeout: '0' cannot be used: write more than 0"),
        (LEAST + "timeout = nan", "ils.timeout: this value cannot be used: write a number"),
        (LEAST + 'profile = "kohha"', "ils.profile: 'kohha' cannot be used: write 'generic', "),
        (LEAST + 'encoding = "utf-16"', "ils.encoding: 'utf-16' cannot be used: name a character"),
        (LEAST + 'timezone = "Mars"', "ils.timezone: 'Mars' cannot be used"),
        (LEAST + 'password = "x"', "ils.user: a password is set, so add its account"),
        (LEAST + 'user = "я"\nencoding = "cp850"', "ils.user: cp850 lacks a character in it"),
        (LEAST + 'password_file = "nowhere"', "nowhere: No such file or directory"),
        (LEAST + 'ca_file = "kiosk.toml"', "ils.ca_file: ca_file does not hold a certificate"),
        (LEAST + 'transport = "tcp"\nca_file = "kiosk.toml"', "ils.ca_file: this has no effect"),
        (LEAST + 'certificate_sha256 = "ab"', "give the 64 digits"),
        (LEAST + "PORT = 1", "ils.port: this is set twice"),
        (LEAST + "port = 1", "line 4 (port) is not valid TOML. It is set twice"),
        (LEAST + "user = kiosk", "line 4 (user) is not valid TOML. Write [section] or key = value"),
        (
            LEAST + '[scanner]\ncard_pattern = "2\\d+"',
            "line 5 (card_pattern) is not valid TOML. A b",
        ),
        (LEAST + '[scanner]\ncard_pattern = "2["', "this is not a regular expression"),
        (LEAST + '[scanner]\ndriver = "serial"', "scanner.port: a serial scanner needs one"),
        (LEAST + '[patrons]\npin = "maybe"', "patrons.pin: 'maybe' cannot be used: write true or"),
        (LEAST + '[printer]\nport = "printer:9100"', 'give a path such as "/dev/ttyACM0"'),
        (LEAST + '[library]\nlocale = "xx_YY"', "library.locale: 'xx_YY' cannot be used"),
        (LEAST + '[scanner]\ncard_pattern = "2{99999999999999}"', "not a regular expression"),
        (
            LEAST + "[ils.quirks]\nlist = 1",
            "ils.quirks.list: there is no such setting. Change it to",
        ),
        (LEAST + "honours_cancel = true", "Move it to [ils.quirks]"),
        (
            LEAST + '[ils.quirks]\nlacks = ["holds"]',
            "ils.quirks.lacks: 'holds' cannot be used: write",
        ),
        (LEAST + '[ils.quirks]\ndelimiter = "ab"', "give one sign from ASCII"),
        (LEAST + 'transport = "serial"', "ils.port: '6443' cannot be used: give a path"),
        (LEAST + 'transport = "ssh"', "ils.user: SSH needs an account"),
        (LEAST + 'transport = "ssh"\nuser = "k"\nssh_key = "kiosk.toml"', "is not a private key"),
        (LEAST + "baud = 1200", 'ils.baud: this has no effect without transport = "serial"'),
        (b"PK\x03\x04\x00", "is not a text file"),
        ("# Библиотека".encode("cp1251"), "line 1 has a character that is not in"),
        ("# مكتبة".encode("cp1256"), "line 1 has a character that is not in"),
        ("# 市立书馆".encode("gbk"), "line 1 has a character that is not in"),
        *(
            (f"# {name}".encode("cp1250"), "line 1 has a character that is not in")
            for name in ("Łódź", "Wrocław", "Książki", "Łomża", "Żory", "Koźle", "Ľubovňa")
        ),
        (LEAST + '[library]\nbranches = "ASH"', "write a table, such as { name = value }"),
        ("# é\n".encode() + "# é".encode("cp1252"), "line 2 has a character that is not in"),
    ],
)
def test_a_problem_names_the_file_the_key_and_the_fix(load, tmp_path, content, expected):
    with pytest.raises(SettingsError) as raised:
        load(content)
    assert str(raised.value).startswith(f"{tmp_path / 'kiosk.toml'}: ")
    assert expected in str(raised.value)


@pytest.mark.parametrize("name", ["Fines from £2", "¿Qué leer?", "9 m³", "L’Haÿ", "Cœur", "Tromsø"])
def test_western_signs_are_not_taken_for_another_code_page(load, name):
    assert load(f'{LEAST}[library]\nname = "{name}"'.encode("cp1252")).library.name == name


def test_a_section_left_out_is_as_if_it_were_empty(load):
    left_out = load(LEAST)
    names = [name for name, value in left_out if isinstance(value, Section)]
    empty = "".join(f"[{name}]\n" for name in names if name not in ("ils", "printer"))
    assert load(LEAST + "[ils.quirks]\n" + empty).model_dump() == left_out.model_dump()


def test_every_problem_is_listed_at_once(load):
    with pytest.raises(SettingsError) as raised:
        load("[patrons]\npin = 3")
    assert len(str(raised.value).splitlines()) == 3


@pytest.mark.parametrize(
    "line", ['password = "hunter|2"', "password = hunter2", 'pasword = "hunter2"']
)
def test_no_problem_shows_the_password(load, line):
    with pytest.raises(SettingsError) as raised:
        load(f'{LEAST}user = "kiosk"\n{line}')
    assert "hunter" not in str(raised.value)


def test_a_missing_file(tmp_path):
    with pytest.raises(SettingsError, match=r"none\.toml: cannot be read: No such file"):
        load_settings(tmp_path / "none.toml")


def test_files_are_found_beside_the_settings(load, tmp_path):
    (tmp_path / "secret").write_bytes("pässword\r\n".encode("utf-16"))
    trustme.CA().cert_pem.write_to_path(tmp_path / "ca.pem")
    client = load(
        LEAST + 'user = "k"\npassword_file = "secret"\nca_file = "ca.pem"'
    ).client_settings()
    assert (client.password, client.tls.ca_file) == ("pässword", tmp_path / "ca.pem")


def test_each_value_of_a_profile_can_be_overridden(load):
    set_elsewhere = {"name", "encoding", "date_order", "currency", "refusals", "own_refusals"}
    assert {*Quirks.model_fields, *set_elsewhere} == set(vars(PROFILES["generic"]))
    text = 'profile = "alma"\nencoding = "cp850"\n[ils.quirks]\nhonours_cancel = false\n'
    text += 'lacks = ["Renew_All"]\nvendor_profile = "3m"\npatron_fields = { expires = "pa" }'
    assert load(LEAST + text).client_settings().profile == replace(
        PROFILES["alma"],
        encoding="cp850",
        honours_cancel=False,
        lacks=PROFILES["alma"].lacks | {"renew_all"},
        vendor_profile="3M",
        patron_fields={"expires": "PA"},
    )


def test_quirks_add_to_the_profiles_lists_and_cancel_their_entries(load):
    def profile(name, quirks):
        return load(f'{LEAST}profile = "{name}"\n[ils.quirks]\n{quirks}').client_settings().profile

    assert profile("alma", 'also_supports = ["renew"]').also_supports == {"checkin", "renew"}
    assert profile("alma", 'lacks = ["checkin"]').also_supports == set()
    assert profile("polaris", 'also_supports = ["cancel_hold"]').lacks == {"change_hold"}
    assert profile("koha", 'patron_fields = { expires = "PA" }').patron_fields["category"] == "PC"


@pytest.mark.parametrize(("pins", "location"), [("true", "AUTHENTICATE"), ("false", None)])
def test_polaris_is_told_to_check_pins_only_where_there_are_any(load, pins, location):
    settings = load(f'{LEAST}profile = "polaris"\n[patrons]\npin = {pins}')
    assert settings.client_settings().profile.login_location == location


def test_a_serial_line_needs_no_host(load):
    settings = load('[ils]\ntransport = "Serial"\nport = "/dev/ttyS0"\nframing = "7e1"')
    assert settings.client_settings().serial == SerialSettings(device="/dev/ttyS0", framing="7E1")


def test_every_profile_can_be_named():
    assert set(get_args(ProfileName)) == set(PROFILES)
