"""The branches' reports, in a few lines."""

import textwrap
from collections import Counter, defaultdict

from tests.endurance.plan import Fault
from tests.endurance.troubled import ANY, LINE_ALONE, UNSETTLED

_TRANSACTIONS = {
    "lend": "loans",
    "return": "returns",
    "renew": "renewals",
    "pay": "payments",
    "undo": "undone",
}
_CHECKS = {
    "lost": "Lost",
    "twice": "Done twice, or unasked",
    "unlocked": "Unlocked without a loan",
    "fee": "Fees charged twice, or unasked",
    "reversed": "Reversed though credited",
    "resent": "Sent after being shown as unconfirmed",
    "locked": "Lent and left locked, unknown to staff",
    "leak": "Leaks",
    "private": "Private data in a log",
    "error": "Unexpected errors",
    "stuck": "Stuck",
}


def total(reports, name):
    return sum((getattr(report, name) for report in reports), Counter())


def summary(reports, seed):
    counts = total(reports, "counts")
    complaints = [complaint for report in reports for complaint in report.complaints]
    failed = Counter(check for check, _ in complaints)
    lines = [
        _tally("Visits", total(reports, "visits")),
        _tally("Transactions", Counter({word: counts[k] for k, word in _TRANSACTIONS.items()})),
        f"Taken offline: {counts['offline']}. Refused: {counts['refused']}. "
        f"Left in doubt: {counts['in doubt']}. Unlocks judged: {counts['unlock']}",
        f"Rental fees: {counts['rental']}. Renewed by the single message: {counts['at once']}",
        f"Harmless repeats: {counts['repeated loan']} free loans that became renewals, "
        f"{counts['repeated return']} returns that ended no loan",
        _tally("Faults", total(reports, "faults")),
        f"Power cuts that discarded a part of the journal: {counts['journal cut']}. "
        f"Lines of log searched: {counts['log line']}",
        _tally("Console actions", total(reports, "console")),
        _tally("Card payments, by terminal", total(reports, "payments")),
        _tally("Left with staff", total(reports, "with_staff")),
        *_shares(total(reports, "troubled"), total(reports, "troubled_with_staff")),
        *_causes(total(reports, "causes")),
        *(_held(report) for report in reports if report.before),
        _wrapped(". ".join(f"{words}: {failed[check]}" for check, words in _CHECKS.items())),
        *(f"{_CHECKS[check]}: {what}" for check, what in complaints),
        f"FAILED with --seed {seed}" if complaints else "Passed",
    ]
    return "\n".join(lines)


def progress(reports, planned, seconds):
    visits, troubled = total(reports, "visits").total(), total(reports, "troubled")[ANY]
    unsettled = total(reports, "troubled_with_staff")[UNSETTLED]
    faults = total(reports, "faults")
    left = f", about {seconds * (planned - visits) / visits / 60:.0f} to go" if visits else ""
    return (
        f"{visits}/{planned} visits in {seconds / 60:.0f} min{left}. {faults.total()} faults, "
        f"{faults[Fault.SIGKILL]} kills, {faults[Fault.POWER_CUT]} power cuts. "
        f"Settled {1 - unsettled / (troubled or 1):.1%}. "
        f"Failed checks: {sum(len(report.complaints) for report in reports)}"
    )


def _causes(causes):
    groups = defaultdict(Counter)
    for (what, problem, faults), count in causes.items():
        groups[f"  Not settled, {what}, {problem}"][faults] += count
    for name in sorted(groups, key=lambda name: -groups[name].total()):
        yield _tally(name, groups[name])


def _tally(name, counts):
    kinds = ", ".join(f"{kind} {count}" for kind, count in counts.most_common())
    return _wrapped(f"{name}: {counts.total()}" + (f" ({kinds})" if kinds else ""))


def _shares(troubled, with_staff):
    names = {ANY: "Troubled", LINE_ALONE: "Hit by nothing but a lost or late message"}
    for kind, name in names.items():
        settled = troubled[kind] - with_staff[kind]
        share = f" ({settled / troubled[kind]:.1%})" if troubled[kind] else ""
        yield f"{name}: {troubled[kind]}, of which {settled} needed no staff at all{share}"
    if troubled[ANY]:
        known = troubled[ANY] - with_staff[UNSETTLED]
        yield f"Troubled, and settled by the kiosk itself: {known} ({known / troubled[ANY]:.1%})"
    causes = [
        (kind, count) for kind, count in with_staff.most_common() if kind not in (*names, UNSETTLED)
    ]
    if causes:
        listed = ", ".join(f"{kind} {count}/{troubled[kind]}" for kind, count in causes)
        yield _wrapped(f"Needed staff, by trouble: {listed}")


def _wrapped(line):
    return textwrap.fill(line, 100, subsequent_indent="    ")


def _held(report):
    before, after = report.before, report.after
    return (
        f"{report.branch:<20} threads {before.threads} -> {after.threads}, "
        f"handles {before.handles} -> {after.handles}"
    )
