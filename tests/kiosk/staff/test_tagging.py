"""The tagging station, with the real driver and client on their simulators."""

import pytest

from drivers.rfid import Model, TagData, decode
from drivers.simulators import Acr1552Simulator, FeigSimulator, SimulatedTag, ThreeMSimulator
from kiosk.circulation.model.events import SeveralSeen
from kiosk.circulation.model.view import Screen
from kiosk.wording.staff.messages import menu
from kiosk.wording.staff.tagging import item_cards, prompt_card
from sip_client import Feature
from tests.kiosk.circulation.security.security_kiosk import SecurityKiosk
from tests.support.library import INES
from tests.support.staff import CARD, NAME, STAFF_PIN, sign_in_as_staff

READERS = {"feig": FeigSimulator, "3m": ThreeMSimulator, "pcsc": Acr1552Simulator}
each_reader = pytest.mark.parametrize("driver", READERS)


class Station(SecurityKiosk):
    @property
    def prompt(self):
        return prompt_card(self.staff.tagging, self.view.devices)

    @property
    def cards(self):
        return list(item_cards(self.staff.tagging))

    @property
    def sound(self):
        return self.staff.sound[1]

    @property
    def audit(self):
        return [(line.deed, line.detail) for line in reversed(self.store.audit.newest())][1:]

    def tag(self, barcode, tag=None):
        self.scan(barcode)
        self.put(tag := tag or blank())
        self.take_away(tag)
        return tag

    def answer(self, text):
        button = next(button for button in self.prompt.buttons if button.text == text)
        self.command(button.command, button.subject)


def blank(**options):
    return SimulatedTag("", model="blank", secured=False, **options)


def says(tag):
    return decode(bytes(tag.memory), dsfid=tag.dsfid).data


def is_blank(tag):
    return not any(tag.memory)


@pytest.fixture
def protocol():
    return "2.00"


@pytest.fixture
def driver():
    return "feig"


@pytest.fixture
def open_station(open_kiosk, driver, monkeypatch):
    monkeypatch.setattr("drivers.rfid.feig.FeigReader._GAP_SECONDS", 0)
    monkeypatch.setattr("drivers.rfid.feig._FIELD_RECOVERY_SECONDS", 0)
    for interval in ("_EMPTY_INTERVAL", "_LOADED_INTERVAL"):
        monkeypatch.setattr(f"drivers.rfid.pad.{interval}", 0)
    with READERS[driver]() as reader:

        def start(page="tagging", **sections):
            rfid = {"driver": driver, "virtual_port" if driver == "pcsc" else "port": reader.port}
            kiosk = open_kiosk({"rfid": rfid, **sections}, Station)
            kiosk.reader = reader
            kiosk.store.staff.add(NAME, CARD, STAFF_PIN)
            if page:
                sign_in_as_staff(kiosk, page)
            return kiosk

        yield start


@pytest.fixture
def station(open_station):
    return open_station()


@each_reader
def test_items_follow_one_another_in_either_order_with_no_touch(open_station):
    station = open_station(tagging={"model": "iso28560-3", "isil": "DK-775100"})
    first = station.tag("B1")
    station.put(second := blank())
    station.scan("B2")
    assert says(first) == TagData(Model.ISO_28560_3, "B1", 1, 1, "DK-775100")
    assert (says(second).item_id, first.secured, second.secured) == ("B2", True, True)
    assert (station.staff.tagging.done, station.sound) == (2, "good")
    assert [card.status for card in station.cards] == ["Tagged · Secured"] * 2
    station.command("end_tagging")
    assert station.staff.page == "status"
    summary = "2 tagged, 0 converted, 0 failed"
    assert station.audit == [("start_tagging", "iso28560-3"), ("end_tagging", summary)]


def test_the_tag_just_written_does_not_get_the_next_barcode(station):
    station.put(first := blank())
    station.scan("B1", "B2")
    assert station.prompt.title == "Take the last item off, and put this one down"
    station.put(second := blank())
    assert station.prompt.title == "Leave only one tag on the pad"
    assert is_blank(second)
    station.lift(first)
    assert [says(tag).item_id for tag in (first, second)] == ["B1", "B2"]


@pytest.mark.parametrize("driver", ["pcsc"])
def test_a_reader_for_one_tag_says_when_it_sees_two(station):
    station.scan("B1")
    station.reader.put(first := blank(), second := blank())
    station.poll_until(lambda: station.view.devices.pad_obstacle)
    assert station.prompt.title == "Leave only one tag on the pad"
    station.lift(first)
    assert (is_blank(first), says(second).item_id) == (True, "B1")


def test_a_barcode_that_is_read_twice_does_not_land_on_the_next_item(station):
    station.put(first := blank())
    station.scan("B1", "B1")
    station.take_away(first)
    station.put(second := blank())
    assert station.prompt.title == "Scan an item’s barcode"
    station.scan("B1")
    assert station.prompt.title == "You have already put this barcode on a tag"
    assert is_blank(second)
    station.answer("Write this tag too")
    assert (says(second).item_id, station.staff.tagging.done) == ("B1", 1)


