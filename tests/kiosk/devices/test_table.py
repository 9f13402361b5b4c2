"""The table of built-in drivers, and the drivers that other packages add to it."""

import subprocess
import sys
from importlib import invalidate_caches
from pathlib import Path

import pytest

from kiosk.backup.settings_files import settings_files
from kiosk.circulation.model.device_state import Device
from kiosk.circulation.model.events import CardPresented, DeviceChanged, Scanned
from kiosk.config import SettingsError
from kiosk.config.drivers import driver_names, find_driver
from kiosk.config.loading import parse_settings
from kiosk.config.model import DEVICE_SECTIONS
from kiosk.config.paths import paths_in
from kiosk.config.reference import sections
from kiosk.deploy import DeployError
from kiosk.deploy.devices import device_matches
from kiosk.devices.running import RunningDevices
from kiosk.devices.table import BUILT_IN
from kiosk.payments.terminal import terminal_from
from kiosk.setup.findings import Finding, Grade
from kiosk.setup.local_checks import check_device, check_devices

ROOT = Path(__file__).parents[3]
LEAST = '[ils]\nhost = "localhost"\nport = 1\n'
BASES = {
    "scanner": "kiosk.config.scanner import ScannerSection",
    "printer": "kiosk.config.device_sections import PrinterSection",
    "rfid": "kiosk.config.device_sections import RfidSection",
    "strip": "kiosk.config.device_sections import StripSection",
    "card_reader": "kiosk.config.device_sections import CardReaderSection",
    "terminal": "kiosk.config.device_sections import TerminalSection",
}
# A driver with settings of its own and no port. What it builds only reports that it was started.
PORTLESS = """
from pydantic import Field, SecretStr
from {base} as Base
from kiosk.config import fields
from kiosk.config.drivers import Driver, NeedsAttention
from kiosk.config.problems import Conflict

class Own(Base):
    slot: int = Field(default=0, le=9)
    api_key: str = Field(default="", repr=False, pattern="^(sk_.*)?$")
    token: SecretStr | None = Field(default=None, min_length=20)
    key_file: fields.File | None = None
    tables: list[fields.File] = []

class Built:
    def __init__(self, settings, context):
        self.settings, self.context = settings, context
    def start(self):
        self.context.on_connected(True)
        self.context.on_read("123")
    def close(self):
        pass
    def stop(self):
        pass

def check(settings, context):
    if settings.slot:
        raise NeedsAttention("it is dusty", "Wipe it", usable=settings.slot == 1)
    return "it answers"

def udev(settings):
    if settings.slot == 9:
        raise Conflict("slot", "udev cannot match it")
    return ['SUBSYSTEM=="video4linux"']

DRIVER = Driver(title="Own", settings=Own, build=Built, check=check, udev=udev)
"""


def portless(kind):
    return PORTLESS.format(base=BASES[kind])


@pytest.fixture
def install(tmp_path, monkeypatch):
    """Lays a package out as pip would, with one entry point."""
    packages = []

    def install(key, source, package="acme"):
        metadata = tmp_path / f"{package}-1.dist-info"
        metadata.mkdir()
        (metadata / "METADATA").write_text(f"Name: {package}\nVersion: 1\n")
        point = f"[lendstand.drivers]\n{key} = {package}:DRIVER\n"
        (metadata / "entry_points.txt").write_text(point)
        (tmp_path / f"{package}.py").write_text(source)
        packages.append(package)
        invalidate_caches()

    monkeypatch.syspath_prepend(tmp_path)
    yield install
    find_driver.cache_clear()
    for package in packages:
        sys.modules.pop(package, None)


@pytest.fixture
def load(tmp_path):
    return lambda text: parse_settings(LEAST + text, tmp_path / "kiosk.toml")


@pytest.fixture
def problem(load):
    def problem(text):
        with pytest.raises(SettingsError) as refusal:
            load(text)
        [only] = refusal.value.problems
        return only

    return problem


