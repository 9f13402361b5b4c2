"""What a listener gets from the real screens."""

from kiosk.circulation.model.events import Action


def test_listening_is_not_idleness_but_it_answers_no_warning(open_viewer, displays):
    viewer = open_viewer()

    def extensions(screen, *, speaking):
        viewer.show(displays[screen], speech=True)
        viewer.touchscreen.voice.is_speaking = speaking
        viewer.events.clear()
        for _ in range(1000):
            viewer.touchscreen.narrator._keep_alive_timer.timeout.emit()
        viewer.touchscreen.voice.is_speaking = False
        return sum(event.action is Action.PREFER for event in viewer.events)

    assert extensions("borrowing", speaking=False) == 0
    assert extensions("receipt on the screen", speaking=True) == 150
    assert extensions("idle warning", speaking=True) == 0


def test_no_screen_says_anything_personal_without_consent(open_viewer, displays):
    viewer = open_viewer((1024, 768))
    personal = ("Ines", "Varga", "Owl Pellets", "Star Globe", "example", "C1000", "10.00")

    def overheard(**preferences):
        viewer.said.clear()
        for display in displays.values():
            viewer.present(display, speech=True, **preferences)
            viewer.pause(0.001)
        said = " ".join(viewer.said).replace("name@example", "")
        return tuple(word for word in personal if word in said)

    assert overheard() == ()
    assert overheard(speaks_private=True) == personal
