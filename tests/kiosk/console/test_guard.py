"""Every route is held to its access, its CSRF token, its Host and its Origin."""

import re
from pathlib import Path

import pytest

from kiosk.console.access import Access
from kiosk.console.web import create_app
from tests.support.console import ADMINISTRATOR, LIBRARIAN, PASSWORD

# Written out here, so that no change to a page can open it up unnoticed.
FOR_ANYONE = {"/sign-in", "/first-run", "/language", "/static/x", "/static/brand.css"}
FOR_ALL_STAFF = re.compile(
    r"/|/(now|help|queue|attention|blocks|statistics|audit|password|sign-out)(/.*)?"
)


def routes():
    app = create_app(current=None)
    for rule in app.url_map.iter_rules():
        path = re.sub("<[^>]+>", lambda part: "1" if "int:" in part[0] else "x", rule.rule)
        pages = app.blueprints[rule.endpoint.partition(".")[0]]
        for method in sorted(rule.methods - {"HEAD"}):
            yield method, path, pages.access


ROUTES = list(routes())
CHANGES = [path for method, path, _ in ROUTES if method != "GET"]


def send(browser, method, path, **fields):
    if method == "GET":
        return browser.request("GET", path)
    return browser.post(path, fields, follow=False)


def token_of(browser, path="/"):
    return browser.get(path).forms[-1].fields["csrf_token"]


def test_the_routes_have_the_access_that_is_intended():
    assert {method for method, _, _ in ROUTES} == {"GET", "POST"}
    for _, path, access in ROUTES:
        staff = Access.STAFF if FOR_ALL_STAFF.fullmatch(path) else Access.ADMINISTRATORS
        assert access is (Access.ANYONE if path in FOR_ANYONE else staff), path


def test_no_route_answers_without_a_sign_in(console):
    browser = console.browser(None)
    token = token_of(browser, "/sign-in")
    for method, path, _ in ROUTES:
        if path not in FOR_ANYONE:
            page = send(browser, method, path, csrf_token=token)
            assert (page.status, page.headers["Location"]) in ((303, "/sign-in"), (401, None)), path


def test_staff_cannot_do_an_administrators_work(console):
    browser = console.browser(LIBRARIAN)
    token = token_of(browser)
    for method, path, _ in ROUTES:
        if path not in FOR_ANYONE and not FOR_ALL_STAFF.fullmatch(path):
            assert send(browser, method, path, csrf_token=token).status == 403, path


def test_no_change_is_taken_without_this_sessions_token(console):
    browser, another_sessions = console.browser(), token_of(console.browser())
    for path in CHANGES:
        for fields in ({}, {"csrf_token": ""}, {"csrf_token": another_sessions}):
            assert send(browser, "POST", path, **fields).status == 403, path


def test_signing_in_needs_the_token_too(console):
    fields = {"name": ADMINISTRATOR, "password": PASSWORD}
    assert console.browser(None).post("/sign-in", fields).status == 403


@pytest.mark.parametrize(
    "headers",
    [{"Origin": "https://example.org"}, {"Origin": "null"}, {"Sec-Fetch-Site": "same-site"}],
)
def test_no_change_is_taken_from_another_site(console, headers):
    browser = console.browser()
    token = {"csrf_token": token_of(browser)}
    for path in CHANGES:
        assert browser.post(path, token, headers=headers, follow=False).status == 403, path


@pytest.mark.parametrize(
    ("host", "status"),
    [("example.org", 421), ("127.0.0.1.example.org:8443", 421), ("[", 421), ("localhost:1", 200)],
)
def test_only_the_kiosks_own_names_are_answered(console, host, status):
    assert console.browser(None).get("/sign-in", Host=host).status == status


@pytest.mark.parametrize("path", ["/", "/sign-in", "/nowhere", "/static/console.css"])
def test_every_response_has_a_strict_policy_and_is_not_kept(console, path):
    headers = console.browser().request("GET", path).headers
    assert headers["Content-Security-Policy"].startswith("default-src 'none'; script-src 'self';")
    assert "unsafe" not in headers["Content-Security-Policy"]
    assert headers["Cache-Control"] == "no-store"


def test_a_form_that_is_too_large_is_refused(console):
    # Only announced: the console hangs up on such a form, which would race with sending it.
    announced = {"Content-Length": "300005"}
    assert console.browser(None).post("/sign-in", {}, headers=announced).status == 413


def most_memory_of_the_console(console):
    """In bytes, since it started."""
    lists = Path(f"/proc/{console.process.pid}/task").glob("*/children")
    for child in (child for path in lists for child in path.read_text().split()):
        if "kiosk.console" in Path(f"/proc/{child}/cmdline").read_text():
            status = Path(f"/proc/{child}/status").read_text()
    return int(re.search(r"VmHWM:\s*(\d+)", status)[1]) * 1024


@pytest.mark.skipif(not Path("/proc/thread-self/children").exists(), reason="It reads /proc")
def test_an_upload_that_is_turned_away_is_not_held_in_memory(console):
    browser, size = console.browser(None), 128_000_000
    before, pieces = most_memory_of_the_console(console), [bytes(size // 128)] * 128
    page = browser.request("POST", "/backup/restore", pieces, {"Content-Length": str(size)})
    assert (page.status, page.headers["Location"]) == (303, "/sign-in")
    assert most_memory_of_the_console(console) - before < size / 4


def test_a_request_must_say_how_long_it_is(console):
    page = console.browser(None).request("POST", "/sign-in", None, {"Transfer-Encoding": "chunked"})
    assert page.status == 411


def test_a_refusal_of_an_administrators_page_is_logged_without_a_name(console):
    assert console.browser(LIBRARIAN).get("/staff").status == 403
    assert "Staff at 127.0.0.1 were refused staff.page" in console.log
    assert LIBRARIAN not in console.log