@pytest.mark.parametrize("key", BUILT_IN)
def test_every_built_in_driver_is_whole_and_in_the_reference(key):
    kind, name = key.split(".")
    driver = find_driver(kind, name)
    assert issubclass(driver.settings, DEVICE_SECTIONS[kind])
    assert set(driver.unused_keys) < driver.settings.model_fields.keys()
    entries = {entry.name: entry.meaning for entry in dict(sections())[kind]}
    assert all(field.description for field in driver.settings.model_fields.values())
    assert driver.settings.model_fields.keys() <= entries.keys()
    assert f"`{name}`" in entries["driver"]


def test_built_in_drivers_cost_no_search_of_packages_and_no_slow_library():
    program = """
import importlib.metadata, sys
from pathlib import Path
from kiosk.config import load_settings
def search(**_): sys.exit("searched")
importlib.metadata.entry_points = search
print(len(load_settings(Path("tests/releases/7f8beda/kiosk.toml")).devices))
print({"PySide6", "escpos", "nfc", "usb", "kiosk.journal"} & sys.modules.keys())
"""
    plain = {"PYDANTIC_DISABLE_PLUGINS": "1"}  # As the command sets it.
    done = subprocess.run([sys.executable, "-c", program], cwd=ROOT, env=plain, capture_output=True)
    assert done.stdout.split() == [b"6", b"set()"], done.stderr


@pytest.mark.parametrize("kind", DEVICE_SECTIONS)
def test_a_package_adds_a_driver_of_any_kind(install, load, kind):
    install(f"{kind}.own", portless(kind))
    settings = load(f'[{kind}]\ndriver = " OWN"\n')
    assert settings.model_dump()[kind]["slot"] == 0
    assert Finding(kind, Grade.OK, "it answers") in check_devices(settings)
    assert list(device_matches(settings)) == [(kind, 'SUBSYSTEM=="video4linux"')]


@pytest.mark.parametrize(
    ("kind", "device", "event"),
    [("scanner", Device.SCANNER, Scanned), ("card_reader", Device.CARD_READER, CardPresented)],
)
def test_what_an_added_reader_reads_becomes_an_event(install, load, kind, device, event):
    install(f"{kind}.own", portless(kind))
    settings, events = load(f'[{kind}]\ndriver = "own"\n'), []
    devices = RunningDevices(settings, None, events.append, None)
    with devices.scanning():
        [threads] = devices.threads
        threads.start()
        threads.stop()
    assert events == [DeviceChanged(device, True), event("123")]
    assert (settings.scanner.wedge is None) == (kind == "scanner")


def test_an_added_terminal_gets_the_librarys_currency_and_the_kiosks_clock(install, load):
    install("terminal.own", portless("terminal"))
    settings = load('[library]\ncurrency = "NZD"\n[terminal]\ndriver = "own"\n')
    context = terminal_from(settings, lambda: 7.0).context
    assert (context.currency, context.monotonic()) == ("NZD", 7.0)


@pytest.mark.parametrize(("slot", "grade"), [(1, Grade.WARNING), (2, Grade.FAILED)])
def test_a_check_can_give_its_own_advice(install, load, slot, grade):
    install("rfid.own", portless("rfid"))
    pad = load(f'[rfid]\ndriver = "own"\nslot = {slot}').rfid
    assert check_device(load(""), pad) == Finding("rfid", grade, "it is dusty", "Wipe it")


def test_a_device_that_udev_cannot_match_stops_deploy(install, load):
    install("rfid.own", portless("rfid"))
    with pytest.raises(DeployError, match=r"rfid\.slot: udev cannot match it"):
        list(device_matches(load('[rfid]\ndriver = "own"\nslot = 9')))


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("slot = 10", "rfid.slot: '10' cannot be used: write 9 or less"),
        ("solt = 1", "rfid.solt: there is no such setting. Change it to slot, or remove it"),
        ("columns = 1", "rfid.columns: there is no such setting. Move it to [printer]"),
        ("afi_on_loan = 7", "rfid.afi_on_loan: it is the same as afi_secured"),
        ("slot = ", "line 6 (slot) is not valid TOML"),
        ('key_file = "absent"', "rfid.key_file: 'absent' cannot be used: cannot read"),
        ('api_key = "hunter2"', "rfid.api_key: this value cannot be used: write text that matches"),
        ("tables = true", "rfid.tables: 'true' cannot be used: write a list"),
        ('token = "hunter2"', "rfid.token: this value cannot be used"),
    ],
)
def test_its_mistakes_are_told_like_any_other_and_show_no_secret(install, problem, line, message):
    install("rfid.own", portless("rfid"))
    told = problem(f'[rfid]\ndriver = "own"\n{line}')
    assert told.startswith(message)
    assert "hunter2" not in told


