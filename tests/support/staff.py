"""A member of staff, and how to sign in as them."""

NAME, CARD, STAFF_PIN = "Noor Whitlock", "STAFF-01", "2468"


def sign_in_as_staff(kiosk, page=None):
    kiosk.scan(CARD)
    kiosk.enter(STAFF_PIN)
    if page:
        kiosk.command("open", page)


def deeds(kiosk):
    return [line.deed for line in reversed(kiosk.store.audit.newest())]
