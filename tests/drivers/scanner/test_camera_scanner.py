"""The camera's scanner, stepped by hand over pictures of zint's labels."""

import logging
import re
import sys
from functools import partial

import pytest

from drivers import DeviceError
from drivers.scanner import BarcodeRules
from drivers.scanner.camera.decoder import Decoder
from drivers.scanner.camera.scanner import ACTIVE_SECONDS, IDLE_SECONDS, CameraScanner
from drivers.scanner.camera.sightings import WARM_UP
from drivers.scanner.camera.symbologies import USUAL
from drivers.simulators.camera import empty_scene, held_up
from tests.drivers.scanner.labels import label
from tests.support.library import FakeClock

NUMBER = "31234000123456"
ITEMS = re.compile("3[0-9]{13}")


def read(picture, symbologies=USUAL, **rules):
    codes = Decoder(BarcodeRules(**rules), symbologies, 5).read(held_up(picture))
    return [(code.text, code.kind) for code in codes]


def test_codabars_letters_go_unless_a_pattern_wants_them():
    codabar = label("CODABAR", f"A{NUMBER}B")
    assert read(codabar) == read(codabar, codabar=True) == [(NUMBER, "either")]
    assert read(codabar, item_pattern=re.compile("A[0-9]+B")) == [(f"A{NUMBER}B", "item")]


def test_the_librarys_check_digit_applies():
    assert read(label("CODE39", "B123456", "--vers=1"), check_digit="mod43")[0][1] == "either"
    assert read(label("CODE39", "B1234560"), check_digit="mod43")[0][1] == "misread"


def test_signs_in_code_39_stay_as_they_are_printed():
    assert read(label("CODE39", "AB+C/D1")) == [("AB+C/D1", "either")]


@pytest.mark.parametrize(
    "text",
    ["https://pub.example/b", "WWW.PUB.EXAMPLE", r"123\r45678", "123|AB456", "9" * 300, "12"],
)
def test_a_link_or_what_cannot_be_a_barcode_is_nothing(text):
    assert read(label("QRCODE", text)) == []


def test_a_shops_code_is_nothing_unless_the_library_uses_such_codes():
    shops = label("EANX", "501234567890")
    assert read(shops) == []
    assert read(shops, ["ean"]) == [("5012345678900", "either")]


def test_an_isbn_is_never_an_item_by_a_loose_pattern():
    isbn = label("EANX", "978014103614")
    assert read(isbn) == [("9780141036144", "isbn")]
    assert read(isbn, item_pattern=re.compile("[0-9]+")) == []


def test_itf_counts_only_if_a_pattern_vouches_for_its_length():
    assert read(label("C25INTER", NUMBER), item_pattern=ITEMS) == []
    assert read(label("C25INTER", NUMBER[:8]), ["itf"], item_pattern=ITEMS) == []


def test_what_is_merely_no_item_is_not_sure_to_be_a_card():
    assert read(label("CODE128", "PUB-77120"), item_pattern=ITEMS) == [("PUB-77120", "either")]


@pytest.mark.parametrize("symbology", ["PLESSEY", "MSI_PLESSEY"])
def test_plessey_is_not_misread_as_something_else(symbology):
    assert read(label(symbology, "6012345")) == []


class Rig:
    def __init__(self):
        self.clock, self.news, self.pictures = FakeClock(), [], []
        self.scanner = CameraScanner(
            partial(Decoder, BarcodeRules(), ["code128"], 5),
            on_scan=lambda *scan: self.news.append(scan),
            on_several=self.news.append,
            on_connected=self.news.append,
            monotonic=self.clock.monotonic,
        )
        self.scanner.on_picture = self.pictures.append

    def show(self, picture, times=1):
        for _ in range(times):
            self.scanner.offer(lambda: picture)
            self.clock.advance(pause := self.scanner.look())
        return pause


@pytest.fixture
def rig():
    rig = Rig()
    rig.show(empty_scene(), WARM_UP)
    assert rig.news.pop() is True
    return rig


@pytest.fixture
def book():
    return held_up(label("CODE128", NUMBER))


def test_only_the_newest_frame_is_converted(rig):
    rig.scanner.offer(lambda: pytest.fail("an old frame was converted"))
    rig.show(empty_scene())
    assert rig.scanner.look() == 0
    assert len(rig.pictures) == 1


def test_a_scan_carries_the_visit_in_which_its_frame_came(rig, book):
    rig.scanner.follow(7, is_in_use=True)
    rig.show(book, 3)
    rig.scanner.offer(lambda: book)
    rig.scanner.follow(8, is_in_use=False)
    rig.scanner.look()
    rig.show(book, 4)
    assert rig.news == [(NUMBER, 7)]


def test_it_slows_down_with_nobody_there_and_wakes_at_the_first_change(rig, book):
    rig.clock.advance(5)
    assert rig.show(empty_scene(), 16) == IDLE_SECONDS
    assert len(rig.pictures) == 2
    assert rig.show(book) == ACTIVE_SECONDS
    rig.show(book, 3)
    assert rig.news == [(NUMBER, 0)]


def test_it_does_not_slow_down_in_a_visit(rig):
    rig.scanner.follow(1, is_in_use=True)
    rig.clock.advance(60)
    assert rig.show(empty_scene()) == ACTIVE_SECONDS


def test_one_damaged_frame_is_nothing_and_many_lose_the_camera(rig):
    def damaged():
        raise DeviceError("its frames are damaged")

    for count in range(1, 13):
        rig.scanner.offer(damaged)
        rig.scanner.look()
        assert rig.news == ([] if count < 10 else [False])
    assert rig.pictures == [None]


def test_nothing_that_was_read_is_logged(rig, book, caplog):
    with caplog.at_level(logging.DEBUG, "drivers"):
        rig.show(book, 4)
    assert rig.news
    assert NUMBER not in caplog.text


def test_without_its_library_it_says_what_to_install(monkeypatch, caplog):
    monkeypatch.setitem(sys.modules, "zxingcpp", None)
    rig = Rig()
    rig.show(empty_scene(), 2)
    assert rig.news == [False]
    assert "'.[camera]'" in caplog.text
