"""Replies in the shape that Koha and others send them, and what the patron then sees."""

import re
from decimal import ROUND_HALF_UP, Decimal

import pytest

from drivers.simulators import TerminalSimulator
from kiosk.config import SettingsError, load_settings
from kiosk.config.sip.refusals import MEANINGS
from kiosk.receipts.contents import contents_of
from kiosk.ui.account_state import patron_cards
from kiosk.ui.screen_state import row_state, screen_state
from kiosk.wording import Formats
from kiosk.wording.titles import plain_title
from tests.kiosk.circulation.account.test_paying import PayingKiosk
from tests.support.scripted import DATE, ScriptedServer, status
from tests.support.stepped_kiosk import SteppedKiosk, settings_for
from tests.test_docs import ROOT, code_blocks

GREETING = "AFGreetings from Koha. "


def account(fields="", flags="", holds=0, loans=0, fees=0):
    counts = f"{holds:04}0000{loans:04}{fees:04}00000000"
    return f"64{flags:14}001{DATE}{counts}AA2001|AEMira Oak|BLY|CQY|CC5|{fields}|"


class Visitor:
    """A kiosk on a scripted Koha, with the words that its screen would show."""

    def __init__(self, koha, folder):
        self.koha, self._folder, self.kiosk = koha, folder, None

    def arrive(self, task="borrow", card="2001", kind=SteppedKiosk, ils=None, **sections):
        usual = {"library": {"currency": "EUR"}, "account": {"manage_holds": True}}
        ils = {"profile": "koha", **(ils or {})}
        settings = settings_for(self.koha, self._folder, ils, **usual | sections)
        self.kiosk = kiosk = kind(settings)
        self.formats = Formats.of(settings, kiosk.clock.now)
        kiosk.press(task)
        kiosk.scan(card)
        if settings.patrons.pin:
            kiosk.enter("1234")
        return kiosk

    @property
    def screen(self):
        return screen_state(self.kiosk.view, self.formats)

    @property
    def row(self):
        return row_state(self.kiosk.view.rows[0], self.formats, speaks_private=True)

    @property
    def cards(self):
        return patron_cards(self.kiosk.view, self.formats)

    def borrow(self, fields, **settings):
        self.koha.answer("11", f"120NUN{DATE}AB3001|AJThe Salt Orchard /|{fields}|")
        self.arrive(**settings).scan("3001")
        return self.row

    def renew(self, *replies):
        self.koha.usual["63"] = account("AU3001", loans=1)
        self.koha.answer("29", *replies)
        self.arrive("account").press("renew", "3001")
        return self.row


@pytest.fixture
def koha(server):
    with ScriptedServer() as scripted:
        scripted.policy, server.policy.protocol = server.policy, "2.00"
        scripted.usual |= {
            "63": account(GREETING),
            "17": f"18040001{DATE}AB3001|AJThe Salt Orchard /|AQELM|AH20270101    235900|",
            "35": f"36Y{DATE}",
        }
        yield scripted


@pytest.fixture
def visitor(koha, tmp_path):
    visitor = Visitor(koha, tmp_path / "data")
    yield visitor
    visitor.kiosk.close()


def test_outstanding_holds_are_no_fees(visitor):
    row = visitor.renew(f"300NUN{DATE}AB3001|AFItem unavailable due to outstanding holds|")
    assert row["status"].endswith("Someone else is waiting for it. Please bring it back.")
    assert (row["title"], row["message"]) == ("The Salt Orchard", "")


@pytest.mark.parametrize(
    "said", ["No such outstanding hold.", "Error with transaction drop_hold: "]
)
def test_a_hold_that_koha_cannot_alter_gets_general_advice(visitor, koha, said):
    koha.usual |= {"63": account("AS3001", holds=1), "15": f"160N{DATE}AF{said}|"}
    kiosk = visitor.arrive("account")
    kiosk.press("holds")
    assert kiosk.view.page.actions == {"place", "cancel"}
    kiosk.press("cancel_hold", "3001")
    kiosk.press("submit")
    sheet = visitor.screen["sheet"]
    assert sheet["alert"] == "This hold cannot be altered here. Please ask staff."
    assert (sheet["alert_detail"], sheet["subheading"]) == ("", "The Salt Orchard")


