"""What a tag says of its set and its usage."""

from types import SimpleNamespace

import pytest

from drivers.payment import Need
from drivers.rfid import Tag, decode
from drivers.simulators import SimulatedTag
from kiosk.circulation.model.device_state import Device, Devices
from kiosk.staff.view import TagView, name_of
from kiosk.wording.rows import Tone
from kiosk.wording.staff.devices import device_cards, tag_cards
from sip_client import Reason
from tests.support.library import sent
from tests.support.staff import CARD, NAME, STAFF_PIN, sign_in_as_staff


@pytest.mark.parametrize(("task", "item"), [("borrow", "B1"), ("return", "MINE")])
def test_a_set_with_one_tag_is_whole(pad, task, item):
    tag = SimulatedTag(item, part=0, parts=3, secured=task == "borrow")
    pad.sign_in()
    pad.press(task)
    pad.put(tag)
    assert (pad.lock(item), tag.secured) == ("verified", task == "return")


@pytest.mark.parametrize("usage", [2, 7])
def test_what_does_not_circulate_is_refused_and_can_be_returned(pad, server, usage):
    tag = SimulatedTag("B1", usage=usage)
    pad.sign_in()
    pad.put(tag)
    pad.scan("B1")
    assert (pad.row("B1").state, pad.row("B1").reason) == ("refused", Reason.NOT_FOR_LOAN)
    assert (sent(server, "11"), tag.secured) == ([], True)
    pad.press("return")
    pad.put(SimulatedTag("MINE", usage=usage, secured=False))
    assert pad.lock("MINE") == "verified"


@pytest.mark.parametrize("protocol", ["3.00"])
def test_staff_can_lend_it_all_the_same(pad, server):
    pad.store.staff.add(NAME, CARD, STAFF_PIN)
    pad.sign_in()
    pad.put(SimulatedTag("B1", usage=2))
    row = pad.row("B1")
    sign_in_as_staff(pad)
    pad.command("override", name_of(row))
    assert sent(server, "11") == ["B1"]


def test_staff_are_shown_the_usage_and_the_set():
    data = decode(bytes(SimulatedTag("B1", part=0, parts=3, usage=7).memory)).data
    view = TagView(Tag("E0", data), True, True)
    (card,) = tag_cards(SimpleNamespace(tags=(view,)), Devices())
    assert card.tone is Tone.ATTENTION
    assert "Discarded · The only tag of a set of 3" in card.status


@pytest.mark.parametrize("need", Need)
def test_staff_are_shown_what_the_card_terminal_needs(need):
    devices = Devices({Device.TERMINAL: True}, terminal_needs=frozenset({need}))
    cards = device_cards(SimpleNamespace(last_scan=None, mail=None), devices)
    (card,) = (card for card in cards if card.key == Device.TERMINAL)
    assert (card.tone, "connected" in card.status) == (Tone.ATTENTION, False)
