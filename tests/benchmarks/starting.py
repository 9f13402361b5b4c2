"""Starting, and then standing idle."""

import time
from itertools import pairwise
from statistics import median

from kiosk.demo.world import simulated_world
from tests.benchmarks.figures import SERVER_SECONDS, folder_on_disk, ratio_of, report
from tests.benchmarks.process import Process, connection_to, run_kiosk
from tests.support.library import eventually
from tests.support.monitoring import free_port

ROUNDS = 7
# Long enough for every device to connect, and for whatever is put off until after the start.
SETTLING_SECONDS = 3
# Until the devices are polled as they are for most of the day.
RESTING_SECONDS = 12
IDLE_SPELLS, SPELL_SECONDS = 6, 10


def plain(world):
    return {"ils": connection_to(world.server), "printer": {"port": world.printer.port}}


def everything(world):
    return plain(world) | {
        "library": {"currency": world.server.policy.currency},
        "scanner": {"driver": "serial", "port": world.scanner.port},
        "rfid": {"driver": "feig", "port": world.pad.port},
        "strip": {"driver": "relay", "port": world.relay.port},
        "card_reader": {"port": world.card_field.port},
        "payments": {"enabled": True},
        "terminal": {"port": world.terminal.port},
        "offline": {"enabled": True},
        "monitoring": {"listen": f"127.0.0.1:{free_port()}"},
        "console": {"listen": f"127.0.0.1:{free_port()}"},
    }


def one_start(process, screen):
    with process:
        seconds = process.frame(screen) - process.started
        time.sleep(SETTLING_SECONDS)
        return seconds, process.megabytes()


def one_touch(folder, sections):
    """The seconds from the first frame to the answer to a touch that is made at that moment."""
    with run_kiosk(folder, sections, "touched") as kiosk:
        first_frame = kiosk.frame("start")
        return kiosk.frame("return") - first_frame


def measure_starting(folder, sections, kind):
    """Times the starts of the kiosk and of an empty window.

    They take turns. The first round only fills the caches, as an earlier start would have.
    """
    rounds = [
        (
            *one_start(run_kiosk(folder, sections), "start"),
            *one_start(Process(folder, "empty_window"), "empty"),
            one_touch(folder, sections),
        )
        for _ in range(ROUNDS + 1)
    ]
    seconds, megabytes, empty_seconds, empty_megabytes, touches = zip(*rounds[1:], strict=True)
    detail = (
        f"{median(seconds):.2f} s; an empty window {median(empty_seconds):.2f} s; a touch on the "
        f"first frame is answered in {median(touches):.2f} s, at worst {max(touches):.2f} s"
    )
    report(f"Start to the start screen, {kind}", ratio_of(seconds, empty_seconds), 3, detail)
    detail = f"{median(megabytes):.0f} MB; an empty window {median(empty_megabytes):.0f} MB"
    report(f"Memory at the start screen, {kind}", ratio_of(megabytes, empty_megabytes), 2, detail)


def measure_idling(folder, sections):
    """Counts the kiosk, its console and any other child."""
    log = folder / "data" / "lendstand.log"
    log.unlink(missing_ok=True)
    with run_kiosk(folder, sections) as kiosk:
        kiosk.frame("start")
        eventually(lambda: "The console is at" in log.read_text(), 60)
        time.sleep(RESTING_SECONDS)
        readings = [(time.monotonic(), kiosk.processor_seconds())]
        for _ in range(IDLE_SPELLS):
            time.sleep(SPELL_SECONDS)
            readings.append((time.monotonic(), kiosk.processor_seconds()))
    assert " WARNING " not in log.read_text(), "a device was down"
    passed, used = ([b - a for a, b in pairwise(each)] for each in zip(*readings, strict=True))
    share = ratio_of(used, passed, sum)
    report("Processor use when idle, everything", share, 0.01, f"{share.value:.2%} of one core")


def main():
    with simulated_world(SERVER_SECONDS, "2.00") as world, folder_on_disk() as folder:
        measure_starting(folder, plain(world), "wedge and printer")
        measure_starting(folder, everything(world), "everything")
        measure_idling(folder, everything(world))


if __name__ == "__main__":
    main()