def test_its_files_lie_beside_the_settings_and_its_key_is_not_backed_up(install, load, tmp_path):
    install("rfid.own", portless("rfid"))
    for name in ("own.key", "table"):
        (tmp_path / name).write_text("text")
    settings = load('[rfid]\ndriver = "own"\nkey_file = "own.key"\ntables = ["table"]')
    assert ("rfid.tables", tmp_path / "table") in paths_in(settings)
    files = settings_files(settings, tmp_path / "kiosk.toml")
    assert (files.secret, [*files.kept.values()]) == ([tmp_path / "own.key"], [tmp_path / "table"])


def test_an_unknown_driver_lists_the_installed_ones_without_importing_them(install, problem):
    install("rfid.own", "raise SystemExit")
    told = problem('[rfid]\ndriver = "onw"\nslot = 1')
    assert told == "rfid.driver: 'onw' cannot be used: write 'feig', '3m', 'pcsc' or 'own'"


@pytest.mark.parametrize(
    ("source", "fault"),
    [
        ("import absent_library", "ModuleNotFoundError: No module named 'absent_library'"),
        ("def", "cannot be loaded (SyntaxError"),
        ("raise SystemExit('no licence')", "cannot be loaded (SystemExit: no licence)"),
        ("", "has no attribute 'DRIVER'"),
        ("DRIVER = {}", "is not a kiosk.config.drivers.Driver"),
        (portless("printer"), "has settings that do not extend the section class of [rfid]"),
        (portless("rfid").replace("settings=Own", "settings=Own.usual()"), "do not extend"),
        (portless("rfid").replace("check=check", "check=None"), "has no function as its check"),
        (portless("rfid").replace("slot: int", "slot: Exception"), "cannot be loaded (Pydantic"),
    ],
    ids=range(9),
)
def test_a_broken_driver_is_a_mistake_in_the_settings(install, problem, source, fault):
    install("rfid.own", source)
    told = problem('[rfid]\ndriver = "own"')
    assert told.startswith("rfid.driver: 'own' cannot be used: acme:DRIVER ")
    assert fault in told
    assert told.endswith("Reinstall the package acme, or tell its maker")


def test_a_package_cannot_replace_a_built_in_driver(install, load):
    install("rfid.feig", portless("rfid"))
    find_driver.cache_clear()
    assert load('[rfid]\ndriver = "feig"\nport = "/dev/pad"').rfid.table_entry.title == "A FEIG pad"
    assert driver_names("rfid") == ["feig", "3m", "pcsc"]
    assert "acme" not in sys.modules


def test_two_packages_with_one_name_are_refused(install, problem):
    install("rfid.own", portless("rfid"))
    install("rfid.own", portless("rfid"), package="bolt")
    assert "'own' is offered by acme and bolt. Uninstall" in problem('[rfid]\ndriver = "own"')


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ('[rfid]\nport = "/dev/pad"', "rfid.driver: this is missing"),
        (
            "[rfid]\ndriver = []",
            "rfid.driver: this value cannot be used: write 'feig', '3m' or 'pcsc'",
        ),
        ('[terminal]\ndriver = "opi"', "terminal.driver: 'opi' cannot be used: write 'zvt'"),
        ('frames = "standard"', "ils.frames: there is no such setting. Move it to [rfid]"),
    ],
)
def test_a_section_without_a_usable_driver(problem, text, message):
    assert problem(text).startswith(message)


def test_a_pad_still_takes_the_other_makes_keys(load):
    pad = load('[rfid]\ndriver = "feig"\nport = "/dev/pad"\nmodel = 210').rfid
    assert (pad.model, pad.table_entry.unused_keys) == ("210", ("model",))
