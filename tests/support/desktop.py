"""A private X server and session bus, and someone who works the kiosk through AT-SPI."""

import json
import os
import select
import shutil
import signal
import subprocess
import time
from contextlib import ExitStack, suppress
from dataclasses import dataclass
from pathlib import Path
from tempfile import TemporaryDirectory

SYSTEM_PYTHON = "/usr/bin/python3"
CLIENT = Path(__file__).with_name("atspi_client.py")
BUS_SERVICE = Path("/usr/share/dbus-1/services/org.a11y.Bus.service")
# It only keeps a failure from hanging.
PATIENCE_SECONDS = 40
# Nothing else is passed on, so that nothing leads to the desktop of whoever runs the tests.
INHERITED = ("PATH", "PYTHONPATH", "LD_LIBRARY_PATH")


def missing_parts():
    programs = ("Xvfb", "xdotool", "dbus-daemon", SYSTEM_PYTHON)
    missing = [program for program in programs if not shutil.which(program)]
    if not BUS_SERVICE.exists():
        missing.append("at-spi2-core")
    probe = [SYSTEM_PYTHON, "-I", "-c", "import gi; gi.require_version('Atspi', '2.0')"]
    if not missing and subprocess.run(probe, capture_output=True).returncode:
        missing.append("Atspi for the system's Python")
    return missing


def read_line(process):
    ready, _, _ = select.select([process.stdout], [], [], PATIENCE_SECONDS)
    line = process.stdout.readline() if ready else ""
    assert line, f"{process.args} said nothing"
    return line.strip()


class Desktop(ExitStack):
    """An X server and a session bus. Leaving it ends all that was started in it."""

    def open(self):
        # Not in tmp_path, which can be too long for the address of a socket.
        home = self.enter_context(TemporaryDirectory(prefix="desktop"))
        self.environment = {name: os.environ[name] for name in INHERITED if name in os.environ}
        self.environment |= {
            "HOME": home,
            "XDG_RUNTIME_DIR": home,
            "LANG": "C.UTF-8",
            "GSETTINGS_BACKEND": "memory",
        }
        screen = ("-screen", "0", "1280x800x24")
        x_server = self.start("Xvfb", "-displayfd", "1", "-nolisten", "tcp", "-noreset", *screen)
        self.environment["DISPLAY"] = f":{read_line(x_server)}"
        # It starts the accessibility bus when that is first asked for.
        address = f"--address=unix:path={home}/bus"
        bus = self.start("dbus-daemon", "--session", "--nofork", "--print-address", address)
        self.environment["DBUS_SESSION_BUS_ADDRESS"] = read_line(bus)
        return self

    def start(self, *command, **options):
        process = subprocess.Popen(
            command,
            env=self.environment,
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            text=True,
            process_group=0,
            **options,
        )
        self.enter_context(process)
        self.callback(_end_with_its_children, process)
        return process

    def xdotool(self, *arguments):
        command = ["xdotool", *arguments]
        subprocess.run(command, env=self.environment, check=True, timeout=PATIENCE_SECONDS)


def _end_with_its_children(process):
    """Ends a process group, gently at first, so that the X server removes its socket."""
    with suppress(ProcessLookupError, subprocess.TimeoutExpired):
        os.killpg(process.pid, signal.SIGTERM)
        process.wait(10)
    with suppress(ProcessLookupError):
        os.killpg(process.pid, signal.SIGKILL)


@dataclass
class Node:
    """One node of the accessibility tree."""

    number: int
    role: str
    name: str
    description: str
    text: str
    states: list[str]
    children: list["Node"]

    def __iter__(self):
        """Itself and all beneath it, in the order in which they are read."""
        yield self
        for child in self.children:
            yield from child

    def __str__(self):
        return "\n".join(f"{node.role}: {node.name!r} {node.states}" for node in self)

    def names(self, role=None, state=None):
        return [
            node.name
            for node in self
            if role in (None, node.role) and state in (None, *node.states)
        ]

    def find(self, role, name):
        (found,) = (node for node in self if (node.role, node.name) == (role, name))
        return found

    def says(self, words):
        return any(words in f"{node.name}\n{node.description}\n{node.text}" for node in self)


class ScreenReader:
    """Reads and works the kiosk as a screen reader does."""

    def __init__(self, desktop):
        self._desktop = desktop
        self._client = desktop.start(SYSTEM_PYTHON, "-I", "-Wignore::DeprecationWarning", CLIENT)
        self.screens = []
        """Each tree that was waited for."""

    def wait_until(self, condition):
        """Waits for a tree that fits. It is read node by node, so it must be read twice alike."""
        deadline = time.monotonic() + PATIENCE_SECONDS
        before, tree = None, self._ask(None)
        while not (tree and tree == before and condition(tree)):
            assert time.monotonic() < deadline, f"it never happened. The last tree:\n{tree}"
            time.sleep(0.01)
            before, tree = tree, self._ask(None)
        self.screens.append(tree)
        return tree

    def wait_for(self, *phrases):
        return self.wait_until(lambda tree: all(map(tree.says, phrases)))

    def press(self, *names, about="", action="Press"):
        """Presses each of these controls, which are all on one screen."""

        def find(tree, name):
            fitting = (node for node in tree if node.name == name and node.role != "label")
            return next((node for node in fitting if about in node.description), None)

        tree = self.wait_until(lambda tree: all(find(tree, name) for name in names))
        for name in names:
            assert self._ask([find(tree, name).number, action]), f"{name} has no action {action}"

    def key(self, name):
        self._desktop.xdotool("key", name)

    def scan(self, barcode):
        """Types a barcode as a keyboard wedge does."""
        self._desktop.xdotool("type", "--delay", "2", f"{barcode}\r")

    def _ask(self, question):
        print(json.dumps(question), file=self._client.stdin, flush=True)
        return json.loads(read_line(self._client), object_hook=lambda fields: Node(**fields))