@pytest.fixture
def payments():
    with TerminalSimulator("EUR", automatic=True) as terminal:
        devices = {"payments": {"enabled": True}, "terminal": {"port": terminal.port}}
        yield {"kind": PayingKiosk, **devices}


@pytest.mark.parametrize(
    ("flags", "fields", "advice", "may_pay"),
    [
        ("YYYY", "BV0.5|AF -- Patron owes 0.50", "There is a block on your card.", False),
        ("YYYY      YY", "BV9|AF -- Patron owes 9.00", "There are fees to pay first.", True),
        ("YYYY      YY", "BV9|AFPATRON EXPIRED", "Your card has expired.", False),
        ("YYYYY", "AF -- Borrower has no valid address.", "We need your current address.", False),
    ],
)
def test_a_block_is_named_and_paying_is_offered_only_if_it_helps(
    visitor, koha, payments, flags, fields, advice, may_pay
):
    koha.usual["63"] = account(fields, flags)
    visitor.arrive(**payments)
    screen = visitor.screen
    assert screen["block"].startswith(advice)
    assert (screen["mayPay"], screen["patronMessage"]) == (may_pay, "")


@pytest.mark.parametrize(
    ("said", "notice"),
    [
        ("Borrower's card reported lost.", "lost_card"),
        ("Carte perdue", "pin_not_checked"),
        ("Borrower has no valid address.", None),
    ],
)
def test_without_pins_a_card_that_may_be_lost_opens_no_account(visitor, koha, said, notice):
    koha.usual["63"] = account(f"AF{said}", "YYYYY")
    view = visitor.arrive(patrons={"pin": False}).view
    assert (view.notice, view.patron is None) == (notice, notice is not None)


def test_a_fee_is_in_the_librarys_currency(visitor):
    assert visitor.borrow("BV2.50|BHUSD|BT06")["status"].startswith("This costs €2.50.")


@pytest.mark.parametrize(
    ("system", "fields", "status"),
    [
        ("koha", "AQELM|BGELM", "Ready to collect."),
        ("koha", "AQELM|APASH", "Ready to collect at ASH."),
        ("evergreen", "AQELM|APELM", "Ready to collect."),
        ("evergreen", "AQELM|APELM|CTASH", "Ready to collect at ASH."),
    ],
)
def test_a_ready_hold_names_no_place_that_is_not_known(visitor, koha, system, fields, status):
    on_the_shelf = f"18080001{DATE}AB3001|AJThe Salt Orchard /|{fields}|CF1|"
    koha.usual |= {"63": account("AS3001", holds=1), "17": on_the_shelf}
    visitor.arrive("account", ils={"profile": system}).press("holds")
    assert [(card.title, card.status) for card in visitor.cards] == [("The Salt Orchard", status)]


@pytest.mark.parametrize(("system", "card"), [("koha", b"2001"), ("generic", b"MIRA")])
def test_later_requests_use_the_card_number_that_koha_gave(visitor, koha, system, card):
    visitor.borrow("", card="MIRA", ils={"profile": system})
    assert re.search(rb"\|AA(\w+)", koha.last("11"))[1] == card
    assert visitor.kiosk.view.patron is not None


@pytest.mark.parametrize(
    ("ils", "in_status", "place"),
    [({"location": "ASH"}, "ANOAK|", b"ASH"), ({}, "ANOAK|", b"OAK"), ({}, "", b"HQ")],
)
def test_a_hold_is_collected_at_the_kiosks_own_branch(visitor, koha, ils, in_status, place):
    koha.usual |= {"99": status() + in_status, "15": f"161N{DATE}AB3001|"}
    visitor.borrow("AFItem checked out to another patron", ils=ils)
    visitor.kiosk.press("reserve", "3001")
    visitor.kiosk.press("submit")
    assert b"BS%s|" % place in koha.last("15")


