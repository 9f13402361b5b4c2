"""The robot that plays the tour."""

from concurrent.futures import Executor, Future
from datetime import datetime, timedelta
from pathlib import Path

from drivers.simulators import Paper, SimulatedTag
from drivers.simulators.camera import held_up, label_for
from kiosk.app import Kiosk
from kiosk.demo.catalogue import PIN
from kiosk.demo.robot import Robot
from kiosk.demo.world import World
from kiosk.runtime.clock import SystemClock

START = "What would you like to do?"


class _SkippingClock(SystemClock):
    """Lets the tour reach the idle warning without waiting for it."""

    skipped = 0.0

    def monotonic(self) -> float:
        return super().monotonic() + self.skipped

    def now(self) -> datetime:
        return super().now() + timedelta(seconds=self.skipped)


class Guide(Robot):
    """A robot that also works the simulated devices and takes screenshots.

    `darkroom` saves the screenshots, off the screen's thread.
    """

    def __init__(self, world: World, folder: Path, darkroom: Executor) -> None:
        self.world = world
        self.clock = _SkippingClock(None)
        self.papers: list[Paper] = []
        self._folder = folder
        self._picture_saver = darkroom
        self._pictures: dict[Path, Future[bool]] = {}

    def step_up_to(self, kiosk: Kiosk, size: tuple[int, int]) -> None:
        kiosk.window.show_sized(*size)
        self.presenter = kiosk.presenter
        super().__init__(kiosk.window.qt)

    def present(self, barcode: str) -> None:
        if self.world.camera:
            self.world.camera.show(held_up(label_for(barcode)))
        else:
            self.world.scanner.scan(barcode)

    def sign_in(self, card: str) -> None:
        self.present(card)
        self.wait_for("Enter your PIN")
        self.answer(PIN)
        self.wait_for("Finish")

    def scan(self, *titles: str) -> None:
        for title in titles:
            self.present(self.world.catalogue.barcode_of(title))
            self.wait_for(title)

    def scan_offline(self, *titles: str) -> None:
        for barcode in map(self.world.catalogue.barcode_of, titles):
            self.present(barcode)
            self.wait_for(barcode)

    def tags(self, *titles: str) -> list[SimulatedTag]:
        barcodes = map(self.world.catalogue.barcode_of, titles)
        return [tag for barcode in barcodes for tag in self.world.tags[barcode]]

    def print_by(self, button: str, about: str | None = None) -> None:
        printed = len(self.world.printer.papers)
        self.touch(button, about)
        self.papers += self.wait_until(lambda: self.world.printer.papers[printed:], "paper")

    def leave(self) -> None:
        self.touch_each("Finish", "No receipt", "Start again")

    def picture(self, name: str, *texts: str) -> None:
        self.wait_for(*texts)
        self.wait_until(lambda: not self.sees("One moment"), "the results")
        self.pause(0.05)  # For the scroll buttons, which come once the rows have been laid out.
        path = self._folder / f"{len(self._pictures) + 1:02}-{name}.png"
        image = self.window.grabWindow()
        self._pictures[path] = self._picture_saver.submit(lambda: image.save(str(path)))

    def wait_for_the_pictures(self) -> None:
        for path, saved in self._pictures.items():
            if not saved.result():
                raise OSError(f"cannot write {path}")
