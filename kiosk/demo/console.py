"""Gives the demo a settings file and an administrator, so that its console can be tried."""

import secrets
import socket
from contextlib import closing, suppress
from dataclasses import dataclass
from pathlib import Path

import tomlkit

from kiosk.demo.world import Security, World
from kiosk.journal import Store
from sip_client.simulator.server import HOST

_USUAL_PORT = 8443
_ADMINISTRATOR = "demo"


@dataclass(frozen=True)
class DemoConsole:
    config: Path
    url: str
    name: str
    password: str

    @property
    def directions(self) -> str:
        return f"The console is at {self.url}\nSign in as {self.name}, password {self.password}"


def set_up_console(world: World, security: Security) -> DemoConsole:
    """The console listens on loopback alone, and the password is new each time."""
    address, password = f"{HOST}:{_free_port()}", f"shelf-{secrets.randbelow(10**6):06}"
    table = world.settings_table(security) | {"console": {"listen": address}}
    config = world.data_dir / "settings" / "lendstand.toml"
    config.parent.mkdir()
    config.write_text(tomlkit.dumps(table), encoding="utf-8")
    with closing(Store(world.data_dir)) as store:
        store.staff.add_without_card(_ADMINISTRATOR)
        store.staff.set_password(_ADMINISTRATOR, password, administrator=True)
    return DemoConsole(config, f"https://{address}/", _ADMINISTRATOR, password)


def _free_port() -> int:
    with suppress(OSError), socket.create_server((HOST, _USUAL_PORT)):
        return _USUAL_PORT
    with socket.create_server((HOST, 0)) as any_port:
        return int(any_port.getsockname()[1])
