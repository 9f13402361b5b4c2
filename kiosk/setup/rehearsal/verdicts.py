"""Words the result of each trial."""

from kiosk.setup.findings import Evidence, Finding, Grade
from kiosk.setup.rehearsal.changes import Attempt
from sip_client import Feature, Reason


def worked(check: str, detail: str, fix: str | None = None) -> Finding:
    grade = Grade.WARNING if fix else Grade.OK
    return Finding(check, grade, f"tried, and it worked: {detail}", fix, Evidence.WORKED)


def did_not_work(check: str, detail: str, fix: str | None, grade: Grade = Grade.FAILED) -> Finding:
    """The finding for a failed trial. With no fix, the kiosk does not count on it, so it is OK."""
    detail = f"tried, and it did not work: {detail}"
    return Finding(check, grade if fix else Grade.OK, detail, fix, Evidence.DID_NOT_WORK)


def not_tried(check: str, why: str, fix: str | None = None) -> Finding:
    grade = Grade.WARNING if fix else Grade.OK
    return Finding(check, grade, f"could not be tried: {why}", fix, Evidence.NOT_TRIED)


def judged(check: str, attempt: Attempt, effect: str, fix: str) -> Finding:
    """The verdict of the records on a change, with a warning where the reply differs."""
    if not attempt.shown:
        if attempt.reply is None:
            fix = f"Rehearse again, as one lost reply shows little. {fix}"
        return did_not_work(
            check, f"{answer_to(attempt)}, and the records show no such change", fix
        )
    if attempt.accepted:
        return worked(check, f"the records show {effect}")
    detail = f"the records show {effect}, although {answer_to(attempt)}"
    return worked(check, detail, "Rehearse again. If it recurs, tell the system's administrator")


def answer_to(attempt: Attempt) -> str:
    """What the server replied. Its own words are left out, as they can name the patron."""
    if attempt.reply is None:
        return "no usable reply came"
    if attempt.reply.ok:
        return "the server said yes"
    reason = attempt.reply.reason
    why = "" if reason in (None, Reason.OTHER) else f" ({str(reason).replace('_', ' ')})"
    return f"the server refused{why}"


def turn_off(feature: Feature) -> str:
    """The fix for a feature that is claimed and does not work."""
    return f'If the library\'s rules allow it, add "{feature}" to ils.quirks.lacks'
