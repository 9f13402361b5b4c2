"""All that surrounds one branch's kiosk: its stock, its patrons, its server and its devices."""

import socket
from contextlib import closing, suppress
from dataclasses import replace
from datetime import timedelta
from decimal import Decimal
from unittest.mock import patch

import tomlkit

from drivers.simulators import (
    FeigSimulator,
    PrinterSimulator,
    RelaySimulator,
    ScannerSimulator,
    SimulatedTag,
    ThreeMSimulator,
)
from drivers.simulators.pseudo_terminal import on_pseudo_terminal
from sip_client.simulator import HABITS, Account, Copy, Loan, Policy
from sip_client.simulator.server import HOST
from tests.endurance.journal import Journal
from tests.endurance.machine.clock import SharedClock
from tests.endurance.machine.disk import Disk
from tests.endurance.machine.processes import Setup
from tests.endurance.server import FailingServer, RecordingLibrary
from tests.endurance.terminals import FailingStripe, FailingZvt
from tests.support.library import NOW, PIN
from tests.support.staff import NAME, STAFF_PIN

CARDS = tuple(f"C{number:06}" for number in range(1, 13))
ABSENTEE = "C999999"
PATRON_NAME, SIP_PASSWORD = "Ines Varga", "lamp-oil-47"
BOOKS = tuple(f"B{number:04}" for number in range(1, 61))
SETS = BOOKS[::15]
RENTALS = BOOKS[-10:]
TERM_LOANS = BOOKS[::3]
RENTAL_FEE = Decimal("2.50")
_END_OF_TERM = NOW.replace(hour=23, minute=59) + timedelta(days=100)
REFERENCE, RESERVED, NEVER_RETURNED, UNCATALOGUED = REFUSABLE = ("B9001", "B9002", "B9003", "B9004")
_DESENSITIZE = 1
# Between the simulators' own polls, to save processor time.
_LONGER_PAUSES = {
    "drivers.simulators.pseudo_terminal._TICK_SECONDS": 0.15,
    "sip_client.simulator.server._CLOCK_POLL_SECONDS": 0.15,
}


class WatchedTag(SimulatedTag):
    on_unlock = None

    def __setattr__(self, name, value):
        was_secured = self.on_unlock and self.secured
        super().__setattr__(name, value)
        if was_secured and not self.secured:
            self.on_unlock(self.item_id)

    def reset(self, *, secured):
        """As staff do, on a pad of their own."""
        watcher, self.on_unlock = self.on_unlock, None
        self.secured, self.on_unlock = secured, watcher


class NoisyRelay(RelaySimulator):
    def babble(self):
        if peer := self._peer:
            with suppress(OSError):
                peer.sendall(bytes(range(256)))


class NoisyScanner(ScannerSimulator):
    noisy_scans = 0

    def scan(self, barcode):
        if self.noisy_scans:
            self.noisy_scans -= 1
            barcode = f"{barcode[:2]}\xff{barcode[3:]}"
        super().scan(barcode)


