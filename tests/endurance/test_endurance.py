"""The endurance run, in short. `make endurance` is the whole of it."""

from tests.endurance.plan import BRANCHES, LATE, Fault, Purpose, plan
from tests.endurance.run import endure
from tests.endurance.summary import summary, total
from tests.endurance.troubled import ANY, LINE_ALONE

SEED, VISITS_AT_EACH_BRANCH = 1, 24


def planned(seed):
    visits = (visit for branch in BRANCHES for visit in plan(branch, seed, VISITS_AT_EACH_BRANCH))
    return [(visit.purpose, visit.troubles, visit.dice.random()) for visit in visits]


def test_the_seed_fixes_the_plan():
    assert planned(1) == planned(1) != planned(2)


def test_even_the_short_plan_has_every_kind_of_visit_and_of_fault():
    visits = planned(SEED)
    assert {purpose for purpose, _, _ in visits} == set(Purpose)
    assert {trouble.fault for _, troubles, _ in visits for trouble in troubles} == set(Fault)


def test_nothing_is_lost_done_twice_unlocked_without_a_loan_or_leaked():
    reports = endure(VISITS_AT_EACH_BRANCH * len(BRANCHES), SEED)

    assert not any(report.complaints for report in reports), summary(reports, SEED)
    # A kiosk that served nobody would also pass.
    for report in reports:
        assert min(report.counts[deed] for deed in ("lend", "return", "unlock")) > 0
    assert len(total(reports, "faults")) > len(Fault) / 2
    assert set(LATE) <= set(total(reports, "faults"))
    assert min(total(reports, "counts")[deed] for deed in ("pay", "renew", "rental", "at once")) > 0
    troubled = total(reports, "troubled")
    assert troubled[ANY] > troubled[LINE_ALONE] > 0
