"""The console in Chromium, against the real kiosk. One file, so that one of each is started."""

from urllib.parse import urlsplit

import pytest
from playwright.sync_api import expect

from drivers.simulators import PrinterSimulator
from kiosk.console.web import create_app
from tests.kiosk.console.browser import walks
from tests.kiosk.console.browser.staffed_kiosk import staffed_kiosk
from tests.support.chromium import DESK, PATIENCE_MILLISECONDS, PHONE, chromium, new_tab
from tests.support.console import ADMINISTRATOR, LIBRARIAN
from tests.support.library import INES, eventually

pytestmark = pytest.mark.timeout(300)

APP = create_app(current=None)
FILES = {"/static/<name>", "/static/brand.css", "/look/picture/<place>/<int:position>"}
DOWNLOADS = {"/statistics/csv", "/audit/csv"}
# tests/end_to_end/first_run checks these, since only a new kiosk has them.
FIRST_RUN = {"/first-run", "/setup/card"}
PAGES = {
    rule.rule
    for rule in APP.url_map.iter_rules()
    if "GET" in rule.methods and not hasattr(APP.view_functions[rule.endpoint], "is_unattended")
} - {*FILES, *DOWNLOADS, *FIRST_RUN}
STAFF_PIN = "4826"


@pytest.fixture(scope="module")
def browser():
    with chromium() as browser:
        yield browser


@pytest.fixture(scope="module")
def kiosk(browser, tmp_path_factory):
    with staffed_kiosk(tmp_path_factory.mktemp("browser")) as kiosk:
        yield kiosk


@pytest.fixture
def tab(browser, kiosk):
    with new_tab(browser, kiosk.port) as tab:
        tab.sign_in()
        yield tab


def route_of(url):
    rule, _values = APP.url_map.bind("").match(urlsplit(url).path, return_rule=True)
    return rule.rule


def pages_under(parts):
    return {page for page in PAGES if page.split("/")[1] in parts}


def test_every_page_belongs_to_a_walk():
    assert set().union(*map(pages_under, walks.WALKS.values())) == PAGES


@pytest.mark.parametrize("walk", walks.WALKS)
def test_every_page_passes_axe_fits_a_phone_and_shows_the_focus(tab, kiosk, walk):
    # The forms of settings are many and alike.
    sizes = [PHONE] if walk is walks.settings else [PHONE, DESK]
    seen, flaws = set(), []
    for _page in walk(tab, kiosk):
        flaws += tab.flaws(axe_at=sizes)
        if not tab.page.url.endswith("/nowhere"):
            seen.add(route_of(tab.page.url))
    assert flaws == []
    assert seen >= pages_under(walks.WALKS[walk])


def test_the_checks_find_what_is_wrong_with_a_page(tab):
    tab.open("/password")
    tab.page.evaluate("""() => {
        document.querySelector("label").remove();
        document.querySelector("h1").style.width = "30rem";
        document.querySelector("#new_password").style.outline = "none";
        document.querySelector("main button").tabIndex = -1;
    }""")
    flaws = "\n".join(tab.flaws(axe_at=[PHONE]))
    for flaw in ("label: <input", "scrolls sideways", 'on <input id="new_password"', "on <button"):
        assert flaw in flaws


def test_right_to_left_pages_pass_too(tab):
    tab.use(tab.page.locator("header summary"))
    for size in (PHONE, DESK):
        tab.page.set_viewport_size(size)
        assert tab.violations() == []
    with tab.page.expect_navigation():
        tab.use(tab.page.locator("button[lang=ar]"))
    for _page in walks.visit(tab, "/", "/statistics", "/settings/hours", "/look/paper/receipt"):
        assert tab.page.locator("html").get_attribute("dir") == "rtl"
        assert tab.flaws(axe_at=[PHONE]) == []


def test_a_phones_menu_opens_by_keyboard_with_no_script(browser, kiosk):
    with new_tab(browser, kiosk.port, viewport=PHONE, java_script_enabled=False) as tab:
        tab.sign_in(LIBRARIAN)
        assert not tab.control("Block lists", "link").is_visible()
        tab.use(tab.page.locator("nav summary"))
        tab.press("Block lists", "link", then="Cards on the list")


def test_an_open_menu_passes_the_checks_on_a_phone(tab):
    tab.page.set_viewport_size(PHONE)
    tab.open("/password")
    tab.use(tab.page.locator("nav summary"))
    assert tab.control("Backup", "link").is_visible()
    assert (tab.violations(), tab.unreached()) == ([], [])


def test_a_call_is_answered_and_a_refusal_overridden_by_keyboard(tab, kiosk):
    page, pin = tab.page, tab.page.locator("section", has_text="Parish Maps").get_by_label("PIN")
    stuck = page.locator("main a[href='/help']")
    kiosk.server.policy.staff[ADMINISTRATOR] = STAFF_PIN
    tab.reach(stuck)
    with kiosk.visit("REFERENCE"):
        tab.wait_for("1 Help a patron")
        expect(stuck).to_be_focused()
        kiosk.screen.press("Call staff")
        tab.wait_for("A patron is asking for help")
        expect(stuck).to_be_focused()
        assert tab.violations() == []
        tab.press("I will see to it", then="Parish Maps")

        tab.reach(pin)
        page.keyboard.type(STAFF_PIN[:2])
        kiosk.scanner.scan("HELD")
        tab.wait_for("Paper Boats")
        expect(page.get_by_role("button", name="Override")).to_have_count(
            2, timeout=PATIENCE_MILLISECONDS
        )
        page.keyboard.type(STAFF_PIN[2:])
        assert pin.input_value() == STAFF_PIN

        tab.press("Override: Parish Maps", then="The override has been sent")
        eventually(lambda: kiosk.borrower_of("REFERENCE") == INES, 60)
    request = kiosk.server.received("11")[-1]
    assert (request.get("OR"), request.get("OP")) == (ADMINISTRATOR, STAFF_PIN)
    assert kiosk.borrower_of("HELD") is None


def test_a_block_list_is_loaded_by_keyboard(tab, kiosk):
    def blocked():
        with kiosk.store() as store:
            return [card for card in walks.CARDS if store.cards.is_blocked(card)]

    tab.press("Block lists", "link", then="Cards on the list: 0")
    tab.choose_file("A new list", "March.csv", walks.BLOCK_LIST)
    tab.press("Upload and preview", then="Cards that will be on the list: 6")
    assert blocked() == []
    tab.press("Replace the list", then="Cards on the list: 6")
    assert blocked() == walks.CARDS


def test_a_bad_setting_is_saved_by_keyboard_and_rolled_back(tab, kiosk):
    """A printer makes the kiosk read its receipt template, which is broken."""
    before, template = kiosk.config.read_text(), kiosk.config.with_name("own") / "receipt.txt"
    template.write_text("{% broken")
    tab.press("Settings", "link", then="Receipt printer")
    tab.press("Receipt printer", "link", then="Not set up")
    title = tab.page.locator("option[value=escpos]").text_content()
    tab.type({"Kind of device": title.split()[0]})
    tab.press("Show its settings", then="Port")
    with PrinterSimulator() as printer:
        tab.type({"Port": printer.port})
        tab.press("Save", then="has gone back to what it had before")
    tab.wait_for("receipt.txt")
    template.unlink()
    assert kiosk.config.read_text() == before
    assert tab.flaws() == []
    tab.press("Now", "link", then="It is open.")
