"""Logging in by XOAUTH2, with both servers on loopback."""

import socket

import pytest

from kiosk.backup.settings_files import settings_files
from kiosk.config import SettingsError, load_settings
from kiosk.config.mail import Mail
from kiosk.mail import Email, MailServer
from kiosk.mail.errors import SendersFault, Unavailable
from kiosk.mail.oauth import Tokens
from tests.support.library import FakeClock
from tests.support.listeners import tls_for
from tests.support.mail import ADDRESS
from tests.support.oauth import CLIENT_ID, MAILBOX, SECRET, OAuthSmtpServer

LETTER = Email(ADDRESS, "Receipt", "Winter Bees")


@pytest.fixture
def office(tmp_path, caplog):
    with OAuthSmtpServer(tmp_path) as server, server.tokens:
        yield server
    logged = "".join(record.getMessage() for record in caplog.get_records("call"))
    assert "s3cret" not in logged
    assert "t0ken" not in logged


def client(office, **changes):
    return MailServer(Mail(**office.settings(**changes)))


def failure(mail):
    with pytest.raises(Unavailable) as caught:
        mail.send(LETTER)
    assert "s3cret" not in str(caught.value)
    assert "t0ken" not in str(caught.value)
    return str(caught.value)


def test_one_token_serves_many_letters(office):
    mail = client(office)
    assert mail.check().endswith("accepts the login by OAuth")
    mail.send(LETTER)
    mail.send(LETTER)
    assert (len(office.messages), office.logins) == (2, [])
    assert office.tokens.forms == [
        {
            "grant_type": "client_credentials",
            "client_id": CLIENT_ID,
            "client_secret": SECRET,
            "scope": "https://outlook.office365.com/.default",
        }
    ]


@pytest.mark.parametrize(("life", "kept"), [(3599, 3299), ("3599", 3299), (60, 30), (None, 0)])
def test_a_token_is_renewed_before_it_expires(office, life, kept):
    office.tokens.life, clock = life, FakeClock()
    tokens = Tokens(Mail(**office.settings()), clock.monotonic)

    def get():
        return tokens.get(lambda *address: socket.create_connection(address), lambda: False)

    first = get()
    if kept:
        clock.advance(kept - 1)
        assert get() == first
        clock.advance(2)
    assert get() != first


@pytest.mark.parametrize("explains", [False, True])
def test_a_refused_token_is_not_shown_again(office, explains):
    mail, office.explains = client(office), explains
    mail.send(LETTER)
    office.tokens.valid.clear()
    assert "OAuth login (535 5.7.3). Check that the application has SMTP.Send" in failure(mail)
    mail.send(LETTER)
    assert (len(office.messages), len(office.tokens.forms)) == (2, 2)


def test_a_new_secret_in_the_file_needs_no_restart(office, tmp_path):
    (file := tmp_path / "secret").write_text("old-s3cret\n")
    mail = client(office, oauth_secret=None, oauth_secret_file=file)
    assert "(401, AADSTS7000215): the secret is wrong" in failure(mail)
    file.unlink()
    assert "mail.oauth_secret_file" in failure(mail)
    file.write_text(f"{SECRET} \r\n")
    mail.send(LETTER)
    assert len(office.messages) == 1


@pytest.mark.parametrize(
    ("status", "body", "cause"),
    [
        (401, {"error": "invalid_client", "error_codes": [7000222]}, "the secret has expired"),
        (400, {"error_codes": [700016]}, "no such application"),
        (400, {"error_codes": [90002]}, "mail.oauth_tenant"),
        (400, {"error": "invalid_scope"}, "mail.oauth_scope"),
        (400, {"error": [SECRET], "error_codes": [SECRET]}, "(400). Check the oauth settings"),
        (503, b"<html>", "busy or down"),
        (302, b"", "gave no token (302)"),
        (200, [], "gave no token (200)"),
        (200, {"access_token": "t0ken\r\nQUIT"}, "gave no token (200)"),
    ],
)
def test_a_refusal_of_the_token_server_names_its_cause(office, status, body, cause):
    office.tokens.fault = status, body
    assert cause in failure(client(office))


def test_a_wrong_secret_or_password_is_the_senders_fault(office):
    by_password = {"oauth_url": None, "oauth_client_id": None, "oauth_secret": None}
    for changes in ({"oauth_secret": "wrong"}, {**by_password, "password": "wrong"}):
        with pytest.raises(SendersFault):
            client(office, **changes).send(LETTER)


def test_an_absent_token_server_is_not_taken_for_the_mail_server(office):
    office.tokens.unplug()
    assert failure(client(office)).startswith("the OAuth server 127.0.0.1 cannot be reached")


def test_an_untrusted_token_server_is_told_nothing(office, tmp_path):
    office.tokens.tls = tls_for("127.0.0.1", tmp_path / "other.pem")
    assert "the OAuth server 127.0.0.1 is not trusted" in failure(client(office))
    assert office.tokens.forms == []


def test_a_server_without_oauth_gets_no_token(office, smtp):
    mail = client(office, port=smtp.settings()["port"])
    assert "offers no login by OAuth" in failure(mail)
    assert office.tokens.forms == []


LOGIN = {
    "user": MAILBOX,
    "oauth_tenant": "library.example",
    "oauth_client_id": CLIENT_ID,
    "oauth_secret": SECRET,
}


def load(folder, **changes):
    lines = [f'{key} = "{value}"' for key, value in (LOGIN | changes).items() if value]
    start = f'[ils]\nhost = "127.0.0.1"\nport = 1\n[mail]\nhost = "127.0.0.1"\nsender = "{MAILBOX}"'
    (file := folder / "kiosk.toml").write_text("\n".join([start, *lines]), encoding="utf-8")
    return load_settings(file)


def test_a_tenant_is_enough_for_microsoft(tmp_path):
    settings = load(tmp_path)
    url = "https://login.microsoftonline.com/library.example/oauth2/v2.0/token"
    assert settings.mail.token_url().geturl() == url
    assert "s3cret" not in repr(settings)


def test_a_backup_leaves_the_secrets_file_out(tmp_path):
    (secret := tmp_path / "entra").write_text(SECRET)
    settings = load(tmp_path, oauth_secret=None, oauth_secret_file="entra")
    files = settings_files(settings, tmp_path / "kiosk.toml")
    assert (files.secret, list(files.kept.values())) == ([secret], [tmp_path / "kiosk.toml"])


@pytest.mark.parametrize(
    ("changes", "key"),
    [
        ({"user": None}, "user"),
        ({"oauth_tenant": None}, "oauth_tenant"),
        ({"oauth_tenant": SECRET}, "oauth_tenant"),
        ({"oauth_client_id": None}, "oauth_client_id"),
        ({"oauth_secret": None}, "oauth_secret"),
        ({"oauth_secret": "s3crét"}, "oauth_secret"),
        ({"oauth_secret_file": "kiosk.toml"}, "oauth_secret_file"),
        ({"password": "s3cret"}, "password"),
        ({"oauth_url": "https://127.0.0.1/token"}, "oauth_url"),
        ({"oauth_tenant": None, "oauth_url": "http://127.0.0.1/token"}, "oauth_url"),
    ],
)
def test_a_wrong_setting_is_named_and_no_secret_is_shown(tmp_path, changes, key):
    with pytest.raises(SettingsError, match=f"mail.{key}: ") as caught:
        load(tmp_path, **changes)
    assert "s3cr" not in str(caught.value)
