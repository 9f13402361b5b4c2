import json
import os
import signal
from copy import deepcopy
from dataclasses import replace
from datetime import datetime, timedelta
from decimal import Decimal
from importlib.metadata import version

import pytest
from click.testing import CliRunner

from kiosk.cli import main
from kiosk.setup.rehearsal import changes, order
from sip_client import Feature
from sip_client.ordering import Order
from sip_client.simulator import Fee, Loan
from sip_client.simulator.faults import hang_up
from sip_client.simulator.habits import HABITS
from sip_client.simulator.library import Refused
from tests.support.library import EXPIRED, INES, OSKAR, PIN, sent, write_settings

CHANGES = ("11", "29", "09", "15")
KOHA = 'profile = "koha"\n'
ALL_HOLDS = '[ils.quirks]\nalso_supports = ["change_hold"]\n'
TWO_PLACES = '[account]\npickup_places = ["ELM", "ASH"]\n'
STAFF = '[staff]\noverride_user = "desk"\noverride_password = "staffpw"\n'


class Report:
    def __init__(self, result):
        self.status = result.exit_code
        self.checks = json.loads(result.stdout)["checks"]
        self.evidence = {c["check"]: c["evidence"] for c in self.checks if c["evidence"]}

    def __getitem__(self, name):
        return " ".join(f"{c['detail']}. {c['fix']}" for c in self.checks if c["check"] == name)


@pytest.fixture
def doctor(server, tmp_path, monkeypatch):
    server.library.now = datetime.now
    server.policy.habits = HABITS["koha"]
    monkeypatch.setattr(changes, "PAUSES", (0, 0))

    def run(*options, more="", answer=""):
        arguments = ["doctor", "--config", str(write_settings(tmp_path, server, more)), *options]
        return CliRunner().invoke(main, arguments, input=answer, catch_exceptions=False)

    return run


@pytest.fixture
def rehearse(doctor):
    def run(item="B1", card=INES, more=KOHA):
        options = ("--rehearse", "--yes", "--json", "--patron", card, "--item", item)
        return Report(doctor(*options, more=more))

    return run


def state(server):
    library = server.library
    loans = {copy.barcode: (copy.loan, copy.holders) for copy in library.copies.values()}
    return deepcopy((loans, library.accounts))


def refuse(*_arguments, **_options):
    raise Refused("Error with transaction")


def after(server, code, act, *, nth=1, then=lambda reply: reply):
    """Acts once the server has dealt with that request, before it replies."""
    for _ in range(nth - 1):
        server.spoil_next(code, lambda reply: reply)
    server.spoil_next(code, lambda reply: (act(), then(reply))[1])


@pytest.mark.parametrize("protocol", ["2.00", "3.00"])
def test_a_server_that_does_it_all(rehearse, server, protocol):
    server.policy.protocol = protocol
    before = state(server)
    report = rehearse(more=KOHA + ALL_HOLDS + TWO_PLACES + STAFF)
    worked = ("lend", "renew", "override", "return", "offline loan")
    assert report.evidence == {
        **dict.fromkeys((*worked, "place hold", "change hold", "cancel hold"), "worked"),
        "messages": "claimed",
        "loan date": "not_tried",
        "in order": "suggested",
    }
    assert (report.status, state(server)) == (0, before)
    assert "as they were" in report["put back"]
    assert "does not prove it" in report["in order"]
    assert not any(request.get("BO") for request in server.received())
    for fact in (version("lendstand"), "profile koha", f"SIP {protocol}", "Elm Street Library"):
        assert fact in report["report"]


@pytest.mark.parametrize("name", sorted(HABITS))
def test_each_system_is_left_as_it_was(rehearse, server, name):
    server.policy.habits, before = HABITS[name], state(server)
    dates = 'date_order = "DMY"\n' if name == "alma" else ""
    report = rehearse(more=f'profile = "{name}"\n{dates}')
    assert [report.evidence[check] for check in ("lend", "renew", "return")] == ["worked"] * 3
    assert (state(server), "as they were" in report["put back"]) == (before, True)


