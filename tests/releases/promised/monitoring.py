"""The routes and metrics that a running kiosk serves, and whether today's still serves them.

A line is `route PATH`, or `metric NAME TYPE` and the names of the metric's labels.
"""

import os
import re
import socket
import subprocess
import sys
import time
from contextlib import closing, contextmanager
from functools import partial
from http import HTTPStatus
from http.client import HTTPConnection
from pathlib import Path
from tempfile import TemporaryDirectory

from prometheus_client.parser import text_string_to_metric_families

SETTINGS = """
data_dir = "data"
[ils]
host = "127.0.0.1"
port = {silent}
[printer]
port = "socket://127.0.0.1:{silent}"
[monitoring]
listen = "127.0.0.1:{port}"
"""


@contextmanager
def running_kiosk(checkout):
    """Starts the checkout's `lendstand run`, and gives a function that fetches a path from it."""
    with TemporaryDirectory() as folder, socket.socket() as silent:
        silent.bind(("127.0.0.1", 0))  # It never listens, so the server and the printer are down.
        with socket.create_server(("127.0.0.1", 0)) as spare:
            port = spare.getsockname()[1]
        settings = Path(folder, "kiosk.toml")
        settings.write_text(SETTINGS.format(silent=silent.getsockname()[1], port=port))
        command = [sys.executable, "-m", "kiosk", "run", "--config", settings]
        variables = os.environ | {"PYTHONPATH": str(checkout), "QT_QPA_PLATFORM": "offscreen"}
        with subprocess.Popen(command, cwd=folder, env=variables) as kiosk:
            try:
                _wait_for(kiosk, port)
                yield partial(_get, port)
            finally:
                kiosk.kill()


def _wait_for(kiosk, port):
    deadline = time.monotonic() + 90
    while kiosk.poll() is None and time.monotonic() < deadline:
        try:
            return _get(port, "/")
        except ConnectionError:
            time.sleep(0.05)
    raise RuntimeError("the kiosk did not start to serve its monitoring pages")


def _get(port, path):
    with closing(HTTPConnection("127.0.0.1", port, timeout=30)) as connection:
        connection.request("GET", path)
        with connection.getresponse() as response:
            return response.status, response.read().decode()


def describe(get):
    routes = re.findall(r"/\w+", get("/")[1])  # The page for a wrong path lists the right ones.
    metrics = [" ".join(["metric", family.name, *_facts(family)]) for family in _families(get)]
    return sorted([*(f"route {route}" for route in routes), *metrics])


def _families(get):
    status, page = get("/metrics")
    return list(text_string_to_metric_families(page if status == HTTPStatus.OK else ""))


def _facts(family):
    return [family.type, *sorted({label for sample in family.samples for label in sample.labels})]


def breaks(lines, get):
    families = _families(get)
    metrics = {family.name: _facts(family) for family in families}
    sampled = {family.name for family in families if family.samples}
    for kind, name, *facts in map(str.split, lines):
        if kind == "route":
            # /health says "unavailable" of a kiosk that cannot serve.
            if (status := get(name)[0]) not in (HTTPStatus.OK, HTTPStatus.SERVICE_UNAVAILABLE):
                yield f"{name}: answers {status}"
        elif name not in metrics:
            yield f"{name}: is gone"
        else:
            # A gauge of a device has no samples, and so no labels, until the device is asked.
            known = facts if name in sampled else facts[:1]
            yield from (f"{name}: has lost {fact}" for fact in known if fact not in metrics[name])
