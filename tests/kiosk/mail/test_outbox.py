import sqlite3
import subprocess
import sys
import threading
from contextlib import ExitStack, closing

import pytest

from drivers import DeviceError
from kiosk.circulation.model.receipt import Receipt
from kiosk.circulation.model.view import Row, RowState, Transaction
from kiosk.circulation.ports.receipts import MailState
from kiosk.config import Settings, SettingsError
from kiosk.journal import Store
from kiosk.mail import outbox_from
from kiosk.monitoring import Probe
from kiosk.monitoring.alert_causes import alert_causes_in
from kiosk.monitoring.incidents import Incidents
from kiosk.wording import Formats
from tests.support.library import FakeClock, eventually
from tests.support.mail import ADDRESS, HANG
from tests.support.stepped_kiosk import SteppedWorker

CARD = "29001000123456"


def receipt(title="Winter Bees", library="Elm", **more):
    row = Row(key="1", transaction=Transaction.LOAN, state=RowState.DONE, item="B1", title=title)
    return Receipt(library_name=library, card_numbers=(CARD,), rows=(row,), **more)


@pytest.fixture
def data(tmp_path):
    return tmp_path / "data"


@pytest.fixture
def open_outbox(smtp, data):
    """On a kiosk with no printer."""

    def build(**sections):
        given = {"ils": {"host": "127.0.0.1", "port": 6001}, "mail": smtp.settings(), **sections}
        settings, clock = Settings(data_dir=data, **given), FakeClock()
        store = stack.enter_context(closing(Store(data)))
        if outbox := outbox_from(settings, store, Formats(clock.now), clock):
            stack.callback(outbox.stop)
        return outbox

    with ExitStack() as stack:
        yield build


def sent(outbox, smtp, *receipts):
    outbox.start()
    for one in receipts:
        outbox.queue(one, ADDRESS)
    eventually(lambda: smtp.envelopes and outbox.state() == MailState())
    (message,) = smtp.messages
    return message


def on_disk(data):
    return b"".join(path.read_bytes() for path in data.iterdir())


def test_no_section_no_outbox(open_outbox):
    assert open_outbox(mail=None) is None


def test_a_receipt_arrives_as_on_paper(open_outbox, smtp):
    message = sent(open_outbox(), smtp, receipt(print_lines=(f"For {CARD}",)))
    assert (message["To"], message["Subject"]) == (ADDRESS, "Your receipt from Elm")
    lines = message.get_content().splitlines()
    assert lines[:3] == ["Elm", "1 Mar 2027, 10:15", "Card ****3456"]
    assert {"Borrowed", "Winter Bees", "For ****3456"} < set(lines)


def test_the_librarys_own_template_is_vetted_and_used(open_outbox, smtp, tmp_path):
    (tmp_path / "Receipt.txt").write_text("{{ nonsense }}")
    with pytest.raises(SettingsError, match="nonsense"):
        open_outbox(receipts={"templates": tmp_path})
    (tmp_path / "Receipt.txt").write_text("{{ library | bold }} says hello")
    message = sent(open_outbox(receipts={"templates": tmp_path}), smtp, receipt())
    assert message.get_content() == "Elm says hello\r\n"


def test_the_servers_words_stay_words(open_outbox, smtp):
    words = "Bees\r\n.\r\nRCPT TO:<jon@example.org>\u2028Bcc: \u202ejon@example.org"
    message = sent(open_outbox(), smtp, receipt(words, words, print_lines=(".", "<b>Hi</b>")))
    assert smtp.envelopes[0].rcpt_tos == [ADDRESS]
    assert "Bcc" not in message
    title = "Bees  .  RCPT TO:<jon@example.org> Bcc: jon@example.org"
    assert {title, ".", "<b>Hi</b>"} < set(message.get_content().splitlines())


def test_it_waits_sealed_through_a_restart_and_is_then_erased(open_outbox, smtp, data):
    first = open_outbox()
    first.queue(receipt(), ADDRESS)
    assert (first.state().waiting, smtp.connections) == (1, 0)
    assert not any(word in on_disk(data) for word in (b"oakhollow", b"Winter Bees"))
    first.stop()
    with closing(sqlite3.connect(data / "outbox.sqlite")) as database:
        ((sealed,),) = database.execute("SELECT sealed FROM letters")
        assert database.execute("PRAGMA user_version").fetchone() == (1,)
    pieces = [sealed[start : start + 16] for start in range(0, len(sealed) - 16, 16)]
    assert any(piece in on_disk(data) for piece in pieces)

    assert "Winter Bees" in sent(open_outbox(), smtp).get_content()
    eventually(lambda: not any(piece in on_disk(data) for piece in pieces))


def test_a_hanging_server_delays_neither_queueing_nor_stopping(open_outbox, smtp):
    smtp.faults[ADDRESS] = HANG
    outbox = open_outbox()
    outbox.start()
    outbox.queue(receipt(), ADDRESS)
    eventually(lambda: smtp.hanging)
    outbox.queue(receipt(), ADDRESS)
    assert outbox.state() == MailState(waiting=2)
    outbox.stop()
    assert "mail" not in [thread.name for thread in threading.enumerate()]
    assert outbox.state().waiting == 2


def test_staff_see_why_mail_waits(open_outbox, smtp):
    outbox = open_outbox()
    smtp.faults[ADDRESS] = f"452 4.2.2 {ADDRESS} is full"
    outbox.start()
    outbox.queue(receipt(), ADDRESS)
    eventually(lambda: outbox.state().problem)
    assert outbox.state().waiting == 1
    assert outbox.state().problem.endswith("did not accept a recipient (452 4.2.2)")


def test_what_cannot_be_queued_is_an_error(open_outbox, data):
    outbox = open_outbox()
    with pytest.raises(DeviceError, match="no usable e-mail address"):
        outbox.queue(receipt(), "mira oak@example.org")
    data.mkdir()
    (data / "outbox.sqlite").write_text("Not a database")
    with pytest.raises(DeviceError, match=r"outbox\.sqlite is damaged"):
        outbox.queue(receipt(), ADDRESS)


def test_the_slow_modules_are_not_loaded_at_the_start():
    slow = "{'smtplib', 'email.policy', 'idna', 'kiosk.mail.smtp'}"
    script = f"import sys, kiosk.mail; print({slow} & set(sys.modules))"
    assert subprocess.check_output([sys.executable, "-c", script], text=True) == "set()\n"


def test_staff_are_told_why_a_receipt_is_kept(open_outbox, smtp, kiosk):
    smtp.faults["DATA"] = f"554 5.2.252 SendAsDenied; {ADDRESS}"
    outbox, incidents = open_outbox(), Incidents()
    kiosk.context.outbox = thread = SteppedWorker(outbox)
    probe = Probe(kiosk.context, *(SteppedWorker(None) for _ in range(3)))
    outbox.start()
    outbox.queue(receipt(), ADDRESS)
    eventually(lambda: outbox.state().problem)
    probe.ask()
    thread.step()
    troubles = list(alert_causes_in(probe.condition(), 15))
    assert incidents.look(troubles, 0) == []
    (news,) = incidents.look(troubles, 300)
    assert (news.name, outbox.state().waiting) == ("mail_stuck", 1)
    assert "(554 5.2.252). mail.user may not send as mail.sender" in news.text
    assert "mira" not in news.text