@pytest.mark.parametrize(
    ("said", "offered"),
    [
        ("Issue failed : WTHDRAWN", False),
        ("Issue failed : RESTRICTED", False),
        ("#This item is barred - please ask at the desk.", False),
        ("Nicht möglich", False),
        ("Item is on hold shelf for another patron.", True),
        ("#This item is on request.", True),
    ],
)
def test_a_hold_is_offered_only_where_it_would_help(visitor, said, offered):
    row = visitor.borrow(f"AF{said}")
    assert (row["reservable"], row["blocked"]) == (offered, False)
    visitor.kiosk.press("reserve", "3001")
    assert (visitor.kiosk.view.sheet is not None) is offered


@pytest.mark.parametrize(("loans", "offered"), [(0, False), (1, True)])
def test_another_try_is_offered_only_once_the_account_has_changed(visitor, koha, loans, offered):
    assert visitor.borrow("AFIssue failed : TOO_MANY")["blocked"]
    koha.usual["63"] = account(loans=loans)
    visitor.kiosk.press("account")
    visitor.kiosk.press("borrow")
    assert visitor.screen["mayTryAgain"] is offered


@pytest.mark.parametrize("rounds_its_list", [True, False])
@pytest.mark.parametrize(("owed", "paid"), [("2.625", "2.62"), ("2.639", "2.63")])
def test_a_fraction_of_a_cent_is_neither_paid_nor_shown(
    visitor, koha, payments, owed, paid, rounds_its_list
):
    def owing(amount):
        rounded = amount.quantize(Decimal("0.01"), ROUND_HALF_UP)
        listed = rounded if rounds_its_list else amount
        return account(f"BHUSD|BV{amount}|AVFine {listed}|AFPatron owes {rounded}", fees=1)

    def credited(_sequence):
        koha.usual["63"] = owing(Decimal(owed) - Decimal(paid))
        return f"38Y{DATE}AA2001|"

    koha.usual |= {"63": owing(Decimal(owed)), "37": credited}
    kiosk = visitor.arrive("account", **payments)
    kiosk.press("fees")
    assert (visitor.screen["owed"], visitor.screen["toPay"]) == (f"€{paid}", f"€{paid}")
    assert visitor.cards[0].title.startswith(f"€{paid}")
    kiosk.press("pay")
    kiosk.press("pay", "card")
    assert kiosk.view.sheet.settlement.ending == "paid"
    assert f"EURBV{paid}|" in koha.last("37").decode()
    kiosk.press("cancel")
    screen = visitor.screen
    assert (screen["balance"], screen["toPay"], screen["patronMessage"]) == (
        "No fees to pay",
        "",
        "",
    )
    assert visitor.cards == ()


@pytest.mark.parametrize(
    ("balance", "shown"),
    [("1.005", ["€1.00"]), ("1.01", ["€0.01", "€1.00"]), ("1.014", ["€0.01", "€1.00"])],
)
def test_a_cent_is_listed_only_if_it_is_owed(visitor, koha, balance, shown):
    koha.usual["63"] = account(f"BV{balance}|AVFine 0.01|AVFine 1.00", fees=2)
    visitor.arrive("account").press("fees")
    assert [card.title.split()[0] for card in visitor.cards] == shown


@pytest.mark.parametrize(("due", "late"), [("20270220", True), ("20270301", False)])
def test_a_renewal_to_a_past_date_is_still_overdue(visitor, due, late):
    row = visitor.renew(f"301YNN{DATE}AB3001|AH{due}    235900|")
    assert row["status"].startswith("Renewed. Due ")
    assert ("still overdue" in row["status"]) is late
    assert row["tone"] == visitor.kiosk.view.sound[1] == ("attention" if late else "good")
    visitor.kiosk.press("finish")
    visitor.kiosk.press("print_receipt")
    (printed,) = contents_of(*visitor.kiosk.printer.receipts, visitor.formats)["renewed"]
    assert (printed["title"], "still overdue" in printed["problem"]) == ("The Salt Orchard", late)


def test_a_rental_that_koha_will_not_renew_asks_for_its_fee_once(visitor, koha):
    refused = f"300NUN{DATE}AB3001|BV2.50|BHUSD|BT06|"
    assert visitor.renew(refused, refused)["tone"] == "question"
    visitor.kiosk.press("accept_fee", "3001")
    row = visitor.row
    assert row["status"].endswith("This cannot be renewed here. Please ask staff.")
    assert (row["tone"], row["renewable"], koha.codes.count("29")) == ("refused", False, 2)


