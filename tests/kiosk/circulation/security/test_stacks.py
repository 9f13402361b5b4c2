"""What is put on the pad becomes one transaction for each item, and never a second."""

import pytest

from drivers.simulators import SimulatedTag as Tag
from sip_client.simulator import Copy
from tests.support.library import INES, OSKAR, PIN, TELLS_CARDS, sent


def test_each_of_fifteen_items_gets_its_row_and_is_unlocked(pad, server):
    tags = [Tag(f"S{number}") for number in range(15)]
    server.library.copies |= {f"S{n}": Copy(f"S{n}", "Volume") for n in range(15)}
    pad.sign_in()
    pad.put(*tags)
    assert [(row.state, row.lock) for row in pad.view.rows] == [("done", "verified")] * 15
    assert len(sent(server, "11")) == pad.view.tallies["loan"].done == 15
    assert not any(tag.secured for tag in tags)


def test_a_tag_is_written_while_the_next_checkout_waits(pad):
    first, second = Tag("B1"), Tag("B2")
    pad.sign_in()
    pad.slow = True
    pad.put(first, second)
    assert first.secured
    pad.library.step()
    pad.wait(0)
    assert (first.secured, second.secured, pad.row("B2").state) == (False, True, "pending")


def test_items_put_down_before_the_card_wait_for_the_pin(pad, server):
    pad.put(Tag("B1"))
    assert (pad.view.screen, pad.view.on_pad) == ("start", "new")
    pad.scan(INES)
    assert sent(server, "11") == []
    pad.enter(PIN)
    assert pad.lock("B1") == "verified"


def test_what_has_lain_on_an_idle_kiosk_is_not_lent_to_the_next_patron(pad, server):
    pad.put(Tag("B1"))
    pad.wait(600)
    pad.sign_in()
    assert (sent(server, "11"), pad.view.on_pad) == ([], "left_over")


@pytest.mark.parametrize(("task", "code"), [("borrow", "11"), ("return", "09")])
def test_a_set_waits_for_all_its_parts_and_names_the_missing_one(pad, server, task, code):
    item = "B1" if task == "borrow" else "MINE"
    parts = [Tag(item, part=number, parts=3, secured=task == "borrow") for number in (1, 2, 3)]
    pad.sign_in()
    pad.press(task)
    pad.put(parts[0], parts[2])
    pad.wait(1)
    pad.scan(item)
    assert (pad.row(item).missing_parts, sent(server, code)) == ((2,), [])
    assert pad.row(item).title == server.library.copies[item].title
    pad.put(parts[1])
    assert (pad.lock(item), sent(server, code)) == ("verified", [item])
    assert [part.secured for part in parts] == [task == "return"] * 3


def test_a_set_that_was_scanned_is_unlocked_only_when_it_is_whole(pad):
    box, disc = Tag("B1", part=1, parts=2), Tag("B1", part=2, parts=2)
    pad.sign_in()
    pad.scan("B1")
    pad.put(box)
    assert (box.secured, pad.lock("B1")) == (True, "put_back")
    pad.put(disc)
    assert (box.secured, disc.secured, pad.lock("B1")) == (False, False, "verified")


@pytest.mark.parametrize("tag_first", [True, False])
def test_an_item_that_is_scanned_and_read_counts_once(pad, server, tag_first):
    tag = Tag("B1")
    pad.sign_in()
    steps = [lambda: pad.put(tag), lambda: pad.scan("B1")]
    for step in steps if tag_first else reversed(steps):
        step()
    assert (sent(server, "11"), pad.lock("B1"), tag.secured) == (["B1"], "verified", False)


@pytest.mark.parametrize("away", [0.1, 5])
def test_a_flicker_causes_no_second_transaction(pad, server, away):
    lent, refused = Tag("B1"), Tag("HELD")
    pad.sign_in()
    for _ in range(3):
        pad.put(lent, refused)
        pad.lift(lent, refused)
        pad.wait(away)
    assert (sent(server, "11"), pad.view.notice) == (["B1", "HELD"], None)


