import pytest

from tests.support.library import INES
from tests.support.monitoring import observe
from tests.support.staff import CARD, NAME, STAFF_PIN, sign_in_as_staff


@pytest.fixture
def protocol():
    return "2.00"


@pytest.mark.parametrize("observed", [False, True])
def test_nobody_is_promised_help_that_cannot_come(counter, observed):
    events = observe(counter, reaches_staff=False).events if observed else []
    counter.press("call_staff")
    assert (counter.view.may_call_staff, counter.view.notice, events) == (False, None, [])


def test_a_call_needs_no_card_and_its_notice_goes_by_itself(counter):
    observer = observe(counter)
    counter.press("call_staff")
    assert (counter.view.screen, counter.view.notice) == ("start", "staff_called")
    assert (counter.view.may_call_staff, observer.events) == (True, ["called"])
    counter.wait(11)
    assert counter.view.notice is None


def test_a_call_keeps_a_half_typed_pin(counter):
    observe(counter)
    counter.scan(INES)
    counter.press("key", "7")
    counter.press("call_staff")
    assert (counter.view.screen, counter.view.entry.pin_length) == ("pin", 1)


def test_asking_about_a_refusal_keeps_the_list_and_gives_more_time(counter):
    observe(counter)
    counter.sign_in()
    counter.scan("REFERENCE")
    counter.wait(40)
    counter.press("call_staff", "reference")
    counter.wait(40)
    assert (counter.states, counter.view.seconds_left) == ([("REFERENCE", "refused")], None)


def test_a_call_does_not_answer_the_warning_for_somebody_else(counter):
    observer = observe(counter)
    counter.sign_in()
    counter.wait(46)
    counter.wait(10)
    counter.press("call_staff")
    assert (observer.events, counter.view.seconds_left) == (["called"], 20)
    counter.wait(21)
    assert (counter.view.screen, counter.view.patron) == ("start", None)


def test_only_the_right_pin_shows_that_staff_have_come(counter):
    observer = observe(counter)
    counter.store.staff.add(NAME, CARD, STAFF_PIN)
    counter.press("call_staff")
    counter.scan(CARD)
    counter.enter("0000")
    assert observer.events == ["called"]
    sign_in_as_staff(counter)
    assert observer.events == ["called", "came"]


def test_an_error_that_ends_a_visit_is_told_once(counter):
    observer = observe(counter)
    counter.sign_in()
    counter.press("fault")
    assert (counter.view.screen, observer.events) == ("start", ["faulted"])
