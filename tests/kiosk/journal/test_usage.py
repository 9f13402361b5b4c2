import csv
from datetime import datetime, timedelta

from click.testing import CliRunner

from kiosk.cli import main
from kiosk.journal.usage import Use
from tests.support.library import INES, NOW, write_settings
from tests.support.staff import CARD, NAME, STAFF_PIN, sign_in_as_staff


def two_days_of_use(kiosk):
    kiosk.sign_in()
    kiosk.scan("B1", "B2", "HELD")
    kiosk.walk_away()
    kiosk.wait(26 * 3600)
    kiosk.press("return")
    kiosk.scan("B1")


def test_staff_see_use_by_day_and_by_hour(kiosk):
    two_days_of_use(kiosk)
    kiosk.store.staff.add(NAME, CARD, STAFF_PIN)
    sign_in_as_staff(kiosk, "use")
    usage = kiosk.staff.usage
    assert list(usage.by_day.values())[-3:] == [Use(), Use(checkout=2, refused=1), Use(checkin=1)]
    assert {hour: use.total for hour, use in usage.by_hour.items() if use.total} == {10: 2, 12: 1}


def test_the_command_gives_the_same_and_nothing_about_anyone(kiosk, server, tmp_path):
    kiosk.clock.advance((datetime.now().replace(hour=10) - timedelta(days=2) - NOW).total_seconds())
    two_days_of_use(kiosk)
    config = str(write_settings(tmp_path, server))
    by_day, by_hour = (
        CliRunner().invoke(main, ["stats", "--config", config, "--by", by]).output
        for by in ("day", "hour")
    )
    days, hours = (list(csv.DictReader(text.splitlines())) for text in (by_day, by_hour))
    assert [(day["checkout"], day["checkin"], day["refused"]) for day in days[-3:]] == [
        ("2", "0", "1"),
        ("0", "1", "0"),
        ("0", "0", "0"),
    ]
    assert (len(days), len(hours), hours[10]["total"]) == (14, 24, "2")
    assert INES not in by_day + by_hour


def test_a_kiosk_that_has_never_run_is_not_started_by_asking(server, tmp_path):
    result = CliRunner().invoke(main, ["stats", "--config", str(write_settings(tmp_path, server))])
    assert (result.exit_code, (tmp_path / "data").exists()) == (2, False)
