"""Prints a journal as SQL, written by whichever Lendstand is on the path.

    PYTHONPATH=OLD_CHECKOUT python write_journal.py > format-N.sql

Format 1 is from commit 8ad7503, format 2 from e45d531, and format 3 from 7f8beda.
"""

import sqlite3
from contextlib import closing
from dataclasses import replace
from datetime import datetime, timedelta
from decimal import Decimal
from pathlib import Path
from tempfile import TemporaryDirectory

from kiosk.journal import Entry, Kind, Private, Problem, Stage, Store
from kiosk.journal.cards import KnownCard
from kiosk.journal.entry import Outcome

KEY = b"the key of the stored journals, for tests only"
AT = datetime(2027, 3, 1, 9, 0)
CARD = "C100001"


def add_entries(store):
    loan = Entry(kind=Kind.CHECKOUT, item="B1", at=AT)
    for entry in (
        replace(loan, item="MINE", stage=Stage.DONE, outcome=Outcome.ACCEPTED, finished_at=AT),
        replace(loan, item="REFERENCE", stage=Stage.ATTENTION, problem=Problem.REFUSED),
        replace(loan, offline=True, due=AT + timedelta(days=14), title="Winter Bees"),
        replace(loan, item="B2", stage=Stage.SENT, not_before=AT + timedelta(seconds=15)),
    ):
        store.entries.add(entry, Private(CARD))
    store.entries.add(Entry(kind=Kind.CHECKIN, item="THEIRS", at=AT, offline=True), Private())


def add_payments(store):
    from kiosk.journal.payment import Part, Payer, PaymentEntry

    amount = Decimal("2.50")
    payer = Payer(card=CARD, parts=(Part(amount, ("77",)),))
    for values in (
        {"stage": "done", "outcome": "paid", "credited": amount, "finished_at": AT},
        {"stage": "attention", "problem": "credit_unknown"},
        {"stage": "taken", "receipt": "0042"},
        {"stage": "crediting", "sent_at": AT},
    ):
        payment = PaymentEntry(at=AT, amount=amount, currency="GBP", means="card", **values)
        store.payments.add(payment, payer, CARD)


if __name__ == "__main__":
    with TemporaryDirectory() as folder:
        Path(folder, "key").touch(0o600)
        Path(folder, "key").write_bytes(KEY)
        with closing(Store(Path(folder))) as store:
            add_entries(store)
            if hasattr(store, "payments"):
                add_payments(store)
            store.staff.add("Noor", "STAFF-1", "2468")
            store.audit.note(AT, "Noor", "sign_in")
            store.cards.replace_imported(["C100005"])
            store.cards.remember(CARD, CARD, KnownCard(store.vault().hash_pin("1234"), None), AT)
        with closing(sqlite3.connect(Path(folder, "journal.sqlite"))) as database:
            print(*database.iterdump(), sep="\n")
            print(f"PRAGMA user_version = {database.execute('PRAGMA user_version').fetchone()[0]};")
