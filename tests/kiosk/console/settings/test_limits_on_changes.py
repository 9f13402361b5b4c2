"""No change reaches a file outside the kiosk's own, or sends a stored secret anywhere new."""

import os
import pty

import pytest

from kiosk.console.settings.document import table_of
from kiosk.console.settings.problems import Refused
from kiosk.console.settings.saving import check_changes, read_settings_file
from kiosk.console.settings.schema import SECRET_FILES, fields_in, is_secret, names_a_file
from kiosk.console.settings.stored_secrets import misdirected

ILS = 'data_dir = "data"\n[ils]\nhost = "a"\nport = 1\nuser = "kiosk"\n'
MAIL = '[mail]\nhost = "m"\nsender = "a@example.org"\nuser = "u"\n'
OAUTH = MAIL + 'oauth_tenant = "t"\noauth_client_id = "c"\n'
TERMINAL = '[terminal]\nport = "socket://t:1"\npassword = "123456"\n'
FILES = [key for key, field in fields_in({}) if names_a_file(key, field)]


@pytest.fixture
def refused(tmp_path):
    """Gives the keys for which a change is refused, with the reasons."""
    (tmp_path / "files").mkdir()
    (tmp_path / "secret").write_text("https://example.org/hush")

    def check(text, changes):
        (tmp_path / "kiosk.toml").write_text(text)
        by_key = {tuple(name.split(".")): value for name, value in changes.items()}
        found = {}
        try:
            check_changes(read_settings_file(tmp_path / "kiosk.toml"), by_key)
        except Refused as error:
            found = {".".join(problem.key): problem.text for problem in error.problems}
        assert "hush" not in str(found)
        return found

    return check


def test_these_are_the_secrets():
    assert {".".join(key) for key, field in fields_in({}) if is_secret(key, field)} == {
        *("ils.password", "ils.terminal_password", "ils.transport_password", "mail.password"),
        *("mail.oauth_secret", "monitoring.webhook", "staff.override_password"),
        "terminal.password",
    }
    stand_ins = {key for key in FILES if is_a_stand_in(key)}
    of_stripe = dict(fields_in({"terminal": {"driver": "stripe"}}, ("terminal",)))
    assert [key[1] for key, field in of_stripe.items() if is_secret(key, field)] == ["api_key"]
    assert stand_ins | {("terminal", "api_key_file")} == set(SECRET_FILES)


def is_a_stand_in(key):
    return any(
        other == (*key[:-1], key[-1].removesuffix("_file")) != key for other, _ in fields_in({})
    )


@pytest.mark.parametrize("key", [".".join(key) for key in FILES])
def test_no_setting_can_name_a_file_outside_the_uploads(refused, tmp_path, key):
    (tmp_path / "files/link").symlink_to(tmp_path / "secret")
    for path in (str(tmp_path / "secret"), "secret", "files/../secret", "files/link"):
        assert "only" in refused(ILS, {key: path})[key].lower()


@pytest.mark.parametrize(
    "changes",
    [
        {"data_dir": None},
        {"DATA_DIR": "files"},
        {"journal": {"key_file": "files/key"}},
        {"ils.password_file": "files/key"},
        {"console.settings_managed_by": "Me"},
    ],
)
def test_some_settings_are_never_set_from_here(refused, changes):
    assert list(refused(ILS, changes).values()) == [
        "This can be changed only in the settings file."
    ]


def test_a_path_that_was_written_by_hand_stays(refused):
    assert not refused(ILS + '[receipts]\ntemplates = "."\n', {"receipts.slips": "never"})


def test_an_upload_may_be_named_unless_it_holds_the_journals_key(refused, tmp_path):
    (tmp_path / "files/own").mkdir()
    (tmp_path / "files/own/key").write_text("hush")
    assert not refused(ILS, {"receipts.templates": "files/own"})
    for text in (
        ILS + '[journal]\nkey_file = "files/own/key"\n',
        ILS.replace('"data"', '"files/own"'),
    ):
        assert refused(text, {"receipts.templates": "files/own"})
        assert "uploaded" in refused(text, {"receipts.logo": "files/own/key"})["receipts.logo"]


@pytest.mark.parametrize(
    "port",
    [
        *("{0}/secret", "/dev/..{0}/secret", "/dev/shm/ttyUSB0", "/dev/fd/1", "/dev/null"),
        *("/dev/sda", "/dev/tty", "secret", "spy:///dev/ttyS0?file={0}/secret"),
    ],
)
def test_a_port_is_never_an_ordinary_file(refused, tmp_path, port):
    port = port.format(tmp_path)
    assert "Give a device" in refused(ILS, {"printer.port": port})["printer.port"]
    assert "strip.port" in refused(ILS, {"strip": {"driver": "line", "port": port}})
    assert "ils.port" in refused(ILS, {"ils.transport": "serial", "ils.port": port})