def test_the_same_item_again_counts_once(station):
    station.tag("B1", station.tag("B1"))
    assert [card.status for card in station.cards] == ["The tag was right already · Secured"]
    assert station.staff.tagging.done == 1


def test_a_scan_lapses_and_so_does_one_that_another_follows(station):
    station.scan("B1", "B2")
    station.wait(21)
    station.put(tag := blank())
    assert is_blank(tag)
    assert (station.staff.tagging.failed, station.sound) == (2, "attention")


@pytest.mark.parametrize(
    ("mistake", "told"),
    [(INES, "card_not_item"), (CARD, "card_not_item"), ("9791000000015", "isbn_not_item")],
)
def test_a_card_or_an_isbn_is_never_written_and_drops_the_scan_before(station, mistake, told):
    station.scan("B1", mistake)
    assert (station.staff.told[0], station.sound) == (told, "refused")
    station.put(tag := blank())
    assert is_blank(tag)
    assert mistake not in str(station.cards)


def test_a_card_that_is_found_out_too_late_is_reported_and_can_be_put_right(station):
    station.put(tag := blank())
    station.slow = True
    station.scan(INES)
    assert is_blank(tag)
    station.wait(2)
    station.catch_up()
    assert (station.staff.tagging.done, station.sound) == (0, "refused")
    assert INES not in station.cards[0].title
    station.take_away(tag)
    station.tag("B1", tag)
    assert (says(tag).item_id, len(station.cards)) == ("B1", 1)


def test_a_slow_answer_still_keeps_a_card_off_the_tag(station):
    station.put(tag := blank())
    station.slow = True
    station.scan(INES)
    station.wait(1.5)
    assert station.prompt.title == "Writing. Keep it on the pad"
    station.catch_up()
    assert (is_blank(tag), station.staff.told[0]) == (True, "card_not_item")


def test_an_item_lifted_before_that_answer_does_not_leave_its_barcode_to_the_next(station):
    station.slow = True
    first = station.tag("B1")
    station.put(second := blank())
    station.catch_up()
    assert (is_blank(first), is_blank(second), station.staff.tagging.failed) == (True, True, 1)


def test_a_write_that_was_cut_short_is_not_finished_with_a_card(station):
    hasty = blank()
    hasty.leaves_after_writes = 1
    station.put(hasty)
    station.slow = True
    station.scan(INES)
    station.wait(2)
    station.catch_up()
    station.take_away(hasty)
    station.put(hasty)
    assert says(hasty) is None
    station.scan("B1")
    assert says(hasty).item_id == "B1"


def test_two_labels_before_the_camera_are_pointed_out_and_drop_the_scan_before(open_station):
    station = open_station(page="look_up")
    station.dispatcher.handle(SeveralSeen(station.staff.number))
    assert station.staff.told[0] == "several_barcodes"
    station.command("open", "tagging")
    station.scan("B1")
    station.dispatcher.handle(SeveralSeen(station.staff.number))
    station.put(tag := blank())
    assert (is_blank(tag), station.staff.told[0]) == (True, "several_barcodes")


def test_a_scan_does_not_wait_behind_the_keyboard_for_the_next_item(station):
    station.scan("B1")
    station.command("type")
    station.scan("B2")
    station.put(tag := blank())
    station.press("cancel")
    assert is_blank(tag)


def test_a_patrons_tag_is_left_alone(station):
    card = station.tag("B1", SimulatedTag(INES, patron_card=True))
    station.command("switch_converting")
    station.put(card)
    station.scan("B2")
    assert (says(card).item_id, station.sound) == (INES, "refused")


def test_it_asks_before_overwriting_and_the_yes_is_for_that_tag_only(station):
    station.scan("B1")
    station.put(kept := SimulatedTag("B2"))
    assert station.prompt.title == "This tag belongs to another item: B2"
    station.lift(kept)
    station.put(other := SimulatedTag("B3"))
    station.command("write_anyway", kept.uid)
    assert [says(tag).item_id for tag in (kept, other)] == ["B2", "B3"]
    station.answer("Overwrite it")
    assert says(other).item_id == "B1"
    assert ("overwrite_tag", "B3 → B1") in station.audit
    station.take_away(other)
    station.scan("B2")
    station.put(other)
    station.answer("Skip this item")
    assert (says(other).item_id, station.prompt.title) == ("B1", "Scan an item’s barcode")


@each_reader
def test_a_tag_lifted_too_soon_is_reported_and_finished_when_it_comes_back(station):
    hasty = blank()
    hasty.leaves_after_writes = 1
    station.scan("B1")
    station.put(hasty)
    assert (station.cards[0].status[:15], station.sound) == ("Lifted too soon", "refused")
    station.put(following := blank())
    assert is_blank(following)
    station.take_away(following)
    station.put(hasty)
    assert (says(hasty).item_id, hasty.secured, station.sound) == ("B1", True, "good")
    assert (station.staff.tagging.done, station.staff.tagging.failed) == (1, 0)


