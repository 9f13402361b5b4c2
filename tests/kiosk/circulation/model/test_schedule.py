"""When the hours say that the kiosk is open, and when it next opens."""

from datetime import date, datetime

import pytest

from kiosk.config.schedule.sections import Hours

HOURS = Hours(
    monday="9-12:30, 14-18",
    thursday="9-17",
    friday="20:00-02:00",
    closed_days=["2027-03-11 to 2027-03-12", "24 Dec - 3 Jan", "29 February"],
).opening_hours()


@pytest.mark.parametrize(
    ("now", "opens"),
    [
        ("2027-03-01 08:59:59", "2027-03-01 09:00"),  # A Monday.
        ("2027-03-01 09:00", None),
        ("2027-03-01 12:29:59", None),
        ("2027-03-01 12:30", "2027-03-01 14:00"),
        ("2027-03-01 18:00", "2027-03-04 09:00"),
        ("2027-03-06 01:59", None),
        ("2027-03-06 02:00", "2027-03-08 09:00"),
        ("2027-03-08 18:00", "2027-03-15 09:00"),
        ("2027-03-13 01:00", "2027-03-15 09:00"),  # The night of a closed Friday.
        ("2027-12-23 17:00", "2028-01-06 09:00"),
        ("2044-02-29 10:00", "2044-03-03 09:00"),
    ],
)
def test_it_is_open_or_says_when_it_next_will_be(now, opens):
    closed = HOURS.closed_at(datetime.fromisoformat(now))
    assert (closed and closed.opens) == (opens and datetime.fromisoformat(opens))


def test_a_night_that_runs_into_a_closed_day_is_not_cut_short():
    hours = Hours(friday="20-2", closed_days=["2027-03-06"]).opening_hours()
    assert hours.is_open(datetime(2027, 3, 6, 1))


def test_hours_with_no_opening_promise_none_and_move_no_due_date():
    hours = Hours(closed_days=["1 Jan - 31 Dec"]).opening_hours()
    assert hours.closed_at(datetime(2027, 3, 1)).opens is None
    assert hours.open_day_from(date(2027, 3, 1)) == date(2027, 3, 1)
