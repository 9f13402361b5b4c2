"""A tag changes only after its record has, and the screen says done only once it reads back."""

import pytest

from drivers.simulators import SimulatedTag as Tag
from kiosk.circulation.ports.library import TransactionRequest, UnchangedSecurity
from sip_client.simulator import HABITS, Habits
from sip_client.simulator.faults import hang_up
from tests.support.library import INES, OSKAR, PIN, sent
from tests.support.staff import CARD, NAME, STAFF_PIN, deeds, sign_in_as_staff

both_versions = pytest.mark.parametrize("protocol", ["2.00", "3.00"])
in_version_3 = pytest.mark.parametrize("protocol", ["3.00"])


def lift_too_soon(pad, tag):
    pad.slow = True
    pad.put(tag)
    pad.lift(tag)
    pad.catch_up()


def finish_without_it(pad):
    pad.press("finish")
    pad.wait(10)


def problems(pad):
    return [(entry.state, entry.problem) for entry in pad.entries]


def test_it_is_not_done_before_it_has_been_read_back(pad):
    pad.sign_in()
    pad.paused.add("pad")
    sound = pad.view.sound
    pad.put(Tag("B1"))
    assert (pad.lock("B1"), pad.view.tallies["loan"].done, pad.view.sound) == ("changing", 0, sound)
    pad.press("finish")
    assert pad.view.screen == "borrow"
    pad.catch_up()
    assert (pad.view.screen, pad.view.tallies["loan"].done) == ("receipt", 1)


@both_versions
@pytest.mark.parametrize("item", ["HELD", "RENTAL", "THEIRS", "NOTHING"])
def test_what_is_not_lent_stays_secured(pad, item):
    tag = Tag(item)
    pad.sign_in()
    pad.put(tag)
    assert (tag.secured, pad.lock(item)) == (True, None)


@both_versions
def test_an_in_house_loan_stays_secured(pad, server):
    server.library.copies["B1"].in_house = True
    tag = Tag("B1")
    pad.sign_in()
    pad.put(tag)
    assert (pad.row("B1").state, pad.lock("B1"), tag.secured) == ("done", "kept", True)


@pytest.mark.parametrize(("profile", "secured"), [("generic", True), ("alma", False)])
def test_security_inhibit_counts_as_the_profile_reads_it(
    open_security_kiosk, server, profile, secured
):
    server.policy.habits = Habits(always_inhibits_security=True)
    pad, tag = (
        open_security_kiosk(rfid={}, ils={"profile": profile, "date_order": "DMY"}),
        Tag("B1"),
    )
    pad.sign_in()
    pad.put(tag)
    assert tag.secured is secured


def test_an_item_that_was_not_on_loan_is_secured_all_the_same(pad):
    tag = Tag("B1", secured=False)
    pad.press("return")
    pad.put(tag)
    assert (pad.row("B1").state, tag.secured) == ("refused", True)


def test_a_loan_whose_reply_was_lost_is_unlocked_once_it_is_confirmed(pad, server):
    tag = Tag("B1")
    server.spoil_next("11", hang_up)
    pad.sign_in()
    pad.put(tag)
    assert (sent(server, "11"), tag.secured) == (["B1"], False)


def test_an_offline_loan_is_unlocked_once_it_is_stored(open_security_kiosk, server):
    pad, tag = open_security_kiosk(rfid={}, offline={"enabled": True}), Tag("B1")
    pad.sign_in()
    server.stop()
    pad.put(tag)
    assert (problems(pad), tag.secured) == ([("waiting", None)], False)


def test_an_item_lifted_too_soon_is_asked_for_again(pad, server):
    tag = Tag("B1")
    pad.sign_in()
    lift_too_soon(pad, tag)
    pad.put(Tag("B2"))
    assert (pad.view.rows[0].lock, pad.view.tallies["loan"].done) == ("put_back", 1)
    pad.press("finish")
    assert (pad.view.screen, pad.view.notice) == ("borrow", "item_wanted_back")
    pad.put(tag)
    assert (pad.view.screen, tag.secured, sent(server, "11")) == ("receipt", False, ["B1", "B2"])
    assert problems(pad) == [("done", None)] * 2


