"""The endurance run, in short. `make endurance` is the whole of it."""

import pytest

from tests.endurance.plan import DEATHS, FOUR_BRANCHES, LATE, Fault, Purpose, plans
from tests.endurance.run import endure
from tests.endurance.summary import summary, total
from tests.endurance.troubled import ANY, LINE_ALONE

SEED, VISITS = 1, 96


def short_plans(seed, visits=VISITS):
    return plans(FOUR_BRANCHES, seed, visits, visits_for_each_on_top=12)


def planned(seed):
    visits = (visit for plan in short_plans(seed, 2 * VISITS).values() for visit in plan)
    return [(visit.purpose, visit.troubles, visit.dice.random()) for visit in visits]


def test_the_seed_fixes_the_plan():
    assert planned(1) == planned(1) != planned(2)


def test_even_a_short_plan_has_every_kind_of_visit_and_of_fault():
    visits = planned(SEED)
    assert {purpose for purpose, _, _ in visits} == set(Purpose)
    assert {trouble.fault for _, troubles, _ in visits for trouble in troubles} == set(Fault)


@pytest.mark.timeout(600)  # Its twelve processes crawl on a loaded machine.
def test_nothing_is_lost_done_twice_unlocked_without_a_loan_or_leaked():
    *_, reports = endure(short_plans(SEED))

    assert not any(report.complaints for report in reports), summary(reports, SEED)
    # A kiosk that served nobody would also pass.
    for report in reports:
        assert min(report.counts[deed] for deed in ("lend", "return", "unlock", "log line")) > 0
    assert len(total(reports, "faults")) > len(Fault) / 2
    assert {*LATE, *DEATHS} <= set(total(reports, "faults"))
    assert min(total(reports, "counts")[deed] for deed in ("pay", "renew", "rental", "at once")) > 0
    assert set(total(reports, "payments")) == {"zvt", "stripe"}
    assert total(reports, "console")["dismiss"] > 0
    troubled = total(reports, "troubled")
    assert troubled[ANY] > troubled[LINE_ALONE] > 0
