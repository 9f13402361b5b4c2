"""From how the kiosk is, second by second, to what staff are told."""

import pytest

from drivers.printer import PrinterState
from kiosk.circulation.model.device_state import Device, Devices
from kiosk.circulation.model.service_state import Closure, ServiceState
from kiosk.monitoring.alert_causes import alert_causes_in
from kiosk.monitoring.condition import Backlog, Condition
from kiosk.monitoring.incidents import Incidents

HEARD = object()


def kiosk(printer="ready", pad=True, dispatcher=True, backlog=None, readable=True, **service):
    return Condition(
        service=ServiceState(**{"status": HEARD, **service}),
        devices=Devices({Device.PAD: pad}, PrinterState(printer)),
        has_printer=True,
        backlog=Backlog(**backlog or {}) if readable else None,
        responding={"desk": dispatcher},
    )


class Staff:
    def __init__(self, still_open=()):
        self.incidents, self.now, self.texts = Incidents(still_open), 0, []

    def hear(self, seconds, **how):
        """What they are told while the kiosk is like this: "+name" begins, and "-name" ends."""
        troubles, news = list(alert_causes_in(kiosk(**how), offline_minutes=15)), []
        for _ in range(0, seconds, 5):
            self.now += 5
            news += self.incidents.look(troubles, self.now)
        self.texts += [one.text for one in news]
        return [f"{'-' if one.cleared else '+'}{one.name}" for one in news]


@pytest.mark.parametrize(
    ("how", "name", "patience", "words"),
    [
        ({"printer": "paper_low"}, "paper_low", 60, "low on paper"),
        ({"printer": "paper_out"}, "paper_out", 60, "out of paper"),
        ({"printer": "cover_open"}, "printer_down", 60, "its cover"),
        ({"pad": False}, "pad_down", 60, "RFID pad"),
        ({"offline": True}, "offline", 900, "for 15 min"),
        ({"clock_error": -1800}, "clock_wrong", 60, "30 min slow"),
        ({"backlog": {"attention": 2}}, "needs_attention", 60, "2 so far"),
        ({"backlog": {"lapsing": 1}}, "payment_lapsing", 60, "within a day"),
        ({"backlog": {"oldest_seconds": 4000}}, "queue_stuck", 600, "See Queue"),
        ({"closure": Closure.DISK_FULL}, "out_of_service", 60, "disk is full"),
        ({"dispatcher": False}, "hung", 60, "Restart it"),
    ],
)
def test_each_trouble_begins_once_and_ends_once(how, name, patience, words):
    staff = Staff()
    assert staff.hear(patience, **how) == []
    assert staff.hear(5, **how) == [f"+{name}"]
    assert words in staff.texts[0]
    assert staff.hear(4000, **how) + staff.hear(120) == []
    assert staff.hear(4000) == [f"-{name}"]


def test_every_device_has_a_name():
    condition = Condition(devices=Devices(dict.fromkeys(Device, False)))
    down = [trouble.name for trouble in alert_causes_in(condition, 15) if trouble.present]
    assert down == [f"{device}_down" for device in Device]


def test_blips_and_closing_by_staff_are_no_incident():
    staff = Staff()
    for _ in range(10):
        assert staff.hear(40, pad=False) + staff.hear(300, closure=Closure.BY_STAFF) == []


def test_a_loose_cable_is_one_incident():
    staff, told = Staff(), []
    for _ in range(200):
        told += staff.hear(20, pad=False) + staff.hear(20)
    assert told + staff.hear(300) == ["+pad_down", "-pad_down"]


def test_a_trouble_that_keeps_returning_is_soon_left_open():
    staff, told = Staff(), []
    for _ in range(50):
        told += staff.hear(120, pad=False) + staff.hear(600)
    assert told == ["+pad_down", "-pad_down"] * 2 + ["+pad_down"]
    assert staff.hear(7200) == ["-pad_down"]
    assert staff.hear(120, pad=False) + staff.hear(130) == ["+pad_down", "-pad_down"]


def test_paper_runs_low_runs_out_and_is_refilled():
    staff = Staff()
    assert staff.hear(600, printer="paper_low") == ["+paper_low"]
    assert staff.hear(600, printer="paper_out") == ["+paper_out"]
    assert staff.hear(20, printer="cover_open") + staff.hear(600) == ["-paper_out"]
    assert staff.incidents.open == set()


@pytest.mark.parametrize(
    ("name", "how"),
    [
        ("paper_out", {"printer": "unreachable"}),
        ("needs_attention", {"readable": False}),
        ("clock_wrong", {"offline": True}),
        ("offline", {"status": None}),
    ],
)
def test_what_cannot_be_known_has_not_cleared(name, how):
    staff = Staff([name])
    assert f"-{name}" not in staff.hear(600, **how)
    assert f"-{name}" in staff.hear(600)


def test_time_offline_before_a_restart_counts():
    assert Staff().hear(5, offline=True, backlog={"offline_seconds": 901}) == ["+offline"]


def test_an_old_queue_is_not_stuck_while_offline():
    assert Staff().hear(800, offline=True, backlog={"oldest_seconds": 9000}) == []


def test_a_device_that_is_no_longer_set_up_is_forgotten():
    staff = Staff(["strip_down"])
    assert (staff.hear(600), staff.incidents.open) == ([], set())
