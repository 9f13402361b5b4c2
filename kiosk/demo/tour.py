"""Scripted visits, with a picture of each screen."""

from itertools import count
from pathlib import Path

from drivers.simulators.printer import Paper
from kiosk.app import Kiosk
from kiosk.clock import SystemClock
from kiosk.demo.catalogue import ISBN, JUN, MIRA, PIN, SAMIRA, STAFF_CARD, TOBIN
from kiosk.demo.panel import kiosk_with_panel
from kiosk.demo.robot import Robot
from kiosk.demo.world import World, paper_as_text, simulated_world
from sip_client.settings import ProtocolVersion

_START = "What would you like to do?"


class _SkippingClock(SystemClock):
    """Lets the tour reach the idle warning without waiting for it."""

    skipped = 0.0

    def monotonic(self) -> float:
        return super().monotonic() + self.skipped


def play_tour(folder: Path, size: tuple[int, int], protocol: ProtocolVersion) -> str:
    """Returns what the printer printed, and where the pictures are."""
    clock = _SkippingClock(None)
    with simulated_world(0.01, protocol) as world:
        tour = _Tour(world, folder)
        with Kiosk(world.settings(), clock=clock) as kiosk:
            tour.step_up_to(kiosk, size)
            tour.borrow_and_renew()
            tour.return_items()
            tour.meet_a_block()
            tour.walk_away(clock)
            tour.call_staff()
            tour.lose_the_server(clock)
            tour.look_after_the_kiosk()
        with kiosk_with_panel(world) as kiosk:
            tour.step_up_to(kiosk, (1920, 1080))
            tour.use_the_side_panel()
    papers = "\n\n".join(map(paper_as_text, tour.papers))
    return f"{papers}\n\nA picture of each screen is in {folder}."


