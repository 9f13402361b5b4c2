"""The camera's settings, its check, its udev rule, and finding it."""

import sys

import pytest

from drivers.ports import plugged_in
from kiosk.config import SettingsError
from kiosk.config.drivers import NeedsAttention
from kiosk.config.loading import parse_settings
from kiosk.deploy.devices import device_matches, matches_in_advance
from kiosk.devices.camera_scanner import judge
from kiosk.setup.device_search import recognise
from kiosk.setup.findings import Grade
from kiosk.setup.local_checks import check_device, check_settings


@pytest.fixture
def load(tmp_path):
    least = '[ils]\nhost = "localhost"\nport = 1\n[scanner]\ndriver = "camera"\n'
    return lambda text="": parse_settings(least + text, tmp_path / "kiosk.toml")


@pytest.mark.parametrize(
    ("symbologies", "advice"),
    [
        ('"plessey"', "codabar"),
        ("[]", "symbologies"),
        ('"itf"', "Set item_pattern"),
        ('["telepen", "telepen_numeric"]', "Keep one"),
    ],
)
def test_symbologies_that_cannot_work_are_refused(load, symbologies, advice):
    with pytest.raises(SettingsError, match=advice):
        load(f"symbologies = {symbologies}")


def test_a_wedge_beside_it_follows_the_same_rules(load):
    scanner = load("card_pattern = 'C.*'\nprefixes = '#'").scanner
    assert scanner.wedge is None
    assert scanner.keyboard.barcode_rules() == scanner.barcode_rules()


def test_the_kiosk_is_given_the_video_devices(load):
    [(_setting, match)] = device_matches(load())
    assert 'SUBSYSTEM=="video4linux"' in match
    assert ("cameras", match) in matches_in_advance()


def test_doctor_asks_qt_in_a_process_of_its_own(load):
    settings = load('camera = "No Such Make"')
    finding = check_device(settings, settings.scanner)
    assert (finding.grade, finding.detail[:9]) == (Grade.FAILED, "no camera")
    assert "group video" in finding.fix


def test_doctor_says_what_to_install(load, monkeypatch):
    monkeypatch.setitem(sys.modules, "zxingcpp", None)
    settings = load()
    assert "'.[camera]'" in check_device(settings, settings.scanner).fix


def test_doctor_warns_of_a_strip_unit_beside_it(load):
    settings = load('[strip]\ndriver = "relay"\nport = "/dev/ttyUSB0"')
    [finding] = (one for one in check_settings(settings) if one.check == "strip")
    assert finding.grade is Grade.WARNING


def test_doctor_names_the_other_cameras():
    found = {"name": "Front", "others": ["Rear"], "size": [1280, 720]}
    assert judge(found) == "Front gives pictures of 1280 × 720. There is also Rear"


@pytest.mark.parametrize(
    ("found", "usable"),
    [
        ({"size": [640, 480]}, True),
        ({"error": "Front: Camera is in use"}, True),
        ({"error": "Front sends no pictures"}, False),
    ],
)
def test_a_coarse_or_busy_camera_is_a_warning_and_a_silent_one_fails(found, usable):
    with pytest.raises(NeedsAttention) as raised:
        judge({"name": "Front", "others": [], **found})
    assert raised.value.usable is usable


def test_a_usb_camera_is_offered_once_by_its_lasting_name(tmp_path):
    usb, listed, links = (
        tmp_path / place for place in ("sys/devices/1-1", "sys/class/video4linux", "dev/v4l/by-id")
    )
    for folder in (usb, listed, links):
        folder.mkdir(parents=True)
    for name, value in {"idVendor": "046d", "idProduct": "0825", "product": "C270"}.items():
        (usb / name).write_text(value)
    for index in "01":
        (entry := usb / f"video{index}").mkdir()
        (entry / "index").write_text(index)
        (listed / entry.name).symlink_to(entry)
        (links / f"usb-C270-index{index}").symlink_to(tmp_path / "dev" / entry.name)
    [offer] = recognise(plugged_in(tmp_path))
    assert (offer.kind, offer.driver, offer.found.detail) == ("scanner", "camera", "C270")
    assert offer.found.settings == {"camera": str(links / "usb-C270-index0")}