class World:
    def __init__(self, branch, folder, running, sabotage=None):
        self.branch, self.disk = branch, Disk(folder)
        self.clock = running.enter_context(closing(SharedClock(folder / "clock")))
        self.journal = Journal(self.disk.folder)
        self.on_unlock = lambda _item: None
        self.in_cradle = None
        self.desensitized = set()
        self.pulses = 0
        self._running = running
        for name, seconds in _LONGER_PAUSES.items():
            running.enter_context(patch(name, seconds))

        accounts = [Account(card, PATRON_NAME, PIN) for card in (*CARDS, ABSENTEE)]
        self.library = RecordingLibrary(accounts, _stock(), self.clock.now)
        habits = replace(HABITS["koha"], answers_in_order=branch.answers_in_order)
        policy = Policy(branch.protocol, habits, password=SIP_PASSWORD, staff={NAME: STAFF_PIN})
        self.server = running.enter_context(FailingServer(self.library, policy, self.clock))
        self._keep_port(self.server.port, self.server.stop, self.server.start)
        self.scanner = self._attach(NoisyScanner())
        self.printer = self._attach(PrinterSimulator())
        terminal = {"zvt": FailingZvt, "stripe": FailingStripe}[branch.terminal]
        self.terminal = self._attach(terminal(policy.currency, self.clock))
        self.console_port = self._hold_port(0)
        self.pad = self.relay = None
        self.tags = {}
        if branch.security == "strips":
            self.relay = self._attach(NoisyRelay(self._switched))
            security = {"strip": self._strip_settings()}
        else:
            self.pad = self._attach(
                {"feig": FeigSimulator, "3m": ThreeMSimulator}[branch.security]()
            )
            self.tags = {item: self._tags_for(item) for item in (*BOOKS, *REFUSABLE)}
            security = {"rfid": self._pad_settings()}
        self.setup = Setup(
            settings=folder / "kiosk.toml",
            data_dir=self.disk.folder,
            clock=folder / "clock",
            output=folder / "output.log",
            environment=self.disk.environment,
            sabotage=sabotage,
        )
        self.setup.settings.write_text(tomlkit.dumps(self._settings(security)))

    def is_unlocked(self, item):
        return item in self.desensitized or any(not tag.secured for tag in self.tags.get(item, ()))

    def tidy_up(self):
        """Staff make the shelves agree with the records. Returns who has each book."""
        self.library.copies |= {copy.barcode: copy for copy in _refusable_stock()}
        loans = {item: self.library.copies[item].loan for item in BOOKS}
        holders = {item: loan and loan.card for item, loan in loans.items()}
        self.desensitized = {item for item in BOOKS if holders[item] and self.relay}
        for item, tags in self.tags.items():
            for tag in tags:
                tag.reset(secured=not holders.get(item))
        return holders | dict.fromkeys(REFUSABLE)

    def _attach(self, device):
        self._running.enter_context(device)
        self._keep_port(int(device.port.rpartition(":")[2]), device.unplug, device.plug_in)
        return device

    def _keep_port(self, port, stop, start):
        """Or, while its owner is down, another process could be given it."""
        stop()
        self._hold_port(port)
        start()

    def _hold_port(self, port):
        keeper = self._running.enter_context(socket.socket())
        keeper.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
        keeper.bind((HOST, port))
        return keeper.getsockname()[1]

    def _tags_for(self, item):
        parts = 3 if item in SETS else 1
        tags = [WatchedTag(item, part=part + 1, parts=parts) for part in range(parts)]
        for tag in tags:
            tag.on_unlock = lambda item: self.on_unlock(item)
        return tags

    def _switched(self, channel, on):
        if on and channel == _DESENSITIZE:
            self.desensitized.add(self.in_cradle)
            self.on_unlock(self.in_cradle)
        elif on:
            self.desensitized.discard(self.in_cradle)
        self.pulses += on

    def _serial_line(self, device):
        return self._running.enter_context(on_pseudo_terminal(device))

    def _strip_settings(self):
        port = self.relay.port
        return {"driver": "relay", "port": port, "resensitize_channel": 2, "pulse_ms": 50}

    def _pad_settings(self):
        driver = self.branch.security
        port = self._serial_line(self.pad) if driver == "feig" else self.pad.port
        return {"driver": driver, "port": port, "timeout": 0.25}

    def _settings(self, security):
        policy = self.server.policy
        return {
            "data_dir": str(self.disk.folder),
            "log_level": "debug",
            "ils": {
                "host": HOST,
                "port": self.server.port,
                "transport": "tcp",
                "protocol": policy.protocol,
                "profile": "koha",
                "user": policy.user,
                "password": policy.password,
                "timeout": 0.5,
                "quirks": {
                    "answers_in_order": self.branch.answers_in_order,
                    "lacks": ["renew"] if self.branch.renews_at_once else [],
                },
            },
            "library": {"currency": policy.currency},
            "patrons": {"pin": self.branch.pin},
            "screen": {"sound": False},
            "speech": {"enabled": False},
            "console": {"listen": f"{HOST}:{self.console_port}"},
            "scanner": {
                "driver": "serial",
                "port": self._serial_line(self.scanner),
                "card_pattern": r"C\d{6}",
                "item_pattern": r"B\d{4}",
            },
            "printer": {"port": self.printer.port},
            "payments": {"enabled": True},
            "terminal": self.terminal.settings,
            "offline": {"enabled": True, "patrons": "any"},
            **security,
        }


def _stock():
    books = [Copy(item, f"Tide Tables, volume {number}") for number, item in enumerate(BOOKS)]
    for book in books:
        book.rental = RENTAL_FEE if book.barcode in RENTALS else None
        book.fixed_due = _END_OF_TERM if book.barcode in TERM_LOANS else None
    for number, book in enumerate(books[::2]):
        book.loan = Loan(CARDS[number % len(CARDS)], book.fixed_due or NOW + timedelta(days=7))
    return [*books, *_refusable_stock()]


def _refusable_stock():
    return [
        Copy(REFERENCE, "Parish Maps", lendable=False),
        Copy(RESERVED, "Paper Boats", held_for=ABSENTEE),
        Copy(NEVER_RETURNED, "Owl Pellets", Loan(ABSENTEE, NOW + timedelta(days=7))),
    ]