class _Tour:
    def __init__(self, world: World, folder: Path) -> None:
        self._world = world
        self._folder = folder
        self._numbers = count(1)
        self.papers: list[Paper] = []

    def step_up_to(self, kiosk: Kiosk, size: tuple[int, int]) -> None:
        kiosk.window.show_sized(*size)
        self._robot = Robot(kiosk.window.qt)

    def borrow_and_renew(self) -> None:
        touch = self._robot.touch
        self._picture("start", _START)
        touch("Borrow")
        self._picture("card", "Scan your library card")
        self._world.scanner.scan(MIRA)
        self._robot.wait_for("Enter your PIN")
        self._enter_pin("0000")
        self._picture("wrong-pin", "not right")
        self._robot.enter(PIN)
        self._picture("pin", "4 characters")
        touch("OK")
        self._picture("borrow-empty", "Scan your first item")
        touch("My loans")
        self._picture("account", "The Ferryman")
        touch("Renew all")
        self._picture("renewed", "2 not renewed")
        touch("Borrow items")
        self._scan("Зимний", "Laptop", "Los días", "Atlas", "The Lantern")
        self._picture("borrow", "1 not borrowed")
        self._scan("The Glass")
        self._picture("fee", "This costs")
        touch("Accept the fee")
        self._robot.wait_for("was added")
        self._world.scanner.scan(ISBN)
        self._picture("isbn", "ISBN")
        touch("Finish")
        self._picture("receipt", "Would you like a receipt?")
        self._print("Print receipt")
        self._picture("goodbye", "Please take your receipt")
        touch("Start again")

    def return_items(self) -> None:
        self._robot.touch("Return")
        self._picture("return-empty", "Scan an item to return it")
        self._scan("Stargazing", "Rain on", "Hill Forts", "The Ferryman")
        self._print("Print slip", "Hill Forts of the North")
        self._picture("return", "holds bin", "Put the slip")
        self._leave()

    def meet_a_block(self) -> None:
        touch = self._robot.touch
        touch("Borrow")
        touch("Type the number instead")
        self._robot.enter(TOBIN)
        self._picture("card-number", TOBIN)
        touch("Use letters")
        self._picture("card-letters", "Numbers only")
        touch("Continue")
        self._robot.wait_for("Enter your PIN")
        self._enter_pin(PIN)
        self._picture("blocked", "You cannot borrow")
        touch("Finish")
        touch("Start again")

    def walk_away(self, clock: _SkippingClock) -> None:
        self._robot.wait_for(_START)
        self._sign_in(JUN)
        self._scan("A True", "حكايات", "海辺", "Parish")
        self._picture("long-titles", "1 not borrowed")
        clock.skipped += 45
        self._picture("idle-warning", "Are you still there?")
        clock.skipped += 20
        self._robot.wait_for(_START)

    def call_staff(self) -> None:
        self._sign_in(SAMIRA)
        self._scan("Parish", "Tide Tables")
        self._robot.wait_for("2 not borrowed")
        self._world.scanner.scan(STAFF_CARD)
        self._picture("staff-pin", "Enter your staff PIN")
        self._enter_pin(PIN)
        self._picture("staff-override", "ends their loan")
        self._robot.touch("Override", "Parish Registers, 1780–1840")
        self._robot.wait_until(lambda: not self._robot.sees("Parish"), "the override")
        self._robot.touch("Back to the patron")
        self._picture("overridden", "1 not borrowed")
        self._leave()

    def lose_the_server(self, clock: _SkippingClock) -> None:
        self._world.server.stop()
        self._picture("offline", "offline")
        self._sign_in(MIRA)
        # Nothing here can know that Jun has the second.
        self._scan_offline("Moth Season", "Notes on Fog")
        self._picture("offline-borrow", "provisional")
        self._robot.touch("Finish")
        self._print("Print receipt")
        self._robot.touch("Start again")
        self._robot.touch("Return")
        self._scan_offline("Forty Soups")
        self._picture("offline-return", "staff")
        self._leave()
        self._world.scanner.scan(STAFF_CARD)
        self._enter_pin(PIN)
        self._picture("staff-status", "lending offline")
        self._robot.touch("Queue (3)")
        self._picture("staff-queue", "Return:")
        self._world.server.start()
        clock.skipped += 5

    def look_after_the_kiosk(self) -> None:
        touch = self._robot.touch
        touch("Needs attention (1)")
        self._picture("staff-attention", "on loan to someone else")
        touch("Dismiss")
        self._robot.enter("found")
        self._picture("staff-note", "found")
        touch("Dismiss")
        self._robot.wait_for("Nothing needs attention")
        touch("Look up an item")
        self._robot.wait_for("Scan an item")
        self._scan("Moth Season")
        self._picture("staff-look-up", "On loan")
        touch("Block a card")
        self._robot.wait_for("Scan the patron")
        self._world.scanner.scan(JUN)
        touch("Block")
        self._picture("staff-block", "Blocked here")
        touch("Audit trail")
        self._picture("staff-audit", "Block card")
        touch("Kiosk")
        touch("Close the kiosk")
        self._picture("staff-kiosk", "Open the kiosk")
        touch("Leave staff mode")
        self._picture("closed", "Please go to the desk")
        self._world.scanner.scan(STAFF_CARD)
        self._enter_pin(PIN)
        for button in ("Kiosk", "Open the kiosk"):
            touch(button)
        self._robot.wait_for("It is open")

    def use_the_side_panel(self) -> None:
        touch = self._robot.touch
        touch("Samira Haddad")
        self._enter_pin(PIN)
        self._robot.wait_for("Scan your first item")
        touch("A Field Guide to Puddles")
        self._picture("demo-panel", "Borrowed.")
        touch("Finish")
        touch("Print receipt")
        self._picture("demo-receipt", "From the printer", "Please take your receipt")
        for button in ("Tear it off", "Start again", "Take the library system down"):
            touch(button)
        self._picture("demo-offline", "We are working offline", "Bring the library system back")

    def _sign_in(self, card: str) -> None:
        self._world.scanner.scan(card)
        self._robot.wait_for("Enter your PIN")
        self._enter_pin(PIN)
        self._robot.wait_for("Scan your first item")

    def _enter_pin(self, pin: str) -> None:
        self._robot.enter(pin)
        self._robot.touch("OK")

    def _scan(self, *titles: str) -> None:
        for title in titles:
            self._world.scanner.scan(self._world.catalogue.barcode_of(title))
            self._robot.wait_for(title)

    def _scan_offline(self, *titles: str) -> None:
        for barcode in map(self._world.catalogue.barcode_of, titles):
            self._world.scanner.scan(barcode)
            self._robot.wait_for(barcode)

    def _print(self, button: str, about: str | None = None) -> None:
        printed = len(self._world.printer.papers)
        self._robot.touch(button, about)
        self.papers += self._robot.wait_until(lambda: self._world.printer.papers[printed:], "paper")

    def _leave(self) -> None:
        for button in ("Finish", "No receipt", "Start again"):
            self._robot.touch(button)

    def _picture(self, name: str, *texts: str) -> None:
        self._robot.wait_for(*texts)
        self._robot.wait_until(lambda: not self._robot.sees("One moment"), "the results")
        path = self._folder / f"{next(self._numbers):02}-{name}.png"
        if not self._robot.window.grabWindow().save(str(path)):
            raise OSError(f"cannot write {path}")
