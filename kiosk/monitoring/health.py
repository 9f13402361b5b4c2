"""`/health`: whether a patron who walked up now would be served."""

import json
from collections.abc import Iterable
from http import HTTPStatus

from kiosk.circulation.model.service_state import Closure
from kiosk.monitoring.alert_causes import AlertCause
from kiosk.monitoring.condition import Condition
from kiosk.monitoring.endpoint import Page


def health_page(condition: Condition, troubles: Iterable[AlertCause]) -> Page:
    problems = [cause.name for cause in troubles if cause.present]
    if condition.service.closure is Closure.BY_STAFF:
        problems.append("closed_by_staff")
    down = condition.is_hung or condition.breakdown is not None
    status = "down" if down else "degraded" if problems else "ok"
    body = json.dumps({"status": status, "problems": problems}) + "\n"
    code = HTTPStatus.SERVICE_UNAVAILABLE if down else HTTPStatus.OK
    return Page(code, "application/json", body.encode())
