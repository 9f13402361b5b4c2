import pytest

from tests.support.library import INES
from tests.support.monitoring import observe
from tests.support.staff import CARD, NAME, STAFF_PIN, sign_in_as_staff


@pytest.fixture
def protocol():
    return "2.00"


@pytest.mark.parametrize("observed", [False, True])
def test_nobody_is_promised_help_that_cannot_come(kiosk, observed):
    events = observe(kiosk, reaches_staff=False).events if observed else []
    kiosk.press("call_staff")
    assert (kiosk.view.may_call_staff, kiosk.view.notice, events) == (False, None, [])


def test_a_call_needs_no_card_and_its_notice_goes_by_itself(kiosk):
    observer = observe(kiosk)
    kiosk.press("call_staff")
    assert (kiosk.view.screen, kiosk.view.notice) == ("start", "staff_called")
    assert (kiosk.view.may_call_staff, observer.events) == (True, ["called"])
    kiosk.wait(11)
    assert kiosk.view.notice is None


def test_a_call_keeps_a_half_typed_pin(kiosk):
    observe(kiosk)
    kiosk.scan(INES)
    kiosk.press("key", "7")
    kiosk.press("call_staff")
    assert (kiosk.view.screen, kiosk.view.entry.pin_length) == ("pin", 1)


def test_asking_about_a_refusal_keeps_the_list_and_gives_more_time(kiosk):
    observe(kiosk)
    kiosk.sign_in()
    kiosk.scan("REFERENCE")
    kiosk.wait(40)
    kiosk.press("call_staff", "reference")
    kiosk.wait(40)
    assert (kiosk.states, kiosk.view.seconds_left) == ([("REFERENCE", "refused")], None)


def test_a_call_does_not_answer_the_warning_for_somebody_else(kiosk):
    observer = observe(kiosk)
    kiosk.sign_in()
    kiosk.wait(46)
    kiosk.wait(10)
    kiosk.press("call_staff")
    assert (observer.events, kiosk.view.seconds_left) == (["called"], 20)
    kiosk.wait(21)
    assert (kiosk.view.screen, kiosk.view.patron) == ("start", None)


def test_only_the_right_pin_shows_that_staff_have_come(kiosk):
    observer = observe(kiosk)
    kiosk.store.staff.add(NAME, CARD, STAFF_PIN)
    kiosk.press("call_staff")
    kiosk.scan(CARD)
    kiosk.enter("0000")
    assert observer.events == ["called"]
    sign_in_as_staff(kiosk)
    assert observer.events == ["called", "came"]


def test_an_error_that_ends_a_visit_is_told_once(kiosk):
    observer = observe(kiosk)
    kiosk.sign_in()
    kiosk.press("fault")
    assert (kiosk.view.screen, observer.events) == ("start", ["faulted"])
