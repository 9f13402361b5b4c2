"""What each visit is for, and what goes wrong during it. The seed fixes both."""

from dataclasses import dataclass, replace
from enum import StrEnum, auto
from random import Random


@dataclass(frozen=True)
class Branch:
    """One kiosk, with a library system and devices of its own."""

    protocol: str
    security: str
    pin: bool
    answers_in_order: bool = True
    renews_at_once: bool = False
    """It cannot renew one loan, so "Renew all" is a single message."""
    terminal: str = "zvt"

    @property
    def name(self):
        return f"{self.protocol}/{self.security}/{self.terminal}"


FOUR_BRANCHES = (
    Branch("2.00", "feig", pin=True),
    Branch("3.00", "3m", pin=False, answers_in_order=False, terminal="stripe"),
    Branch("2.00", "strips", pin=False, answers_in_order=False, renews_at_once=True),
    Branch("3.00", "strips", pin=True, terminal="stripe"),
)
BRANCHES = tuple(
    replace(branch, terminal=terminal) for branch in FOUR_BRANCHES for terminal in ("zvt", "stripe")
)


class Purpose(StrEnum):
    BORROW = auto()
    RETURN = auto()
    RENT = auto()
    RENEW = auto()
    RENEW_ALL = auto()
    WALK_AWAY = auto()
    WRONG_PIN = auto()
    REFUSED = auto()
    OVERRIDE = auto()
    PAY = auto()


class Fault(StrEnum):
    SERVER_DOWN = auto()
    SERVER_OFF_LINE = auto()
    SERVER_HANGS_UP = auto()
    REQUEST_LOST = auto()
    REPLY_LOST = auto()
    CUT_BEFORE_ACTING = auto()
    CUT_AFTER_ACTING = auto()
    REPLY_GARBAGE = auto()
    REPLY_CORRUPT = auto()
    LATE_REPLY = auto()
    LATE_THEN_CUT = auto()
    CUT_THEN_LATE = auto()
    PAD_UNPLUGGED = auto()
    PAD_HUNG = auto()
    PAD_NOISY = auto()
    LIFTED_EARLY = auto()
    LIFTED_MID_WRITE = auto()
    STRIP_UNPLUGGED = auto()
    STRIP_NOISY = auto()
    SCANNER_UNPLUGGED = auto()
    SCANNER_NOISY = auto()
    PRINTER_UNPLUGGED = auto()
    PRINTER_HUNG = auto()
    PRINTER_NOISY = auto()
    PAPER_OUT = auto()
    TERMINAL_HANGS_UP = auto()
    RESTART = auto()
    SIGKILL = auto()
    POWER_CUT = auto()
    FORCED_OFFLINE = auto()

    def can_befall(self, branch):
        needs_tags = self.startswith(("pad", "lifted"))
        return not (needs_tags if branch.security == "strips" else self.startswith("strip"))


LATE = (Fault.LATE_REPLY, Fault.LATE_THEN_CUT, Fault.CUT_THEN_LATE)
DEATHS = (Fault.SIGKILL, Fault.POWER_CUT)
_ON_TOP = (*DEATHS, Fault.FORCED_OFFLINE)


@dataclass(frozen=True)
class Trouble:
    fault: Fault
    in_mid_request: bool
    """Or else before the patron arrives."""
    visits: int
    """How long it lasts, if it is of a kind that lasts."""
    seconds: int
    """How late the server acts, if it is of a kind that is late."""


@dataclass(frozen=True)
class Visit:
    number: int
    purpose: Purpose
    troubles: tuple[Trouble, ...]
    dice: Random
    """For the patron's own choices."""


_PURPOSES = (
    *Purpose,
    *[Purpose.BORROW] * 3,
    *[Purpose.RETURN] * 6,
    *[Purpose.PAY] * 2,
    Purpose.RENEW,
)
_TROUBLES_IN_A_VISIT = (0, 0, 0, 0, 0, 0, 1, 1, 2, 3)
_SECONDS_LATE = (2, 5, 12, 20, 35, 60, 150, 420)
# A kiosk must also run for long enough to show what builds up.
_LEAST_VISITS_BETWEEN_RESTARTS = 100
_VISITS_IN_A_ROUND = 1000
_VISITS_IN_DANGER = 600
"""No process is killed during the rest of each round."""
_VISITS_FOR_EACH_ON_TOP = 25


def plans(branches, seed, visits, **rates):
    """Shares the visits out."""
    shares = (len(range(number, visits, len(branches))) for number in range(len(branches)))
    return {
        branch: list(plan(branch, seed, share, **rates))
        for branch, share in zip(branches, shares, strict=True)
        if share
    }


def plan(branch, seed, visits, *, visits_for_each_on_top=_VISITS_FOR_EACH_ON_TOP):
    dice = Random(f"{seed} {branch.name}")
    purposes = _dealt(_PURPOSES, dice)
    counts = _dealt(_TROUBLES_IN_A_VISIT, dice)
    usual = [fault for fault in (*Fault, *LATE) if fault not in _ON_TOP]
    faults = _dealt([fault for fault in usual if fault.can_befall(branch)], dice)
    # From a deck of their own, so that they make no other fault rarer.
    on_top = _dealt((*_ON_TOP, *DEATHS), dice)
    has_one_on_top = _dealt([True, *[False] * (visits_for_each_on_top - 1)], dice)
    delays = _dealt(_SECONDS_LATE, dice)
    next_restart = 0
    for number in range(1, visits + 1):
        dealt = [next(faults) for _ in range(next(counts))]
        if number < next_restart:
            dealt = [fault for fault in dealt if fault is not Fault.RESTART]
        elif Fault.RESTART in dealt:
            next_restart = number + _LEAST_VISITS_BETWEEN_RESTARTS
        if next(has_one_on_top) and number % _VISITS_IN_A_ROUND < _VISITS_IN_DANGER:
            dealt.append(next(on_top))
        troubles = tuple(
            Trouble(fault, dice.random() < 0.6, dice.randint(1, 4), next(delays)) for fault in dealt
        )
        yield Visit(number, next(purposes), troubles, Random(dice.random()))


def _dealt(deck, dice):
    """From a shuffled deck, so that even a short run meets every kind."""
    while True:
        yield from dice.sample(deck, len(deck))
