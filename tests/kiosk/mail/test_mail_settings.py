import pytest

from kiosk.config import SettingsError
from kiosk.config.loading import parse_settings

SENDER = 'sender = "desk@example.org"\n'


@pytest.fixture
def load(tmp_path):
    (tmp_path / "secret").write_text("\ufeffhunter2\r\n")
    (tmp_path / "lines").write_text("hunter2\nhunter2\n")
    start = '[ils]\nhost = "sip.example.org"\nport = 6443\n[mail]\nhost = "smtp.example.org"\n'
    return lambda more: parse_settings(start + more, tmp_path / "kiosk.toml").mail


@pytest.mark.parametrize(
    ("more", "security", "port"),
    [
        ("", "starttls", 587),
        ('security = "TLS"', "tls", 465),
        ("port = 465", "tls", 465),
        ("port = 25", "starttls", 25),
        ('port = 465\nsecurity = "starttls"', "starttls", 465),
    ],
)
def test_port_and_security_follow_each_other(load, more, security, port):
    mail = load(SENDER + more)
    assert (mail.security, mail.port_number) == (security, port)


@pytest.mark.parametrize("name", ["Bücherei, Elm", '"Bücherei, Elm"'])
def test_a_sender_with_a_name(load, name):
    mail = load(f"sender = ' {name} <desk@example.org>'")
    assert mail.sender == ("Bücherei, Elm", "desk@example.org")


@pytest.mark.parametrize("line", ['password = "hunter2"', 'password_file = "secret"'])
def test_the_password_is_read_and_not_shown(load, line):
    mail = load(f'{SENDER}user = "desk"\n{line}')
    assert mail.login_password() == "hunter2"
    assert "hunter2" not in repr(mail)


@pytest.mark.parametrize(
    ("more", "problem"),
    [
        ("", "mail.sender: this is missing"),
        ('sender = "desk"', "mail.sender: .* give one address"),
        ('sender = "a@example.org, b@example.org"', "mail.sender: .* give one address"),
        ('sender = "A\\nBcc: b <a@example.org>"', "mail.sender: .* give one address"),
        (SENDER + "reply_to = 5", "mail.reply_to: .* give one address"),
        (SENDER + 'security = "none"', "mail.security: .* 'starttls' or 'tls'"),
        (SENDER + "port = 70000", "mail.port: .* 65535 or less"),
        (SENDER + "keep_trying_hours = 0", "mail.keep_trying_hours: .* more than 0"),
        (SENDER + 'ca_file = "secret"', "mail.ca_file: .* PEM"),
        (SENDER + 'user = "desk"', "mail.password: user is set"),
        (SENDER + 'password = "hunter2"', "mail.user: a password is set"),
        (SENDER + 'user = "desk"\npassword = "hunter2£"', "mail.password: .* ASCII"),
        (SENDER + 'user = "desk"\npassword_file = "lines"', "mail.password_file: .* one line"),
        (SENDER + 'password = "hunter2"\npassword_file = "secret"', "Keep one of the two"),
    ],
)
def test_a_bad_value_is_explained(load, more, problem):
    with pytest.raises(SettingsError, match=problem) as caught:
        load(more)
    assert "hunter2" not in str(caught.value)