def test_a_half_written_tag_does_not_take_another_barcode_unasked(station):
    hasty = blank()
    hasty.leaves_after_writes = 1
    station.tag("B1", hasty)
    station.scan("B2")
    station.put(hasty)
    assert station.prompt.title == "This tag belongs to another item: B1"


def test_a_scan_during_a_write_is_kept_unless_the_write_fails(station):
    for tag, waits in ((blank(), True), (blank(blocks=1), False)):
        station.put(tag)
        station.paused.add("pad")
        station.scan("LONG-ENOUGH-1" if not waits else "B1")
        station.wait(0.5)
        station.scan("B2")
        station.catch_up()
        assert (station.staff.tagging.scanned is not None) is waits
        station.command("skip_item")
        station.take_away(tag)


@each_reader
def test_a_set_goes_part_by_part_and_carries_on_after_a_break(station):
    station.command("change_parts", 2)
    first = station.tag("B1")
    station.put(first)
    assert station.prompt.title == "Put part 2 of 3 on the pad by itself"
    station.take_away(first)
    single = station.tag("B2")
    assert (station.staff.tagging.done, station.staff.tagging.failed) == (1, 1)
    second = station.tag("B1")
    station.put(third := blank())
    places = [(says(tag).part, says(tag).parts) for tag in (first, second, third, single)]
    assert places == [(1, 3), (2, 3), (3, 3), (None, None)]
    assert (station.staff.tagging.done, station.staff.tagging.parts) == (2, 1)


@each_reader
def test_old_tags_are_converted_with_no_scan_and_keep_their_security(station):
    station.command("switch_converting")
    lent = SimulatedTag("AWAY", secured=False)
    parts = [SimulatedTag("B1", model="3m", part=part, parts=2) for part in (2, 1)]
    lent.leaves_after_writes = 2
    for tag in (lent, lent, *parts):
        station.put(tag)
        station.take_away(tag)
    assert (says(lent), lent.secured) == (
        TagData(Model.ISO_28560_2, "AWAY", 1, 1, "DK-718500"),
        False,
    )
    assert (says(parts[0]), parts[0].secured) == (TagData(Model.ISO_28560_2, "B1", 2, 2), True)
    assert [card.tone for card in station.cards] == ["good", "good"]


def test_an_item_on_loan_stays_unsecured_or_else_is_pointed_out(station):
    assert not station.tag("AWAY", SimulatedTag("AWAY", secured=False)).secured
    assert station.sound == "good"
    station.command("end_tagging")
    station.command("open", "tagging")
    assert station.tag("AWAY").secured
    assert ("Check it in" in station.cards[0].warning, station.sound) == (True, "attention")


def test_an_unknown_barcode_is_warned_of_and_a_slow_answer_holds_nothing_up(open_station):
    station = open_station(scanner={"item_pattern": "[A-Z0-9]{2,4}"})
    station.slow = True
    assert says(station.tag("NEW")).item_id == "NEW"
    assert station.sound == "good"
    station.catch_up()
    assert station.cards[0].warning == "The library system does not know this barcode."
    assert (station.cards[0].tone, station.sound) == ("attention", "attention")


@pytest.mark.parametrize("is_down", [True, False])
def test_tagging_goes_on_when_the_library_system_cannot_say(open_station, server, is_down):
    if not is_down:
        server.policy.features.remove(Feature.ITEM_INFORMATION)
    station = open_station()
    if is_down:
        server.stop()
    assert says(station.tag("B1")).item_id == "B1"
    assert (station.cards[0].status[-19:], station.sound) == ("Barcode not checked", "good")


def test_it_lasts_while_staff_work_and_ends_when_they_walk_away(station):
    station.command("switch_converting")
    for number in range(3):
        station.wait(290)
        station.put(tag := SimulatedTag(f"B{number + 1}"))
        station.lift(tag)
    station.wait(301)
    assert station.staff is None
    assert station.audit[-1] == ("end_tagging", "0 tagged, 3 converted, 0 failed")


def test_after_a_long_pause_finishing_does_not_open_the_rest_of_staff_mode(station):
    station.wait(121)
    station.command("open", "kiosk")
    station.command("close_kiosk")
    assert station.staff.page == "tagging"
    station.command("end_tagging")
    assert (station.staff, station.view.closure) == (None, None)


def test_what_was_tagged_is_not_the_next_patrons_and_a_patrons_items_are_not_tagged(open_station):
    station = open_station(page=None)
    station.put(blank())
    sign_in_as_staff(station, "tagging")
    station.scan("B1")
    station.command("end_tagging")
    station.command("leave")
    station.sign_in()
    assert (station.view.screen, station.view.rows) == (Screen.BORROW, ())
    sign_in_as_staff(station, "tagging")
    assert station.staff.tagging is None
    assert "tagging" not in dict(menu(station.staff))