def test_claims_that_do_not_hold_name_their_settings(rehearse, server):
    server.policy.habits = replace(HABITS["koha"], obeys_no_block=False)
    server.library.change_hold = refuse
    server.spoil_next("15", lambda reply: reply)
    server.spoil_next("15", hang_up)
    before = state(server)
    report = rehearse(more=KOHA + ALL_HOLDS)
    failed = {check for check, evidence in report.evidence.items() if evidence == "did_not_work"}
    assert failed == {"override", "offline loan", "change hold", "cancel hold"}
    assert "no_block_forces = false" in report["override"]
    assert "probably not kept" in report["loan date"]
    assert '"change_hold" to ils.quirks.lacks' in report["change hold"]
    assert '"cancel_hold" to ils.quirks.lacks' in report["cancel hold"]
    assert (report.status, state(server), sent(server, "15", "BS")[0]) == (1, before, "ELM")

    advised = '[ils.quirks]\nno_block_forces = false\nlacks = ["change_hold", "cancel_hold"]'
    assert (rehearse(more=KOHA + advised).status, state(server)) == (0, before)


def test_an_override_that_the_profile_does_not_claim(rehearse):
    assert "no_block_forces = true" in rehearse(more="")["override"]


def test_what_the_profile_lacks_is_not_sent(rehearse, server):
    assert "to ils.quirks.also_supports" in rehearse()["change hold"]
    assert [request.fixed["mode"] for request in server.received("15")] == ["+", "-"]


def test_an_override_needs_a_refusal(rehearse, server):
    server.library.most_renewals = 99
    assert (rehearse().evidence["override"], len(server.received("29"))) == ("not_tried", 12)


def test_a_refused_offline_loan_does_not_keep_the_hold_from_being_filled(rehearse, server):
    lend, before = server.library.lend, state(server)
    server.library.lend = lambda *a, **k: refuse() if k["forced"] else lend(*a, **k)
    server.library.change_hold = refuse
    assert (rehearse().evidence["offline loan"], state(server)) == ("did_not_work", before)


def test_a_loan_date_that_the_due_date_gives_away(rehearse, server):
    def count_from_then():
        loan = server.library.copies["B1"].loan
        loan.due -= timedelta(days=3)

    server.policy.habits = replace(HABITS["koha"], obeys_no_block=False)
    after(server, "11", count_from_then, nth=4)
    evidence = rehearse().evidence
    assert (evidence["offline loan"], evidence["loan date"]) == ("did_not_work", "worked")


@pytest.mark.parametrize(
    ("method", "check", "left"),
    [
        ("lend", "lend", "a loan was sent, and may yet take effect"),
        ("renew", "renew", "as they were"),
        ("take_back", "return", "still on loan to the test card"),
        ("place_hold", "place hold", "a hold was sent, and may yet take effect"),
        ("change_hold", "cancel hold", "as they were"),
    ],
)
def test_a_yes_that_the_records_do_not_bear_out(rehearse, server, method, check, left):
    setattr(server.library, method, lambda *_a, **_k: Loan(INES, datetime(2099, 1, 1)))
    report = rehearse()
    assert (report.evidence[check], left in report["put back"]) == ("did_not_work", True)


def test_a_fixed_due_date_proves_nothing(rehearse, server):
    server.library.renew = lambda _account, copy, **_options: copy.loan
    assert rehearse().evidence["renew"] == "not_tried"


@pytest.mark.parametrize(
    ("card", "item", "why"),
    [
        (INES, "THEIRS", "is on loan"),
        (INES, "MINE", "is on loan"),
        (INES, "HELD", "has a hold on it"),
        (INES, "RENTAL", "carries a fee"),
        (INES, "NOTHING", "does not know the test item"),
        (INES, "B|1", "has a '|' in it"),
        (OSKAR, "B1", "the test card has a hold"),
        (EXPIRED, "B1", "may not borrow"),
        ("NOBODY", "B1", "the test card failed its check"),
    ],
)
def test_it_does_not_start(rehearse, server, card, item, why):
    report = rehearse(item, card)
    assert (report.status, server.received(*CHANGES)) == (1, [])
    assert why in report["rehearsal"]


