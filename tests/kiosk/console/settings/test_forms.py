"""The forms that are made from the settings model, drawn and read back with no kiosk."""

import os
from dataclasses import replace
from io import BytesIO
from pathlib import Path

import pytest
from flask import g, render_template_string
from pydantic import Field
from werkzeug.datastructures import FileStorage

from kiosk.config import drivers, limits
from kiosk.config.device_sections import PrinterSection
from kiosk.config.reference import sections
from kiosk.console.phrases import phrases
from kiosk.console.settings.controls import Kind
from kiosk.console.settings.form import SectionForm
from kiosk.console.settings.problems import Refused
from kiosk.console.settings.saving import check_changes, read_settings_file
from kiosk.console.settings.schema import SECRET_FILES, fields_in
from kiosk.console.settings.titles import section_titles
from kiosk.console.settings.uploads import erase_unused_uploads, keep_upload
from kiosk.console.web import create_app
from kiosk.devices import no_printer
from tests.support.console import Page

SECTIONS = [name for titles in section_titles().values() for name in titles]
ILS = '[ils]\nhost = "a"\nport = 1\nuser = "kiosk"\n'
FORGIVEN = r"""
password = "hush"
PROFILE = "KOHA"
protocol = 2
location = 007
checksums = "no"
refusals = { "Konto <b>gesperrt" = "Item Blocked" }
quirks = { lacks = "Renew", honours_cancel = TRUE }
[scanner]
prefixes = ["\u0002", "]C1 "]
[payments]
means = ["deposit", "card"]
top_ups = [5, 2.50]
[notice]
text = '''Two
lines'''
first_day = "2 April 2027"
[rfid]
driver = "FEIG"
port = "/somewhere/odd"
afi_secured = 0x07
"""
APP = create_app(current=None)
_FORM = """{% from "settings/fields.html" import settings_fields %}
<form action="">{{ settings_fields(form) }}</form>"""


class Editor:
    """Draws a section's form, and sends it back as a browser would. None unticks a box."""

    def __init__(self, path):
        self.path, self.drafts = path, {}

    def form(self, section):
        return SectionForm(read_settings_file(self.path), section)

    def page(self, form):
        with APP.test_request_context():
            g.session = None
            return Page(200, {}, render_template_string(_FORM, form=form).encode())

    def send(self, section, typed, page=None):
        fields = (page or self.page(self.form(section))).forms[0].fields | typed
        form = self.form(section)
        form.read(
            {name: text for name, text in fields.items() if text is not None}, {}, self.drafts
        )
        return form

    def checked(self, section, typed):
        form = self.send(section, typed)
        return check_changes(form.file, form.changes())


@pytest.fixture
def editor(tmp_path):
    def with_text(text=""):
        (tmp_path / "kiosk.toml").write_text(ILS + text)
        return Editor(tmp_path / "kiosk.toml")

    return with_text


def test_every_setting_has_a_control_or_a_stated_reason(editor):
    edit, offered = editor(), {}
    for section in SECTIONS:
        chosen = ({f"{section}.driver": name} for name in drivers.built_in_names(section))
        for form in (edit.send(section, typed) for typed in ({}, *chosen)):
            html = edit.page(form).html
            offered |= {each.name: each.control.kind for each in form.fields}
            assert all(f'id="{each.name}"' in html for each in form.fields)
    documented = {f"{part}.{one.name}".lstrip(".") for part, ones in sections() for one in ones}
    assert documented - set(offered) == {".".join(key) for key in SECRET_FILES}
    without = {name: kind for name, kind in offered.items() if kind.startswith("on")}
    assert without == {
        **dict.fromkeys(
            ("data_dir", "journal.key_file", "console.settings_managed_by", "screen.translations"),
            Kind.ONLY_BY_HAND,
        ),
        **dict.fromkeys(
            ("wording", "screen.logo", "screen.pictures", "receipts.logo", "receipts.templates"),
            Kind.ON_THE_LOOK_PAGES,
        ),
    }


def test_the_labels_and_the_help_are_listed_for_translation():
    listed = set(phrases())
    assert {"Library system", "Branch code", "A serial scanner", "More settings"} <= listed
    shown = (field for key, field in fields_in({}) if key not in SECRET_FILES)
    assert {field.description for field in shown if field.description} <= listed


@pytest.mark.parametrize("text", ["", FORGIVEN])
def test_a_form_that_is_sent_back_untouched_changes_nothing(editor, text):
    edit = editor(text)
    for section in SECTIONS:
        form = edit.send(section, {})
        assert form.changes() == {} or (form.is_optional and not form.is_in_the_file), section


def test_values_stay_text_and_secrets_stay_out(editor):
    edit = editor(FORGIVEN)
    html = edit.page(edit.form("ils")).html
    assert "konto &lt;b&gt;gesperrt" in html.lower()
    assert "hush" not in html
    assert '<code dir="ltr">ssh</code>' in html


