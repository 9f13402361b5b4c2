"""Starting, and then standing idle."""

import socket
import time
from statistics import median

from kiosk.demo.world import simulated_world
from tests.benchmarks.figures import SERVER_SECONDS, folder_on_disk, report
from tests.benchmarks.process import Process, connection_to, run_kiosk

ROUNDS = 7
# Long enough for every device to connect, and for whatever is put off until after the start.
SETTLING_SECONDS = 3
IDLE_SECONDS = 60


def plain(world):
    return {"ils": connection_to(world.server), "printer": {"port": world.printer.port}}


def everything(world):
    with socket.create_server(("127.0.0.1", 0)) as free:
        listen = f"127.0.0.1:{free.getsockname()[1]}"
    return plain(world) | {
        "library": {"currency": world.server.policy.currency},
        "scanner": {"driver": "serial", "port": world.scanner.port},
        "rfid": {"driver": "feig", "port": world.pad.port},
        "strip": {"driver": "relay", "port": world.relay.port},
        "card_reader": {"port": world.card_field.port},
        "payments": {"enabled": True},
        "terminal": {"port": world.terminal.port},
        "offline": {"enabled": True},
        "monitoring": {"listen": listen},
    }


def one_start(process, screen):
    with process:
        seconds = process.frame(screen) - process.started
        time.sleep(SETTLING_SECONDS)
        return seconds, process.megabytes()


def measure_starting(folder, sections, kind):
    """Times the starts of the kiosk and of an empty window.

    They take turns. The first round only fills the caches, as an earlier start would have.
    """
    rounds = [
        (
            *one_start(run_kiosk(folder, sections), "start"),
            *one_start(Process(folder, "empty_window"), "empty"),
        )
        for _ in range(ROUNDS + 1)
    ]
    seconds, megabytes, empty_seconds, empty_megabytes = map(median, zip(*rounds[1:], strict=True))
    detail = f"{seconds:.2f} s; an empty window {empty_seconds:.2f} s"
    report(f"Start to a usable start screen, {kind}", seconds / empty_seconds, 3, detail)
    detail = f"{megabytes:.0f} MB; an empty window {empty_megabytes:.0f} MB"
    report(f"Memory at the start screen, {kind}", megabytes / empty_megabytes, 2, detail)


def measure_idling(folder, sections):
    with run_kiosk(folder, sections) as kiosk:
        kiosk.frame("start")
        time.sleep(SETTLING_SECONDS)
        before = kiosk.processor_seconds()
        time.sleep(IDLE_SECONDS)
        share = (kiosk.processor_seconds() - before) / IDLE_SECONDS
    assert " WARNING " not in (folder / "data" / "lendstand.log").read_text(), "a device was down"
    report("Processor use when idle, everything", share, 0.02, f"{share:.1%} of one core")


def main():
    with simulated_world(SERVER_SECONDS, "2.00") as world, folder_on_disk() as folder:
        measure_starting(folder, plain(world), "wedge and printer")
        measure_starting(folder, everything(world), "everything")
        measure_idling(folder, everything(world))


if __name__ == "__main__":
    main()
