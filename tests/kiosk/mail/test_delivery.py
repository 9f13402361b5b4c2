"""The sending thread's work, a step at a time and by a clock of the test's own."""

import time
from contextlib import closing
from datetime import timedelta

import pytest

from kiosk.config.mail import Mail
from kiosk.journal import Fault, JournalError
from kiosk.journal.database import Database
from kiosk.journal.vault import Vault
from kiosk.mail import Email, MailServer
from kiosk.mail.delivery import MailDelivery
from kiosk.mail.spool import Spool
from tests.support.library import FakeClock
from tests.support.mail import ADDRESS, HANG_UP

OTHER = "jon@example.org"


class Office:
    def __init__(self, smtp, path):
        self.path, self.clock, self.has_key = path, FakeClock(), True
        self.spool = Spool(path, self._vault)
        self._server = MailServer(Mail(**smtp.settings()))
        self.restart()

    def restart(self):
        self.spool.close()
        self.delivery = MailDelivery(self.spool, self._server, self.clock, timedelta(hours=1))

    def post(self, *recipients):
        for recipient in recipients:
            self.spool.add(Email(recipient, "Receipt", "Winter Bees"), self.clock.now())

    def work(self):
        """Does all that is due, and then lets the pause that follows go by."""
        while (pause := self.delivery.work()) == 0:
            pass
        self.clock.advance(pause or 0)
        return pause

    def _vault(self):
        if not self.has_key:
            raise JournalError(Fault.KEY, "the key cannot be read")
        return Vault(b"k" * 32)


@pytest.fixture
def office(smtp, tmp_path, caplog):
    office = Office(smtp, tmp_path / "outbox.sqlite")
    yield office
    office.spool.close()
    assert not any("mira" in record.getMessage() for record in caplog.get_records("call"))


def test_a_failing_server_is_tried_less_and_less_often(office, smtp, caplog):
    smtp.faults["MAIL"] = "421 Busy"
    office.post(ADDRESS, OTHER)
    assert [office.work() for _ in range(8)] == [15, 30, 60, 120, 240, 480, 600, 600]
    assert smtp.connections == 8
    assert caplog.text.count("E-mail has to wait") == 1
    smtp.faults.clear()
    assert office.work() is None
    assert [message["To"] for message in smtp.messages] == [ADDRESS, OTHER]
    assert (office.spool.count, office.delivery.problem) == (0, None)


@pytest.mark.parametrize("fault", [f"452 {ADDRESS} is full", HANG_UP])
def test_one_bad_letter_does_not_hold_up_the_rest(office, smtp, fault):
    smtp.faults[ADDRESS] = fault
    office.post(ADDRESS, OTHER)
    assert [office.work(), office.work()] == [15, 30]
    assert [message["To"] for message in smtp.messages] == [OTHER]
    assert office.spool.count == 1


def test_a_refused_letter_is_dropped(office, smtp, caplog):
    smtp.faults[ADDRESS] = f"550 5.1.1 {ADDRESS} is unknown"
    office.post(ADDRESS)
    assert (office.work(), office.spool.count) == (None, 0)
    assert "given up" in caplog.text
    assert "550 5.1.1" in office.delivery.problem


@pytest.mark.parametrize("step", ["MAIL", ADDRESS, "DATA"])
@pytest.mark.parametrize(
    "reply",
    [
        "554 5.2.252 SendAsDenied",
        "550 5.7.60 SMTP; Client does not have permissions to send as this sender",
        "550 5.4.5 Daily user sending quota exceeded",
        "550 5.1.8 Access denied, bad outbound sender",
        "550 5.1.1 Sender address rejected: User unknown",
        "550 relay not permitted",
        "554 Message rejected",
    ],
)
def test_no_fault_of_the_senders_erases_a_letter(office, smtp, step, reply):
    smtp.faults[step] = reply
    office.post(ADDRESS)
    assert [office.work() for _ in range(3)] == [15, 30, 60]
    assert reply[:3] in office.delivery.problem
    smtp.faults.clear()
    assert (office.work(), len(smtp.messages), office.delivery.problem) == (None, 1, None)


@pytest.mark.parametrize(
    ("step", "reply", "left"),
    [
        (ADDRESS, "552 5.2.2 Mailbox full", 0),
        ("DATA", "554 5.2.2 mailbox full; STOREDRV.Submission.Exception", 1),
        (ADDRESS, "550 Unknown user <sender@example.org>", 0),
        (ADDRESS, "550 5.1.1 User unknown in relay recipient table", 0),
        (ADDRESS, "550-Unrouteable address\r\n550 Sender verify failed", 1),
    ],
)
def test_only_a_fault_that_is_surely_the_recipients_does(office, smtp, step, reply, left):
    smtp.faults[step] = reply
    office.post(ADDRESS)
    office.work()
    assert office.spool.count == left


def test_a_sender_over_its_limit_makes_one_try_for_all_letters(office, smtp):
    smtp.faults["DATA"] = "550 5.4.5 Daily user sending quota exceeded"
    office.post(ADDRESS, OTHER, OTHER)
    assert ([office.work() for _ in range(4)], smtp.connections) == ([15, 30, 60, 120], 4)


@pytest.mark.parametrize(
    ("step", "reply", "arrived"),
    [
        ("DATA", "554 5.2.252 SendAsDenied", [ADDRESS, OTHER]),
        ("MAIL", "530 5.7.57 Not authenticated", [ADDRESS, OTHER]),
        ("MAIL", "421 Busy", []),
    ],
)
def test_letters_outlast_their_hour_only_while_the_sender_is_refused(
    office, smtp, step, reply, arrived
):
    smtp.faults[step] = reply
    office.post(ADDRESS, OTHER)
    month_old = Email("old@example.org", "", "", written=time.time() - 31 * 86400)
    office.spool.add(month_old, office.clock.now())
    for _ in range(3):
        office.work()
        office.clock.advance(2000)
        office.restart()
    smtp.faults.clear()
    assert office.work() is None
    assert [message["To"] for message in smtp.messages] == arrived


def test_an_old_letter_is_dropped(office, smtp, caplog):
    office.post(ADDRESS)
    office.clock.advance(3601)
    office.post(OTHER)
    assert office.work() is None
    assert [message["To"] for message in smtp.messages] == [OTHER]
    assert "keep_trying_hours" in caplog.text


def test_lost_replies_make_two_copies_at_most_even_over_restarts(office, smtp):
    smtp.faults["DATA"] = HANG_UP
    office.post(ADDRESS)
    for _ in range(4):
        office.work()
        office.restart()
    first, second = smtp.envelopes
    assert first.content == second.content
    assert office.spool.count == 0


def test_a_letter_that_was_turned_away_is_no_copy(office, smtp):
    smtp.faults["DATA"] = "451 Later"
    office.post(ADDRESS)
    assert [office.work() for _ in range(3)] == [15, 30, 60]
    smtp.faults.clear()
    assert (office.work(), len(smtp.messages)) == (None, 1)


def test_a_damaged_letter_is_dropped_alone(office, smtp, caplog):
    office.post(ADDRESS, OTHER)
    with closing(Database(office.path, ("",))) as database:
        database.write("UPDATE letters SET sealed = x'00' WHERE id = 1")
    assert office.work() is None
    assert [message["To"] for message in smtp.messages] == [OTHER]
    assert "damaged" in caplog.text


def test_letters_wait_for_a_missing_key(office, smtp):
    office.post(ADDRESS)
    office.has_key = False
    assert (office.work(), office.delivery.problem) == (15, "the key cannot be read")
    office.has_key = True
    assert (office.work(), len(smtp.messages)) == (None, 1)
