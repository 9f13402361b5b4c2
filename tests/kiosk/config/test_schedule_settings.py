"""Opening times, closed days and the notice, as librarians write them."""

from datetime import date, timedelta

import pytest

from kiosk.circulation.model.schedule import ALL_DAY
from kiosk.config import SettingsError, load_settings
from kiosk.config.schedule.days import read_closed_days
from kiosk.config.schedule.times import read_periods


@pytest.fixture
def load(tmp_path):
    def load(text):
        file = tmp_path / "settings.toml"
        file.write_text(f'[ils]\nhost = "localhost"\nport = 6001\n{text}', encoding="utf-8")
        return load_settings(file)

    return load


@pytest.mark.parametrize(
    ("text", "hours"),
    [
        ("9:00-12:30, 14-18", [(9, 12.5), (14, 18)]),
        ("14-18; 9.00 – 12.30", [(9, 12.5), (14, 18)]),
        ("9-12 13-17", [(9, 12), (13, 17)]),
        ("9-12\n13-17", [(9, 12), (13, 17)]),
        ("9am to noon and 2-5 P.M.", [(9, 12), (14, 17)]),
        ("From 9:30 a.m. until 5 p.m.", [(9.5, 17)]),
        ("9-5pm", [(9, 17)]),
        ("12-5pm", [(12, 17)]),
        ("0900—1730", [(9, 17.5)]),
        ("9h30-18h", [(9.5, 18)]),
        ("9 bis 18 Uhr", [(9, 18)]),
        ("09:00:00-17:00:00", [(9, 17)]),
        ("９：００～１７：００", [(9, 17)]),
        ("\u200f٩:٠٠\u00a0-\u00a0١٧:٠٠", [(9, 17)]),
        ("22-2", [(22, 26)]),
        ("8:00-02:00", [(8, 26)]),
        ("8am-2am", [(8, 26)]),
        ("8am - 12 midnight", [(8, 24)]),
        ("8-24", [(8, 24)]),
        ("8-0", [(8, 24)]),
        ("12am-12pm", [(0, 12)]),
        ("00:00-00:00", [(0, 24)]),
        ("All day", [(0, 24)]),
        (" Closed. ", []),
        ("–", []),
    ],
)
def test_times_are_read_however_they_are_spelt(text, hours):
    hour = timedelta(hours=1)
    assert [(each.start / hour, each.end / hour) for each in read_periods(text)] == hours


@pytest.mark.parametrize(
    ("text", "advice"),
    [
        *((text, "morning or afternoon") for text in ("9-5", "9:00-5:30", "9-12, 2-5", "12-4")),
        *((text, "morning or afternoon") for text in ("2pm-5", "8-9pm", "09:00-5:00", "2-17")),
        ("9-25", "no such time as 25:00"),
        ("9:75-17", "no such time as 9:75"),
        ("9am-9am", "same time"),
        *((text, "write times such as") for text in ("9", "9-", "mornings", "9-12-17", ",")),
        ("9-17 except in August", "write times such as"),
    ],
)
def test_times_that_are_unclear_are_not_guessed(text, advice):
    with pytest.raises(ValueError, match=advice):
        read_periods(text)


