import socket
import threading
from contextlib import ExitStack
from http import HTTPStatus

import pytest

from kiosk.config.monitoring import Address
from kiosk.monitoring.endpoint import Endpoint, Page
from tests.support.library import eventually
from tests.support.monitoring import fetch, free_port

PAGES = {
    "/health": lambda: Page(HTTPStatus.OK, "text/plain", b"well"),
    "/large": lambda: Page(HTTPStatus.OK, "text/plain", bytes(20_000_000)),
    "/broken": lambda: 1 / 0,
}


@pytest.fixture
def serve():
    with ExitStack() as running:

        def start(host="127.0.0.1", port=None, **limits):
            endpoint = Endpoint(address := Address(host, port or free_port()), PAGES, **limits)
            endpoint.start()
            running.callback(endpoint.stop)
            eventually(lambda: port or endpoint.listening)
            return endpoint, address.port

        yield start


def call(port, words=b""):
    caller = socket.create_connection(("127.0.0.1", port), timeout=10)
    caller.sendall(words)
    return caller


def test_it_is_read_only(serve):
    _, port = serve()
    for method in ("POST", "PUT", "DELETE", "PATCH", "OPTIONS"):
        assert fetch(port, "/health", method, bytes(50_000))[0] == 405
    assert fetch(port, "/health", "HEAD") == (200, "")
    assert fetch(port, "/health/?from=me") == (200, "well")


def test_what_it_cannot_answer(serve):
    _, port = serve()
    assert [fetch(port, path)[0] for path in ("/", "/broken", "/health")] == [404, 500, 200]
    for words in (b"hello\r\n\r\n", b"GET /" + b"a" * 60_000):
        with call(port, words) as caller:
            assert caller.recv(12) == b"HTTP/1.1 400"


def test_stuck_scrapers_delay_nobody_and_cost_no_thread(serve):
    _, port = serve(caller_seconds=600)
    threads = set(threading.enumerate())
    with ExitStack() as held:
        silent = [held.enter_context(call(port, b"GET /hea")) for _ in range(100)]
        held.enter_context(call(port, b"GET /large HTTP/1.1\r\n\r\n"))  # It never reads.
        assert fetch(port, "/health") == (200, "well")
        assert set(threading.enumerate()) <= threads
        assert silent[0].recv(1) == b""


def test_a_silent_caller_is_dropped(serve):
    _, port = serve(caller_seconds=0.05)
    with call(port) as caller:
        assert caller.recv(1) == b""


def test_stopping_hangs_up_and_frees_the_port(serve):
    endpoint, port = serve(caller_seconds=600)
    with call(port) as caller:
        fetch(port, "/health")
        endpoint.stop()
        assert caller.recv(1) == b""
    socket.create_server(("127.0.0.1", port)).close()
    assert "endpoint" not in [thread.name for thread in threading.enumerate()]


def test_ipv6(serve):
    try:
        socket.create_server(("::1", 0), family=socket.AF_INET6).close()
    except OSError:
        pytest.skip("This machine has no IPv6.")
    _, port = serve("::1")
    assert fetch(port, "/health", host="::1") == (200, "well")


def test_a_port_in_use_is_explained_once_and_taken_when_it_is_free(serve, caplog):
    with socket.create_server(("127.0.0.1", 0)) as other:
        endpoint, port = serve(port=other.getsockname()[1], retry_seconds=0.001)
        eventually(lambda: caplog.messages)
    eventually(lambda: endpoint.listening)
    assert fetch(port, "/health") == (200, "well")
    assert [record.message for record in caplog.records if record.levelname == "ERROR"] == [
        f"No /metrics or /health: cannot listen on 127.0.0.1:{port}: Address already in use. "
        "Stop the program that has that port, or set another in monitoring.listen"
    ]


def test_an_address_that_cannot_be_had_is_explained(serve, caplog):
    endpoint, _ = serve("no..name", port=9464)
    eventually(lambda: "Set one of this machine's addresses" in caplog.text)
    assert not endpoint.listening
