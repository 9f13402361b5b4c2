"""The rules of a patron's visit, in plain Python: no Qt, no sockets and no threads.

`kiosk.dispatcher` gives each event to the current `Visit`, and an immutable `View` comes out. Slow
work runs on workers, and its result comes back as another event. Of the kiosk's other packages this
one uses none, apart from `old_names`: it reaches the library system, payments and receipts through
the interfaces in `ports`.
"""

from kiosk.old_names import keep_old_names

keep_old_names(__name__)
