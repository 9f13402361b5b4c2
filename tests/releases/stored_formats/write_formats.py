"""Writes a sample of each stored format beside this file, with the Lendstand that is on the path.

    PYTHONPATH=CHECKOUT python write_formats.py journal outbox alerts backup sealed copy

Name only what has a new format, since a committed sample never changes. Each was written by:

    format-1.sql    8ad7503        outbox-1.sql       7f8beda
    format-2.sql    e45d531        alerts-1.json      7f8beda
    format-3.sql    7f8beda        backup-1.tar.gz    5f9ec1d
    format-4.sql    5f9ec1d

What the oldest of these lack is imported only where it is used.
"""

import json
import shutil
import sqlite3
import sys
import tarfile
from contextlib import chdir, closing
from dataclasses import replace
from datetime import datetime, timedelta
from decimal import Decimal
from pathlib import Path
from tempfile import TemporaryDirectory
from types import SimpleNamespace

from kiosk.config import Settings
from kiosk.journal import Entry, Kind, Private, Problem, Stage, Store
from kiosk.journal.cards import KnownCard
from kiosk.journal.entry import Outcome
from sip_client import Money, Reason

HERE = Path(__file__).absolute().parent
DATA = Path("data")
KEY = b"the key of the stored journals, for tests only"
AT = datetime(2027, 3, 1, 9, 0)
HELD_UNTIL = AT + timedelta(hours=47)
PASSPHRASE = "the passphrase of the stored backups"
CARD = "C100001"
MESSAGE = "Ines Varga must accept a fee"
LETTER = ("ines.varga@example.org", "Your receipt", "Тихая гавань\nDue 15 March 2027")
STAFF_ADDRESS = "desk@library.example"
NO_PAPER = "The printer is out of paper."
SETTINGS = {
    "data_dir": str(DATA),
    "ils": {"host": "127.0.0.1", "port": 6001},
    "mail": {"host": "127.0.0.1", "sender": "kiosk@library.example"},
    "monitoring": {"mail_to": [STAFF_ADDRESS], "webhook": "http://127.0.0.1/alerts"},
}


def add_entries(store):
    loan = Entry(kind=Kind.CHECKOUT, item="B1", at=AT)
    sent = replace(loan, item="B2", stage=Stage.SENT, not_before=AT + timedelta(seconds=15))
    if hasattr(sent, "sent_at"):
        sent = replace(sent, sent_at=sent.not_before, unconfirmed=True)
    for entry in (
        replace(loan, item="MINE", stage=Stage.DONE, outcome=Outcome.ACCEPTED, finished_at=AT),
        replace(loan, item="REFERENCE", stage=Stage.ATTENTION, problem=Problem.REFUSED),
        replace(loan, offline=True, due=AT + timedelta(days=14), title="Winter Bees"),
        sent,
    ):
        store.entries.add(entry, Private(CARD))
    store.entries.add(Entry(kind=Kind.CHECKIN, item="THEIRS", at=AT, offline=True), Private())


def add_history(store):
    """What else a day leaves: nothing of it waits to be sent."""
    done = Entry(kind=Kind.RENEW, item="MINE", at=AT, stage=Stage.DONE, finished_at=AT)
    store.entries.add(replace(done, outcome=Outcome.ACCEPTED), Private(CARD))
    store.entries.add(replace(done, item="MAXED", outcome=Outcome.REFUSED), Private(CARD))
    flagged = Entry(
        kind=Kind.CHECKOUT, item="RENTAL", at=AT, stage=Stage.ATTENTION, problem=Problem.REFUSED
    )
    if hasattr(flagged, "fee"):
        fee = Money(Decimal("2.50"), "GBP")
        flagged = replace(flagged, problem=Problem.FEE_NOT_ACCEPTED, fee=fee)
    store.entries.add(flagged, Private(CARD, "1234", MESSAGE))
    store.cards.block("C100004")
    store.cards.remember("C100003", "C100003", KnownCard(None, Reason.FEES_OWED), AT)
    store.set_fact("offline_ok", "yes")


def add_payments(store):
    from kiosk.journal.payment import (
        Part,
        Payer,
        PaymentEntry,
        PaymentOutcome,
        PaymentProblem,
        PaymentStage,
    )

    amount = Decimal("2.50")
    payer = Payer(card=CARD, parts=(Part(amount, ("77",)),))
    for values in (
        {
            "stage": PaymentStage.DONE,
            "outcome": PaymentOutcome.PAID,
            "credited": amount,
            "finished_at": AT,
        },
        {"stage": PaymentStage.ATTENTION, "problem": PaymentProblem.CREDIT_UNKNOWN},
        {"stage": PaymentStage.TAKEN, "receipt": "0042"},
        {"stage": PaymentStage.CREDITING, "sent_at": AT},
    ):
        payment = PaymentEntry(at=AT, amount=amount, currency="GBP", means="card", **values)
        if hasattr(payment, "held_until") and payment.problem:
            payment = replace(payment, receipt="pi_1", request_key="0" * 32, held_until=HELD_UNTIL)
        store.payments.add(payment, payer, CARD)


