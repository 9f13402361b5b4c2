"""The branches' reports, in a few lines."""

import textwrap
from collections import Counter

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
    "leak": "Leaks",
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
        _tally("Faults", total(reports, "faults")),
        _tally("Left with staff", total(reports, "with_staff")),
        *(_held(report) for report in reports if report.before),
        ". ".join(f"{words}: {failed[check]}" for check, words in _CHECKS.items()),
        *(f"{_CHECKS[check]}: {what}" for check, what in complaints),
        f"FAILED with --seed {seed}" if complaints else "Passed",
    ]
    return "\n".join(lines)


def _tally(name, counts):
    kinds = ", ".join(f"{kind} {count}" for kind, count in counts.most_common())
    line = f"{name}: {counts.total()}" + (f" ({kinds})" if kinds else "")
    return textwrap.fill(line, 100, subsequent_indent="    ")


def _held(report):
    before, after = report.before, report.after
    return (
        f"{report.branch:<12} threads {before.threads} -> {after.threads}, "
        f"handles {before.handles} -> {after.handles}"
    )
