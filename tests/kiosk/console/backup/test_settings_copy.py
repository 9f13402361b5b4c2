"""What a copy of the settings holds, and what it changes at another kiosk."""

import json
import re
from base64 import b64encode

import pytest
from PIL import Image

from kiosk.backup import Refused
from kiosk.backup.settings_files import settings_files, without_secrets
from kiosk.config import load_settings
from kiosk.config.drivers import built_in_names
from kiosk.config.model import DEVICE_SECTIONS
from kiosk.console.pages.backup.copy_plan import CopyPlan
from kiosk.console.pages.backup.setting_kinds import NAMED_FILES, Kind, kind_of
from kiosk.console.pages.backup.settings_copy import copy_of, read_copy, write_copy
from kiosk.console.pages.backup.support_report import support_report
from kiosk.console.settings.saving import check_changes, read_settings_file
from kiosk.console.settings.schema import fields_in
from tests.support.library import NOW

ILS = '[ils]\nhost = "127.0.0.1"\nport = 6001\nuser = "kiosk"\n'
SOUNDS_SECRET = re.compile(r"pass|secret|token|key|pin(s|_|$)|credential|webhook|certificate|auth")
# Each of these has been looked at, and holds no secret.
HARMLESS = {
    *("ils.certificate_sha256", "ils.ssh_host_key", "scanner.key_gap_ms", "journal.keep_pins"),
    *("patrons.pin", "patrons.pin_tries", "patrons.pin_pause_seconds", "staff.pin_tries"),
    *("account.change_pin", "account.shortest_pin"),
    *("mail.oauth_tenant", "mail.oauth_client_id", "mail.oauth_url", "mail.oauth_scope"),
    *("monitoring.webhook_format", "monitoring.webhook_proxy", "monitoring.webhook_ca_file"),
}
WITH_EVERY_SECRET = f"""data_dir = "LOCAL-data"
{ILS}password_file = "password"  # It was HIDDEN-0 before.
terminal_password = "HIDDEN-1"
transport = "telnet"
transport_user = "gate"
transport_password = "HIDDEN-2"
[staff]
override_user = "desk"
override_password = "HIDDEN-3"
[mail]
host = "127.0.0.1"
sender = "desk@library.example"
user = "desk"
password = "HIDDEN-4"
ca_file = "ca.pem"
[monitoring]
name = "LOCAL-name"
webhook = "https://127.0.0.1/HIDDEN-5"
[journal]
key_file = "LOCAL-key"
[console]
names = ["LOCAL.example"]
"""


def every_setting():
    drivers = [
        {kind: {"driver": name}} for kind in DEVICE_SECTIONS for name in built_in_names(kind)
    ]
    return [setting for written in drivers for setting in fields_in(written)]


def kiosk_in(folder, text):
    folder.mkdir(exist_ok=True)
    (folder / "kiosk.toml").write_text(text)
    return read_settings_file(folder / "kiosk.toml")


def plan_for(ours, theirs):
    content = write_copy(copy_of(theirs.text, theirs.settings))
    return CopyPlan(read_copy(content), ours.text, ours.settings)


def applied(plan, file, typed=(), sections=None):
    sections = sections or plan.sections
    with plan.files_in_place(sections, file.path.parent):
        return kiosk_in(
            file.path.parent, check_changes(file, plan.changes(sections, dict(typed))).text
        )


def stored(**changes):
    empty = {"lendstand_settings": 1, "settings": "", "secrets": [], "files": {}}
    return json.dumps(empty | changes).encode()


def file_named(name, content=b"<x/>"):
    return {"name": name, "content": b64encode(content).decode()}


def test_no_setting_that_could_be_a_secret_is_copied():
    copied = {
        ".".join(keys): field
        for keys, field in every_setting()
        if kind_of(keys, field) in (Kind.PLAIN, *NAMED_FILES.values())
    }
    suspect = {
        name for name, field in copied.items() if SOUNDS_SECRET.search(name) or not field.repr
    }
    assert suspect == HARMLESS, "Mark a secret with repr=False, or list what is none"