def test_it_lends_nothing_that_it_could_not_return(rehearse, server):
    server.policy.features.remove(Feature.CHECKIN)
    assert ("it needs checkin" in rehearse()["rehearsal"], server.received("11")) == (True, [])


@pytest.mark.parametrize("fee", ["rental", "hold_fee"])
def test_a_fee_that_the_look_up_did_not_show_is_not_accepted(rehearse, server, fee):
    before = state(server)
    after(server, "17", lambda: setattr(server.library.copies["B1"], fee, Decimal(2)))
    assert ("accepts none" in rehearse()["rehearsal"], state(server)) == (True, before)


def test_a_fee_that_is_charged_unasked_stops_it_and_is_reported(rehearse, server):
    fees = server.library.accounts[INES].fees
    after(server, "11", lambda: fees.append(Fee("Rental", Decimal("2.50"))))
    assert "charged 2.50 without consent. Waive" in rehearse()["put back"]
    assert [request.code for request in server.received(*CHANGES)] == ["11", "09"]


@pytest.mark.parametrize(("code", "check"), [("11", "lend"), ("29", "renew"), ("09", "return")])
def test_a_lost_reply_is_settled_by_the_records(rehearse, server, code, check):
    before = state(server)
    rehearse()
    usual = len(server.received(code))
    server.spoil_next(code, hang_up)
    report = rehearse()
    assert (report.evidence[check], "no usable reply" in report[check]) == ("worked", True)
    assert (len(server.received(code)), state(server)) == (2 * usual, before)


@pytest.mark.parametrize(
    ("method", "code", "staff_should"),
    [
        ("lend", "11", "again tomorrow, check the test item in"),
        ("take_back", "09", "keep it off the shelf"),
        ("place_hold", "15", "again tomorrow, cancel any hold"),
    ],
)
def test_a_change_in_doubt_is_not_repeated(rehearse, server, method, code, staff_should):
    setattr(server.library, method, refuse)
    server.spoil_next(code, hang_up)
    report = rehearse()
    assert (report.status, len(server.received(code))) == (3, 1)
    assert server.received(*CHANGES)[-1].code == code
    assert staff_should in report["put back"]


def test_a_loan_that_takes_effect_afterwards_was_announced(rehearse, server):
    server.delay_next("11", 3600, hang_up=True)
    assert "a loan was sent, and may yet take effect" in rehearse()["put back"]
    server.library.now = lambda: datetime.now() + timedelta(hours=2)
    server.catch_up()
    assert (server.library.copies["B1"].loan.card, len(server.received(*CHANGES))) == (INES, 1)


def test_a_loan_that_shows_only_while_putting_back_is_returned(rehearse, server):
    copy = server.library.copies["B1"]
    server.library.lend = refuse
    server.spoil_next("11", hang_up)
    looks = 1 + len(changes.PAUSES) + 1
    after(server, "17", lambda: setattr(copy, "loan", Loan(INES, datetime.max)), nth=looks + 1)
    assert ("as they were" in rehearse()["put back"], copy.loan) == (True, None)
    assert [request.code for request in server.received(*CHANGES)] == ["11", "09"]


def test_a_server_that_goes_away(rehearse, server):
    after(server, "29", lambda: setattr(server.policy, "online", False))
    report = rehearse()
    assert (report.status, report.evidence["lend"]) == (3, "worked")
    assert "a loan or hold may remain. When the library system answers" in report["put back"]


def test_a_hold_that_nothing_clears(rehearse, server):
    server.library.change_hold = refuse
    after(server, "15", lambda: setattr(server.library, "lend", refuse))
    assert "still has the hold. Now cancel" in rehearse()["put back"]


def test_an_item_from_another_branch(rehearse, server):
    server.library.copies["B1"].home_branch = "ASH"
    assert "cancel any transfer" in rehearse()["put back"]


def test_somebody_who_borrows_the_item_meanwhile_keeps_it(rehearse, server):
    copy, theirs = server.library.copies["B1"], Loan(OSKAR, datetime(2099, 1, 1))
    after(server, "29", lambda: setattr(copy, "loan", theirs))
    assert ("left alone" in rehearse()["put back"], copy.loan) == (True, theirs)
    assert [request.code for request in server.received(*CHANGES)] == ["11", "29"]


