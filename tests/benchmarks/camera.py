"""What a camera costs: `python -m tests.benchmarks.camera`. Each time is processor time."""

import os
import time
from statistics import median

from PySide6.QtCore import QEventLoop, QTimer

from drivers.scanner import BarcodeRules
from drivers.scanner.camera.decoder import Decoder
from drivers.scanner.camera.symbologies import USUAL
from drivers.simulators.camera import empty_scene, held_up
from kiosk.app import Kiosk
from kiosk.demo.camera import yuyv_frame
from kiosk.demo.world import simulated_world
from kiosk.ui.application import start_qt
from kiosk.ui.camera.frames import grey_picture
from tests.drivers.scanner.labels import label

SECONDS = 8


def milliseconds(work):
    def once():
        began = time.thread_time()
        work()
        return 1000 * (time.thread_time() - began)

    return f"{median(once() for _ in range(30)):.1f} ms"


def share_of_a_core(seconds=SECONDS):
    loop, began = QEventLoop(), time.process_time()
    QTimer.singleShot(1000 * seconds, loop.quit)
    loop.exec()
    return f"{(time.process_time() - began) / seconds:.1%}"


def main():
    os.environ.update(QT_QPA_PLATFORM="offscreen", QT_QUICK_BACKEND="software")
    start_qt()
    decoder = Decoder(BarcodeRules(), USUAL, 5)
    book = held_up(label("CODABAR", "A31234000123456B"))
    frame = yuyv_frame(book)
    print("A YUYV frame to grey:", milliseconds(lambda: grey_picture(frame)))
    print("Decoding, with a label:", milliseconds(lambda: decoder.read(book)))
    print("Decoding, with none:", milliseconds(lambda: decoder.read(empty_scene())))
    with simulated_world(0, "2.00") as world:
        with Kiosk(world.settings("none")) as kiosk:
            kiosk.window.show_sized(1920, 1080)
            share_of_a_core(2)
            print("With a serial scanner, at rest:", share_of_a_core())
        camera = world.use_a_camera()
        with Kiosk(world.settings("none"), cameras=camera) as kiosk:
            kiosk.window.show_sized(1920, 1080)
            share_of_a_core(7)
            print("With a camera, at rest:", share_of_a_core())
            kiosk.presenter.press("return")
            share_of_a_core(1)
            print("With a camera, in a visit:", share_of_a_core())


if __name__ == "__main__":
    main()
