"""What waited when the kiosk was upgraded is still sent, and every format has a sample."""

import json
import sqlite3
from contextlib import closing
from dataclasses import replace
from datetime import timedelta
from decimal import Decimal
from types import SimpleNamespace

import pytest
from click.testing import CliRunner

from kiosk.cli import main
from kiosk.journal import Store
from kiosk.mail import outbox_from
from kiosk.monitoring.alert_causes import AlertCause
from kiosk.monitoring.alert_store import AlertStore
from kiosk.monitoring.alerting import Alerting
from kiosk.monitoring.channels import channels_from
from kiosk.payments import payment_service_from
from kiosk.wording import Formats
from sip_client.simulator import Fee, Loan
from tests.releases.stored_formats.folders import add_alerts, add_outbox, old_folder, samples
from tests.releases.stored_formats.write_formats import (
    AT,
    CARD,
    KEY,
    LETTER,
    NO_PAPER,
    STAFF_ADDRESS,
    format_of_backup,
)
from tests.support.library import FakeClock, eventually, write_settings
from tests.support.mail import SmtpServer
from tests.support.monitoring import FaultyHook
from tests.support.stepped_kiosk import SteppedKiosk, settings_for


@pytest.fixture
def data(tmp_path):
    return tmp_path / "data"


@pytest.fixture
def smtp(tmp_path):
    with SmtpServer(tmp_path) as running:
        yield running


@pytest.fixture
def lendstand(server, tmp_path):
    def run(*arguments):
        words = [*map(str, arguments), "--config", str(write_settings(tmp_path, server))]
        result = CliRunner().invoke(main, words, catch_exceptions=False)
        assert result.exit_code == 0, result.output

    return run


def format_of(file):
    with closing(sqlite3.connect(file)) as database:
        return database.execute("PRAGMA user_version").fetchone()[0]


def test_every_format_up_to_todays_has_a_sample(server, smtp, data, lendstand, tmp_path):
    settings, clock = settings_for(server, data, mail=smtp.settings()), FakeClock()
    with closing(Store(data)) as store:
        store.check()
        outbox = outbox_from(settings, store, Formats.of(settings, clock.now), clock)
        outbox.start()
        outbox.stop()
    AlertStore(data / "alerts.json", []).enter([], [])
    lendstand("backup", tmp_path / "backup")
    today = {
        "format": format_of(data / "journal.sqlite"),
        "outbox": format_of(data / "outbox.sqlite"),
        "alerts": json.loads((data / "alerts.json").read_bytes())["version"],
        "backup": format_of_backup(tmp_path / "backup"),
    }
    wanted = {kind: list(range(1, version + 1)) for kind, version in today.items()}
    assert {kind: list(samples(kind)) for kind in today} == wanted, "Run write_formats.py"


@pytest.mark.parametrize("version", samples("format"))
def test_waiting_loans_and_returns_are_forwarded(server, data, version):
    server.policy.habits = replace(server.policy.habits, obeys_no_block=True)
    old_folder(data, version)
    with closing(SteppedKiosk(settings_for(server, data))) as kiosk:
        kiosk.work_in_background(5)
        stages = {entry.item: (entry.stage, entry.outcome) for entry in kiosk.entries}
    assert stages["B1"] == stages["THEIRS"] == ("done", "accepted")
    assert server.library.copies["B1"].loan == Loan(CARD, AT + timedelta(days=14))
    assert server.library.copies["THEIRS"].loan is None


@pytest.mark.parametrize("version", list(samples("format"))[1:])
def test_money_that_was_taken_is_credited_once(server, data, version):
    server.policy.protocol, server.policy.currency = "3.00", "GBP"  # 3.0 numbers its fees.
    account = server.library.accounts[CARD]
    account.fees.append(Fee("Overdue", Decimal("10.00"), "MINE", "77"))
    settings = settings_for(server, old_folder(data, version), payments={"enabled": True})
    with closing(SteppedKiosk(settings)) as kiosk:
        at_once = SimpleNamespace(submit=lambda job: job(kiosk.service))
        payment_service = payment_service_from(
            settings, kiosk.store, kiosk.clock, at_once, lambda _: None
        )
        with closing(payment_service):
            for seconds in (0, 40, 600):
                kiosk.clock.advance(seconds)
                kiosk.look_at_server()
                payment_service.idle()
        *_, taken, in_doubt = kiosk.store.payments.all()
    assert (taken.stage, taken.outcome, taken.receipt) == ("done", "paid", "0042")
    assert (in_doubt.stage, in_doubt.problem) == ("attention", "credit_unknown")
    assert [fee.amount for fee in account.fees] == [Decimal("7.50")]


@pytest.mark.parametrize("version", samples("outbox"))
def test_a_waiting_receipt_is_mailed(server, smtp, data, version):
    add_outbox(old_folder(data), version)
    settings, clock = settings_for(server, data, mail=smtp.settings()), FakeClock()
    with closing(Store(data)) as store:
        outbox = outbox_from(settings, store, Formats.of(settings, clock.now), clock)
        outbox.start()
        try:
            eventually(lambda: smtp.messages and not outbox.state().waiting)
        finally:
            outbox.stop()
    (message,) = smtp.messages
    text = "\n".join(message.get_content().splitlines())
    assert (message["To"], message["Subject"], text) == LETTER


@pytest.mark.parametrize("version", samples("alerts"))
def test_a_waiting_alert_is_sent_once_and_its_incident_later_clears(server, smtp, data, version):
    add_alerts(old_folder(data), version)
    clock = FakeClock()
    with FaultyHook() as hook:
        monitoring = {"mail_to": [STAFF_ADDRESS], "webhook": hook.url}
        settings = settings_for(server, data, mail=smtp.settings(), monitoring=monitoring)
        alerting = Alerting(
            "Elm Street", list(channels_from(settings)), data / "alerts.json", clock
        )
        alerting.start()
        try:
            for present in (True, False, False):
                alerting.look(
                    [AlertCause("paper_out", present, "Told anew.", "Refilled.", patience=0)]
                )
                clock.advance(600)
            eventually(lambda: not any(one.waiting for one in alerting.senders))
        finally:
            alerting.stop()
    assert [alert["text"] for alert in hook.alerts] == [
        f"Elm Street: {NO_PAPER}",
        "Elm Street: Refilled.",
    ]
    assert [(one["To"], one.get_content().splitlines()[0]) for one in smtp.messages] == [
        (STAFF_ADDRESS, NO_PAPER),
        (STAFF_ADDRESS, "Refilled."),
    ]


@pytest.mark.parametrize("version", samples("backup"))
def test_a_backup_is_restored_on_an_empty_kiosk(lendstand, data, version):
    lendstand("restore", samples("backup")[version], "--yes")
    assert (data / "key").read_bytes() == KEY
    assert AlertStore(data / "alerts.json", []).open == {"paper_out"}
    with closing(Store(data)) as store:
        assert len(list(store.entries.all())) == 8
        assert [
            (entry.item, store.entries.private(entry).card, entry.restored)
            for entry in store.entries.waiting()
        ] == [("B1", CARD, True), ("B2", CARD, True), ("THEIRS", None, True)]
        assert [payment.amount for payment in store.payments.all()] == [Decimal("2.50")] * 4
        assert store.staff.admit("Noor", "2468", AT, 5, timedelta(minutes=1)) == "admitted"
        assert store.cards.is_blocked("C100005")