def test_what_stays_with_the_machine_is_known():
    local = {
        ".".join(keys) for keys, field in every_setting() if kind_of(keys, field) is Kind.LOCAL
    }
    console = ("listen", "names", "certificate_file", "key_file", "settings_managed_by")
    assert local == {
        *("data_dir", "journal.key_file", "monitoring.listen", "monitoring.name"),
        *(f"console.{name}" for name in console),
    }, "Add a new file to NAMED_FILES, or list it here"


def test_neither_a_copy_nor_a_report_holds_a_secret(tmp_path):
    (tmp_path / "password").write_text("HIDDEN-6")
    key = "-----BEGIN EC PRIVATE KEY-----\nHIDDEN-7\n-----END EC PRIVATE KEY-----"
    (tmp_path / "ca.pem").write_text(f"{key}\n-----BEGIN CERTIFICATE-----\n")
    file = kiosk_in(tmp_path, WITH_EVERY_SECRET)
    content = write_copy(copy_of(file.text, file.settings))
    assert not re.search(b"HIDDEN|LOCAL", content, re.IGNORECASE)
    assert list(read_copy(content).files.values()) == [b"\n-----BEGIN CERTIFICATE-----\n"]
    assert [".".join(keys) for keys in plan_for(kiosk_in(tmp_path / "b", ILS), file).to_type] == [
        *("ils.password", "ils.terminal_password", "ils.transport_password"),
        *("staff.override_password", "mail.password", "monitoring.webhook"),
    ]
    report = support_report(file.text, file.settings, {}, NOW)
    assert ("HIDDEN" in report, 'override_user = "desk"' in report) == (False, True)


def test_a_sealed_backup_leaves_out_a_certificate_that_holds_its_key(tmp_path):
    certificate = "-----BEGIN CERTIFICATE-----\n"
    (tmp_path / "plain.pem").write_text(certificate)
    (tmp_path / "both.pem").write_text(f"{certificate}-----BEGIN EC PRIVATE KEY-----\n")
    mail = '[mail]\nhost = "127.0.0.1"\nsender = "desk@library.example"\nca_file = "plain.pem"\n'
    file = kiosk_in(tmp_path, f'{ILS}{mail}[monitoring]\nwebhook_ca_file = "both.pem"\n')
    files = without_secrets(settings_files(file.settings, file.path), file.path)
    assert list(files.kept) == ["settings/plain.pem"]


def test_another_kiosk_gets_the_settings_and_their_files_and_keeps_what_is_its_own(tmp_path):
    (tmp_path / "slips").mkdir()
    (tmp_path / "slips/Receipt.TXT").write_text("Thank you")
    (tmp_path / "slips/notes.txt").write_text("Not for the kiosk")
    Image.new("RGB", (4, 4), "red").save(tmp_path / "Logo.PNG")
    theirs = kiosk_in(
        tmp_path,
        f'{ILS}password = "theirs"\nlocation = 007\n[Patrons]\nPIN = FALSE\n'
        '[screen]\nlogo = "Logo.PNG"\npictures = "Logo.PNG"\n[receipts]\ntemplates = "slips"\n'
        '[notice]\ntext = "Hello"\nlast_day = 2027-04-02\n[library]\nbranches = { ASH = "Ash" }\n',
    )
    ours = kiosk_in(
        tmp_path / "b",
        f'data_dir = "own"\n# Ours.\n{ILS}password = "ours"\n[offline]\nloan_days = 3\n'
        '[mail]\nhost = "127.0.0.1"\nsender = "a@library.example"\nuser = "a"\npassword = "b"\n'
        '[monitoring]\nname = "Upstairs"\n',
    )
    after = applied(plan_for(ours, theirs), ours)

    new = load_settings(after.path)
    assert (new.ils.location, new.ils.password, new.data_dir.name) == ("007", "ours", "own")
    assert (new.mail, new.monitoring.name, new.offline.loan_days) == (None, "Upstairs", 14)
    assert (new.notice, new.library) == (theirs.settings.notice, theirs.settings.library)
    assert "# Ours." in after.text
    assert "pin = false" in after.text
    for picture in (new.screen.logo, *new.screen.pictures):
        assert picture.parent == tmp_path / "b/files"
        assert picture.read_bytes() == (tmp_path / "Logo.PNG").read_bytes()
    assert [path.name for path in new.receipts.templates.iterdir()] == ["receipt.txt"]
    assert plan_for(after, theirs).sections == []