@pytest.mark.parametrize(
    ("text", "days"),
    [
        *((text, "2027-04-02") for text in ("2027-04-02", "2027/4/2", "2.4.2027", "2 avril 2027")),
        ("Friday, April 2nd, 2027 (staff training, all day)", "2027-04-02"),
        *((text, "2027-12-24") for text in ("24/12/2027", "12/24/2027", "24-Dec-2027")),
        ("2027–12–24", "2027-12-24"),
        *((text, "12-25") for text in ("25 December", "dec 25", "25.12.", "12-25", "25/12")),
        ("25 de diciembre", "12-25"),
        ("25 December every year", "12-25"),
        ("29 Feb", "02-29"),
        ("2027-08-02 to 2027-08-13", "2027-08-02/2027-08-13"),
        ("2027-08-02..2027-08-13", "2027-08-02/2027-08-13"),
        ("2027-08-02-2027-08-13", "2027-08-02/2027-08-13"),
        ("2–13 August 2027", "2027-08-02/2027-08-13"),
        ("August 2-13, 2027", "2027-08-02/2027-08-13"),
        ("2.-13.8.2027", "2027-08-02/2027-08-13"),
        ("24 Dec - 2 Jan 2028", "2027-12-24/2028-01-02"),
        ("24-26 December", "12-24/12-26"),
        ("24 December – 2 January", "12-24/01-02"),
        ("1 Jan, 25 Dec; 2027-04-02, 2027-04-05", "01-01 12-25 2027-04-02 2027-04-05"),
    ],
)
def test_closed_days_are_read_however_they_are_spelt(text, days):
    def shown(run):
        ends = dict.fromkeys((run.first, run.last))
        return "/".join(f"{day:%m-%d}" if run.yearly else day.isoformat() for day in ends)

    assert " ".join(map(shown, read_closed_days(text))) == days


@pytest.mark.parametrize(
    ("text", "advice"),
    [
        *((text, "either number could be the month") for text in ("02/04/2027", "01-05")),
        *((text, "no such day") for text in ("30 February", "2027-02-29", "2027-13-01")),
        *((text, "ends before") for text in ("2027-08-13 to 2027-08-02", "26-24 December")),
        *((text, "write a date") for text in ("Easter", "24-12-26", "24 Dec 26", "25", "Sunday")),
        *((text, "write a date") for text in ("24–12–26", "August 2027", "Monday 5")),
        ("2 April 0227", "check the year"),
    ],
)
def test_days_that_are_unclear_are_not_guessed(text, advice):
    with pytest.raises(ValueError, match=advice):
        read_closed_days(text)


def test_with_no_hours_the_kiosk_never_closes(load):
    for text in ("", '[hours]\nmonday = ""\nclosed_days = [""]'):
        assert not load(text).hours.opening_hours().ever_closes


def test_a_day_that_is_left_out_is_closed_only_once_another_has_times(load):
    assert load('[hours]\nmonday = "9-17"').hours.opening_hours().week[1:] == ((),) * 6
    assert load("[hours]\nsunday = false").hours.opening_hours().week == (*(ALL_DAY,) * 6, ())


def test_the_dates_and_lists_of_toml_itself_are_taken(load):
    settings = load(
        '[hours]\nmonday = ["9-12", "14-18"]\nclosed_days = [2027-04-02, "25 Dec"]\n'
        '[notice]\nfirst_day = 2027-04-02\nlast_day = "9 April 2027"'
    )
    assert settings.hours.monday == "9-12, 14-18"
    assert settings.hours.closed_days == ("2027-04-02", "25 Dec")
    assert (settings.notice.first_day, settings.notice.last_day) == (
        date(2027, 4, 2),
        date(2027, 4, 9),
    )


def test_a_notice_is_one_paragraph(load):
    assert load('[notice]\ntext = """\nA <b>\n\n\tB """').notice.text == "A <b> B"


@pytest.mark.parametrize(
    ("text", "problem"),
    [
        ('[hours]\nfriday = "9-5"', "hours.friday: '9-5' cannot be used"),
        ("[hours]\nfriday = 9", "hours.friday: .* write times such as"),
        ('[hours]\nclosed_days = ["25 Dec", "Easter"]', "hours.closed_days: 'Easter' cannot"),
        (f'[notice]\ntext = "{"x" * 201}"', "201 characters, and the screen has room for 200"),
        ('[notice]\ntext = "a\\u0007"', "control character"),
        ('[notice]\nlast_day = "2 April"', "notice.last_day: .* with its year"),
        ("[notice]\nfirst_day = 2027-04-02\nlast_day = 2027-04-01", "before first_day"),
    ],
)
def test_a_mistake_is_named_with_its_setting(load, text, problem):
    with pytest.raises(SettingsError, match=problem):
        load(text)
