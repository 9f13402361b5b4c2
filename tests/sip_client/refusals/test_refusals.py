"""What each system's messages mean. The expected reasons are model-labelled."""

from dataclasses import replace
from decimal import Decimal

import pytest

from sip_client import PROFILES, Money, PatronFlag, Reason, Refusal
from sip_client.refusals.table import comparable
from sip_client.versions.reasons import asks_for_fee, block_reason, refusal_reason
from tests.support.scripted import DATE

KOHA = PROFILES["koha"]
EVERYWHERE = {
    "reserved": [
        "Item unavailable due to outstanding holds",
        "Item is booked for another borrower",
        "Issue failed : BOOKED_TO_ANOTHER",
        "#This item is on request - please hand it in at the desk.",
        "Lost Cards: A Novel (Barcode: 31) cannot be checked out to user Oak, Mira because it has"
        " been requested by another patron",
        "Item is on hold for another patron",
        "Cannot renew: item has holds.",
        "Sorry, this book is reserved for someone else. Please see staff.",
    ],
    "item_blocked": [
        "Issue failed : WTHDRAWN",
        "Issue failed : RESTRICTED",
        "Item cannot be issued: ITEM_LOST",
        "#This item is barred - please ask at the desk.",
        "Debt (Book) (Barcode: 31) has the item status Missing and cannot be checked out",
        "Item is blocked.",
    ],
    "loan_limit": [
        "#Max Limit Reached - please return some items.",
        "Issue failed : TOO_MANY",
        "Patron has reached maximum limit of 5 items for loan type",
        "You have too many items checked out.",
        "Checkout limit reached",
        "Maximum number of loans exceeded",
    ],
    "renewal_limit": [
        "NO_MORE_RENEWALS",
        "loan at maximum renewal number",
        "Renewal limit reached.",
        "Maximum renewals reached",
        "Too many renewals",
    ],
    "too_early": ["too_soon", "It is too early to renew this item."],
    "recalled": ["items cannot be renewed when there is an active recall request", "Item recalled"],
    "on_loan_to_other": [
        "Item already checked out to another patron.  Please return item for check-in.",
        "This item is on loan to someone else",
    ],
    "not_on_loan": ["Item not checked out to Ann Debt", "Item is not currently on loan."],
    "not_for_loan": ["Item is not loanable", "Reference only", "This item does not circulate."],
    "age_restricted": ["Item cannot be issued: AGE_RESTRICTION", "Item is age restricted"],
    "unknown_item": [
        "Cannot locate item record. Please see a staff member for assistance.",
        "Invalid Item Barcode: '31'",
        "No item with barcode 31 exists",
        "Item not found",
    ],
    "fees_owed": ["Outstanding Fines block issue", "Patron has fines - You owe €12.00."],
    "overdue_items": ["Issue failed : USERBLOCKEDOVERDUE", "You have too many overdue items"],
    "card_expired": ["Patron expired on 01/02/2021", "Patron blocked: card has expired"],
    "no_address": ["Issue failed : GNA"],
    "blocked": [
        "There are unresolved issues with your account.  Please see a staff member for assistance.",
        "Issue failed : DEBT_GUARANTEES",
        "Your account is suspended",
    ],
    "other": [
        "No such outstanding hold.",
        "Error with transaction drop_hold: ",
        "Issue failed : SOMETHING_NEW",
        "Invalid patron password.",
        "Patron is not allowed to check out the selected item",
        "Item is already checked out",
        "Item was reserved for you.",
        "This item cannot be reserved",
        "Item is not on hold",
        "Your hold has expired",
        "Session expired",
        "Too many holds",
        "You have no outstanding fines",
        "The slot is blocked",
        "Status: overdue",
        "Ask at the reference desk about fines",
        "",
    ],
}


@pytest.mark.parametrize(
    ("message", "reason"), [(m, reason) for reason, all_ in EVERYWHERE.items() for m in all_]
)
def test_a_whole_message_means_the_same_in_every_profile(message, reason):
    meant = {name: refusal_reason([message], profile=p) for name, p in PROFILES.items()}
    assert meant == dict.fromkeys(PROFILES, reason)


@pytest.mark.parametrize(
    ("system", "message", "reason"),
    [
        ("koha", "too_many", "renewal_limit"),
        ("koha", "overdue", "overdue_items"),
        ("koha", "restriction", "blocked"),
        ("koha", "Renewals not allowed.", "blocked"),
        ("evergreen", "Renewals not allowed.", "blocked"),
    ],
)
def test_an_ambiguous_message_needs_its_profile(system, message, reason):
    assert refusal_reason([message], profile=PROFILES[system]) == reason
    assert refusal_reason([message]) == "other"


@pytest.mark.parametrize("profile", PROFILES.values(), ids=PROFILES)
def test_no_row_is_hidden_by_another(profile):
    for row in profile.refusals:
        assert refusal_reason([row.message.replace("*", "x")], profile=profile) == row.reason, row


@pytest.mark.parametrize(
    ("pattern", "text", "matches"),
    [
        ("Konto gesperrt", "#KONTO  gesperrt.", True),
        ("Konto gesperrt", "Konto gesperrt gewesen", False),
        ("a*a", "a", False),
        ("*bis * gesperrt", "Sie sind bis Mai gesperrt!", True),
        ("Gebühr (1+1)?", "Gebu\u0308hr (1+1)?", True),
    ],
)
def test_a_star_is_the_only_wildcard(pattern, text, matches):
    assert Refusal(pattern, Reason.BLOCKED).matches(comparable(text)) is matches


def test_a_row_says_what_it_is_about():
    reasons = Reason.FEES_OWED, Reason.RESERVED, Reason.OTHER
    assert [Refusal("x", reason).about for reason in reasons] == ["patron", "item", None]


