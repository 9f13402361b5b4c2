"""Alerts on their way, through aiosmtpd and an HTTP server on loopback."""

import threading
from contextlib import ExitStack
from datetime import datetime

import pytest

from drivers import DeviceError
from kiosk.config import Settings
from kiosk.config.monitoring import Monitoring
from kiosk.mail.errors import Unconfirmed
from kiosk.monitoring.alert_causes import AlertCause
from kiosk.monitoring.alert_store import Alert
from kiosk.monitoring.alerting import Alerting
from kiosk.monitoring.channels import channels_from
from kiosk.monitoring.incidents import News
from kiosk.monitoring.webhook import Webhook
from tests.support.library import FakeClock, eventually
from tests.support.mail import HANG_UP, SmtpServer
from tests.support.monitoring import DRIP, SECRET, FaultyHook

DESK, CHIEF = "desk@library.example", "chief@library.example"
PAPER = News("paper_out", "The printer is out of paper. Refill it.")
ALERT = Alert(kiosk="Hall", at=datetime(2027, 3, 1), **PAPER._asdict())


@pytest.fixture
def hook():
    with FaultyHook() as server:
        yield server


@pytest.fixture
def smtp(tmp_path):
    with SmtpServer(tmp_path) as server:
        yield server


@pytest.fixture
def clock():
    return FakeClock()


@pytest.fixture
def open_alerting(hook, clock, tmp_path, caplog):
    """Opening another is a restart."""
    caplog.set_level("DEBUG", "kiosk")

    def start(smtp=None):
        sections = {"ils": {"host": "127.0.0.1", "port": 1}, "monitoring": {"webhook": hook.url}}
        if smtp:
            sections["mail"] = smtp.settings(receipts=False)
            sections["monitoring"]["mail_to"] = [DESK, CHIEF]
        channels = list(channels_from(Settings.model_validate(sections)))
        return Alerting("Bücherei", channels, tmp_path / "alerts.json", clock)

    yield start
    assert SECRET not in "".join(record.getMessage() for record in caplog.get_records("call"))


def deliver(alerting):
    """What the threads would do. Returns how long each would then sleep."""

    def until_it_must_wait(sender):
        while (wait := sender.work()) == 0:
            pass
        return wait

    return [until_it_must_wait(sender) for sender in alerting.senders]


def paper_is(alerting, clock, *, out):
    for _ in range(2):
        clock.advance(200)
        alerting.look([AlertCause("paper_out", out, PAPER.text, "It has paper.")])
    deliver(alerting)


def test_what_staff_get(open_alerting, hook, smtp):
    alerting = open_alerting(smtp)
    alerting.tell([PAPER])
    assert deliver(alerting) == [None] * 3
    (posted,) = hook.alerts
    assert posted == {
        "text": "Bücherei: The printer is out of paper. Refill it.",
        "kiosk": "Bücherei",
        "alert": "paper_out",
        "state": "raised",
        "at": "2027-03-01T10:15:00",
        "id": posted["id"],
    }
    assert hook.requests == [(f"/alerts?key={SECRET}", "application/json")]
    assert [envelope.rcpt_tos for envelope in smtp.envelopes] == [[DESK], [CHIEF]]
    assert smtp.messages[0]["Subject"] == "Bücherei: The printer is out of paper"
    assert smtp.messages[0].get_content().splitlines() == [
        *(PAPER.text, "", "Kiosk: Bücherei", "Time: 2027-03-01 10:15")
    ]


def test_each_channel_is_retried_by_itself(open_alerting, hook, smtp, clock):
    alerting, hook.fault, smtp.faults[CHIEF] = open_alerting(smtp), 503, "451 Later"
    alerting.tell([PAPER])
    assert (deliver(alerting), alerting.gets_through) == ([None, 5, 5], True)
    smtp.faults.clear()
    clock.advance(5)
    assert deliver(alerting) == [None, None, 10]
    hook.fault = None
    clock.advance(10)
    assert deliver(alerting) == [None] * 3
    assert [envelope.rcpt_tos for envelope in smtp.envelopes] == [[DESK], [CHIEF]]
    assert hook.told == [("paper_out", "raised")]


def test_the_pause_grows_to_five_minutes_and_the_cause_is_logged_once(
    open_alerting, hook, clock, caplog
):
    alerting, hook.fault, pauses = open_alerting(), 404, []
    alerting.tell([PAPER])
    for _ in range(8):
        pauses += deliver(alerting)
        clock.advance(pauses[-1])
    assert (pauses, alerting.gets_through) == ([5, 10, 20, 40, 80, 160, 300, 300], False)
    assert caplog.text.count("the webhook answered 404. Check the URL") == 1


