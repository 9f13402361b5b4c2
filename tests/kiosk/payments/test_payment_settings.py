from decimal import Decimal

import pytest

from kiosk.config import SettingsError, load_settings
from kiosk.payments import payment_service_from
from tests.support.library import write_settings
from tests.support.stepped_kiosk import settings_for


def test_there_is_no_cashier_unless_payments_are_on(server, tmp_path):
    assert payment_service_from(settings_for(server, tmp_path), None, None, None, None) is None


@pytest.mark.parametrize(
    ("lines", "advice"),
    [
        ('[terminal]\nport = "/dev/ttyS0"', "socket://host:20007"),
        ('[terminal]\nport = "socket://till:20007"\npassword = "12ab"', "six digits"),
        ('[terminal]\nport = "socket://till:20007"\ncurrency = "XYZ"', "can be used in"),
        ("[payments]\ntop_ups = [5, -1]", "more than 0"),
        ('[payments]\nmeans = ["cheque"]', "'card', 'cash' or 'deposit'"),
    ],
)
def test_bad_settings_get_advice(server, tmp_path, lines, advice):
    with pytest.raises(SettingsError, match=advice):
        load_settings(write_settings(tmp_path, server, lines))


def test_one_top_up_needs_no_brackets(server, tmp_path):
    settings = load_settings(write_settings(tmp_path, server, "[payments]\ntop_ups = 7.50"))
    assert settings.payments.top_ups == (Decimal("7.50"),)
