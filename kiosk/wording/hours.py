"""The words for a kiosk that is outside its opening hours, or that only takes returns."""

from kiosk.circulation.model.schedule import Closed
from kiosk.circulation.model.view import View
from kiosk.wording.advice import closure_text
from kiosk.wording.formats import Formats
from kiosk.wording.phrasebook import translate


def reopening_text(closed: Closed | None, formats: Formats) -> str:
    if closed is None or closed.opens is None:
        return ""
    when = formats.moment_on_screen(closed.opens, closed.today)
    return translate("Hours", "It opens again {when}.").format(when=when)


def service_text(view: View, formats: Formats) -> str:
    """For staff: whether the kiosk is open, and every reason why it is not."""
    said = [closure_text(view.closure)] if view.closure else []
    if view.closed:
        said.append(
            translate("Hours", "Today is a closed day.")
            if view.closed.all_day
            else translate("Hours", "It is outside the opening hours.")
        )
    if view.closure is None:
        said.append(
            reopening_text(view.closed, formats)
            if view.closed
            else translate("Staff", "It is open.")
        )
        said.append(translate("Hours", "It only takes returns.") if view.returns_only else "")
    return " ".join(filter(None, said))
