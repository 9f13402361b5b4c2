"""A patron's account: loans and renewals, holds, fees and payments, and personal details.

`pages` is the way in. This package may use every part of `circulation` except `visit`.
"""

from kiosk.old_names import keep_old_names

keep_old_names(__name__)
