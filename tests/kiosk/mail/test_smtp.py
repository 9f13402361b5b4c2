import time
from email import message_from_bytes, policy

import pytest
from hypothesis import given
from hypothesis import strategies as st

from drivers.simulators.loopback import LoopbackDevice
from kiosk.config.mail import Correspondent, Mail
from kiosk.demo.mailbox import Mailbox
from kiosk.mail import Email, MailServer
from kiosk.mail.encoding import encode
from kiosk.mail.errors import Deferred, Refused, Unavailable, Unconfirmed
from tests.support.mail import ADDRESS, HANG_UP, SmtpServer

LETTER = Email(ADDRESS, "Bücher", "Война и мир\n.\n..\nThe end")
LOGIN = {"user": "desk", "password": "hunter2"}
HEADERS = [
    *("From", "To", "Subject", "Date", "Message-ID", "Auto-Submitted"),
    *("Content-Type", "Content-Transfer-Encoding", "MIME-Version"),
]

both_modes = pytest.mark.parametrize("security", ["starttls", "tls"])


def client(smtp, **changes):
    return MailServer(Mail(**smtp.settings(**changes)))


@both_modes
def test_a_letter_arrives_whole(tmp_path, security):
    names = {"sender": "Bücherei, Elm <desk@library.example>", "reply_to": "ask@library.example"}
    with SmtpServer(tmp_path, security, login=("desk", "hunter2")) as smtp:
        client(smtp, **LOGIN, **names).send(LETTER)
    (envelope,), (message,) = smtp.envelopes, smtp.messages
    assert smtp.logins == [("desk", "hunter2")]
    assert (envelope.mail_from, envelope.rcpt_tos) == ("desk@library.example", [ADDRESS])
    assert [one.display_name for one in message["From"].addresses] == ["Bücherei, Elm"]
    assert (message["Subject"], message["Reply-To"]) == ("Bücher", "ask@library.example")
    assert message.get_content().splitlines() == LETTER.text.splitlines()


@both_modes
def test_check_logs_in_and_sends_nothing(tmp_path, security):
    with SmtpServer(tmp_path, security, login=("desk", "hunter2")) as smtp:
        assert client(smtp, **LOGIN).check().endswith("accepts the login")
        with pytest.raises(Unavailable, match=r"did not accept the login \(535\)"):
            client(smtp, user="desk", password="wrong").check()
    assert smtp.envelopes == []


@both_modes
@pytest.mark.parametrize(
    ("name", "changes"), [("other.example", {}), ("127.0.0.1", {"ca_file": None})]
)
def test_a_wrong_certificate_is_told_nothing(tmp_path, security, name, changes):
    with SmtpServer(tmp_path, security, name) as smtp, pytest.raises(Unavailable, match="trusted"):
        client(smtp, **LOGIN, **changes).send(LETTER)
    assert smtp.logins == smtp.envelopes == []


@pytest.mark.parametrize(
    ("security", "problem"), [("starttls", "does not offer STARTTLS"), ("tls", "mail.security")]
)
def test_a_server_without_tls_is_told_nothing(tmp_path, security, problem):
    with SmtpServer(tmp_path, None) as smtp, pytest.raises(Unavailable, match=problem):
        client(smtp, **LOGIN, security=security).send(LETTER)
    assert smtp.logins == smtp.envelopes == []


def test_an_absent_server(smtp):
    smtp.unplug()
    with pytest.raises(Unavailable, match="cannot be reached: Connection refused"):
        client(smtp).check()


def test_an_endless_greeting_meets_the_deadline():
    class Dribbler(LoopbackDevice):
        def _serve(self, peer):
            while True:
                peer.sendall(b"220-wait\r\n")
                time.sleep(0.01)

    with Dribbler() as server:
        port = server.port.rpartition(":")[2]
        mail = MailServer(Mail(host="127.0.0.1", port=port, sender="desk@library.example"))
        with pytest.raises(Unavailable, match="did not answer in time"):
            mail.check(seconds=0.3)


@pytest.mark.parametrize(
    ("step", "reply", "kind", "said"),
    [
        ("MAIL", "553 5.7.1 Not yours", Unavailable, "553 5.7.1"),
        (ADDRESS, f"450 4.2.0 <{ADDRESS}> is greylisted", Deferred, "450 4.2.0"),
        (ADDRESS, f"550 5.1.1 <{ADDRESS}> is unknown", Refused, "550 5.1.1"),
        (ADDRESS, f"554 5.7.1 <{ADDRESS}>: no relaying", Deferred, "relays"),
        (ADDRESS, f"{ADDRESS}?", Deferred, "not SMTP"),
        (ADDRESS, HANG_UP, Deferred, "hung up"),
        ("DATA", f"451 {ADDRESS} later", Deferred, "451"),
        ("DATA", f"554 {ADDRESS} never", Deferred, "554"),
        ("DATA", f"550 5.1.1 {ADDRESS} is unknown", Refused, "550 5.1.1"),
        ("DATA", f"554 5.2.252 SendAsDenied; {ADDRESS}", Deferred, "grant Send As"),
        ("DATA", "550 5.4.5 Daily user sending quota exceeded", Deferred, "sending limit"),
        ("DATA", HANG_UP, Unconfirmed, "hung up"),
    ],
)
def test_a_failure_is_told_by_its_codes_alone(smtp, step, reply, kind, said):
    smtp.faults[step] = reply
    with pytest.raises(kind, match=said) as caught:
        client(smtp).send(LETTER)
    assert "mira" not in str(caught.value)


TRICKS = [
    *(
        "\r\nBcc: jon@example.org",
        "\r\n.\r\n",
        "\r",
        "\x85",
        "\u2028",
        "\u202e",
        "\ud800",
        "é" * 90,
    ),
    *("=?utf-8?q?=0D=0ABcc:_jon@example.org?=", "=\u202e?utf-8?q?=0AX:_y?=", "<b>", " ", "x" * 999),
]


@given(st.lists(st.sampled_from(TRICKS) | st.text(max_size=3), max_size=6).map("".join))
def test_no_text_adds_a_header_or_markup(text):
    raw = encode(Email(ADDRESS, text, text), Correspondent("", "desk@library.example"), None)
    message = message_from_bytes(raw, policy=policy.default)
    assert message.keys() == HEADERS
    assert (message["To"], message.get_content_type()) == (ADDRESS, "text/plain")
    assert raw.isascii()
    assert raw.endswith(b"\r\n")
    assert max(map(len, raw.split(b"\r\n"))) <= 998
    shown = message["Subject"] + message.get_content().replace("\r\n", "")
    assert not set(shown) & set("\r\n\x85\u2028\u202e")


def test_a_letter_has_one_recipient():
    with pytest.raises(ValueError, match="one plain"):
        Email(f"{ADDRESS}, jon@example.org", "", "")


def test_the_demos_mailbox(tmp_path):
    heard = []
    with Mailbox(tmp_path, lambda *message: heard.append(message)) as mailbox:
        MailServer(Mail(**mailbox.settings)).send(LETTER)
    assert heard == mailbox.messages == [(ADDRESS, "Bücher", LETTER.text + "\n")]
