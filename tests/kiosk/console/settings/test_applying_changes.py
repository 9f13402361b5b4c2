"""The real `lendstand run` starts afresh on new settings, or goes back to the last good ones."""

import signal
import socket
from contextlib import closing, suppress

import pytest

from drivers.simulators import PrinterSimulator
from kiosk.supervisor.trial import SettingsTrial, digest_of
from sip_client.simulator import Simulator
from tests.support.console import ADMINISTRATOR, running_console
from tests.support.library import INES, eventually, small_library
from tests.support.monitoring import free_port

GONE_BACK = "has gone back to what it had before"
SETTINGS = '[patrons]\npin = false # Ours.\nidle_seconds = 3600\n[receipts]\ntemplates = "own"\n'


@pytest.fixture(scope="module")
def systemd(tmp_path_factory):
    """The socket that the kiosk's watchdog writes to."""
    path = str(tmp_path_factory.mktemp("systemd") / "notify")
    with socket.socket(socket.AF_UNIX, socket.SOCK_DGRAM) as channel:
        channel.bind(path)
        with pytest.MonkeyPatch.context() as patch:
            patch.setenv("NOTIFY_SOCKET", path)
            patch.setenv("WATCHDOG_USEC", "1000000")
            yield channel


@pytest.fixture(scope="module")
def console(tmp_path_factory, systemd):
    folder = tmp_path_factory.mktemp("applying")
    (folder / "own").mkdir()
    (folder / "own/receipt.txt").write_text("{% broken")
    with Simulator(small_library()) as server, running_console(folder, server, SETTINGS) as running:
        yield running


def beside(console, ending):
    return console.config.with_name(f"{console.config.name}.{ending}")


def save(browser, section, typed, page=None):
    """It does not follow the answer, since the console may be moving."""
    form = (page or browser.get(f"/settings/{section}")).form_with("Save")
    answer = browser.post(form.action, form.fields | typed | {"action": "confirm"}, follow=False)
    assert answer.status == 303, answer.text


def wait_for_the_trial(console):
    eventually(lambda: not beside(console, "last-good").exists(), 60)


def banner_of_the_next_console(console, consoles_before):
    eventually(lambda: console.log.count("The console is at") > consoles_before, 90)
    return console.browser().wait_for("/now/banner", GONE_BACK).text


def heard_from(systemd):
    said = []
    with suppress(BlockingIOError):
        while True:
            said.append(systemd.recv(99, socket.MSG_DONTWAIT))
    return said


def test_a_change_applies_while_staff_stay_signed_in_and_systemd_is_told(console, systemd):
    browser, before = console.browser(), console.config.read_text()
    save(browser, "staff", {"staff.override_user": "desk", "staff.override_password": "hush"})
    wait_for_the_trial(console)
    assert console.log.count("The kiosk is running") == 2
    assert console.config.read_text().startswith(before)
    assert "Saved." in browser.get("/settings/staff").text
    with console.store() as store:
        line = store.audit.newest()[0]
    assert (line.who, line.deed) == (ADMINISTRATOR, "change_settings")
    assert line.detail == "staff.override_user, staff.override_password"
    assert b"STOPPING=1" not in heard_from(systemd)
    eventually(lambda: b"WATCHDOG=1" in heard_from(systemd), 60)


def test_a_section_is_added_and_removed(console):
    browser, before = console.browser(), console.config.read_text()
    save(browser, "monitoring", {"monitoring.name": "Elm"})
    wait_for_the_trial(console)
    assert 'name = "Elm"' in console.config.read_text()
    page = browser.press("/settings/monitoring", "Remove", action="remove")
    assert "Remove this, with all its settings?" in page.text
    assert "Not set up" in browser.press(page, "Remove", action="confirm_removal").text
    wait_for_the_trial(console)
    assert console.config.read_text().strip() == before.strip()


def test_settings_that_cannot_be_built_are_given_up(console):
    browser, before = console.browser(), console.config.read_text()
    page = browser.press(
        "/settings/printer", "Save", action="refresh", **{"printer.driver": "escpos"}
    )
    with PrinterSimulator() as printer:
        save(browser, "printer", {"printer.port": printer.port}, page)
        assert "receipt.txt" in browser.wait_for("/now/banner", GONE_BACK).text
        assert "<noscript>" in browser.wait_for("/settings", GONE_BACK).html
    assert console.config.read_text() == before
    assert printer.port in beside(console, "rejected").read_text()
    browser.wait_for("/", "It is open.")


def test_a_console_address_that_is_taken_is_given_up(console):
    before, consoles = console.config.read_text(), console.log.count("The console is at")
    with closing(socket.create_server(("127.0.0.1", 0))) as taken:
        address = f"127.0.0.1:{taken.getsockname()[1]}"
        save(console.browser(), "console", {"console.listen": address})
        assert f"{address} is in use" in banner_of_the_next_console(console, consoles)
    assert console.config.read_text() == before


def test_a_certificate_that_does_not_work_is_given_up(console):
    before, consoles = console.config.read_text(), console.log.count("The console is at")
    by_hand = '[console]\ncertificate_file = "own/receipt.txt"\nkey_file = "own/receipt.txt"'
    console.config.write_text(before.replace("[console]", by_hand))
    save(console.browser(), "patrons", {"patrons.pin_tries": "4"})
    assert "matching pair" in banner_of_the_next_console(console, consoles)
    assert console.config.read_text() == before


def test_a_stop_during_a_trial_is_clean_and_a_crash_ends_in_the_last_good_settings(console):
    before, consoles = console.config.read_text(), console.log.count("The console is at")
    # The trial lasts for as long as a console takes to start at its new address.
    save(console.browser(), "console", {"console.listen": f"127.0.0.1:{free_port()}"})
    eventually(beside(console, "on-trial").exists, 60)
    console.process.terminate()
    assert console.process.wait(60) == 0
    assert console.config.read_text() != before

    console.is_listening = beside(console, "on-trial").exists
    console.start()
    console.process.kill()
    assert console.process.wait(60) == -signal.SIGKILL
    del console.is_listening
    console.start()
    assert "stopped while it was starting" in banner_of_the_next_console(console, consoles)
    assert console.config.read_text() == before


def test_a_visit_is_not_cut_short(console):
    browser, copies = console.browser(), console.server.library.copies
    console.scanner.scan(INES)
    console.scanner.scan("B1")
    eventually(lambda: copies["B1"].loan, 60)
    starts = console.log.count("The kiosk is running")
    save(browser, "patrons", {"patrons.pin_tries": "7"})
    browser.wait_for("/now/banner", "as soon as nobody is using the kiosk")
    console.scanner.scan("B2")
    eventually(lambda: copies["B2"].loan, 60)
    assert copies["B2"].loan.card == INES
    assert console.log.count("The kiosk is running") == starts


def test_what_a_power_cut_left_of_one_trial_does_not_end_the_next(tmp_path):
    path, text = tmp_path / "kiosk.toml", '[ils]\nhost = "a"\nport = 1\n'
    path.write_text(text)
    (tmp_path / "kiosk.toml.on-trial").touch()
    trial = SettingsTrial(path)
    trial.propose(text + "keepalive = 9\n", digest_of(text.encode()), text)
    assert trial.recover() is None
    assert "keepalive" in path.read_text()