def test_a_server_that_never_confirms_gets_three_copies(open_alerting, smtp, clock):
    alerting, smtp.faults["DATA"] = open_alerting(smtp), HANG_UP
    alerting.senders[1:] = []
    alerting.tell([PAPER])
    for _ in range(5):
        deliver(alerting)
        clock.advance(300)
    assert len(smtp.messages) == 3
    assert len({message["Message-ID"] for message in smtp.messages}) == 1


def test_a_late_call_for_staff_is_dropped_and_other_alerts_are_not(open_alerting, hook, clock):
    alerting = open_alerting()
    hook.unplug()
    alerting.tell([News("call_staff", "Help"), PAPER])
    deliver(alerting)
    hook.plug_in()
    clock.advance(3600)
    deliver(alerting)
    assert (hook.told, alerting.gets_through) == ([("paper_out", "raised")], True)


def test_what_waits_is_bounded(open_alerting, hook):
    alerting = open_alerting()
    alerting.tell([News("paper_out", str(number)) for number in range(60)])
    deliver(alerting)
    assert [alert["text"].split()[1] for alert in hook.alerts] == list(map(str, range(10, 60)))


def test_a_restart_in_mid_incident_repeats_nothing_and_still_tells_of_its_end(
    open_alerting, hook, clock
):
    paper_is(open_alerting(), clock, out=True)
    paper_is(open_alerting(), clock, out=True)
    paper_is(open_alerting(), clock, out=False)
    paper_is(open_alerting(), clock, out=False)
    assert hook.told == [("paper_out", "raised"), ("paper_out", "cleared")]


def test_an_unsent_alert_outlasts_a_restart(open_alerting, hook, clock, tmp_path):
    hook.fault = 500
    paper_is(open_alerting(), clock, out=True)
    assert SECRET not in (tmp_path / "alerts.json").read_text()
    hook.fault = None
    paper_is(open_alerting(), clock, out=True)
    assert hook.told == [("paper_out", "raised")]


@pytest.mark.parametrize("damage", [b"", b"\xff{", b'{"version": 2}', b'{"open": 7}', None])
def test_alerts_go_out_whatever_has_become_of_their_file(
    open_alerting, hook, clock, tmp_path, caplog, damage
):
    file = tmp_path / "alerts.json"
    file.mkdir() if damage is None else file.write_bytes(damage)
    paper_is(open_alerting(), clock, out=True)
    assert (hook.told, "cannot be read" in caplog.text) == ([("paper_out", "raised")], True)


def test_a_stuck_channel_holds_up_neither_another_nor_the_stop(open_alerting, hook, smtp):
    alerting, hook.fault = open_alerting(smtp), DRIP
    with ExitStack() as running:
        alerting.start()
        running.callback(alerting.stop)
        alerting.tell([PAPER])
        eventually(lambda: hook.requests and [one.waiting for one in alerting.senders] == [0, 0, 1])
    assert [thread for thread in threading.enumerate() if thread.name == "alerts"] == []
    assert [sender.waiting for sender in open_alerting(smtp).senders] == [0, 0, 1]


def test_an_answer_that_trickles_is_cut_at_the_deadline(hook):
    hook.fault = DRIP
    with pytest.raises(DeviceError, match="did not answer in time") as caught:
        Webhook(Monitoring(webhook=hook.url), seconds=0.3).send(ALERT)
    assert isinstance(caught.value, Unconfirmed) or not hook.requests


def test_a_redirect_is_not_taken_for_delivery(hook):
    hook.fault = 302
    with pytest.raises(DeviceError, match="answered 302"):
        Webhook(Monitoring(webhook=hook.url)).send(ALERT)


@pytest.mark.parametrize(("name", "trusted"), [("127.0.0.1", False), ("other.example", True)])
def test_nothing_is_posted_to_a_server_that_is_not_verified(tmp_path, name, trusted):
    with FaultyHook(tmp_path, name) as hook:
        settings = Monitoring(webhook=hook.url, webhook_ca_file=hook.ca_file if trusted else None)
        with pytest.raises(DeviceError, match="is not trusted") as caught:
            Webhook(settings).send(ALERT)
    assert (hook.requests, "127.0.0.1" in str(caught.value)) == ([], False)


def test_tls_with_the_url_in_a_file(tmp_path):
    with FaultyHook(tmp_path) as hook:
        (file := tmp_path / "url").write_text(f"{hook.url}\r\n", encoding="utf-16")
        webhook = Webhook(Monitoring(webhook_file=file, webhook_ca_file=hook.ca_file))
        webhook.send(ALERT)
        file.unlink()
        with pytest.raises(DeviceError, match="webhook_file: it cannot be read"):
            webhook.send(ALERT)
    assert hook.told == [("paper_out", "raised")]