@in_version_3
@pytest.mark.parametrize("leave", ["finish and wait", "finish twice", "walk away", "next card"])
def test_if_it_never_comes_back_the_loan_is_undone_and_staff_are_told(
    open_security_kiosk, server, leave
):
    pad = open_security_kiosk(rfid={}, scanner={"card_pattern": r"C\d{6}"})
    pad.sign_in()
    lift_too_soon(pad, Tag("B1"))
    {
        "finish and wait": lambda: finish_without_it(pad),
        "finish twice": lambda: [pad.press("finish"), pad.press("finish")],
        "walk away": pad.walk_away,
        "next card": lambda: pad.scan(OSKAR),
    }[leave]()
    assert (server.library.copies["B1"].loan, problems(pad)) == (None, [("attention", "undone")])
    assert len(server.received("71")) == 1
    if leave != "walk away":
        assert (pad.view.screen in ("receipt", "goodbye"), pad.view.tallies["loan"].failed) == (
            True,
            1,
        )


@pytest.mark.parametrize(
    ("system", "problem"), [("koha", "security_unchanged"), ("alma", "undone")]
)
def test_only_a_server_that_really_undoes_is_asked_to(open_security_kiosk, server, system, problem):
    server.policy.habits = HABITS[system]
    pad = open_security_kiosk(rfid={}, ils={"profile": system, "date_order": "DMY"})
    pad.sign_in()
    lift_too_soon(pad, Tag("B1"))
    finish_without_it(pad)
    assert problems(pad) == [("attention", problem)]
    assert sent(server, "09", "BI") == (["Y"] if problem == "undone" else [])


@in_version_3
def test_a_return_that_was_never_secured_is_undone(pad, server):
    pad.press("return")
    lift_too_soon(pad, Tag("MINE", secured=False))
    finish_without_it(pad)
    assert (server.library.copies["MINE"].loan.card, problems(pad)) == (
        INES,
        [("attention", "undone")],
    )


@in_version_3
def test_a_lost_reply_to_the_undo_is_looked_into_and_not_repeated(pad, server):
    server.spoil_next("71", hang_up)
    pad.sign_in()
    lift_too_soon(pad, Tag("B1"))
    finish_without_it(pad)
    assert (len(server.received("71")), problems(pad)) == (1, [("attention", "undone")])


@in_version_3
def test_a_loan_that_the_patron_already_had_is_not_undone(pad, server):
    pad.sign_in()
    lift_too_soon(pad, Tag("MINE"))
    finish_without_it(pad)
    assert (server.received("71"), problems(pad)) == ([], [("attention", "security_unchanged")])


@in_version_3
def test_a_loan_is_not_undone_if_its_tag_may_be_unlocked(pad, server):
    tag = Tag("B1")
    tag.leaves_after_write = True
    pad.sign_in()
    pad.reader.put(tag)
    pad.poll_until(lambda: not tag.secured)
    pad.look_at_pad()
    assert pad.lock("B1") == "put_back"
    finish_without_it(pad)
    assert (server.received("71"), problems(pad)) == ([], [("attention", "security_unchanged")])


@in_version_3
def test_an_item_whose_return_is_on_the_wire_is_neither_unlocked_nor_undone(pad, server):
    tag = Tag("B1")
    pad.sign_in()
    lift_too_soon(pad, tag)
    pad.wait(2)
    pad.press("return")
    pad.slow = True
    pad.put(tag)
    assert tag.secured
    pad.library.step()
    pad.dispatcher.close()
    pad.library.step()
    assert (server.library.copies["B1"].loan, pad.entries[-1].problem) == (
        None,
        "security_unchanged",
    )


def test_a_loan_is_still_unlocked_if_its_return_is_refused(open_security_kiosk, server):
    pad, tag = open_security_kiosk(rfid={}, ils={"checksums": False}), Tag("B1")
    pad.sign_in()
    lift_too_soon(pad, tag)
    pad.press("return")
    server.spoil_next("09", lambda reply: reply.replace(b"101Y", b"100N", 1))
    pad.scan("B1")
    assert pad.row("B1").failed
    pad.put(tag)
    assert not tag.secured


@in_version_3
def test_a_renewal_is_never_undone_in_a_loans_place(pad, server):
    pad.service.renew(TransactionRequest(item="MINE", card=INES, pin=PIN))
    unfinished = UnchangedSecurity(item="MINE", borrower=INES, reference=None, may_undo=True)
    asked = len(server.received())
    assert pad.service.give_up(unfinished) == "not_done"
    assert (len(server.received()), problems(pad)) == (asked, [("attention", "security_unchanged")])


