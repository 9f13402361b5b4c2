import pytest

from kiosk.circulation.model.privacy import first_name, for_patrons, masked_card, masking_cards


@pytest.mark.parametrize(
    ("card", "masked"), [("29001000123456", "****3456"), ("P1001", "****01"), ("7", "****")]
)
def test_a_card_never_shows_more_than_half(card, masked):
    assert masked_card(card) == masked


@pytest.mark.parametrize(
    ("text", "masked"),
    [
        ("P1001", "****01"),
        ("İ p1001, #P1001x", "İ ****01, #****01x"),
        ("P1001-B and P1001", "****1-B and ****01"),
        ("P10012 and 3P1001", "P10012 and 3P1001"),
    ],
)
def test_a_card_is_masked_unless_it_is_part_of_a_longer_number(text, masked):
    assert masking_cards(text, ["", "P1001", "P1001-B"]) == masked


@pytest.mark.parametrize(
    ("name", "expected"),
    [("Ines Varga", "Ines"), ("Varga, Ines M.", "Ines"), (", ", None), (None, None)],
)
def test_first_names(name, expected):
    assert first_name(name) == expected


@pytest.mark.parametrize(
    ("message", "shown"),
    [
        ("Please bring it to the desk.", "Please bring it to the desk."),
        ("Write to help_desk@example.org", "Write to help_desk@example.org"),
        ("Not available (COPY_IN_TRANSIT)", "Not available"),
        ("Issue failed : NO_MORE_RENEWALS", None),
        ("Issue failed : DEBARRED", None),
        ("too_many", None),
        ("Item checked out to another patron", "Item checked out to another patron"),
        ("Item is checked out to Jon Smith (C200002)", None),
        ("On hold for patron 29001000654321", None),
        ("java.lang.NullPointerException", None),
        ("SIP2 handler gave up", None),
        ("Greetings from Koha. ", None),
        ("Greetings from Koha.  -- Patron owes 12.50", "Patron owes 12.50"),
    ],
)
def test_messages_for_patrons(message, shown):
    assert for_patrons([message]) == ((shown,) if shown else ())


@pytest.mark.parametrize(
    ("message", "code"),
    [
        ("on_reserve", "on_reserve"),
        ("COPY_IN_TRANSIT. ", "COPY_IN_TRANSIT"),
        ("Issue failed : NOT_FOR_LOAN", "NOT_FOR_LOAN"),
        ("Issue failed : DEBARRED", "DEBARRED"),
        ("java.lang.NullPointerException", "NullPointerException"),
        ("Welcome back mira_oak", None),
        ("Welcome back MIRA_OAK", None),
        ("Mira Oak (MIRA_OAK)", None),
        ("Login failed : MIRA", None),
        ("Hello, TrialAndError", None),
    ],
)
def test_a_code_is_logged_only_where_it_cannot_be_a_user_name(caplog, message, code):
    caplog.set_level("INFO")
    for_patrons([message])
    assert caplog.messages == ([f"The library system gave the code {code}"] if code else [])
