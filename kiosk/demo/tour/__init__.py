"""Scripted visits, with a picture of each screen.

Each scene is a function that takes a `Guide`, and starts where the one before it ended.
"""

from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from pathlib import Path

from drivers import DeviceError
from drivers.printer import EscPosPrinter
from kiosk.app import Kiosk
from kiosk.demo.panel import kiosk_with_panel
from kiosk.demo.tour import access, account, devices, lending, tagging
from kiosk.demo.tour.guide import Guide
from kiosk.demo.world import paper_as_text, simulated_world
from sip_client.settings import ProtocolVersion

_Scene = Callable[[Guide], None]

_WITH_A_SCANNER: Sequence[_Scene] = (
    lending.borrow_and_renew,
    lending.return_items,
    lending.meet_a_block,
    lending.walk_away,
    lending.call_staff,
    lending.lose_the_server,
    lending.look_after_the_kiosk,
)
_WITH_A_PAD_AND_VERSION_3: Sequence[_Scene] = (
    devices.borrow_a_stack,
    devices.run_out_of_paper,
    tagging.tag_new_stock,
    account.see_to_holds,
    account.pay_fees,
    account.change_details,
    access.change_the_language,
    access.see_and_reach,
)


def play_tour(folder: Path, size: tuple[int, int], protocol: ProtocolVersion) -> str:
    """Plays every scene. Returns what the printer printed, and where the pictures are."""
    with simulated_world(0.01, protocol) as world, ThreadPoolExecutor(1) as picture_saver:
        guide = Guide(world, folder, picture_saver)
        # The first receipt loads python-escpos, which a busy machine could not do in time.
        EscPosPrinter(world.printer.port, columns=32).render([])
        _play(guide, Kiosk(world.settings("none"), clock=guide.clock), size, _WITH_A_SCANNER)
        world.server.policy.protocol = "3.00"
        with_a_pad = Kiosk(world.settings("tags"), clock=guide.clock)
        _play(guide, with_a_pad, size, _WITH_A_PAD_AND_VERSION_3)
        _play(guide, kiosk_with_panel(world, "tags"), (1920, 1080), [devices.use_the_side_panel])
        with suppress(DeviceError):  # The camera's library is optional.
            camera = world.use_a_camera()
            with_a_camera = Kiosk(world.settings("none"), clock=guide.clock, cameras=camera)
            _play(guide, with_a_camera, size, [devices.hold_an_item_up])
        guide.wait_for_the_pictures()
    papers = "\n\n".join(map(paper_as_text, guide.papers))
    return f"{papers}\n\nA picture of each screen is in {folder}."


def _play(guide: Guide, kiosk: Kiosk, size: tuple[int, int], scenes: Sequence[_Scene]) -> None:
    with kiosk:
        guide.step_up_to(kiosk, size)
        for scene in scenes:
            scene(guide)