def test_a_port_may_be_a_device_of_a_fitting_kind_or_an_address(refused):
    ends = pty.openpty()
    for port in (os.ttyname(ends[1]), "/dev/usb/lp7", "socket://p:9100", "usb://04b8:0202"):
        assert not refused(ILS, {"printer.port": port})
    for end in ends:
        os.close(end)
    assert refused(ILS, {"rfid": {"driver": "feig", "port": "/dev/usb/lp7"}})
    assert refused(ILS, {"card_reader.port": "tty:sda:pn532"})
    assert not refused(ILS, {"card_reader.port": "tty:USB0:pn532"})


ILS_ROUTES = [
    *({"ils.host": "b"}, {"ils.port": 2}, {"ils.transport": "tcp"}, {"ils.user": "other"}),
    *({"ils.certificate_sha256": "0" * 64}, {"ils.quirks.delimiter": "^"}),
]
MAIL_ROUTES = [{"mail.host": "b"}, {"mail.port": 2}, {"mail.security": "tls"}, {"mail.user": "v"}]
TOKEN_ROUTES = [{"mail.oauth_tenant": None, "mail.oauth_url": "https://b/"}, {"mail.host": "b"}]
PROXY = [{"monitoring.webhook_proxy": "b:1"}]
HOOK = "https://example.org/hush"


@pytest.mark.parametrize(
    ("text", "secret", "routes"),
    [
        ('password = "hush"\n', "ils.password", ILS_ROUTES),
        ('terminal_password = "hush"\n', "ils.terminal_password", ILS_ROUTES),
        (
            '[staff]\noverride_user = "o"\noverride_password = "hush"\n',
            "staff.override_password",
            [*ILS_ROUTES, {"staff.override_user": "p"}],
        ),
        (MAIL + 'password = "hush"\n', "mail.password", MAIL_ROUTES),
        (OAUTH + 'oauth_secret = "hush"\n', "mail.oauth_secret", TOKEN_ROUTES),
        (f'[monitoring]\nwebhook = "{HOOK}"\n', "monitoring.webhook", PROXY),
        (TERMINAL, "terminal.password", [{"terminal.port": "socket://b:1"}]),
    ],
)
def test_a_stored_secret_must_be_typed_again_for_a_new_route(refused, text, secret, routes):
    typed = {"terminal.password": "123456", "monitoring.webhook": HOOK}.get(secret, "hush")
    assert not refused(ILS + text, {"ils.keepalive": 9, "patrons.pin": False})
    for route in routes:
        assert list(refused(ILS + text, route)) == [secret], route
        assert not refused(ILS + text, route | {secret: typed})


@pytest.mark.parametrize(
    ("text", "secret", "route"),
    [
        ("password_file", "ils.password", ILS_ROUTES[0]),
        (MAIL + "password_file", "mail.password", MAIL_ROUTES[0]),
        (OAUTH + "oauth_secret_file", "mail.oauth_secret", TOKEN_ROUTES[0]),
        ("[monitoring]\nwebhook_file", "monitoring.webhook", PROXY[0]),
    ],
)
def test_a_secret_in_a_file_does_not_follow_a_new_route(refused, text, secret, route):
    text = f'{ILS}{text} = "secret"\n'
    assert list(refused(text, route)) == [secret]
    assert list(refused(text, route | {f"{secret}_file": "secret"})) == [secret]
    assert not refused(text, route | {f"{secret}_file": None, secret: "https://example.org/new"})


def test_a_whole_section_that_repeats_the_stored_secret_has_not_typed_it(refused):
    section = {"host": "b", "port": 1, "user": "kiosk", "password": "hush"}
    assert list(refused(ILS + 'password = "hush"\n', {"ils": section})) == ["ils.password"]


@pytest.mark.parametrize(
    ("text", "key"),
    [('transport = "ssh"\n', "ssh_key"), ("", "client_certificate"), ("", "client_key")],
)
def test_a_private_key_is_not_used_with_another_server(text, key):
    before = table_of(f'{ILS}{text}{key} = "files/old"\n')
    moved = {"ils": before["ils"] | {"host": "b"}}
    assert [problem.key for problem in misdirected(before, moved, [("ils", key)])] == [("ils", key)]
    assert not list(misdirected(before, {"ils": moved["ils"] | {key: "files/new"}}, []))


def test_a_refusal_does_not_tell_which_signs_a_stored_password_has(refused):
    text = ILS + 'password = "hush!"\n'
    with_it, without = (refused(text, {"ils.quirks.delimiter": sign}) for sign in "!^")
    assert with_it == without != {}