def test_somebody_who_reserves_the_item_meanwhile_is_not_overridden(rehearse, server):
    copy = server.library.copies["B1"]
    after(server, "11", lambda: setattr(copy, "held_for", OSKAR))
    assert "somebody else" in rehearse()["rehearsal"]
    assert [request.code for request in server.received(*CHANGES)] == ["11", "09"]


@pytest.mark.parametrize("number", [signal.SIGINT, signal.SIGTERM])
@pytest.mark.parametrize(
    ("code", "rest"), [("11", ["09"]), ("29", ["09"]), ("09", []), ("15", ["15"])]
)
def test_an_interruption_puts_everything_back(rehearse, server, number, code, rest):
    before, handler = state(server), signal.getsignal(number)
    after(server, code, lambda: os.kill(os.getpid(), number))
    report = rehearse()
    codes = [request.code for request in server.received(*CHANGES)]
    assert (report.status, "interrupted" in report["rehearsal"]) == (1, True)
    assert (codes[codes.index(code) + 1 :], state(server)) == (rest, before)
    assert signal.getsignal(number) is handler


@pytest.mark.parametrize(
    ("found", "more", "status", "advice"),
    [
        (Order.OVERTAKEN, KOHA, 1, "Set ils.quirks.answers_in_order = false"),
        (Order.OVERTAKEN, "", 0, "Leave ils.quirks.answers_in_order off"),
        (Order.UNANSWERED, KOHA, 0, "could not be tried"),
        (Order.KEPT, "", 0, "only if the system's maker confirms it"),
    ],
)
def test_the_order_is_compared_with_the_profile(rehearse, monkeypatch, found, more, status, advice):
    monkeypatch.setattr(order, "try_order", lambda *_arguments, **_options: found)
    report = rehearse(more=more)
    assert (report.status, advice in report["in order"]) == (status, True)


@pytest.mark.parametrize(("answer", "status"), [("y\n", 0), ("n\n", 1), ("\n", 1), ("", 2)])
def test_it_asks_first(doctor, server, answer, status):
    options = ("--rehearse", "--patron", INES, "--item", "B1", "--pin-stdin")
    result = doctor(*options, answer=f"{PIN}\n{answer}")
    assert (result.exit_code, bool(server.received())) == (status, status == 0)
    assert ("real changes" in result.stderr, "real changes" in result.stdout) == (True, False)


@pytest.mark.parametrize(
    "options",
    [
        ("--rehearse", "--yes", "--patron", INES),
        ("--rehearse", "--yes", "--item", "B1"),
        ("--rehearse", "--yes", "--patron", INES, "--item", " "),
        ("--patron", INES, "--item", "B1"),
        ("--yes",),
    ],
)
def test_wrong_usage(doctor, server, options):
    assert (doctor(*options).exit_code, server.received()) == (2, [])


@pytest.mark.parametrize("protocol", ["2.00", "3.00"])
@pytest.mark.parametrize("form", [(), ("--json",)])
@pytest.mark.parametrize("refusing", [None, "lend", "renew", "take_back", "change_hold"])
def test_the_report_holds_no_patron_data(doctor, server, protocol, form, refusing):
    account, copy = server.library.accounts[INES], server.library.copies["B1"]
    account.pin, account.email = "p7391q", "ines@example.org"
    words = f"{account.name} ({INES}), of 9 Larch Row"
    copy.desk_note = copy.print_line = words

    def refuse_by_name(*_arguments, **_options):
        raise Refused(words)

    server.policy.protocol = protocol
    if refusing:
        setattr(server.library, refusing, refuse_by_name)
    options = ("--rehearse", "--yes", "--patron", INES, "--item", "B1", "--pin-stdin", *form)
    result = doctor(*options, more=KOHA + STAFF, answer=account.pin)
    assert "put back" in result.stdout
    private = (INES, account.pin, "Ines", "Varga", "Larch", "example.org", "staffpw", "secret")
    reading = (copy.title, "Clay and Kiln", "MINE")
    assert [text for text in (*private, *reading) if text in result.stdout + result.stderr] == []
