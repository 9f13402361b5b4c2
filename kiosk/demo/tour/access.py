"""Other languages, large text, low controls and the keypad."""

from kiosk.demo.catalogue import MIRA, SAMIRA
from kiosk.demo.tour.guide import START, Guide


def change_the_language(guide: Guide) -> None:
    guide.sign_in(SAMIRA)
    guide.scan("How Bridges", "Atlas")
    guide.touch("English")
    guide.picture("languages", "Українська")
    guide.touch("العربية")
    guide.wait_until(lambda: guide.sees("How Bridges") and not guide.sees("Finish"), "Arabic")
    guide.picture("arabic")
    guide.touch_each("العربية", "English")
    guide.leave()


def see_and_reach(guide: Guide) -> None:
    guide.wait_for(START)
    guide.touch_each("Accessibility", "Dark")
    guide.picture("accessibility", "High contrast")
    guide.touch_each("Buttons in the lower half", "Done")
    guide.sign_in(MIRA)
    guide.scan("An Orchard")
    guide.picture("low-reach", "Borrowed.")
    guide.touch_each(
        "Accessibility", "High contrast", "Buttons in the lower half", "200%", "Accessibility"
    )
    guide.picture("large-text", "An Orchard")