@pytest.mark.parametrize(
    ("section", "typed", "line"),
    [
        ("ils", {"ils.location": "007"}, 'location = "007"'),
        ("ils", {"ils.keepalive": "7.5"}, "keepalive = 7.5"),
        ("ils", {"ils.checksums": None}, "checksums = false"),
        ("ils", {"ils.quirks.honours_cancel": "false"}, "honours_cancel = false"),
        ("ils", {"ils.quirks.lacks:renew": "yes"}, 'lacks = ["renew"]'),
        (
            "ils",
            {"ils.refusals:1:name": "No go", "ils.refusals:1:value": "item"},
            '"No go" = "item"',
        ),
        ("general", {"log_level": "debug"}, 'log_level = "debug"'),
        ("screen", {"screen.rotation": "90"}, "rotation = 90"),
        ("screen", {"screen.languages": "fr\r\n\r\n en "}, 'languages = ["fr", "en"]'),
        ("payments", {"payments.top_ups": "[5, 2.5]"}, "top_ups = [5, 2.5]"),
        ("payments", {"payments.means:cash": None}, 'means = ["card", "deposit"]'),
        ("scanner", {"scanner.prefixes": "\\u0002\n]C1"}, r'prefixes = ["\u0002", "]C1"]'),
        ("notice", {"notice.last_day": "2027-04-02"}, "last_day = 2027-04-02"),
        ("hours", {"hours.closed_days": "25 December"}, 'closed_days = ["25 December"]'),
    ],
)
def test_each_control_writes_its_own_line(editor, section, typed, line):
    written = (
        editor("[scanner]\n" * (section == "scanner")).checked(section, typed).text.splitlines()
    )
    assert [one for one in written if "=" in one and one not in ILS.splitlines()] == [line]


def test_an_emptied_field_goes_back_to_its_default_and_an_emptied_list_is_empty(editor):
    assert "location" not in editor(FORGIVEN).checked("ils", {"ils.location": " "}).text
    none = {f"account.registration_asks:{name}": None for name in ("email", "phone")}
    assert editor().checked("account", none).settings.account.registration_asks == ()


def test_a_row_that_is_half_filled_or_repeated_is_refused(editor):
    for other in ("", "ash"):
        rows = {"0:name": "ASH", "0:value": "Ash", "1:name": other, "1:value": "Oak"}
        with pytest.raises(Refused, match="both halves"):
            editor().checked("library", {f"library.branches:{key}": rows[key] for key in rows})


def test_another_driver_brings_its_keys_and_drops_the_old_ones(editor):
    edit = editor('[scanner]\ndriver = "serial"\nport = "/dev/ttyACM0"\ncodabar = true\n')
    form = edit.send("scanner", {"scanner.driver": "keyboard"})
    assert "scanner.layout" in edit.page(form).forms[0].fields
    text = check_changes(form.file, form.changes()).text
    assert text == ILS + '[scanner]\ndriver = "keyboard"\ncodabar = true\n'


class CloudPrinterSettings(PrinterSection):
    account: str = Field(default="", title="Account number")
    token: str = Field(default="", repr=False)
    spool: Path | None = None
    trays: dict[str, list[int]] = Field(default={})


CLOUD_PRINTER = replace(no_printer.DRIVER, settings=CloudPrinterSettings, unused_keys=())


def test_an_installed_driver_gets_a_form_and_the_same_guards(editor, monkeypatch, request):
    offer = {"printer.cloud": {"cloud": f"{__name__}:CLOUD_PRINTER"}}
    monkeypatch.setattr(drivers, "_installed", lambda: offer)
    monkeypatch.setattr(
        drivers,
        "resolve_name",
        lambda place, find=drivers.resolve_name: CLOUD_PRINTER if "CLOUD" in place else find(place),
    )
    request.addfinalizer(drivers.find_driver.cache_clear)
    edit = editor('[printer]\ndriver = "cloud"\ntoken = "hush"\n')
    form = edit.form("printer")
    kinds = {each.label: each.control.kind for each in form.fields}
    assert (
        kinds.items()
        >= {
            "Account number": Kind.TEXT,
            "Token": Kind.SECRET,
            "Spool": Kind.UPLOAD,
            "Trays": Kind.ONLY_BY_HAND,
        }.items()
    )
    assert "hush" not in edit.page(form).html
    with pytest.raises(Refused, match=r"printer\.token: This would now go somewhere else"):
        edit.checked("printer", {"printer.account": "other"})
    edit = editor('[printer]\ndriver = "none"\nspool = "elsewhere"\n')
    with pytest.raises(Refused, match=r"printer\.spool: Only a file that was uploaded"):
        edit.checked("printer", {"printer.driver": "cloud"})


def test_a_new_secret_waits_in_the_session_for_its_own_form_only(editor):
    edit = editor('password = "hush"\n')
    again = edit.page(edit.send("ils", {"ils.password": "newer", "ils.port": "x"}))
    assert "newer" not in again.html
    assert edit.send("ils", {}).changes() == {}
    changes = edit.send("ils", {"ils.port": "2"}, again).changes()
    assert (changes["ils", "password"], changes["ils", "port"]) == ("newer", 2)
    assert "password" not in edit.checked("ils", {"ils.password:remove": "yes"}).text


def test_a_typed_secret_replaces_its_file(editor, tmp_path):
    (tmp_path / "secret").write_text("hush")
    change = editor('password_file = "secret"\n').checked("ils", {"ils.password": "newer"})
    assert change.text == ILS + 'password = "newer"\n'


def test_an_upload_is_private_and_is_erased_once_it_is_old_and_unused(tmp_path):
    path, key = tmp_path / "kiosk.toml", ("ils", "ssh_key")
    uploads = (FileStorage(BytesIO(b"key"), "../../mine") for _each in range(3))
    used, old, new = (tmp_path / keep_upload(path, key, upload) for upload in uploads)
    for file in (used, old):
        os.utime(file, (0, 0))
    erase_unused_uploads(path, f'ssh_key = "files/keys/{used.name}"')
    assert set((tmp_path / "files/keys").iterdir()) == {used, new}
    assert used.stat().st_mode & 0o077 == 0
    for content in (b" ", bytes(limits.KEY.size + 1)):
        with pytest.raises(ValueError, match=r"empty|too large"):
            keep_upload(path, key, FileStorage(BytesIO(content), "key"))