def test_an_offline_loan_left_secured_is_still_forwarded_and_then_goes_to_staff(
    open_security_kiosk, server
):
    pad = open_security_kiosk(rfid={}, offline={"enabled": True})
    pad.sign_in()
    server.stop()
    lift_too_soon(pad, Tag("B1"))
    finish_without_it(pad)
    server.start()
    pad.work_in_background(10)
    assert server.library.copies["B1"].loan.card == INES
    assert problems(pad) == [("attention", "security_unchanged")]


def test_a_tag_that_will_not_be_written_is_left_to_staff(pad):
    tag = Tag("B1")
    tag.locked = True
    pad.sign_in()
    pad.put(tag)
    assert (pad.lock("B1"), pad.view.tallies["loan"].security_lags) == ("failed", 1)
    pad.walk_away()
    assert problems(pad) == [("attention", "security_unchanged")]


@pytest.mark.parametrize(("all_tagged", "lock"), [(False, "if_tagged"), (True, "put_back")])
def test_a_scanned_item_is_insisted_on_only_where_all_have_tags(
    open_security_kiosk, all_tagged, lock
):
    pad = open_security_kiosk(rfid={"every_item_tagged": all_tagged})
    pad.sign_in()
    pad.scan("B1")
    assert pad.lock("B1") == lock
    pad.walk_away()
    assert pad.entries[0].state == ("attention" if all_tagged else "done")


def test_with_the_pad_down_it_lends_with_a_warning_and_unlocks_once_that_is_back(pad, reader):
    tag = Tag("B1")
    pad.unplug(reader)
    pad.sign_in()
    pad.scan("B1")
    assert (pad.row("B1").state, pad.lock("B1")) == ("done", "device_down")
    pad.plug_in(reader)
    pad.put(tag)
    assert not tag.secured


def test_with_the_pad_down_a_library_may_choose_not_to_lend(open_security_kiosk, reader, server):
    pad = open_security_kiosk(rfid={}, security={"when_down": "refuse"})
    pad.sign_in()
    pad.unplug(reader)
    pad.scan("B1")
    assert (pad.row("B1").state, sent(server, "11")) == ("not_sent", [])
    assert pad.view.offered == {"return", "account"}
    pad.plug_in(reader)
    pad.put(Tag("B1"))
    assert pad.lock("B1") == "verified"


def test_staff_read_secure_and_unsecure_by_hand(pad, server):
    tag = Tag("B1")
    pad.store.staff.add(NAME, CARD, STAFF_PIN)
    pad.sign_in()
    sign_in_as_staff(pad, "tags")
    pad.put(tag)
    pad.wait(0)
    (shown,) = pad.staff.tags
    assert (shown.tag.data.item_id, shown.secured) == ("B1", True)
    pad.command("unsecure", shown.tag.uid)
    assert (tag.secured, pad.staff.tags[0].secured, pad.staff.told[0]) == (
        False,
        False,
        "unsecured",
    )
    pad.command("secure", shown.tag.uid)
    assert (tag.secured, deeds(pad)[-2:]) == (True, ["unsecure_tag", "secure_tag"])
    pad.command("leave")
    assert sent(server, "11") == []


@in_version_3
def test_staff_can_lend_a_set_that_lacks_a_part(pad, server):
    box = Tag("B1", part=1, parts=2)
    server.policy.staff[NAME] = STAFF_PIN
    pad.store.staff.add(NAME, CARD, STAFF_PIN)
    pad.sign_in()
    pad.put(box)
    pad.wait(1)
    sign_in_as_staff(pad)
    pad.command("override", "loan:b1")
    pad.wait(1)
    assert (pad.lock("B1"), box.secured, sent(server, "11")) == ("verified", False, ["B1"])


def test_a_loan_that_is_confirmed_after_the_visit_has_been_closed_goes_to_staff(pad, server):
    tag = Tag("B1")
    server.spoil_next("11", lambda reply: pad.dispatcher.close() or reply)
    pad.sign_in()
    pad.put(tag)
    assert (tag.secured, problems(pad)) == (True, [("attention", "security_unchanged")])
