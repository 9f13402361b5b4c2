import re

import pytest
from click.testing import CliRunner

from kiosk.cli import main
from kiosk.config import load_settings


@pytest.fixture
def path(tmp_path):
    return tmp_path / "kiosk.toml"


def init(path, *answers, options=()):
    typed = "".join(f"{answer}\n" for answer in answers)
    return CliRunner().invoke(main, ["init", "--config", str(path), *options], input=typed)


def test_the_answers_become_a_private_commented_file(path):
    connection = ("Koha", "", "sip.example.org", "6443", "kiosk", 'p"ä\\ss', "007", "", "")
    result = init(path, "Élm", *connection, "en_US", "n", "/dev/usb/lp0", "48")
    settings = load_settings(path)
    client = settings.client_settings()
    assert (result.exit_code, path.stat().st_mode & 0o777) == (0, 0o600)
    assert (client.profile.name, client.transport, client.port) == ("koha", "tls", 6443)
    assert (client.password, client.institution, client.print_width) == ('p"ä\\ss', "007", 48)
    assert (settings.library.name, settings.patrons.pin) == ("Élm", False)
    assert "# Then comes a warning, which gives 20 more.\n# idle_seconds = 45\n" in path.read_text()


def test_a_wrong_answer_is_explained_and_asked_again(path):
    hosts, ports = ("http://x/", "sip.example.org"), ("many", "70000", "6001")
    result = init(
        path, "", "kohha", "", "tcp", *hosts, *ports, "", "", "", "", "xx", "", "", "lp", ""
    )
    assert "give the name or address alone" in result.output
    assert "from 1 to 65535" in result.output
    settings = load_settings(path)
    assert (settings.ils.port, settings.printer.driver) == (6001, "none")


def test_a_serial_line_and_every_commented_default(path):
    init(path, "", "", "serial", "", "", "", "", "", "", "", "/dev/usb/lp0", "")
    as_written = load_settings(path)
    in_use = re.sub(r"(?ms)^# \[\w+\]$.*?(?=^\[|\Z)", "", path.read_text())
    path.write_text(re.sub(r"(?m)^# (\w+ = (?!\.\.\.))", r"\1", in_use))
    assert load_settings(path).model_dump() == as_written.model_dump()
    assert as_written.ils.port == "/dev/ttyS0"


def test_alma_needs_the_order_of_its_dates(path):
    init(path, "", "alma", "", "sip.example.org", "6443", "", "", "", "", "dym", "dmy", "", "", "")
    assert load_settings(path).client_settings().profile.date_order == "DMY"


def test_the_data_folder_can_be_named(path):
    init(path, "", "", "serial", *[""] * 8, options=["--data-dir", "/var/lib/lendstand"])
    assert str(load_settings(path).data_dir) == "/var/lib/lendstand"


def test_nothing_is_overwritten_or_half_written(path):
    assert (init(path, "Elm").exit_code, path.exists()) == (1, False)
    path.write_text("mine")
    assert (init(path).exit_code, path.read_text()) == (2, "mine")
