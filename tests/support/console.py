"""The real kiosk with its console, and somebody at a browser that runs no scripts."""

import http.client
import os
import socket
import ssl
import subprocess
import sys
import uuid
from contextlib import closing, contextmanager
from dataclasses import dataclass, field
from html.parser import HTMLParser
from http.cookies import SimpleCookie
from pathlib import Path
from urllib.parse import urlencode

from drivers.simulators import ScannerSimulator
from kiosk.journal import Store
from tests.harness import forked
from tests.support.library import eventually, write_settings
from tests.support.monitoring import free_port

ROOT = Path(__file__).parents[2]
ADMINISTRATOR, LIBRARIAN, PASSWORD = "Noor", "Tomas", "seven green lamps"


@dataclass
class Form:
    action: str
    fields: dict = field(default_factory=dict)
    buttons: list = field(default_factory=list)


class Page(HTMLParser):
    """A response, with its words and its forms."""

    def __init__(self, status, headers, body):
        super().__init__()
        self.status, self.headers, self.body = status, headers, body
        self.html, self.forms, self._words, self._open = body.decode(errors="replace"), [], [], None
        self.feed(self.html)
        self.text = " ".join(" ".join(self._words).split())

    def form_with(self, button):
        """The first form with a button that says this, or whose fuller label holds it."""
        found = [form for form in self.forms if any(button in one for one in form.buttons)]
        assert found, f"there is no button {button!r} in: {self.text}"
        return found[0]

    def handle_starttag(self, tag, attributes):
        given = dict(attributes)
        self._open = tag, given
        if tag == "form":
            self.forms.append(Form(given["action"]))
        elif tag == "input" and "name" in given and "disabled" not in given:
            if given.get("type") not in ("checkbox", "radio") or "checked" in given:
                self.forms[-1].fields[given["name"]] = given.get("value", "")
        elif tag == "select":
            self._select = given["name"]
        elif tag == "option" and ("selected" in given or self._select not in self.forms[-1].fields):
            self.forms[-1].fields[self._select] = given["value"]
        elif tag == "button" and self.forms:
            self.forms[-1].buttons.append(given.get("aria-label", ""))

    def handle_endtag(self, tag):
        self._open = None

    def handle_data(self, data):
        self._words.append(data)
        if self._open and self._open[0] == "button" and self.forms:
            self.forms[-1].buttons.append(data.strip())
        elif self._open and self._open[0] == "textarea":
            self.forms[-1].fields[self._open[1]["name"]] = data.removeprefix("\n")


class Browser:
    def __init__(self, port):
        self.port, self.cookies = port, {}

    def request(self, method, path, body=None, headers=None):
        unverified = ssl.SSLContext(ssl.PROTOCOL_TLS_CLIENT)
        unverified.check_hostname, unverified.verify_mode = False, ssl.CERT_NONE
        cookies = {"Cookie": "; ".join(f"{name}={value}" for name, value in self.cookies.items())}
        connection = http.client.HTTPSConnection("127.0.0.1", self.port, context=unverified)
        with closing(connection):
            connection.request(method, path, body, cookies | (headers or {}))
            response = connection.getresponse()
            for header in response.headers.get_all("Set-Cookie", ()):
                self.cookies |= {name: one.value for name, one in SimpleCookie(header).items()}
            return Page(response.status, response.headers, response.read())

    def get(self, path, **headers):
        return self._followed(self.request("GET", path, headers=headers))

    def post(self, path, fields, *, headers=None, follow=True):
        """A field whose value is a pair, of a name and bytes, is an uploaded file."""
        if any(isinstance(value, tuple) for value in fields.values()):
            kind, body = _multipart(fields)
        else:
            kind, body = "application/x-www-form-urlencoded", urlencode(fields, doseq=True)
        page = self.request("POST", path, body, {"Content-Type": kind, **(headers or {})})
        return self._followed(page) if follow else page

    def press(self, page, button, /, **typed):
        """On a page, or on the one at a path."""
        form = (self.get(page) if isinstance(page, str) else page).form_with(button)
        return self.post(form.action, form.fields | typed)

    def sign_in(self, name=ADMINISTRATOR, password=PASSWORD):
        return self.press("/sign-in", "Sign in", name=name, password=password)

    def wait_for(self, path, words):
        """Returns the page at the path, once it has these words."""
        pages = []
        eventually(lambda: pages.append(self.get(path)) or words in pages[-1].text, 60)
        return pages[-1]

    def _followed(self, page):
        return self.get(page.headers["Location"]) if page.status == 303 else page


class RunningConsole:
    """`lendstand run` in a process of its own, with two accounts and a scanner."""

    def __init__(self, folder, server, scanner, more):
        self.server, self.scanner, self.port = server, scanner, free_port()
        self.data_dir = folder / "data"
        self.config = write_settings(
            folder,
            server,
            f'{more}\n[scanner]\ndriver = "serial"\nport = "{scanner.port}"\n'
            'card_pattern = "C[0-9]{6}"\n'
            f'[speech]\nenabled = false\n[console]\nlisten = "127.0.0.1:{self.port}"\n',
        )
        with self.store() as store:
            for name in (ADMINISTRATOR, LIBRARIAN):
                store.staff.add_without_card(name)
                store.staff.set_password(name, PASSWORD, administrator=name == ADMINISTRATOR)

    def start(self):
        command = [sys.executable, "-m", "kiosk", "run", "--config", self.config]
        environment = os.environ | {"PYTHONPATH": str(ROOT), "QT_QPA_PLATFORM": "offscreen"}
        self.process = forked.Popen(command, env=environment, stderr=subprocess.DEVNULL)
        eventually(lambda: self.process.poll() is not None or self.is_listening(), 60)
        assert self.process.poll() is None, self.log

    def stop(self):
        self.process.terminate()
        self.process.wait(30)

    def is_listening(self):
        return is_listening(self.port)

    def store(self):
        return closing(Store(self.data_dir))

    def browser(self, name=ADMINISTRATOR):
        """Signed in, unless the name is None."""
        browser = Browser(self.port)
        if name is not None:
            assert browser.sign_in(name).status == 200
        return browser

    @property
    def log(self):
        return "".join(path.read_text() for path in sorted(self.data_dir.glob("*.log")))


@contextmanager
def running_console(folder, server, more=""):
    """`more` goes at the end of the [ils] section. Each start costs a second, so share one."""
    with ScannerSimulator() as scanner:
        console = RunningConsole(folder, server, scanner, more)
        console.start()
        try:
            yield console
        finally:
            console.stop()
        assert "Unexpected error" not in console.log


def is_listening(port):
    with socket.socket() as probe:
        return probe.connect_ex(("127.0.0.1", port)) == 0


def _multipart(fields):
    boundary, body = uuid.uuid4().hex, b""
    for name, value in fields.items():
        file, content = value if isinstance(value, tuple) else (None, value.encode())
        named = f'name="{name}"' + ("" if file is None else f'; filename="{file}"')
        head = f"--{boundary}\r\nContent-Disposition: form-data; {named}\r\n\r\n"
        body += head.encode() + content + b"\r\n"
    return f"multipart/form-data; boundary={boundary}", body + f"--{boundary}--\r\n".encode()
