"""Elm Street Library. Every title and person here is invented."""

from collections.abc import Callable
from dataclasses import dataclass
from datetime import datetime, timedelta
from decimal import Decimal

from sip_client.simulator import Account, Copy, Fee, Library, Loan

PIN = "1234"
CARD_PATTERN, ITEM_PATTERN = "29[0-9]{8}", "39[0-9]{8}"
BRANCHES = {"ELM": "Elm Street", "ASH": "Ash Road Library"}
ISBN = "9791000000015"
UNCATALOGUED = "3900199999"

MIRA, TOBIN, EDDA, JUN, SAMIRA = (f"290010{number}" for number in (4471, 5182, 6093, 7704, 8315))
STAFF_NAME, STAFF_CARD = "Noor Whitlock", "2900199001"

_PLAIN_TITLES = (
    "The Lantern Keeper’s Year",
    "A Field Guide to Puddles",
    "Los días del azafrán",
    "Nine Ways to Mend a Sail",
    "Bread for Beginners",
    "The Quiet Engine",
    "Café Überall",
    "Letters from the Salt Marsh",
    "How Bridges Stand",
    "Moth Season",
    "An Orchard in Winter",
    "The Last Tram Home",
)
_JUNS_TITLES = (
    "Tide Tables for Dreamers",
    "The Clockmaker’s Niece",
    "Small Gardens, Tall Tales",
    "Notes on Fog",
    "The Violet Ledger",
    "Walking the Old Canal",
    "Forty Soups",
    "A Short History of Buttons",
    "Where the Swifts Sleep",
    "The Paper Lighthouse",
)
LONG_TITLE = (
    "A True and Particular Account of the Remarkable Voyage of the Barge Perseverance from the "
    "Upper Locks to the Sea, with Observations on Eels, Weather and the Character of Lock-Keepers"
)


@dataclass(frozen=True)
class Exhibit:
    """A card or an item on the side panel, with a note of the case that it demonstrates."""

    barcode: str
    name: str
    note: str
    parts: int = 1
    """How many tags it has."""


class Catalogue:
    """The demo's patrons, items and loans, for the simulated server and for the side panel."""

    def __init__(self, now: Callable[[], datetime] = datetime.now) -> None:
        self.cards: list[Exhibit] = []
        self.items: list[Exhibit] = []
        self.library = Library([], [], now)
        self._add_patrons()
        self._add_shelves()
        self._add_loans()
        self.items.append(Exhibit(UNCATALOGUED, "A new book", "Not catalogued yet", parts=0))

    def barcode_of(self, title: str) -> str:
        return next(item.barcode for item in self.items if item.name.startswith(title))

    def _add_patrons(self) -> None:
        late, lost = Fee("Late return", Decimal("1.20")), Fee("Lost book", Decimal("15.20"))
        mira = Account(MIRA, "Mira Holloway", PIN, [late, Fee("Printing", Decimal("0.60"))])
        mira.email, mira.deposit = "mira.holloway@example.org", Decimal(3)
        for account, note in (
            (mira, "Loans, holds, fees and e-mail"),
            (Account(TOBIN, "Tobin Ashgrove", PIN, [lost]), "Blocked: owes too much"),
            (Account(EDDA, "Quarles, Edda", PIN, expired=True), "Blocked: card has expired"),
            (Account(JUN, "Jun Takeda", PIN), "A long list of loans"),
            (Account(SAMIRA, "Samira Haddad", PIN), "Nothing on loan"),
        ):
            self.library.accounts[account.card] = account
            self.cards.append(Exhibit(account.card, account.name, note))
        self.cards.append(Exhibit(STAFF_CARD, STAFF_NAME, "Staff card: present it at any time"))

    def _add_shelves(self) -> None:
        for title in _PLAIN_TITLES[:3]:
            self._add(title, "On the shelf")
        self._add("Maps for Lost Kites (audiobook)", "A set of three parts", parts=3)
        self._add("The Glass Meadow (DVD)", "Has a rental fee").rental = Decimal("2.50")
        self._add("Atlas of Lost Footpaths", "Reserved for someone else").held_for = JUN
        self._add("Knots and Nets", "Reserved for Mira").held_for = MIRA
        self._add("Parish Registers, 1780–1840", "Reference only").lendable = False
        charger = self._add("Laptop charger 12", "Three hours, in the library only")
        charger.loan_period = timedelta(hours=3)
        charger.print_line = "Please keep it in the building."
        charger.in_house = True
        self._add("Steam Days (video tape)", "Magnetic").magnetic = True
        self._add(LONG_TITLE, "A very long title")
        for title in ("Зимний сад у моря", "海辺の小さな図書館", "حكايات النهر القديم"):
            self._add(title, "Another script")
        self.items.append(
            Exhibit(ISBN, "The back of a book", "The ISBN, scanned by mistake", parts=0)
        )

    def _add_loans(self) -> None:
        self._lend("The Cartographer’s Cat", "Mira’s; can be renewed", MIRA, days=4)
        self._lend("Rain on Tin Roofs", "Mira’s; overdue", MIRA, days=-3)
        self._lend("Beekeeping in Cities", "Mira’s; no renewals left", MIRA, days=2, renewals=2)
        self._lend("The Ferryman’s Daughter", "Mira’s; Jun wants it", MIRA, days=9).held_for = JUN
        forts = self._lend("Hill Forts of the North", "Another branch’s", TOBIN, days=6)
        forts.home_branch, forts.hold_fee = "ASH", Decimal("0.50")
        wanted = self._lend("Songs of the Lock Gates", "Mira is second in its queue", EDDA, days=5)
        wanted.held_for, wanted.queue = SAMIRA, [MIRA]
        kit = self._lend("Stargazing kit", "Staff must see it on return", EDDA, days=1)
        kit.desk_note = "Staff will count the lenses."
        for days, title in enumerate(_JUNS_TITLES, start=5):
            self._lend(title, "Jun’s", JUN, days=days)
        for title in _PLAIN_TITLES[3:]:
            self._add(title, "On the shelf")

    def _add(self, title: str, note: str, parts: int = 1) -> Copy:
        copy = Copy(f"39001{len(self.items) * 37 + 10041:05}", title)
        self.library.copies[copy.barcode] = copy
        self.items.append(Exhibit(copy.barcode, title, note, parts))
        return copy

    def _lend(self, title: str, note: str, card: str, *, days: int, renewals: int = 0) -> Copy:
        due = (self.library.now() + timedelta(days=days)).replace(hour=23, minute=59, second=0)
        copy = self._add(title, note)
        copy.loan = Loan(card, due, renewals)
        return copy