def test_a_flickering_tag_does_not_keep_a_visit_open(pad):
    tag = Tag("B1")
    pad.sign_in()
    visit = pad.view.visit
    for _ in range(9):
        pad.put(tag)
        pad.lift(tag)
        pad.wait(10)
    assert pad.view.visit != visit


def test_what_was_returned_is_not_borrowed_for_still_lying_there(pad, server):
    pad.press("return")
    pad.put(Tag("MINE", secured=False))
    pad.sign_in()
    assert (sent(server, "09"), sent(server, "11")) == (["MINE"], [])


def test_what_the_last_visit_left_counts_only_once_it_has_been_lifted(pad, server, reader):
    tag = Tag("B1")
    pad.sign_in()
    pad.put(tag)
    pad.walk_away()
    pad.press("return")
    pad.lift(tag)
    pad.put(tag)
    pad.unplug(reader)
    pad.wait(10)
    pad.plug_in(reader)
    pad.look_at_pad()
    assert (sent(server, "09"), pad.view.on_pad) == ([], "left_over")
    pad.take_away(tag)
    pad.put(tag)
    assert (sent(server, "09"), tag.secured) == (["B1"], True)


@pytest.mark.parametrize("flickering", [False, True])
def test_what_is_put_back_after_finish_is_not_lent_to_the_next_patron(pad, server, flickering):
    tag = Tag("B1")
    pad.sign_in()
    pad.put(tag)
    pad.take_away(tag)
    pad.press("finish")
    pad.press("no_receipt")
    pad.put(tag)
    if flickering:
        pad.lift(tag)
    pad.press("leave")
    if flickering:
        pad.put(tag)
    pad.sign_in(OSKAR)
    assert (sent(server, "11"), pad.view.on_pad) == (["B1"], "left_over")


def test_items_put_down_during_the_idle_warning_are_the_next_patrons(open_security_kiosk, server):
    pad = open_security_kiosk(rfid={}, scanner={"card_pattern": TELLS_CARDS.card_pattern.pattern})
    pad.sign_in()
    pad.wait(50)
    pad.put(Tag("B1"))
    assert (sent(server, "11"), pad.view.scan_waiting) == ([], True)
    pad.scan(OSKAR)
    pad.enter(PIN)
    assert sent(server, "11", "AA") == [OSKAR]


def test_a_damaged_tag_is_pointed_out_and_lends_nothing(pad, server):
    tag = Tag("B1")
    tag.memory[4] ^= 0x01
    pad.sign_in()
    pad.put(tag)
    assert (pad.view.notice, sent(server, "11")) == ("unreadable_tag", [])


@pytest.mark.parametrize(("owner", "notice"), [("DK-718500", None), ("DK-710100", "foreign_tag")])
def test_another_librarys_tag_is_not_taken_for_one_of_ours(
    open_security_kiosk, server, owner, notice
):
    pad = open_security_kiosk(rfid={"owners": owner})
    pad.sign_in()
    pad.put(Tag("B1"))
    assert (pad.view.notice, sent(server, "11")) == (notice, [] if notice else ["B1"])


def test_nor_is_it_unlocked_by_the_loan_of_ours_with_the_same_barcode(open_security_kiosk):
    pad, theirs = open_security_kiosk(rfid={"owners": "DK-710100"}), Tag("B1")
    pad.sign_in()
    pad.scan("B1")
    pad.put(theirs)
    assert (pad.row("B1").state, pad.view.notice, theirs.secured) == ("done", "foreign_tag", True)


def test_a_patron_card_on_the_pad_starts_one_visit(pad, server):
    pad.put(Tag(INES, patron_card=True))
    pad.enter(PIN)
    assert (pad.view.screen, sent(server, "11")) == ("borrow", [])
    pad.walk_away()
    pad.put(Tag("B1"))
    assert pad.view.screen == "start"
