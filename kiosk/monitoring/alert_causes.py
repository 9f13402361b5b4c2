"""What can be wrong, in the words that staff get. `assets/monitoring/rules.yml` has the same."""

from collections.abc import Iterator
from dataclasses import dataclass

from kiosk.circulation.model.service_state import Closure
from kiosk.monitoring.condition import Backlog, Condition
from kiosk.payments.terminal import needs_in_words

_STUCK_SECONDS = 3600
_DEVICES = {
    "scanner": "scanner",
    "card_reader": "card reader",
    "pad": "RFID pad",
    "strip": "strip unit",
    "terminal": "payment terminal",
    "printer": "printer",
}
_BREAKDOWNS: dict[Closure | None, str] = {
    Closure.SERVER: "the library system is down, and it may not lend offline",
    Closure.DISK_FULL: "its disk is full",
    Closure.JOURNAL_DAMAGED: "its journal is damaged",
    Closure.KEY_MISSING: "its journal's key is missing or wrong",
}


@dataclass(frozen=True)
class AlertCause:
    """One thing that can be wrong, whether it is wrong now, and the words for its alerts."""

    name: str
    present: bool | None
    """None while there is no telling."""
    text: str
    cleared: str
    patience: float = 60
    """The seconds for which it must last before staff are told."""
    lasted: float = 0
    """The seconds for which it has lasted, if the journal knows of time before this run."""


def alert_causes_in(condition: Condition, offline_minutes: float) -> Iterator[AlertCause]:
    """Every cause that applies to this kiosk, whether or not it is present."""
    yield from _of_the_kiosk(condition)
    yield from _of_the_server(condition, offline_minutes)
    yield from _of_the_journal(condition)
    yield from _of_the_devices(condition)
    if mail := condition.mail:
        yield AlertCause(
            "mail_stuck",
            condition.mail_is_stuck,
            f"Receipts cannot be e-mailed. They are kept for now. The cause: {mail.problem}.",
            "No e-mailed receipt is held up any more.",
            patience=300,
        )


def _of_the_kiosk(condition: Condition) -> Iterator[AlertCause]:
    yield AlertCause(
        "hung",
        condition.is_hung,
        "The kiosk has stopped responding. Restart it.",
        "The kiosk is responding again.",
    )
    why = _BREAKDOWNS.get(condition.breakdown, "its journal cannot be used")
    yield AlertCause(
        "out_of_service",
        None if condition.service.closure is Closure.BY_STAFF else condition.breakdown is not None,
        f"The kiosk is out of service: {why}.",
        "The kiosk is back in service.",
    )


def _of_the_server(condition: Condition, offline_minutes: float) -> Iterator[AlertCause]:
    service = condition.service
    yield AlertCause(
        "offline",
        service.offline or (False if condition.online else None),
        f"The kiosk has been offline for {offline_minutes:g} min. "
        "Check the network and the library system.",
        "The kiosk is online again.",
        patience=60 * offline_minutes,
        lasted=condition.backlog.offline_seconds if condition.backlog else 0,
    )
    error = (
        f"{abs(service.clock_error) / 60:.0f} min {'fast' if service.clock_error > 0 else 'slow'}"
    )
    yield AlertCause(
        "clock_wrong",
        # Only the library system can say that it is right.
        bool(service.clock_error) or (False if condition.online else None),
        f"The kiosk's clock is {error}. Check its time and time zone, and the library system's.",
        "The kiosk's clock is right again.",
    )


def _of_the_journal(condition: Condition) -> Iterator[AlertCause]:
    known, backlog = condition.backlog is not None, condition.backlog or Backlog()
    yield AlertCause(
        "needs_attention",
        backlog.attention > 0 if known else None,
        f"Transactions need attention: {backlog.attention} so far. "
        "See Needs attention in staff mode.",
        "Nothing needs attention any more.",
    )
    yield AlertCause(
        "payment_lapsing",
        backlog.lapsing > 0 if known else None,
        "Money that is held on a bank card will be let go within a day. "
        "See Needs attention in staff mode.",
        "No hold on a bank card is about to lapse any more.",
    )
    yield AlertCause(
        "queue_stuck",
        backlog.oldest_seconds > _STUCK_SECONDS if known and condition.online else None,
        "The kiosk is online, but has not sent transactions that are over an hour old. "
        "See Queue in staff mode.",
        "The old transactions are no longer waiting.",
        patience=600,
    )


def _of_the_devices(condition: Condition) -> Iterator[AlertCause]:
    for device, up in condition.devices_up.items():
        name = _DEVICES[device]
        check = "its cover, its cutter, " if device == "printer" else ""
        yield AlertCause(
            f"{device}_down",
            not up,
            f"The {name} is not working. Check {check}its power and its cable.",
            f"The {name} is working again.",
        )
    if condition.terminal_needs:
        needs = condition.devices.terminal_needs
        yield AlertCause(
            "terminal_not_ready",
            bool(needs),
            f"{needs_in_words(needs)}. Card payments may fail. See Status in staff mode.",
            "The payment terminal is ready again.",
        )
    if paper := condition.paper:
        refilled = "The printer has paper again."
        low = {"low": True, "ok": False}.get(paper)
        yield AlertCause("paper_low", low, "The printer is low on paper.", refilled)
        out = None if paper == "unknown" else paper == "out"
        yield AlertCause("paper_out", out, "The printer is out of paper.", refilled)