def test_a_librarys_rows_come_before_the_table_and_the_error_code():
    own = Refusal("Invalid Item", Reason.NOT_FOR_LOAN), Refusal("Vorgemerkt", Reason.RESERVED)
    profile = replace(KOHA, own_refusals=own)
    assert refusal_reason(["Invalid Item"], ["201"], profile=profile) == "not_for_loan"
    messages = ["Outstanding Fines block issue", "Issue failed : Vorgemerkt"]
    assert refusal_reason(messages, profile=profile) == "reserved"


def test_the_functions_still_need_no_profile():
    assert block_reason(frozenset(PatronFlag), iter(["Your card has expired"])) == "card_expired"
    assert block_reason(frozenset({PatronFlag.CARD_LOST}), []) == "card_lost"
    assert asks_for_fee(iter(["You owe 2.50. A rental fee applies."]), [])
    assert not asks_for_fee(["Item is on hold. A rental fee applies."], [])


def look_up(scripted, connect, flags, fields, profile=KOHA):
    scripted.answer("63", f"64{flags:14}001{DATE}{'0000' * 6}AAC1|BLY|{fields}|")
    return connect(scripted, profile=profile).patron("C1")


@pytest.mark.parametrize("system", ["koha", "generic"])
@pytest.mark.parametrize(
    ("flags", "money", "said", "block", "remarks"),
    [
        ("YYYY", "BV0.5|CC5|", " -- Patron owes 0.50", "blocked", ()),
        ("YYYY", "BV0.5|", " -- Patron owes 0.50", "blocked", ()),
        ("YYYY", "BV1|CC5|", " -- Unpaid fines -- Unpaid fines", "blocked", ("Unpaid fines",)),
        ("YYYY", "", " -- Lost card fee disputed", "blocked", ("Lost card fee disputed",)),
        ("YYYY      YY", "BV12.5|CC5|", " -- Patron owes 12.50", "fees_owed", ()),
        ("YYYY", "BV12.5|CC5|", "", "fees_owed", ()),
        ("YYYY      YY", "BV12.5|CC5|", "PATRON EXPIRED -- Patron owes 12.50", "card_expired", ()),
        ("YYYY", "", "Hello Your account has expired as of 01/02/2021", "card_expired", ("Hello",)),
        ("YYYYY", "", " -- Borrower has no valid address.", "no_address", ()),
        ("YYYYY", "", " -- Borrower's card reported lost.", "card_lost", ()),
        ("Y     Y", "", " -- Patron has overdues", "overdue_items", ()),
        ("", "BV4.2|CC5|", "Closed Monday -- Patron owes 4.20", None, ("Closed Monday",)),
        ("", "", " -- Patron has credit of 2.50", None, ()),
    ],
)
def test_kohas_blocks(scripted, connect, system, flags, money, said, block, remarks):
    fields = f"{money}AFGreetings from Koha. {said}"
    patron = look_up(scripted, connect, flags, fields, PROFILES[system])
    assert (patron.block, patron.remarks, patron.perhaps_lost) == (block, remarks, False)
    assert patron.messages == (f"Greetings from Koha. {said}".strip(),)


def test_kohas_lost_flag_alone_proves_nothing(scripted, connect):
    patron = look_up(scripted, connect, "YYYYY", "AFAdresse inconnue")
    assert (patron.block, patron.perhaps_lost) == ("blocked", True)


@pytest.mark.parametrize(
    ("reply", "remarks"),
    [
        ("120NUN{}AFCannot locate item record. Please see a staff member for assistance.", ()),
        ("120NUN{}AFItem is on hold. Try Ash Road.", ("Item is on hold. Try Ash Road.",)),
        ("120NUN{}AFNicht möglich|AFNicht möglich", ("Nicht möglich",)),
        ("120NUN{}AFLoan limit of 20 reached", ("Loan limit of 20 reached",)),
        ("121YNY{}AFItem already checked out to you: renewing item.", ()),
        ("121NNY{}AFItem is on hold.", ("Item is on hold.",)),
    ],
)
def test_remarks_are_what_the_reason_does_not_say(scripted, connect, reply, remarks):
    scripted.answer("11", reply.format(f"{DATE}ABB1|") + "|")
    assert connect(scripted).checkout("C1", "B1").remarks == remarks


def test_no_fee_is_asked_for_an_item_that_cannot_be_lent(scripted, connect):
    scripted.answer("11", f"120NUN{DATE}ABB1|BV2.50|AFIssue failed : WTHDRAWN|")
    assert not connect(scripted, profile=KOHA).checkout("C1", "B1").fee_consent_needed


@pytest.mark.parametrize(
    ("profile", "named", "of_a_fee", "of_an_account"),
    [
        (replace(KOHA, currency="EUR"), "USD", "EUR", "EUR"),
        (replace(KOHA, currency="EUR"), "GBP", "GBP", "GBP"),
        (KOHA, "USD", None, "USD"),
        (replace(PROFILES["generic"], currency="EUR"), "USD", "USD", "USD"),
    ],
)
def test_only_kohas_dollars_are_doubted(scripted, connect, profile, named, of_a_fee, of_an_account):
    scripted.answer("11", f"120NUN{DATE}ABB1|BV2.50|BH{named}|BT06|")
    loan = connect(scripted, profile=profile).checkout("C1", "B1")
    assert (loan.fee, loan.reply.get("BH")) == (Money(Decimal("2.50"), of_a_fee), named)
    patron = look_up(scripted, connect, "", f"BH{named}|BV1.00", profile)
    assert patron.currency == patron.balance.currency == of_an_account
