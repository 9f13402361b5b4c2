"""The words of staff mode: its menu, its messages, and the cards that its pages are made of.

`pages.cards_on` gives the cards of the page that is open. These modules read `kiosk.staff.view`,
and use the patrons' wording where staff see the same thing.
"""

from kiosk.old_names import keep_old_names

keep_old_names(__name__)
