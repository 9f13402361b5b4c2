"""The real command, which also prints a line for each frame: its time, screen and count."""

import time

from kiosk.cli import main
from kiosk.cli.loading import load_qt, loading

with loading():  # As the command would, a moment later.
    load_qt()
    from kiosk.ui.face import Face


def watch(face):
    drawing = {}

    def note():
        drawing.update(face.presenter.view)

    def tell():
        print(time.monotonic(), drawing["screen"], drawing["count"], flush=True)

    face.window.qt.afterAnimating.connect(note)
    face.window.qt.frameSwapped.connect(tell)


def build_and_watch(face, *arguments, build=Face.__init__, **options):
    build(face, *arguments, **options)
    watch(face)


if __name__ == "__main__":
    Face.__init__ = build_and_watch
    main(prog_name="lendstand")