def test_a_typed_secret_takes_the_place_of_its_file(tmp_path):
    (tmp_path / "password").write_text("old")
    ours = kiosk_in(tmp_path, f'{ILS}password_file = "password"\n')
    theirs = kiosk_in(tmp_path / "b", f'{ILS.replace("6001", "6002")}password = "theirs"\n')
    ils = applied(plan_for(ours, theirs), ours, {("ils", "password"): "new"}).settings.ils
    assert (ils.port, ils.password, ils.password_file) == (6002, "new", None)


def test_only_the_chosen_sections_change_and_devices_are_not_chosen_at_first(tmp_path):
    ours = kiosk_in(tmp_path, ILS)
    more = '[scanner]\ndriver = "serial"\nport = "/dev/ttyACM7"\n[patrons]\npin = false\n'
    plan = plan_for(ours, kiosk_in(tmp_path / "b", ILS + more))
    assert list(filter(plan.is_usually_taken, plan.sections)) == ["patrons"]
    assert plan.changes(["patrons"], {}) == {("patrons", "pin"): False}
    assert applied(plan, ours, sections=["scanner"]).settings.scanner.port == "/dev/ttyACM7"


def test_a_files_name_chooses_no_path_and_a_refusal_leaves_no_file(tmp_path):
    ours = kiosk_in(tmp_path, ILS)
    copy = read_copy(stored(files={"screen.logo": [file_named("../../kiosk.toml")]}))
    assert re.fullmatch("files/screen-logo-[0-9a-f]{16}", *copy.files)
    with pytest.raises(Exception, match="is not a picture"):
        applied(CopyPlan(copy, ours.text, ours.settings), ours, sections=["screen"])
    assert list(tmp_path.iterdir()) == [ours.path]


@pytest.mark.parametrize(
    ("content", "problem"),
    [
        (b"", "not a copy"),
        (ILS.encode(), "not a copy"),
        (stored(lendstand_settings=2), "newer"),
        (stored(settings="[ils"), "not a copy"),
        (stored(settings="ils = 1"), "no setting ils"),
        (stored(settings="[ils]\ncolour = 1"), "no setting ils.colour"),
        (stored(settings='data_dir = "elsewhere"'), "sets data_dir"),
        (stored(settings='[console]\nlisten = "127.0.0.1:1"'), "sets console.listen"),
        (stored(settings='[screen]\nlogo = "../key"'), "sets screen.logo"),
        (stored(settings='[mail]\npassword_file = "../key"'), "sets mail.password_file"),
        (stored(secrets=["journal.key_file"]), "not a copy"),
        (stored(files={"journal.key_file": [file_named("key")]}), "not a copy"),
        (stored(files={"receipts.templates": [file_named("../receipt.txt")]}), "not a copy"),
        (stored(files={"screen.logo": []}), "not a copy"),
    ],
)
def test_a_file_that_is_no_proper_copy_is_refused(content, problem):
    with pytest.raises(Refused, match=problem):
        read_copy(content)


@pytest.mark.parametrize("key", ["screen.logo", "screen.pictures", "receipts.logo"])
def test_a_copy_brings_no_drawing_that_refers_to_another_file(key, tmp_path):
    drawing = f'<svg><image href="{tmp_path}/private.png"/></svg>'.encode()
    with pytest.raises(Refused, match="refers to another file"):
        read_copy(stored(files={key: [file_named("logo.png", drawing)]}))
