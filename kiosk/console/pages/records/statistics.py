"""The Statistics page."""

from datetime import date, timedelta

from flask import Response, abort, g, render_template, request

from kiosk.console.access import Access, Pages
from kiosk.console.current import audit, site
from kiosk.console.pages.records import charts
from kiosk.console.pages.records.common import csv_download, days_asked_for
from kiosk.console.words import _
from kiosk.journal import export
from kiosk.journal.audit import Deed
from kiosk.journal.usage import MOST_DAYS, Usage, summed, usage

pages = Pages("statistics", Access.STAFF)

_USUAL_DAYS = 30
_OFFERED_DAYS = 7, 30, 90, 365
_MOST_DAYS_CHARTED = 92
_EARLIEST = date(2000, 1, 1)


@pages.get("/statistics")
def page() -> str:
    counted, locale, today = _usage(), g.phrasebook.locale, site().now().date()
    if len(counted.by_day) > _MOST_DAYS_CHARTED:
        over_time = _("By month"), charts.by_month(counted, locale)
    else:
        over_time = _("By day"), charts.by_day(counted, locale)
    return render_template(
        "records/statistics.html",
        period={"from": min(counted.by_day), "to": max(counted.by_day)},
        offered={days: today - timedelta(days - 1) for days in _OFFERED_DAYS},
        totals=summed(counted.by_day.values()),
        charts={
            "day": over_time,
            "hour": (_("By hour of the day"), charts.by_hour(counted, locale)),
        },
        kinds={
            "checkout": _("Loans"),
            "checkin": _("Returns"),
            "renew": _("Renewals"),
            "payment": _("Payments"),
            "refused": _("Refusals"),
        },
    )


@pages.get("/statistics/csv")
def download() -> Response:
    if (by := request.args.get("by", "day")) not in ("day", "hour"):
        abort(400)
    counted = _usage()
    name = f"statistics-by-{by}-{min(counted.by_day)}-to-{max(counted.by_day)}"
    return csv_download(name, *counted.table(by))


@pages.post("/statistics/transactions")
def download_transactions() -> Response:
    audit(Deed.EXPORT, "without patrons")
    rows = map(export.as_values, export.each_transaction(site().store))
    return csv_download(f"transactions-{site().now().date()}", export.COLUMNS, rows)


def _usage() -> Usage:
    """For the days that were asked for, cut down to those that can be counted."""
    (first, last), today = days_asked_for(), site().now().date()
    last = max(_EARLIEST, min(last or today, today))
    days = (last - first).days + 1 if first else _USUAL_DAYS
    return usage(site().store.database, last, max(1, min(days, MOST_DAYS)))
