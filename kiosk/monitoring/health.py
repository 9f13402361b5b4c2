"""`/health`: whether a patron who walked up now would be served."""

import json
from collections.abc import Iterable
from http import HTTPStatus

from kiosk.circulation.library import Closure
from kiosk.monitoring.condition import Condition
from kiosk.monitoring.endpoint import Page
from kiosk.monitoring.troubles import Trouble


def health_page(condition: Condition, troubles: Iterable[Trouble]) -> Page:
    problems = [trouble.name for trouble in troubles if trouble.present]
    if condition.service.closure is Closure.BY_STAFF:
        problems.append("closed_by_staff")
    down = condition.is_hung or condition.breakdown is not None
    status = "down" if down else "degraded" if problems else "ok"
    body = json.dumps({"status": status, "problems": problems}) + "\n"
    code = HTTPStatus.SERVICE_UNAVAILABLE if down else HTTPStatus.OK
    return Page(code, "application/json", body.encode())
