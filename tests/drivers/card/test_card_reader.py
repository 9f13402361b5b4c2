import logging
import subprocess
import sys
import threading
from contextlib import contextmanager
from logging.handlers import BufferingHandler
from queue import Queue

import pytest
from pydantic import ValidationError

from drivers import DeviceError
from drivers.card import UidSpelling
from drivers.card.presence import Presence
from drivers.simulators.card import CardSimulator
from kiosk.devices.nfc_card_reader import CardReader

NTAG, NTAG_HEX = bytes.fromhex("04A1B2C3D4E5F6"), "04A1B2C3D4E5F6"
CLASSIC, CLASSIC_HEX = bytes.fromhex("0A1B2C3D"), "0A1B2C3D"
PHONE = bytes.fromhex("08112233")
UNREADABLE = "(unreadable)"


class Bench(CardSimulator):
    """Counts the driver's looks, so that tests wait for those and not for the clock."""

    def __init__(self):
        super().__init__()
        self.tamper = lambda _request, reply: reply
        self._looks = 0
        self._looked = threading.Condition()

    def await_looks(self, count):
        with self._looked:
            goal = self._looks + count
            assert self._looked.wait_for(lambda: self._looks >= goal, 20)

    def _answer(self, datagram):
        with self._looked:
            self._looks += datagram == b"106A 26"
            self._looked.notify_all()
            return self.tamper(datagram, super()._answer(datagram))


@pytest.fixture
def bench(monkeypatch):
    for name in ("_POLL_SECONDS", "_SETTLE_SECONDS", "_RETRY_SECONDS"):
        monkeypatch.setattr(f"drivers.card.reader.{name}", 0.001)
    monkeypatch.setattr("drivers.card.presence._AWAY_SECONDS", 0)
    monkeypatch.setattr("drivers.card.presence._AWAY_LOOKS", 4)
    with Bench() as simulator:
        yield simulator


@contextmanager
def watching(bench, *, connects=True, **settings):
    """Gives the next event. Any that a test leaves over fail it."""
    events = Queue()
    reader = CardReader(port=bench.port, **settings).reader(
        on_card=events.put, on_unreadable=lambda: events.put(UNREADABLE), on_connected=events.put
    )
    reader.start()
    try:
        assert events.get(timeout=20) is connects
        yield lambda: events.get(timeout=20)
        bench.await_looks(10)
    finally:
        reader.stop()
    assert list(events.queue) == []


def lift(bench):
    bench.remove()
    bench.await_looks(6)


@pytest.mark.parametrize("uid", [CLASSIC, NTAG, bytes(range(1, 11))], ids=bytes.hex)
def test_a_card_counts_once_each_time_that_it_is_presented(bench, uid):
    with watching(bench) as next_event:
        for _ in range(2):
            bench.present(uid)
            assert next_event() == uid.hex().upper()
            bench.await_looks(10)
            lift(bench)


@pytest.mark.parametrize(
    ("spelling", "number"),
    [
        (UidSpelling("lowercase_hex"), "0a1b2c3d"),
        (UidSpelling(reverse=True), "3D2C1B0A"),
        (UidSpelling("decimal"), "169552957"),
        (UidSpelling("decimal", digits=10), "0169552957"),
    ],
)
def test_spellings(spelling, number):
    assert spelling.spell(CLASSIC) == number


def test_the_settings_choose_the_spelling(bench):
    with watching(bench, uid_format="Decimal", uid_reversed=True, uid_digits=12) as next_event:
        bench.present(CLASSIC)
        assert next_event() == "001026300682"


@pytest.mark.parametrize(
    ("uid", "text", "event"),
    [
        (NTAG, " 21234000567890\n", "21234000567890"),
        (PHONE, "Å-17", "Å-17"),
        (CLASSIC, None, UNREADABLE),
        (NTAG, "", UNREADABLE),
        (NTAG, "P1|AD1234", UNREADABLE),
        (NTAG, "P1\rP2", UNREADABLE),
        (NTAG, "9" * 65, UNREADABLE),
    ],
)
def test_ndef_text(bench, uid, text, event):
    with watching(bench, read="ndef") as next_event:
        bench.present(uid, text)
        assert next_event() == event


@pytest.mark.parametrize(
    "damage",
    [(b"5402656e", b"5502656e"), (b"d10105", b"d101f5"), (b"656e5031", b"656eff31")],
    ids=["a link", "cut short", "not UTF-8"],
)
def test_a_record_that_is_not_good_text(bench, damage):
    bench.tamper = lambda _request, reply: reply and reply.replace(*damage)
    with watching(bench, read="ndef") as next_event:
        bench.present(NTAG, "P1")
        assert next_event() == UNREADABLE


def test_a_read_that_fails_at_first_is_tried_again(bench):
    failures = [b"106A 00"]
    bench.tamper = lambda request, reply: (
        failures.pop() if failures and request == b"106A 3004" else reply
    )
    with watching(bench, read="ndef") as next_event:
        bench.present(NTAG, "P1")
        assert next_event() == "P1"
    assert not failures


def test_a_random_uid_is_unreadable_once(bench):
    with watching(bench) as next_event:
        bench.present(PHONE)
        assert next_event() == UNREADABLE


@pytest.mark.parametrize(
    ("kind", "reply", "number"),
    [
        ("b", b"106B 50a1a2a3a400000000008181", "A1A2A3A4"),
        ("felica", b"212F 1201012e0102030405060000000000000000", "012E010203040506"),
    ],
)
def test_other_kinds_of_card(bench, kind, reply, number):
    with watching(bench, types=["A", kind]) as next_event:
        bench.tamper = lambda request, usual: reply if request[:4] == reply[:4] else usual
        assert next_event() == number


