"""The `pcsc` driver through the real pyscard, libpcsclite, pcscd and vpcd. Only the tag is ours."""

import time
from contextlib import closing

import pytest

from drivers.rfid import Obstacle, Pad, Written
from drivers.rfid.pcsc import PcscError, PcscReader, Problem, ServiceSlot, service_slot
from drivers.simulators import SimulatedTag
from drivers.simulators.acr1552 import BANK_CARD_ATR
from kiosk.config.drivers import DriverContext, NeedsAttention
from kiosk.devices.pcsc_pad import DRIVER, PcscPad
from tests.support.library import eventually, sent
from tests.support.pcsc.pcscd import NAME, private_pcscd
from tests.support.screens import assert_fits


@pytest.fixture
def pcscd(monkeypatch):
    with private_pcscd(monkeypatch) as private:
        yield private


class Watched:
    def __init__(self, timeout=5):
        self.tags = self.connected = self.obstacle = None
        self.reader = PcscReader(ServiceSlot(timeout=timeout))
        self.pad = Pad(
            self.reader,
            on_tags=lambda tags: setattr(self, "tags", [tag.data.item_id for tag in tags]),
            on_connected=lambda connected: setattr(self, "connected", connected),
            on_obstacle=lambda obstacle: setattr(self, "obstacle", obstacle),
        )
        self.close = self.pad.close

    def until(self, **wanted):
        def polled():
            self.pad.poll()
            return wanted.items() <= vars(self).items()

        eventually(polled)


def check(**settings):
    return DRIVER.check(PcscPad(driver="pcsc", **settings), DriverContext())


def test_a_whole_loan(pcscd, open_kiosk, server):
    first, second = SimulatedTag("B1"), SimulatedTag("B2", model="iso28560-2")
    pcscd.start()
    visitor = open_kiosk(rfid={"driver": "pcsc"})
    visitor.sign_in()
    visitor.wait_for("Put one item on the pad")
    pcscd.reader.put(first, second)
    visitor.wait_for("One item at a time")
    assert_fits(visitor)
    assert (sent(server, "11"), first.secured, second.secured) == ([], True, True)
    pcscd.reader.lift(first)
    visitor.wait_for("Unlocked", "Swap it for the next item")
    assert not visitor.sees("One item at a time")
    assert (len(sent(server, "11")), first.afi, second.afi) == (1, 0x07, 0xC2)


def test_tags_and_cards_come_and_go(pcscd):
    first, second = SimulatedTag("B1"), SimulatedTag("B2")
    pcscd.start()
    with closing(Watched()) as watched:
        watched.until(tags=[])
        pcscd.reader.other_card = BANK_CARD_ATR
        watched.until(obstacle=Obstacle.OTHER_CARD)
        pcscd.reader.other_card = None
        watched.until(obstacle=None)
        assert pcscd.reader.apdus == []
        pcscd.reader.put(first)
        watched.until(tags=["B1"])
        with pytest.raises(NeedsAttention, match="another program"):
            check()
        pcscd.reader.lift(first)
        assert watched.pad.set_secured(first.uid, False) is Written.ABSENT
        watched.until(tags=[])
        pcscd.reader.put(second)
        watched.until(tags=["B2"])
        watched.reader.write_blocks(bytes.fromhex(second.uid), 27, [b"last"])
        assert (second.block(27), watched.connected) == (b"last", True)
        assert not pcscd.reader.in_session


def test_it_comes_back_after_pcscd_and_the_reader_have_been_away(pcscd, monkeypatch):
    monkeypatch.setattr("drivers.rfid.pad._RECONNECT_SECONDS", 0.1)
    tag = SimulatedTag("B1")
    with closing(Watched()) as watched:
        watched.until(connected=False)
        pcscd.start()
        watched.until(connected=True)
        pcscd.stop()
        watched.until(connected=False)
        pcscd.reader.put(tag)
        pcscd.start()
        watched.until(connected=True, tags=["B1"])
        assert watched.pad.set_secured(tag.uid, False) is Written.VERIFIED


def test_a_pcscd_that_hangs_holds_nothing_up(pcscd, monkeypatch):
    pcscd.reader.put(SimulatedTag("B1"))
    pcscd.start()
    ahead = [0]
    busy = ServiceSlot(timeout=0.2)
    idle = ServiceSlot(timeout=1, clock=lambda: time.monotonic() + ahead[0])
    with closing(busy), closing(idle):
        assert busy.open() == idle.open() == f"{NAME} 00 00"
        pcscd.freeze()
        with pytest.raises(PcscError, match="does not answer"):
            busy.transmit(bytes.fromhex("FFCA000000"))
        idle.atr()
        ahead[0] = 60
        with pytest.raises(PcscError, match="does not answer"):
            idle.atr()
        with monkeypatch.context() as patch:
            patch.setattr(service_slot, "_STARTING_SECONDS", 0)
            with pytest.raises(PcscError, match="does not answer"):
                busy.open()
        pcscd.thaw()
        assert busy.open()


@pytest.mark.parametrize(
    ("name", "finding"),
    [
        (None, Problem.NO_READER.value),
        ("ACS ACR1552 1S CL Reader SAM", "not among those .* SAM 00 00"),
        ("ACS ACR1252 Dual Reader PICC", "ACR1252 .* cannot read ISO 15693"),
    ],
)
def test_doctor_says_what_pcscd_has_instead(pcscd, monkeypatch, name, finding):
    monkeypatch.setattr("kiosk.devices.pcsc_pad.plugged_in", list)
    pcscd.start(name)
    with pytest.raises(NeedsAttention, match=finding):
        check()


def test_doctor_with_pcscd_stopped_and_running(pcscd):
    with pytest.raises(NeedsAttention, match="pcscd, is not running"):
        check()
    pcscd.start()
    assert check() == f"{NAME} 00 00, with 0 tags on it"


def test_pcscd_leaves_out_the_reader_that_deploy_names(pcscd):
    pcscd.start("ACS ACR122U PICC Interface", PCSCLITE_FILTER_IGNORE_READER_NAMES="ACR122")
    with pytest.raises(PcscError) as raised:
        ServiceSlot(timeout=5).open()
    assert (raised.value.problem, raised.value.readers) == (Problem.NO_READER, ())