def fill_journal(store):
    add_entries(store)
    add_history(store)
    if hasattr(store, "payments"):
        add_payments(store)
    store.staff.add("Noor", "STAFF-1", "2468")
    store.audit.note(AT, "Noor", "sign_in")
    store.cards.replace_imported(["C100005"])
    store.cards.remember(CARD, CARD, KnownCard(store.vault().hash_pin("1234"), None), AT)


def fill_outbox(store):
    from kiosk.mail.letter import Letter

    from kiosk.mail.spool import Spool

    with closing(Spool(DATA / "outbox.sqlite", store.vault)) as spool:
        spool.add(Letter(*LETTER), AT)


def fill_alerts():
    """The alerter is never started, so the alert waits in both channels."""
    from kiosk.monitoring.alerter import Alerter
    from kiosk.monitoring.troubles import Trouble

    from kiosk.monitoring.channels import channels_from

    channels = list(channels_from(Settings.model_validate(SETTINGS)))
    clock = SimpleNamespace(now=lambda: AT, monotonic=lambda: 0)
    alerter = Alerter("Elm Street", channels, DATA / "alerts.json", clock)
    alerter.look([Trouble("paper_out", True, NO_PAPER, "", patience=0)])


def keep_database(name, prefix):
    with closing(sqlite3.connect(DATA / name)) as database:
        (version,) = database.execute("PRAGMA user_version").fetchone()
        lines = [*database.iterdump(), f"PRAGMA user_version = {version};", ""]
    (HERE / f"{prefix}-{version}.sql").write_text("\n".join(lines), encoding="utf-8")


def keep_alerts():
    version = json.loads((DATA / "alerts.json").read_bytes())["version"]
    shutil.copyfile(DATA / "alerts.json", HERE / f"alerts-{version}.json")


def keep_backup():
    from kiosk.backup.making import make_backup

    file, config = Path("backup"), Path("kiosk.toml")
    config.write_text('data_dir = "data"\n[ils]\nhost = "127.0.0.1"\nport = 6001\n')
    make_backup(file, Settings.model_validate(SETTINGS), config, "Noor", AT)
    shutil.copyfile(file, HERE / f"backup-{format_of_backup(file)}.tar.gz")


def keep_sealed():
    from kiosk.backup.making import make_sealed_backup

    config = Path("kiosk.toml")
    config.write_text('data_dir = "data"\n[ils]\nhost = "127.0.0.1"\nport = 6001\n')
    settings = Settings.model_validate(SETTINGS)
    with closing(make_sealed_backup(PASSPHRASE, settings, config, AT)) as sealed:
        content = b"".join(sealed)
    (HERE / f"sealed-{format_of_sealed(content)}.sealed").write_bytes(content)


def keep_copy():
    from kiosk.config.loading import parse_settings
    from kiosk.console.pages.backup.settings_copy import copy_of, write_copy

    Path("slips").mkdir()
    Path("slips/receipt.txt").write_text("Thank you")
    text = '[ils]\nhost = "127.0.0.1"\nport = 6001\nuser = "kiosk"\npassword = "secret"\n'
    text += '[receipts]\ntemplates = "slips"\n'
    content = write_copy(copy_of(text, parse_settings(text, Path("kiosk.toml"))))
    (HERE / f"copy-{json.loads(content)['lendstand_settings']}.json").write_bytes(content + b"\n")


def format_of_sealed(content):
    return int(content.partition(b"\n")[0].split()[-1])


def format_of_backup(file):
    with tarfile.open(file) as archive:
        return json.load(archive.extractfile("lendstand-backup.json"))["format"]


def main(parts):
    writers = {
        "journal": lambda: keep_database("journal.sqlite", "format"),
        "outbox": lambda: keep_database("outbox.sqlite", "outbox"),
        "alerts": keep_alerts,
        "backup": keep_backup,
        "sealed": keep_sealed,
        "copy": keep_copy,
    }
    if not parts or set(parts) - set(writers):
        sys.exit(__doc__)
    with TemporaryDirectory() as folder, chdir(folder):
        DATA.mkdir(0o700)
        (DATA / "key").touch(0o600)
        (DATA / "key").write_bytes(KEY)
        with closing(Store(DATA)) as store:
            fill_journal(store)
            if parts != ["journal"]:
                fill_outbox(store)
                fill_alerts()
        for part in sorted(parts, key="backup".__eq__):  # Which adds a line to the audit trail.
            writers[part]()


if __name__ == "__main__":
    main(sys.argv[1:])
