"""The rules of which barcode to take, look by look."""

import pytest
from PIL import Image

from drivers.scanner import BarcodeKind
from drivers.scanner.camera.decoder import Code
from drivers.scanner.camera.motion import coarse
from drivers.scanner.camera.sightings import AWAY, WARM_UP, Sightings

HELD, EMPTY = (coarse(Image.new("L", (64, 36), shade)) for shade in (220, 90))
MIDDLE = (0.3, 0.4, 0.7, 0.6)
CARD = Code("C100001", BarcodeKind.CARD, MIDDLE)
BOOK, OTHER = (Code(text, BarcodeKind.ITEM, MIDDLE) for text in ("31234001", "31234002"))
ISBN = Code("9780141036144", BarcodeKind.ISBN, MIDDLE)


class Looks:
    def __init__(self):
        self.sightings, self.crowded = Sightings(), 0

    def __call__(self, *codes, times=30, scene=None):
        """What is taken. As with a real label, every other look reads nothing."""
        taken = []
        for number in range(times):
            picture = scene or (HELD if codes else EMPTY)
            verdict = self.sightings.note(() if number % 2 else codes, picture)
            taken += verdict.taken
            self.crowded += verdict.is_crowded
        return taken


@pytest.fixture
def see():
    looks = Looks()
    looks(times=WARM_UP)
    return looks


def test_one_reading_is_not_enough_and_two_are(see):
    assert see(BOOK, times=2) == []
    assert see(BOOK, times=1) == [BOOK]


def test_two_readings_far_apart_are_not_two(see):
    assert see(BOOK, times=2) + see(times=8) + see(BOOK, times=2) == []


def test_an_item_is_taken_once_through_gaps_and_again_after_being_away(see):
    assert see(BOOK) + see(times=AWAY - 2) + see(BOOK) == [BOOK]
    assert see(times=AWAY) + see(BOOK) == [BOOK]


def test_a_card_that_lies_there_unread_has_not_been_away(see):
    see(CARD)
    see(times=20 * AWAY, scene=HELD)
    see.sightings.visit_changed()
    assert see(CARD) == []


def test_the_next_item_need_not_wait_for_the_last_to_be_forgotten(see):
    assert see(BOOK) + see(OTHER, times=3) == [BOOK, OTHER]


def test_a_single_misread_is_never_taken(see):
    assert see(OTHER, times=2) + see(BOOK) == [BOOK]
    assert see.crowded == 0


def test_a_part_of_a_label_is_not_another_item(see):
    part = Code(BOOK.text[2:], BarcodeKind.ITEM, MIDDLE)
    assert see(BOOK, part) + see(part, times=4) == [BOOK]


def test_a_part_of_a_label_stays_nothing_while_the_label_stays_half_hidden(see):
    assert see(BOOK) + see(Code(BOOK.text[2:], BarcodeKind.ITEM, MIDDLE), scene=HELD) == [BOOK]


def test_an_isbn_is_passed_over_beside_the_label_even_if_it_is_read_first(see):
    assert see(ISBN, times=6) + see(ISBN, BOOK) + see(ISBN) == [BOOK]


def test_an_isbn_by_itself_is_reported_once(see):
    assert see(ISBN, times=60) == [ISBN]


def test_of_two_items_neither_is_taken_until_one_goes(see):
    assert see(BOOK, OTHER) == []
    assert see.crowded == 1
    assert see(OTHER) == [OTHER]


def test_a_card_goes_before_an_item(see):
    assert see(BOOK, CARD) == [CARD, BOOK]


def test_a_card_left_in_view_does_not_hinder_items(see):
    assert see(CARD) + see(CARD, BOOK) == [CARD, BOOK]


def test_what_one_visit_had_in_view_is_not_the_next_ones(see):
    see(BOOK, OTHER)
    see.sightings.visit_changed()
    assert see(OTHER) == []


def test_a_glimpse_in_one_visit_does_not_count_in_the_next(see):
    see(CARD, times=2)
    see.sightings.visit_changed()
    assert see(CARD, times=2) == []
    assert see(CARD, times=1) == [CARD]


def test_what_is_in_view_when_the_camera_starts_was_left_there(see):
    see.sightings.camera_started()
    assert see(CARD) == []
