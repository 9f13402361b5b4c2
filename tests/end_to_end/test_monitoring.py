import json
import logging
import re
import socket
import subprocess
import sys
import threading
from contextlib import suppress
from urllib.parse import quote

import pytest

from assets import ASSETS
from tests.support.library import INES, PIN, eventually
from tests.support.machine import need
from tests.support.mail import SmtpServer
from tests.support.monitoring import FaultyHook, fetch, free_port, samples_in


@pytest.fixture
def hook():
    with FaultyHook() as server:
        yield server


@pytest.fixture
def prometheus(tmp_path):
    """Returns the port that it scrapes, and a way to query it."""
    need("prometheus")
    scraped, own = free_port(), free_port()
    job = {"job_name": "lendstand", "static_configs": [{"targets": [f"127.0.0.1:{scraped}"]}]}
    config = {
        "global": {"scrape_interval": "1s"},
        "rule_files": [str(ASSETS / "monitoring" / "rules.yml")],
        "scrape_configs": [job],
    }
    (tmp_path / "prometheus.yml").write_text(json.dumps(config))
    command = [
        *("prometheus", "--config.file=prometheus.yml", "--storage.tsdb.path=series"),
        *(f"--web.listen-address=127.0.0.1:{own}", "--log.level=error"),
    ]

    def ask(query):
        with suppress(OSError, ValueError):  # It is still starting.
            answer = json.loads(fetch(own, f"/api/v1/query?query={quote(query)}")[1])
            return [series["value"][1] for series in answer["data"]["result"]]
        return []

    with subprocess.Popen(command, cwd=tmp_path) as process:
        yield scraped, ask
        process.kill()


def test_prometheus_scrapes_a_running_kiosk(prometheus, open_kiosk):
    port, ask = prometheus
    visitor = open_kiosk(monitoring={"listen": port})
    visitor.sign_in()
    visitor.scan("B1")
    visitor.scan("REFERENCE")
    visitor.touch("Ask staff", "Parish Maps")
    visitor.wait_until(lambda: ask("lendstand_staff_wanted == 1") or visitor.pause(0.1))
    assert ask('lendstand_transactions_total{kind="checkout",outcome=~"done|refused"}') == ["1"] * 2
    assert ask('lendstand_transaction_duration_seconds_count{kind="checkout"}') == ["2"]
    assert ask("lendstand_server_up") == ask('lendstand_paper_state{state="ok"}') == ["1"]
    panels = json.loads((ASSETS / "monitoring" / "dashboard.json").read_text())["panels"]
    queries = [target["expr"] for panel in panels for target in panel["targets"]]
    at_an_instant = [query.replace("$kiosk", ".*") for query in queries if "[" not in query]
    assert [query for query in at_an_instant if not ask(query)] == []
    page = fetch(port, "/metrics")[1]
    words = re.sub(r" [-+.e0-9]+\n", "\n", page)
    assert [word for word in (INES, PIN, "Ines", "B1", "Winter") if word in words] == []
    assert fetch(port, "/health") == (200, '{"status": "ok", "problems": []}\n')


def test_ten_presses_are_one_call_and_the_next_patron_can_call_again(hook, open_kiosk):
    port = free_port()
    visitor = open_kiosk(monitoring={"listen": port, "webhook": hook.url, "name": "Hall"})
    place = visitor.wait_until(lambda: visitor.place_of("Call staff"))
    for _ in range(10):
        visitor.touch_at(place)
    visitor.touch("Return")
    visitor.wait_for("Scan an item")
    visitor.touch("Finish")
    visitor.wait_until(lambda: hook.alerts)
    assert samples_in(fetch(port, "/metrics")[1])["staff_calls_total"] == 1
    visitor.clock.advance(301)
    visitor.wait_for("What would you like to do?")
    visitor.touch("Call staff")
    visitor.wait_until(lambda: len(hook.alerts) > 1)
    texts = [alert["text"] for alert in hook.alerts]
    assert texts == ["Hall: A patron is asking for help at the kiosk."] * 2


def test_paper_by_e_mail_with_no_e_mail_receipts(open_kiosk, printer, tmp_path, monkeypatch):
    monkeypatch.setattr("kiosk.monitoring.monitor._LOOK_SECONDS", 0.01)
    printer.paper_out = True
    with SmtpServer(tmp_path) as smtp:
        visitor = open_kiosk(
            mail=smtp.settings(receipts=False),
            monitoring={"mail_to": "desk@library.example", "name": "Hall"},
        )
        visitor.wait_for("out of paper")

        def about_paper():
            visitor.clock.advance(1)
            return [one["Subject"] for one in smtp.messages if "paper" in one["Subject"]]

        assert visitor.wait_until(about_paper) == ["Hall: The printer is out of paper"]
    assert "outbox" not in [thread.name for thread in threading.enumerate()]


def test_with_its_port_taken_the_kiosk_lends_and_promises_no_help(open_kiosk, caplog):
    with socket.create_server(("127.0.0.1", 0)) as other:
        visitor = open_kiosk(monitoring={"listen": other.getsockname()[1]})
        visitor.sign_in()
        visitor.scan("B1")
        visitor.wait_for("Borrowed")
        visitor.wait_until(lambda: "already in use" in caplog.text)
        assert not visitor.sees("Call staff")


def test_a_hung_screen_and_an_unexpected_error_are_seen(open_kiosk, monkeypatch):
    monkeypatch.setattr("kiosk.monitoring.monitor._LOOK_SECONDS", 0.01)
    visitor = open_kiosk(monitoring={"listen": (port := free_port())})
    visitor.wait_for("Call staff")

    def samples():
        visitor.clock.advance(10)
        return samples_in(fetch(port, "/metrics")[1])

    eventually(lambda: samples()["thread_up screen"] == 0)  # Which keeps Qt's thread waiting.
    assert fetch(port, "/health")[0] == 503
    visitor.wait_until(lambda: fetch(port, "/health")[0] == 200)
    logging.getLogger("kiosk.runtime.threads").error("Unexpected", exc_info=KeyError())
    visitor.touchscreen.presenter.press("fault")
    visitor.wait_until(lambda: samples()["errors_total visit"] == 1)
    assert samples()["errors_total background"] == 1


def test_prometheus_client_is_not_loaded_until_it_is_needed():
    code = "import sys, kiosk.app, kiosk.monitoring; sys.exit('prometheus_client' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code], timeout=50).returncode == 0
