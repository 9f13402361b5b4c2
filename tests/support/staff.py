NAME, CARD, STAFF_PIN = "Noor Whitlock", "STAFF-01", "2468"


def sign_in_as_staff(counter, page=None):
    counter.scan(CARD)
    counter.enter(STAFF_PIN)
    if page:
        counter.command("open", page)


def deeds(counter):
    return [line.deed for line in reversed(counter.store.audit.newest())]
