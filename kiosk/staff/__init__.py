"""Staff mode: signing in, overriding within a patron's visit, and looking after the kiosk.

The dispatcher starts a `StaffMode`, which gives the screen a `StaffView`. `actions` has what staff
can do to the records, apart from any screen. This package may use `payments`, `service` and what
lies below them.
"""

from kiosk.old_names import keep_old_names

keep_old_names(__name__)
