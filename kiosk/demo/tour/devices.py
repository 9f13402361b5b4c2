"""Stacks on the pad, a printer with no paper, and a camera."""

from kiosk.demo.catalogue import PIN, SAMIRA, STAFF_CARD
from kiosk.demo.tour.guide import Guide


def borrow_a_stack(guide: Guide) -> None:
    pad = guide.world.pad
    guide.sign_in(SAMIRA)
    guide.picture("pad-empty", "Put your items on the pad")
    first, second, third = guide.tags("Maps for")
    pad.put(*guide.tags("Bread", "The Quiet", "Atlas"), first, third)
    guide.picture("stack", "Part 2 of this set is missing", "Unlocked", "2 not borrowed")
    pad.put(second)
    guide.wait_for("1 not borrowed")
    guide.wait_until(lambda: "3" in guide.texts(), "the set")
    pad.lift(*pad.tags)
    (hasty,) = guide.tags("Café")
    hasty.leaves_after_write = True
    pad.put(hasty)
    guide.wait_for("Put it back")
    guide.touch("Finish")
    guide.picture("lifted-too-soon", "Wait:")
    pad.put(hasty)
    guide.wait_for("Would you like a receipt?")


def run_out_of_paper(guide: Guide) -> None:
    guide.world.printer.lines_left = 4
    guide.touch("Print receipt")
    guide.picture("receipt-on-screen", "cut short")
    guide.touch("Start again")
    guide.picture("no-paper", "out of paper", "left on the pad")
    guide.present(STAFF_CARD)
    guide.answer(PIN)
    guide.picture("staff-devices", "It is out of paper")
    guide.touch("Tags")
    guide.picture("staff-tags", "Not secured")
    guide.touch("Leave staff mode")
    guide.world.pad.lift(*guide.world.pad.tags)
    guide.world.printer.paper_out = False


def use_the_side_panel(guide: Guide) -> None:
    guide.touch("Samira Haddad")
    guide.answer(PIN)
    guide.wait_for("Put your items on the pad")
    guide.touch("On the pad", "A Field Guide to Puddles")
    guide.picture("demo-panel", "Borrowed.", "Unlocked: A Field Guide")
    guide.touch_each("Lift all", "Call staff")
    guide.picture("demo-alert", "Staff have been called", "Entrance hall: A patron is asking")
    guide.touch_each("Finish", "Print receipt")
    guide.picture("demo-receipt", "From the printer", "Please take your receipt")


def hold_an_item_up(guide: Guide) -> None:
    guide.touch("Return")
    viewfinder = guide.presenter.property("viewfinder")
    guide.wait_until(lambda: viewfinder.property("source"), "the camera")
    guide.scan("A Field Guide")
    guide.picture("camera", "Hold up the next item")
