import json

import pytest
from click.testing import CliRunner

from drivers.simulators import Acr1552Simulator, FeigSimulator, SimulatedTag, ThreeMSimulator
from kiosk.cli import main
from kiosk.config import SettingsError, load_settings
from kiosk.setup.tagging_checks import check_tagging

READERS = {"feig": FeigSimulator, "3m": ThreeMSimulator, "pcsc": Acr1552Simulator}


@pytest.fixture
def driver():
    return "3m"


@pytest.fixture
def reader(driver):
    with READERS[driver]() as simulator:
        yield simulator


@pytest.fixture
def config(tmp_path, server, driver, reader):
    def save(more=""):
        path, key = tmp_path / "kiosk.toml", "virtual_port" if driver == "pcsc" else "port"
        path.write_text(
            f'[ils]\nhost = "127.0.0.1"\nport = {server.port}\ntransport = "tcp"\nuser = "kiosk"\n'
            f'password = "secret"\n[rfid]\ndriver = "{driver}"\n{key} = "{reader.port}"\n{more}'
        )
        return path

    return save


def write(path, words):
    return CliRunner().invoke(main, ["tag", "write", "--config", str(path), *words.split()])


def blank():
    return SimulatedTag("", model="blank", secured=False)


@pytest.mark.parametrize("driver", READERS)
def test_it_writes_one_tag_and_warns_of_an_unknown_barcode(config, reader):
    reader.put(tag := blank())
    words = "--item 03010034815003 --model iso28560-3 --isil NO-02030000 --part 2 --parts 2"
    result = write(config(), f"{words} --json")
    oslo = "1102023033303130303334383135303033000038024E4F3032303330303030"
    assert (tag.memory.rstrip(b"\0").hex().upper(), tag.dsfid, tag.afi) == (oslo, 0x3E, 0x07)
    facts = json.loads(result.stdout)
    assert (result.exit_code, facts["ok"], facts["part"], facts["known"]) == (0, True, 2, False)
    assert "does not know this barcode" in result.stderr


def test_the_settings_give_the_defaults_and_a_server_that_is_down_is_no_obstacle(
    config, reader, server
):
    reader.put(tag := blank())
    path = config('[tagging]\nmodel = "iso28560-3"\nisil = "DK-775100"')
    server.stop()
    result = write(path, "--item B1")
    assert (result.exit_code, result.stderr, tag.memory[21:29]) == (0, "", b"DK775100")


def test_another_items_tag_needs_the_flag(config, reader):
    reader.put(SimulatedTag("B2"))
    refused = write(config(), "--item B1 --json")
    assert (refused.exit_code, json.loads(refused.stdout)["previous_item_id"]) == (1, "B2")
    assert write(config(), "--item B1 --overwrite").exit_code == 0
    assert write(config(), "--item B1").output == "The tag was right already, and is secured.\n"


def test_a_lifted_tag_or_a_missing_reader_is_status_3(config, reader):
    reader.put(tag := SimulatedTag("B2"))
    tag.leaves_after_writes = 2
    assert write(config(), "--item B1 --overwrite").exit_code == 3
    reader.put(tag)
    assert write(config(), "--item B1").exit_code == 0
    reader.unplug()
    assert write(config(), "--item B1").exit_code == 3


@pytest.mark.parametrize("driver", READERS)
def test_no_tag_two_tags_and_too_long_an_id_are_status_1(config, reader):
    too_long = f"--item {'1' * 17} --model iso28560-3"
    for words, why in (("--item B1", "No tag"), (too_long, "16 bytes"), ("--item B1", "More than")):
        result = write(config(), words)
        assert (result.exit_code, why in result.stderr) == (1, True)
        assert not any(any(tag.memory) for tag in reader.tags)
        reader.put(blank())


@pytest.mark.parametrize(
    "words",
    [
        "a|b",
        "B1 --isil Elm",
        "B1 --part 2",
        "B1 --part 3 --parts 2",
        "B1 --model 3m",
        "B1 --parts 0",
    ],
)
def test_wrong_usage_is_status_2_and_reaches_no_reader(config, reader, words):
    assert (write(config(), f"--item {words}").exit_code, reader.commands) == (2, [])


def test_a_cards_number_is_not_written(config, reader):
    reader.put(blank())
    path = config('[scanner]\ncard_pattern = "C[0-9]{6}"')
    refused = write(path, "--item C123456")
    assert (refused.exit_code, reader.commands, "C123456" in refused.output) == (2, [], False)
    assert write(path, "--item B1").exit_code == 0


def test_the_settings_and_doctor_catch_an_owner_that_would_not_work(config):
    def grades(more):
        return [finding.grade for finding in check_tagging(load_settings(config(more)))]

    assert grades("") == []
    assert grades('owners = ["dk775100"]\n[tagging]\nisil = "DK-775100"') == ["ok"]
    assert grades('owners = ["DK-718500"]\n[tagging]\nisil = "DK-775100"') == ["failed"]
    with pytest.raises(SettingsError, match="two letters"):
        grades('[tagging]\nmodel = "iso28560-3"\nisil = "ZDB-77"')
