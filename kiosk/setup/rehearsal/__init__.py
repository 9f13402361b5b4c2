"""`doctor --rehearse`: tries with a test card and a test item what the server claims to do.

No finding holds the card, the item, or anything that the server wrote about either.

It uses `sip_client` directly, with the service's rules for records, and writes no journal.
"""

from collections.abc import Callable
from dataclasses import replace
from importlib.metadata import version

from kiosk.config import Settings
from kiosk.setup.findings import Evidence, Finding, Grade, failed, ok
from kiosk.setup.rehearsal.changes import Changes
from kiosk.setup.rehearsal.order import ORDER, check_order
from kiosk.setup.rehearsal.records import Subjects, objection_to, read_records
from kiosk.setup.rehearsal.trials import BACKDATED_BY, CHECKS, MOST_RENEWALS, Stopped, Trials
from kiosk.setup.rehearsal.verdicts import not_tried
from sip_client import Feature, ServerStatus, SipClient, SipError, Unreachable

__all__ = ["PLAN", "Subjects", "not_started", "rehearse"]

PLAN = f"""\
The rehearsal makes real changes in the library system, with the test card and the test item:
  - It lends the item, renews it until that is refused (at most {MOST_RENEWALS} times), overrides
    the refusal, and returns it.
  - It sends an offline loan dated {BACKDATED_BY.days} days ago, and returns the item again.
  - It places, changes and cancels a hold. If the hold stays, it lends the item once more to
    fill the hold, and returns it.
Then it says what it could not put back. History and statistics keep these transactions, and the
card may be sent notices. It accepts no fee, but some systems charge without asking: use an item
of this branch that is free to borrow and to reserve."""

_CHECK = "rehearsal"
_HAD_STOPPED = "the rehearsal had stopped"
_NEEDED = (Feature.CHECKOUT, Feature.CHECKIN, Feature.ITEM_INFORMATION, Feature.PATRON_LISTS)


def rehearse(
    settings: Settings, test: Subjects, interrupted: Callable[[], bool] = lambda: False
) -> list[Finding]:
    """Makes the trials and puts their changes back. Once `interrupted`, it only puts back.

    The findings come all at once, so that a failure to print one cannot leave a loan behind.
    """
    connection = settings.client_settings()
    # No-block is tried even where the profile does not claim it.
    daring = replace(connection, profile=replace(connection.profile, no_block_forces=True))
    with SipClient(daring) as client:
        try:
            server = client.keep_alive()
            findings = [_about(settings, server)]
            if missing := [need for need in _NEEDED if need not in server.features]:
                why = f"it needs {' and '.join(missing)} to check its changes and put them back"
                return [*findings, not_started(why, "Allow that for this account")]
            start = read_records(client, test)
            if objection := objection_to(start):
                return [*findings, not_started(*objection)]
            changes = Changes(client, test, start)
            trials = Trials(settings, client, test, changes, interrupted)
        except SipError as error:
            fix = "Try `lendstand sip item --trace` to see why"
            return [replace(not_started(str(error), fix), grade=_grade_of(error))]
        findings += _try_and_put_back(trials, changes)
    order = not_tried(ORDER, _HAD_STOPPED) if interrupted() else check_order(connection, test)
    return [*findings, order, *changes.remains()]


def not_started(why: str, fix: str) -> Finding:
    detail = f"not started, and nothing was changed: {why}"
    return Finding(_CHECK, Grade.FAILED, detail, fix, Evidence.NOT_TRIED)


def _try_and_put_back(trials: Trials, changes: Changes) -> list[Finding]:
    findings: list[Finding] = []
    again = "Rehearse again when that is put right"
    try:
        for finding in trials.run():
            findings.append(finding)  # noqa: PERF402 - What came before a failure is kept.
    except Stopped as why:
        findings.append(failed(_CHECK, f"stopped: {why}", again))
    except SipError as error:
        findings.append(Finding(_CHECK, _grade_of(error), f"stopped: {error}", again))
    finally:
        changes.put_back()
    judged = {finding.check for finding in findings}
    return findings + [not_tried(check, _HAD_STOPPED) for check in CHECKS if check not in judged]


def _grade_of(error: SipError) -> Grade:
    return Grade.UNREACHABLE if isinstance(error, Unreachable) else Grade.FAILED


def _about(settings: Settings, server: ServerStatus) -> Finding:
    """What a reader outside the library needs to know about the report."""
    quirks = sorted(settings.ils.quirks.model_fields_set)
    corrected = f" with its own {', '.join(quirks)}" if quirks else ""
    said = {
        "system": server.system,
        "library": server.library_name,
        "institution": server.institution,
        "protocol": server.protocol,
    }
    description = ", ".join(f"{what} {text or 'not given'}" for what, text in said.items())
    return ok(
        "report",
        f"Lendstand {version('lendstand')}, profile {settings.ils.profile}{corrected}, "
        f"SIP {settings.ils.protocol}. The server says: {description}",
    )
