"""The files that the console has given to administrators still open."""

from contextlib import closing
from io import BytesIO
from json import loads

import pytest
from click.testing import CliRunner

from kiosk.backup.sealing import seal
from kiosk.cli import main
from kiosk.console.pages.backup.settings_copy import SettingsCopy, read_copy, write_copy
from kiosk.journal import Store
from tests.releases.stored_formats.folders import samples
from tests.releases.stored_formats.write_formats import CARD, PASSPHRASE, format_of_sealed
from tests.support.library import write_settings


def test_todays_formats_have_samples():
    assert max(samples("sealed")) == format_of_sealed(next(seal(BytesIO(), PASSPHRASE)))
    assert max(samples("copy")) == loads(write_copy(SettingsCopy()))["lendstand_settings"]


@pytest.mark.parametrize("version", samples("sealed"))
def test_a_sealed_backup_is_restored_on_an_empty_kiosk(server, tmp_path, version):
    file, config = samples("sealed")[version], write_settings(tmp_path, server)
    words = ["restore", str(file), "--yes", "--config", str(config)]
    assert CliRunner().invoke(main, words, input=PASSPHRASE).exit_code == 0
    with closing(Store(tmp_path / "data")) as store:
        cards = [store.entries.private(entry).card for entry in store.entries.waiting()]
    assert cards == [CARD, CARD, None]


@pytest.mark.parametrize("version", samples("copy"))
def test_a_copy_of_settings_is_read(version):
    copy = read_copy(samples("copy")[version].read_bytes())
    assert (copy.values["ils", "port"], copy.secrets) == (6001, [("ils", "password")])
    assert copy.files == {f"{copy.values['receipts', 'templates']}/receipt.txt": b"Thank you"}
