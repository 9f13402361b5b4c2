"""Holds, fees, details and a new card."""

from kiosk.demo.catalogue import MIRA, PIN
from kiosk.demo.tour.guide import Guide


def see_to_holds(guide: Guide) -> None:
    guide.touch("My account")
    guide.sign_in(MIRA)
    guide.touch("Holds")
    guide.picture("holds", "Ready to collect", "in the queue")
    guide.scan("Notes on Fog")
    guide.touch_each("Ash Road Library", "3 months")
    guide.picture("hold-place", "Where will you collect it?")
    guide.touch("Place the hold")
    guide.picture("hold-placed", "Your hold is placed")
    guide.touch("Continue")


def pay_fees(guide: Guide) -> None:
    guide.touch_each("Fees", "Pay this one")
    guide.picture("fees", "Pay £1.20")
    guide.touch("Pay £1.20")
    guide.picture("pay", "Pay from deposit")
    guide.touch("Pay by card")
    guide.picture("pay-card", "Tap or insert")
    guide.world.terminal.present_card()
    guide.picture("paid", "£1.20 paid")
    guide.touch("Continue")


def change_details(guide: Guide) -> None:
    guide.touch("Details")
    guide.picture("details", "Contact details")
    guide.touch("Change", "Contact details")
    guide.answer(PIN)
    guide.touch("Change", "Phone number")
    guide.answer("016")
    guide.picture("form-field", "5 to 15 digits")
    guide.answer("32960")
    guide.picture("form", "01632960", "Postcode")
    guide.touch_each("Save", "Continue", "Finish")
    guide.picture("receipt-choice", "E-mail receipt")
    guide.touch("E-mail receipt")
    guide.wait_until(lambda: guide.world.mailbox.messages, "the e-mail")
    guide.touch_each("Start again", "Get a card")
    guide.wait_for("First name")
    guide.enter("Ada")
    guide.picture("register", "Ada")
    guide.touch("Back")
