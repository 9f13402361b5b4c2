"""Takes the manual's pictures of the console, in Chromium, from a kiosk in the demo's world."""

import os
import shutil
import socket
import subprocess
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from urllib.parse import urlsplit

from playwright.sync_api import Page, expect, sync_playwright

from kiosk.demo.catalogue import MIRA
from kiosk.demo.console import DemoConsole, set_up_console
from kiosk.demo.world import World, simulated_world

_START_SECONDS = 60
# Nobody is at the touchscreen to type a PIN, or to hear it.
_UNATTENDED = "\n[patrons]\npin = false\n\n[speech]\nenabled = false\n"


def take_pictures(folder: Path) -> None:
    """Saves them beside the tour's, and names them as it does."""
    if (chromium := shutil.which("chromium")) is None:
        sys.exit("The pictures of the console need Chromium: apt-get install chromium")
    with (
        simulated_world(0.01, "2.00") as world,
        _running_console(world) as console,
        sync_playwright() as playwright,
    ):
        page = playwright.chromium.launch(executable_path=chromium).new_page(
            base_url=console.url, ignore_https_errors=True, viewport={"width": 1280, "height": 720}
        )
        page.goto("/")
        page.get_by_label("Name").fill(console.name)
        page.get_by_label("Password").fill(console.password)
        page.get_by_role("button", name="Sign in").click()
        _visit_the_pages(page, world, folder)


def _visit_the_pages(page: Page, world: World, folder: Path) -> None:
    def picture(name: str, path: str, text: str) -> None:
        page.goto(path)
        expect(page.locator("main")).to_contain_text(text, timeout=_START_SECONDS * 1000)
        page.screenshot(path=folder / f"00-{name}.png")

    picture("console-now", "/", "Online.")
    picture("console-settings", "/settings", "Opening hours")
    world.scanner.scan(MIRA)
    for title in ("Parish Registers", "Atlas of Lost Footpaths"):
        world.scanner.scan(world.catalogue.barcode_of(title))
    picture("console-help", "/help", "Atlas of Lost Footpaths")


@contextmanager
def _running_console(world: World) -> Iterator[DemoConsole]:
    console = set_up_console(world, "none")
    with console.config.open("a", encoding="utf-8") as settings:
        settings.write(_UNATTENDED)
    command = [sys.executable, "-m", "kiosk", "run", "--config", str(console.config)]
    with subprocess.Popen(command, env=os.environ | {"QT_QPA_PLATFORM": "offscreen"}) as kiosk:
        try:
            deadline = time.monotonic() + _START_SECONDS
            while not _is_listening(console.url):
                if kiosk.poll() is not None or time.monotonic() > deadline:
                    sys.exit("The demo's console did not start.")
                time.sleep(0.1)
            yield console
        finally:
            kiosk.terminate()


def _is_listening(url: str) -> bool:
    address = urlsplit(url)
    with socket.socket() as probe:
        return probe.connect_ex((address.hostname, address.port)) == 0
