"""The demo's library system, on a socket or behind a web address."""

from dataclasses import replace
from typing import Any

from kiosk.demo.catalogue import PIN, STAFF_NAME
from sip_client.settings import ProtocolVersion
from sip_client.simulator import HABITS, Habits, HttpSimulator, Library, Policy, Simulator
from sip_client.simulator.http_server import Dialect
from sip_client.simulator.server import HOST


def simulator_of(
    library: Library, delay: float, protocol: ProtocolVersion, http: Dialect | None
) -> Simulator:
    """Whichever system it plays, it lets staff override."""
    habits = replace(HABITS[http] if http else Habits(), obeys_no_block=True)
    policy = Policy(protocol, habits, staff={STAFF_NAME: PIN})
    if http is None:
        return Simulator(library, policy, delay=delay)
    return HttpSimulator(library, policy, dialect=http, delay=delay)


def ils_settings(server: Simulator) -> dict[str, Any]:
    """The `[ils]` section that reaches it."""
    way: dict[str, Any] = {"host": HOST, "port": server.port, "transport": "tcp"}
    if isinstance(server, HttpSimulator):
        way = {"transport": "http", "url": server.url, "profile": server.dialect}
    return {
        **way,
        "protocol": server.policy.protocol,
        "user": server.policy.user,
        "password": server.policy.password,
        "quirks": {"no_block_forces": True},
    }