@pytest.mark.parametrize("shown", [True, False])
def test_the_servers_words_are_shown_once_or_turned_off(visitor, koha, shown):
    koha.usual |= {"63": account(f"{GREETING} -- See Ann -- See Ann"), "15": f"160N{DATE}AFNein|"}
    said = "Item is on hold. Try Ash Road."
    row = visitor.borrow(f"AF{said}", screen={"server_messages": shown})
    on_the_account = visitor.screen["patronMessage"]
    visitor.kiosk.press("reserve", "3001")
    visitor.kiosk.press("submit")
    words = on_the_account, row["message"], visitor.screen["sheet"]["alert_detail"]
    assert words == (("See Ann", said, "Nein") if shown else ("", "", ""))
    assert ("Ash Road" in row["spoken"]) is shown


@pytest.mark.parametrize(
    ("said", "advice", "message"),
    [
        ("Vorgemerkt bis 3. Mai", "Reserved for someone else.", ""),
        ("Beim Buchbinder", "This cannot be borrowed here.", "Beim Buchbinder"),
        ("Invalid Item", "For use in the library only.", ""),
    ],
)
def test_a_library_can_add_rows(visitor, said, advice, message):
    own = {"Vorgemerkt*": "Reserved", "beim Buchbinder.": "item", "Invalid Item": "not for loan"}
    row = visitor.borrow(f"AF{said}", ils={"refusals": own})
    assert (advice in row["status"], row["message"]) == (True, message)


def test_the_manual_has_every_meaning_and_examples_that_load(tmp_path):
    path = tmp_path / "kiosk.toml"
    examples = "".join(code_blocks("it/refusals.md", "toml"))
    path.write_text(f'[ils]\nhost = "localhost"\nport = 6001\n{examples}')
    rows = load_settings(path).client_settings().profile.own_refusals
    assert [row.reason for row in rows] == ["reserved", "card_expired", "item_blocked"]
    page = (ROOT / "docs/it/refusals.md").read_text(encoding="utf-8")
    assert [meaning for meaning in MEANINGS if f"`{meaning}`" not in page] == []


@pytest.mark.parametrize(
    ("lines", "fix"),
    [
        ('[ils.refusals]\n"Gesperrt" = "bloked"', 'Change it to "blocked"'),
        ('[ils.refusals]\n"Gesperrt" = "xyz"', "Use one of patron, item, unknown_item"),
        ('[ils.refusals]\nblocked = "Gesperrt"', 'Write "Gesperrt" = "blocked"'),
        ('[ils.refusals]\n"*" = "blocked"', "has no words to match"),
        ('[ils.refusals]\nKonto.gesperrt = "blocked"', "Put both sides in double quotes"),
        ('[ils.refusals]\n"Nein" = "item"\n"Nein." = "patron"', "is given two meanings"),
        ('[[ils.refusals]]\nmessage = "Gesperrt"', "write [ils.refusals] on a line"),
        ('[refusals]\n"Gesperrt" = "blocked"', "Move it to [ils]"),
    ],
)
def test_a_mistaken_row_is_named_with_its_fix(tmp_path, lines, fix):
    path = tmp_path / "kiosk.toml"
    path.write_text(f'[ils]\nhost = "localhost"\nport = 6001\n{lines}\n')
    with pytest.raises(SettingsError, match=re.escape(fix)):
        load_settings(path)


@pytest.mark.parametrize(
    ("title", "plain"),
    [
        ("The Salt Orchard /", "The Salt Orchard"),
        ("Tides : a history ;", "Tides : a history"),
        ("Winter Bees.", "Winter Bees"),
        ("Winter Bees. /", "Winter Bees"),
        ("Monsters, Inc. :", "Monsters, Inc."),
        ("Made in the U.S.A.", "Made in the U.S.A."),
        ("And then...", "And then..."),
        ("Why?", "Why?"),
        (";", ";"),
    ],
)
def test_a_title_loses_only_the_catalogues_punctuation(title, plain):
    assert plain_title(title) == plain
