"""The Audit trail page."""

from flask import Response, render_template, request

from kiosk.console.access import Access, Pages
from kiosk.console.current import site
from kiosk.console.pages.records.common import csv_download, days_asked_for
from kiosk.journal.audit import Search
from kiosk.journal.export import AUDIT_COLUMNS, audit_values
from kiosk.wording.staff.deeds import deed_text, deed_texts

pages = Pages("audit", Access.STAFF)

_LINES_A_PAGE = 50
_LARGEST_NUMBER = 2**63 - 1


@pages.get("/audit")
def page() -> str:
    search, trail, texts = _search(), site().store.audit, deed_texts()
    before = request.args.get("before", type=lambda text: max(0, min(int(text), _LARGEST_NUMBER)))
    found = trail.find(search, _LINES_A_PAGE + 1, before)
    lines = found[:_LINES_A_PAGE]
    return render_template(
        "records/audit.html",
        lines=[(line, deed_text(line.deed, texts)) for line in lines],
        timestamp=site().formats.timestamp,
        people=trail.people(),
        asked={"who": search.who, "from": search.first_day, "to": search.last_day},
        is_newest=before is None,
        older=lines[-1].number if len(found) > len(lines) else None,
    )


@pages.get("/audit/csv")
def download() -> Response:
    texts = deed_texts()
    rows = (
        audit_values(line) | {"description": deed_text(line.deed, texts)}
        for line in site().store.audit.each(_search())
    )
    return csv_download(f"audit-{site().now().date()}", [*AUDIT_COLUMNS, "description"], rows)


def _search() -> Search:
    return Search(request.args.get("who") or None, *days_asked_for())
