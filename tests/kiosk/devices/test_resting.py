import pytest

from kiosk.devices.resting import Resting


class Polled:
    def __init__(self):
        self.now = 0.0
        self.resting = Resting(lambda: self.now)
        self.pause_for = self.resting.slowing(lambda wanted: wanted, 0.25)

    def stand(self, seconds, *, is_in_use):
        for _ in range(seconds):
            self.resting.follow(is_in_use=is_in_use)
            self.now += 1


@pytest.fixture
def polled():
    return Polled()


def test_polling_slows_after_ten_seconds_unused_and_quickens_with_the_next_visit(polled):
    polled.stand(9, is_in_use=False)
    assert polled.pause_for(0.08) == 0.08
    polled.stand(1, is_in_use=False)
    assert polled.pause_for(0.08) == 0.25
    polled.stand(60, is_in_use=True)
    assert polled.pause_for(0.08) == 0.08
    polled.stand(9, is_in_use=False)
    assert polled.pause_for(0.08) == 0.08


def test_rest_neither_puts_off_work_that_is_due_nor_shortens_a_pause(polled):
    polled.stand(60, is_in_use=False)
    assert [polled.pause_for(0), polled.pause_for(1)] == [0, 1]
