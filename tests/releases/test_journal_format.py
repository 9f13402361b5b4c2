"""A journal outlives the release that wrote it, so the words that it stores may only grow."""

import pytest

from kiosk.circulation.model.payment import Means
from kiosk.journal.audit import Deed
from kiosk.journal.entry import Kind, Outcome, Problem, Stage
from kiosk.journal.payment import PaymentOutcome, PaymentProblem, PaymentStage
from sip_client import Reason

STORED = {
    Kind: "checkout checkin renew place_hold change_hold cancel_hold",
    Stage: "queued sent done attention",
    Outcome: "accepted refused dismissed not_done",
    Problem: """refused on_loan_to_other unknown keeps_failing earlier_due_date
        needs_routing security_unchanged undone perhaps_undone left_behind routing_unknown
        fee_not_accepted may_end_a_loan contradicted not_rechecked""",
    Means: "card cash deposit",
    PaymentStage: "charging taken crediting capturing reversing done attention",
    PaymentOutcome: "paid declined cancelled not_taken refused reversed dismissed",
    PaymentProblem: """charge_unknown reversal_unknown not_credited credit_unknown
        contradicted restored not_captured lapsed other_amount""",
    Deed: """add_staff remove_staff sign_in wrong_pin override override_block retry force
        dismiss take_cash dismiss_payment confirm_backlog forward export reprint
        secure_tag unsecure_tag look_up block_card unblock_card import_block_list
        force_offline allow_online close_kiosk open_kiosk test exit accept_fee backup restore
        capture_payment release_payment""",
    Reason: "loan_limit overdue_items fees_owed card_expired card_lost blocked",
}


@pytest.mark.parametrize("vocabulary", STORED)
def test_every_word_that_was_ever_stored_can_be_read(vocabulary):
    assert set(STORED[vocabulary].split()) <= set(vocabulary)
