"""A member of staff at the console, who reads its pages and presses their buttons over HTTPS."""

from collections import Counter
from http.client import HTTPException

from kiosk.staff.view import Command
from tests.endurance.station import Stuck, SwitchedOff
from tests.support.console import PASSWORD, Browser
from tests.support.staff import NAME, STAFF_PIN

_RECORDS = ("/queue", "/statistics", "/audit", "/")
_SENDING_AGAIN = (Command.RETRY, Command.ACCEPT_FEE)
_DISMISSING = (Command.DISMISS, Command.DISMISS_PAYMENT)


class Librarian:
    def __init__(self, world, station):
        self.actions = Counter()
        self._world, self._station = world, station
        self._browser = self._signed_in_to = None

    def switch(self, command):
        """One of the Now page's switches."""
        self._sign_in()
        self._post("/now", {"csrf_token": self._token, "command": command})

    def override(self):
        for form in self._buttons("/help", Command.OVERRIDE):
            self._post(form.action, form.fields | {"pin": STAFF_PIN})

    def read_the_records(self):
        self._get(_RECORDS[self.actions["page"] % len(_RECORDS)])
        self.actions["page"] += 1

    def send_again(self, is_wanted):
        """Retries entries, or accepts their fees, each with a double click."""
        for form in self._buttons("/attention", *_SENDING_AGAIN):
            if is_wanted(int(form.fields["subject"])):
                self._post(form.action, form.fields)
                self._post(form.action, form.fields)

    def decide_about_held_money(self, was_credited):
        for form in self._buttons("/attention", Command.CAPTURE_PAYMENT):
            is_owed = was_credited(int(form.fields["subject"]))
            command = Command.CAPTURE_PAYMENT if is_owed else Command.RELEASE_PAYMENT
            self._post(form.action, form.fields | {"command": command, "confirmed": "yes"})

    def dismiss_the_rest(self):
        for form in self._buttons("/attention", *_DISMISSING):
            self._post(form.action, form.fields | {"note": "Seen to at the desk"})

    def _buttons(self, path, *commands):
        return [form for form in self._get(path).forms if form.fields.get("command") in commands]

    def _get(self, path):
        self._sign_in()
        return self._checked(path, lambda: self._browser.get(path))

    def _post(self, path, fields):
        self._checked(path, lambda: self._browser.post(path, fields, follow=False))
        self.actions[fields["command"]] += 1

    def _sign_in(self):
        station = self._station
        station.machine.start_console()
        if self._signed_in_to is not (console := station.machine.processes["console"]):
            station.wait_until(lambda: station.console_listens, "start its console")
            browser = self._browser = Browser(self._world.console_port)
            page = self._checked("/sign-in", lambda: browser.sign_in(NAME, PASSWORD))
            self._token = page.form_with("Sign out").fields["csrf_token"]
            self._signed_in_to = console

    def _checked(self, path, request):
        try:
            page = request()
        except (OSError, HTTPException, AssertionError) as error:
            failure = repr(error)
        else:
            failure = page.status not in (200, 303) and f"{page.status}: {page.text}"
        if self._station.is_dead:
            raise SwitchedOff
        if failure:
            raise Stuck(f"the console answered {path} with {failure}")
        return page
