"""Debian's Chromium, somebody who works it by keyboard, and the checks that every page passes."""

import shutil
from contextlib import contextmanager

from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect, sync_playwright

from tests.support.console import ADMINISTRATOR, PASSWORD
from tests.support.library import eventually
from tests.support.machine import need

DESK, PHONE = {"width": 1200, "height": 800}, {"width": 375, "height": 700}
# It only keeps a failure from hanging.
PATIENCE_MILLISECONDS = 60_000
# The same engine as the whole browser, without the cost of its windows and toolbars.
_PROGRAM = "chromium-headless-shell"
_CALLS_NOBODY = [
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
]
# WCAG 2.2's rule on the size of targets is off unless it is asked for.
_AXE_OPTIONS = {
    "resultTypes": ["violations"],
    "preload": False,
    "rules": {"target-size": {"enabled": True}},
}
_RUN_AXE = "async (options) => (await axe.run(options)).violations"
_MOST_TABS = 200
_UNFOLD = "document.querySelectorAll('main details').forEach((part) => { part.open = true; })"
_OVERFLOW = "document.documentElement.scrollWidth - document.documentElement.clientWidth"
# Strikes a control off once Tab has brought it into view with an outline. Returns how many Tabs
# that needs: a date has a stop for each of its parts, and one for its calendar.
_WATCH_THE_FOCUS = """() => {
  const all = document.querySelectorAll("a, button, input, select, textarea, summary, [tabindex]");
  const controls = [...all].filter(
    (one) => one.checkVisibility() && !one.matches(":disabled, [aria-hidden]"));
  const isOutlined = (one) => getComputedStyle(one).outlineStyle !== "none"
    && parseFloat(getComputedStyle(one).outlineWidth) >= 2;
  window.unreached = new Set(controls);
  document.onkeyup = ({ target }) => {
    const box = target.getBoundingClientRect();
    const isInView = box.width > 1 && box.right > 0 && box.left < innerWidth
      && box.bottom > 0 && box.top < innerHeight;
    if (isInView && [target, target.parentElement].some(isOutlined)) {
      unreached.delete(target);
    }
  };
  controls[0].focus();
  return controls.length + 3 * controls.filter((one) => one.type === "date").length - 1;
}"""
# A press straight after an update is ignored, as it may have been meant for what was there before.
_HAS_SETTLED = """() => {
  const changedAt = document.activeElement.closest("[data-live]")?.changedAt;
  return !changedAt || performance.now() - changedAt > SETTLING_MILLISECONDS;
}"""
_UNREACHED = "[...unreached].map((one) => one.outerHTML.slice(0, 200))"


class Tab:
    """One tab on the console. `errors` has what a page logged, and requests to anywhere else."""

    def __init__(self, context, origin):
        self.page, self.errors, self._origin = context.new_page(), [], origin
        self._opened = set()
        self.page.set_default_timeout(PATIENCE_MILLISECONDS)
        self.page.on("request", self._note_request)
        self.page.on("console", self._note_message)
        self.page.on("pageerror", lambda error: self.errors.append(str(error)))

    def open(self, path):
        """Returns the status."""
        return self.page.goto(path).status

    def sign_in(self, name=ADMINISTRATOR):
        self.open("/sign-in")
        self.type({"Name": name, "Password": PASSWORD})
        self.press("Sign in", then="Needs attention")

    def control(self, name, role="button"):
        return self.page.get_by_role(role, name=name, exact=True)

    def field(self, label):
        return self.page.get_by_label(label, exact=True)

    def reach(self, control):
        """Presses Tab until the control has the focus."""
        control.wait_for()
        has_the_focus = control.and_(self.page.locator(":focus"))
        for _press in range(_MOST_TABS):
            if has_the_focus.count():
                return
            self.page.keyboard.press("Tab")
        raise AssertionError(f"Tab never reaches {control}")

    def type(self, values):
        """Replaces what is in the fields with these labels. In a list, typing chooses."""
        for label, value in values.items():
            self.reach(self.field(label))
            self.page.keyboard.press("Control+a")
            self.page.keyboard.type(value)

    def use(self, control, key="Enter"):
        self.reach(control)
        self.page.keyboard.press(key)

    def press(self, name, role="button", *, then):
        """Uses a button or a link, and waits for words on the page that it leads to."""
        self.reach(self.control(name, role))
        if role == "button":
            eventually(lambda: self.page.evaluate(_HAS_SETTLED), 60)
        with self.page.expect_navigation():
            self.page.keyboard.press("Enter")
        self.wait_for(then)

    def choose_file(self, label, name, content):
        """The dialog that the key opens is the system's own, so Playwright answers it."""
        with self.page.expect_file_chooser() as dialog:
            self.use(self.field(label), "Space")
        dialog.value.set_files({"name": name, "mimeType": "text/plain", "buffer": content})

    def wait_for(self, words):
        expect(self.page.locator("main")).to_contain_text(words, timeout=PATIENCE_MILLISECONDS)
        self.page.wait_for_load_state()

    def flaws(self, *, axe_at=(DESK, PHONE)):
        """What axe-core finds, sideways scrolling, and controls that Tab does not show."""
        page, found = self.page, []
        page.evaluate(_UNFOLD)
        for size in (PHONE, DESK):
            page.set_viewport_size(size)
            here = self.violations() if size in axe_at else []
            if overflow := page.evaluate(_OVERFLOW):
                here.append(f"it scrolls sideways by {overflow} px")
            found += [f"at {size['width']} px, {flaw}" for flaw in here]
        found += [f"no visible focus on {control}" for control in self.unreached()]
        return [f"{page.url.removeprefix(self._origin)}: {flaw}" for flaw in found]

    def violations(self):
        # The script goes in through the debugger, so the page's own policy stays in force.
        if self.page.evaluate("!window.axe"):
            self.page.evaluate(Axe().axe_script)
        return [
            f"{violation['id']}: {node['html'][:200]} {node['failureSummary']}"
            for violation in self.page.evaluate(_RUN_AXE, _AXE_OPTIONS)
            for node in violation["nodes"]
        ]

    def unreached(self):
        """The controls that a round with Tab, from the first of them, does not show in focus."""
        presses = self.page.evaluate(_WATCH_THE_FOCUS)
        for key in ("Tab", "Shift+Tab", *["Tab"] * presses):
            self.page.keyboard.press(key)
        return self.page.evaluate(_UNREACHED)

    def _note_request(self, request):
        if not request.url.startswith(f"{self._origin}/"):
            self.errors.append(f"a request went to {request.url}")
        if request.is_navigation_request():
            self._opened.add(request.url)

    def _note_message(self, message):
        url = message.location["url"]
        # Chromium logs the status of a page that refuses a form, although the page is in order.
        is_a_refusal = "responded with a status of 4" in message.text and url in self._opened
        if message.type == "error" and not is_a_refusal:
            self.errors.append(f"{message.text} ({url})")


@contextmanager
def chromium():
    """While it is open its thread has an event loop, so do not keep it past one file of tests."""
    need(_PROGRAM)
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=shutil.which(_PROGRAM), args=_CALLS_NOBODY)


@contextmanager
def new_tab(browser, port, **options):
    """It has no cookies yet, and fails in the end if any page had an error."""
    origin = f"https://127.0.0.1:{port}"
    usual = {"base_url": origin, "ignore_https_errors": True, "locale": "en-GB", "viewport": DESK}
    with browser.new_context(**usual | options) as context:
        tab = Tab(context, origin)
        yield tab
        assert tab.errors == []
