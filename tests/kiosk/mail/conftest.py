import logging

import pytest

from tests.support.mail import SmtpServer


@pytest.fixture(autouse=True)
def only_the_kiosks_log(caplog):
    caplog.set_level(logging.CRITICAL, "mail.log")
    caplog.set_level(logging.DEBUG, "kiosk")


@pytest.fixture
def smtp(tmp_path):
    with SmtpServer(tmp_path) as server:
        yield server