def test_a_card_that_flickers_counts_once(bench):
    with watching(bench) as next_event:
        bench.present(NTAG)
        assert next_event() == NTAG_HEX
        seen = iter([False, False, True] * 5)
        bench.tamper = lambda request, reply: (
            b"RFOFF" if request == b"106A 26" and not next(seen, True) else reply
        )
        bench.await_looks(15)


def test_a_card_that_another_hid_is_not_new(bench):
    with watching(bench) as next_event:
        bench.present(NTAG)
        assert next_event() == NTAG_HEX
        bench.present(CLASSIC)
        assert next_event() == CLASSIC_HEX
        bench.await_looks(10)
        bench.present(NTAG)


def test_a_card_that_is_there_at_start_must_be_presented_again(bench):
    bench.present(NTAG)
    with watching(bench) as next_event:
        bench.await_looks(10)
        lift(bench)
        bench.present(NTAG)
        assert next_event() == NTAG_HEX


def test_a_card_left_through_a_reconnection_counts_once(bench):
    with watching(bench) as next_event:
        bench.present(NTAG)
        assert next_event() == NTAG_HEX
        bench.unplug()
        assert next_event() is False
        bench.plug_in()
        assert next_event() is True


def test_a_reader_that_is_missing_at_start(bench, caplog):
    bench.unplug()
    with pytest.raises(DeviceError, match="refused"):
        CardReader(port=bench.port).reader().check()
    with watching(bench, connects=False) as next_event:
        bench.plug_in()
        assert next_event() is True
    assert caplog.text.count("not available") == 1
    assert bench.port in CardReader(port=bench.port).reader().check()


def test_silence_is_an_empty_field(bench):
    bench.tamper = lambda _request, reply: None if reply == b"RFOFF" else reply
    with watching(bench) as next_event:
        bench.present(CLASSIC)
        assert next_event() == CLASSIC_HEX


@pytest.mark.parametrize("noise", [b"106A zz", b"\xff\xfe 00"])
def test_it_comes_back_after_noise(bench, noise):
    with watching(bench) as next_event:
        bench.tamper = lambda _request, _reply: noise
        assert next_event() is False
        bench.tamper = lambda _request, reply: reply
        assert next_event() is True


def test_it_comes_back_after_a_hang(bench, monkeypatch):
    released = threading.Event()

    def hang(_device, _target):
        stuck.undo()
        released.wait(20)

    with watching(bench) as next_event, pytest.MonkeyPatch.context() as stuck:
        monkeypatch.setattr("drivers.card.frontend._CLOSE_DEADLINE", 0.01)
        stuck.setattr("drivers.card.frontend._DEADLINE", 1)
        bench.await_looks(2)
        stuck.setattr("nfc.clf.udp.Device.sense_tta", hang)
        assert [next_event(), next_event()] == [False, True]
        released.set()


def test_nothing_on_a_card_reaches_the_log(bench, caplog):
    kept = BufferingHandler(capacity=10**6)
    with watching(bench, read="ndef") as next_event:
        caplog.set_level(1)
        caplog.set_level(1, "nfc")
        logging.getLogger().addHandler(kept)
        try:
            bench.present(NTAG, "21234000567890")
            assert next_event() == "21234000567890"
            bench.tamper = lambda _request, _reply: b"106A " + NTAG_HEX.encode() + b"?"
            assert next_event() is False
        finally:
            logging.getLogger().removeHandler(kept)
        bench.tamper = lambda _request, reply: reply
        assert next_event() is True
    assert [record.getMessage() for record in kept.buffer] == [
        f"The card reader is not available: {bench.port}: nfcpy failed with Error"
    ]


def test_a_card_has_gone_only_after_time_and_more_than_one_look():
    presence = Presence()
    presence.finish(NTAG)
    presence.restart(0)
    presence.miss(5)
    assert not presence.is_new(NTAG)
    presence.restart(10)
    for now in (10.2, 10.8, 11.4):
        presence.miss(now)
    assert not presence.is_new(NTAG)
    presence.miss(11.5)
    assert presence.is_new(NTAG)


def test_a_card_lifted_before_it_was_read_is_unreadable_once():
    presence = Presence()
    assert not presence.fail(NTAG)
    assert [presence.miss(now) for now in (1, 2, 3)] == [False, True, False]


def test_building_a_reader_does_not_import_nfcpy():
    script = (
        "import sys; from kiosk.devices.nfc_card_reader import CardReader;"
        "CardReader(port='udp:127.0.0.1:1').reader(); sys.exit('nfc' in sys.modules)"
    )
    assert subprocess.run([sys.executable, "-c", script], check=False).returncode == 0


@pytest.mark.parametrize(
    ("settings", "complaint"),
    [
        ({}, "required"),
        ({"port": "/dev/ttyUSB0"}, "tty:USB0:pn532"),
        ({"port": "udp"}, "udp:host:port"),
        ({"port": "udp:127.0.0.1:70000"}, "udp:host:port"),
        ({"port": "usb", "read": "ndef", "uid_reversed": True}, "uid_ settings need"),
    ],
)
def test_settings_that_cannot_work(settings, complaint):
    with pytest.raises(ValidationError, match=complaint):
        CardReader(**settings)
