"""Staff tag new stock."""

from functools import partial

from kiosk.demo.catalogue import PIN, STAFF_CARD, UNCATALOGUED
from kiosk.demo.tour.guide import Guide


def tag_new_stock(guide: Guide) -> None:
    pad, barcode_of = guide.world.pad, guide.world.catalogue.barcode_of
    guide.wait_until(lambda: not guide.sees("left on the pad"), "an empty pad")
    guide.present(STAFF_CARD)
    guide.answer(PIN)
    guide.touch("Tag items")
    guide.wait_for("Scan an item’s barcode")
    for count, barcode in enumerate((barcode_of("The Last Tram"), UNCATALOGUED), start=1):
        guide.present(barcode)
        pad.put(guide.world.blank_tag())
        guide.wait_until(partial(_has_counted, guide, count), "the count")
        pad.lift(*pad.tags)
    guide.present(barcode_of("How Bridges"))
    guide.picture("staff-tagging", "Put the item on the pad", "How Bridges", "does not know")
    guide.touch_each("Finish", "Leave staff mode")


def _has_counted(guide: Guide, count: int) -> bool:
    return str(count) in guide.texts()
