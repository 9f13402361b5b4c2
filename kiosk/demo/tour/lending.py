"""Borrowing, returning and renewing with a scanner, and what staff do about them."""

from kiosk.demo.catalogue import ISBN, JUN, MIRA, PIN, SAMIRA, STAFF_CARD, TOBIN
from kiosk.demo.tour.guide import START, Guide


def borrow_and_renew(guide: Guide) -> None:
    guide.picture("start", START)
    guide.touch("Borrow")
    guide.picture("card", "Scan your library card")
    guide.present(MIRA)
    guide.wait_for("Enter your PIN")
    guide.answer("0000")
    guide.picture("wrong-pin", "not right")
    guide.enter(PIN)
    guide.picture("pin", "4 characters")
    guide.touch("OK")
    guide.picture("borrow-empty", "Scan your first item")
    guide.touch("My loans")
    guide.picture("account", "The Ferryman", "Renew all")
    guide.touch("Renew all")
    guide.picture("renewed", "2 not renewed")
    guide.touch("Borrow items")
    guide.scan("Зимний", "Laptop", "Los días", "Atlas", "The Lantern")
    guide.picture("borrow", "1 not borrowed")
    guide.scan("The Glass")
    guide.picture("fee", "This costs")
    guide.touch("Accept the fee")
    guide.wait_for("was added")
    guide.touch("Type a barcode")
    guide.picture("type-barcode", "Type its number")
    guide.touch("Cancel")
    guide.wait_for("was added")
    guide.present(ISBN)
    guide.picture("isbn", "ISBN")
    guide.touch("Finish")
    guide.picture("receipt", "Would you like a receipt?")
    guide.print_by("Print receipt")
    guide.picture("goodbye", "Please take your receipt")
    guide.touch("Start again")


def return_items(guide: Guide) -> None:
    guide.touch("Return")
    guide.picture("return-empty", "Scan an item to return it")
    guide.scan("Stargazing", "Rain on", "Hill Forts", "The Ferryman")
    guide.print_by("Print slip", "Hill Forts of the North")
    guide.picture("return", "holds bin", "Put the slip")
    guide.leave()


def meet_a_block(guide: Guide) -> None:
    guide.touch("Borrow")
    guide.touch("Type the number instead")
    guide.enter(TOBIN)
    guide.picture("card-number", TOBIN)
    guide.touch("Use letters")
    guide.picture("card-letters", "Numbers only")
    guide.touch("Continue")
    guide.wait_for("Enter your PIN")
    guide.answer(PIN)
    guide.picture("blocked", "You cannot borrow")
    guide.touch("Finish")
    guide.touch("Start again")


def walk_away(guide: Guide) -> None:
    guide.wait_for(START)
    guide.sign_in(JUN)
    guide.scan("A True", "حكايات", "海辺", "Parish")
    guide.picture("long-titles", "1 not borrowed")
    guide.clock.skipped += 45
    guide.picture("idle-warning", "Are you still there?")
    guide.clock.skipped += 20
    guide.wait_for(START)


def call_staff(guide: Guide) -> None:
    guide.sign_in(SAMIRA)
    guide.scan("Parish", "Tide Tables")
    guide.wait_for("2 not borrowed")
    guide.touch("Call staff")
    guide.wait_until(lambda: guide.world.hook.alerts, "the alert")
    guide.picture("staff-called", "Staff have been called")
    guide.present(STAFF_CARD)
    guide.picture("staff-pin", "Enter your staff PIN")
    guide.answer(PIN)
    guide.picture("staff-override", "ends their loan")
    guide.touch("Override", "Parish Registers, 1780–1840")
    guide.wait_until(lambda: not guide.sees("Parish"), "the override")
    guide.touch("Back to the patron")
    guide.picture("overridden", "1 not borrowed")
    guide.leave()


def lose_the_server(guide: Guide) -> None:
    guide.world.server.stop()
    guide.picture("offline", "offline")
    guide.sign_in(MIRA)
    # Nothing here can know that Jun has the second.
    guide.scan_offline("Moth Season", "Notes on Fog")
    guide.picture("offline-borrow", "provisional")
    guide.touch("Finish")
    guide.print_by("Print receipt")
    guide.touch("Start again")
    guide.touch("Return")
    guide.scan_offline("Forty Soups")
    guide.picture("offline-return", "staff")
    guide.leave()
    guide.present(STAFF_CARD)
    guide.answer(PIN)
    guide.picture("staff-status", "lending offline")
    guide.touch("Queue (3)")
    guide.picture("staff-queue", "Return:")
    guide.world.server.start()
    guide.clock.skipped += 5


def look_after_the_kiosk(guide: Guide) -> None:
    guide.touch("Needs attention (1)")
    guide.picture("staff-attention", "on loan to someone else")
    guide.touch("Dismiss")
    guide.enter("found")
    guide.picture("staff-note", "found")
    guide.touch("Dismiss")
    guide.wait_for("Nothing needs attention")
    guide.touch("Look up an item")
    guide.wait_for("Scan an item")
    guide.scan("Moth Season")
    guide.picture("staff-look-up", "On loan")
    guide.touch("Block a card")
    guide.wait_for("Scan the patron")
    guide.present(JUN)
    guide.touch("Block")
    guide.picture("staff-block", "Blocked here")
    guide.touch("Audit trail")
    guide.picture("staff-audit", "Blocked a card")
    guide.touch("Kiosk")
    guide.touch("Close the kiosk")
    guide.picture("staff-kiosk", "Open the kiosk")
    guide.touch("Leave staff mode")
    guide.picture("closed", "Please go to the desk")
    guide.present(STAFF_CARD)
    guide.answer(PIN)
    guide.touch_each("Kiosk", "Open the kiosk")
    guide.wait_for("It is open")
