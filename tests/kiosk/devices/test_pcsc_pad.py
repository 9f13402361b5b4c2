"""What `doctor` and the console make of the `pcsc` driver, where no pcscd is needed."""

import sys

import pytest
from pydantic import ValidationError

from drivers.ports import Port
from drivers.rfid.pcsc import PcscError, Problem, ServiceSlot, pyscard_process
from kiosk.config.drivers import DriverContext, NeedsAttention
from kiosk.devices.pcsc_pad import DRIVER, PcscPad, explained
from kiosk.setup.device_search import recognise

ACR1552 = Port("usb", "usb://072f:2308", "072f:2308", "ACS ACR1552 1S CL Reader")
ACR122 = Port("usb", "usb://072f:2200", "072f:2200", "ACS ACR122U PICC Interface")


@pytest.fixture
def process_says(tmp_path, monkeypatch):
    """Stands in for the process that calls pyscard, and counts how often it is started."""
    script, starts = tmp_path / "process.py", tmp_path / "starts"
    monkeypatch.setattr(pyscard_process, "__file__", str(script))
    monkeypatch.setattr("drivers.rfid.pcsc.service_slot.import_extra", lambda *_names: None)

    def say(line):
        script.write_text(f"print(1, file=open({str(starts)!r}, 'a'), flush=True); print({line!r})")
        return lambda: len(starts.read_text().split())

    return say


def finding():
    with pytest.raises(NeedsAttention) as raised:
        DRIVER.check(PcscPad(driver="pcsc"), DriverContext())
    return f"{raised.value} {raised.value.fix}"


def test_a_reader_on_usb_that_pcsc_does_not_list_has_too_old_a_driver():
    found = explained(PcscError(Problem.NO_READER), [ACR122, ACR1552])
    assert "072f:2308" in str(found)
    assert "version 1.5.3, and Debian 12 has 1.5.2" in found.fix


def test_the_driver_is_not_blamed_for_a_mistyped_name():
    found = explained(PcscError(Problem.NO_READER, ["ACS ACR1552 PICC 00 00"]), [ACR1552])
    assert "reader under [rfid]" in found.fix


def test_a_reader_that_only_looks_like_it_is_named():
    found = explained(PcscError(Problem.NO_READER), [ACR122])
    assert "ACR122U PICC Interface cannot read ISO 15693" in str(found)


@pytest.mark.parametrize("problem", Problem)
def test_every_problem_has_advice(problem):
    assert explained(PcscError(problem), []).fix


def test_without_pyscard_it_says_what_to_install(monkeypatch):
    monkeypatch.setitem(sys.modules, "smartcard.scard", None)
    assert "'.[pcsc]'" in finding()


def test_a_refusal_is_put_down_to_polkit(process_says):
    process_says(f'["ended", {0x8010006A}]')
    assert "polkit must allow" in finding()


def test_a_missing_reader_is_not_looked_for_every_second(process_says):
    starts, now = process_says('["readers", []]'), [0]
    slot = ServiceSlot(timeout=5, clock=lambda: now[0])
    for now[0] in range(6):
        with pytest.raises(PcscError):
            slot.open()
    assert starts() == 2


def test_the_wizard_finds_it_and_needs_no_setting():
    [offer] = recognise([ACR1552])
    assert (offer.kind, offer.driver, offer.found.settings) == ("rfid", "pcsc", {})


def test_a_simulated_reader_is_never_on_another_machine():
    with pytest.raises(ValidationError, match="leave it out"):
        PcscPad(driver="pcsc", virtual_port="socket://pad.example.org:35963")
