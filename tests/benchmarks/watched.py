"""The real command, which also prints a line for each frame: its time, screen and count."""

import time

from kiosk.cli import main
from kiosk.cli.loading import load_qt, loading

with loading():  # As the command would, a moment later.
    load_qt()
    from kiosk.ui.touchscreen import Touchscreen


def watch(touchscreen):
    drawing = {}

    def note():
        drawing.update(touchscreen.presenter.view)

    def tell():
        print(time.monotonic(), drawing["screen"], drawing["count"], flush=True)

    touchscreen.window.qt.afterAnimating.connect(note)
    touchscreen.window.qt.frameSwapped.connect(tell)


def run(watch):
    build = Touchscreen.__init__

    def build_and_watch(touchscreen, *arguments, **options):
        build(touchscreen, *arguments, **options)
        watch(touchscreen)

    Touchscreen.__init__ = build_and_watch
    main(prog_name="lendstand")


if __name__ == "__main__":
    run(watch)
