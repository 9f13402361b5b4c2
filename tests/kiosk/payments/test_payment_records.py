"""What the journal keeps of a payment, and for how long."""

import csv
import io
import json
import logging
from contextlib import closing

from click.testing import CliRunner

from drivers.simulators.card_terminal import CARD_NUMBER
from kiosk.circulation.ports.library import TransactionRequest
from kiosk.cli import main
from kiosk.journal import Store
from kiosk.journal.database import Database
from kiosk.journal.schema import MIGRATIONS
from tests.kiosk.payments.payment_rig import lose_the_reply_and_the_server
from tests.support.library import NOW, PIN, write_settings


def test_no_card_is_stored_or_logged_and_the_payer_is_erased(rig, caplog):
    caplog.set_level(logging.DEBUG)
    lose_the_reply_and_the_server(rig)
    assert rig.journal.payer(rig.last).pin is None
    rig.idle()
    stored = b"".join(file.read_bytes() for file in rig.settings.data_dir.iterdir())
    shown = caplog.text + repr((rig.last, rig.journal.payer(rig.last)))
    assert bytes.fromhex(CARD_NUMBER) not in stored
    for secret in (CARD_NUMBER, rig.account.card):
        assert secret not in shown
        assert secret.encode() not in stored
    assert rig.journal.payer(rig.last).card == rig.account.card
    rig.idle(8 * 86400)
    rig.kiosk.service.idle()
    assert (rig.journal.payer(rig.last), rig.last.amount) == (None, 4)
    assert rig.kiosk.store.database.value("SELECT account_digest FROM payments") is None


def test_a_pin_is_kept_on_request_and_only_while_it_is_needed(open_rig):
    rig = open_rig(journal={"keep_pins": True})
    lose_the_reply_and_the_server(rig)
    assert rig.journal.payer(rig.last).pin == PIN
    rig.idle()
    assert (rig.last.state, rig.journal.payer(rig.last).pin) == ("done", None)


def test_payments_are_listed_among_the_entries(rig, tmp_path):
    def lendstand(*arguments):
        config = ["--config", str(write_settings(tmp_path, rig.server))]
        return CliRunner().invoke(main, ["journal", *arguments, *config]).stdout

    for item in ("MINE", "THEIRS"):
        rig.kiosk.service.take_back(TransactionRequest(item=item))
        rig.clock.advance(1)
        rig.take("3.5")
        rig.clock.advance(1)
    rows = json.loads(lendstand("list", "--json"))
    assert [(row["kind"], row["item"], row["amount"], row["state"]) for row in rows] == [
        ("checkin", "MINE", None, "done"),
        ("payment", None, "3.50", "done"),
        ("checkin", "THEIRS", None, "done"),
        ("payment", None, "3.50", "done"),
    ]
    assert rig.account.card not in lendstand("list") + lendstand("export")
    exported = csv.DictReader(io.StringIO(lendstand("export", "--with-patrons")))
    assert [row["patron"] for row in exported] == ["", rig.account.card] * 2


def test_a_journal_from_before_payments_is_migrated(tmp_path):
    with closing(Store(tmp_path)) as store:
        store.database._migrations = MIGRATIONS[:1]
        store.database.write(
            "INSERT INTO entries (kind, item, at, stage, offline, accept_fee, overridden, "
            "confirmed, attempts) VALUES ('checkin', 'B1', ?, 'queued', 1, 0, 0, 0, 0)",
            NOW.isoformat(),
        )
    with closing(Database(tmp_path / "journal.sqlite")) as database:
        assert database.value("SELECT count(*) FROM entries") == 1
        assert database.value("SELECT count(*) FROM payments") == 0
