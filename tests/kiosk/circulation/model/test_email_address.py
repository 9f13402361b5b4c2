import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

from kiosk.circulation.model.email_address import masked_address, usable_address

MIRA = "mira@example.org"


@pytest.mark.parametrize(
    "field",
    [
        MIRA,
        " \xa0mira@EXAMPLE.org\r\n",
        "mira@example.org, jon@example.org",
        "mira@example.org;jon@example.org;",
        "mira@example.org\njon@example.org",
        "mira@example.org jon@example.org",
        "mira@example.org, Jon <jon@example.org>",
        "broken@, mira@example.org",
        "<mira@example.org>",
        "Mira Oakhollow <mira@example.org>",
        "Oakhollow, Mira <mira@example.org>; Jon <jon@example.org>",
        '"jon@example.org, <jon@example.org>" <mira@example.org>',
        "jon@example.org <mira@example.org>",
        "mira@example.org (not jon@example.org)",
        "MAILTO:mira@example.org",
    ],
)
def test_the_address_is_found(field):
    assert usable_address(field) == MIRA


@pytest.mark.parametrize(
    "field",
    [
        *(None, "", " ", "none", "@", "mira@", "@example.org", "mira@example", "mira@example."),
        *("mira oak@example.org", "mira,oak@example.org", "mira\noak@example.org"),
        *("mira@example .org", "mira@example,org", "mira(x)oak@example.org", "a@b@example.org"),
        *("mira..oak@example.org", "mira@-example.org", "mira@192.0.2.1", "mira@[192.0.2.1]"),
        *("mirä@example.org", "mira\0@example.org", "mira@exam\u202eple.org", '"a b"@example.org'),
        *("jon%elsewhere.example@example.org", "=?utf-8?q?jon?=@example.org"),
        "mira@example.org\r\nBcc: jon@example.org",
        pytest.param("m" * 65 + "@example.org", id="long mailbox"),
        pytest.param("<" * 100_000, id="long field"),
    ],
)
def test_nothing_is_guessed(field):
    assert usable_address(field) is None


@pytest.mark.parametrize(
    ("field", "address", "masked"),
    [
        ("Mira.O'Hara+lib@example.org", "Mira.O'Hara+lib@example.org", "M***@e***.org"),
        ("m@mail.oakhollow.example", "m@mail.oakhollow.example", "***@m***.example"),
        ("mira@Bücher.example", "mira@xn--bcher-kva.example", "m***@b***.example"),
        ("mira@straße.example", "mira@xn--strae-oqa.example", "m***@s***.example"),
        ("mira@пример.испытание", "mira@xn--e1afmkfd.xn--80akhbyknj4f", "m***@п***.испытание"),
    ],
)
def test_as_sent_and_as_shown(field, address, masked):
    assert usable_address(field) == address
    assert masked_address(address) == masked


@given(st.lists(st.sampled_from([MIRA, *'<>",;@. \r\n()']) | st.text(max_size=2)).map("".join))
def test_whatever_is_found_is_one_plain_address(field):
    if address := usable_address(field):
        assert re.fullmatch(r"[^\s<>,;\"()@]+@[a-z0-9.-]+", address)
        assert usable_address(address) == address
