"""What a listener gets from the real screens."""

from kiosk.circulation.events import Action


def test_listening_is_not_idleness_but_it_answers_no_warning(open_showcase, displays):
    showcase = open_showcase()

    def extensions(screen, *, speaking):
        showcase.show(displays[screen], speech=True)
        showcase.face.voice.is_speaking = speaking
        showcase.events.clear()
        for _ in range(1000):
            showcase.face.narrator._breathing.timeout.emit()
        showcase.face.voice.is_speaking = False
        return sum(event.action is Action.PREFER for event in showcase.events)

    assert extensions("borrowing", speaking=False) == 0
    assert extensions("receipt on the screen", speaking=True) == 150
    assert extensions("idle warning", speaking=True) == 0


def test_no_screen_says_anything_personal_without_consent(open_showcase, displays):
    showcase = open_showcase((1024, 768))
    personal = ("Ines", "Varga", "Owl Pellets", "Star Globe", "example", "C1000", "10.00")

    def overheard(**preferences):
        showcase.said.clear()
        for display in displays.values():
            showcase.present(display, speech=True, **preferences)
            showcase.pause(0.001)
        said = " ".join(showcase.said).replace("name@example", "")
        return tuple(word for word in personal if word in said)

    assert overheard() == ()
    assert overheard(speaks_private=True) == personal
