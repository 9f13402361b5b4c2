"""Card terminals: `Terminal` with its ZVT driver, and `AuthorisingTerminal` with Stripe's.

No card data leaves a driver. It uses the shared modules of `drivers`, and no other kind of device.
"""

from drivers.payment.authorising import Authorisation, AuthorisingTerminal, Funds
from drivers.payment.currencies import CURRENCIES
from drivers.payment.terminal import (
    Answer,
    Attendant,
    MaintainedTerminal,
    Need,
    Prompt,
    Terminal,
    Verdict,
)
from drivers.payment.zvt import ZvtTerminal

__all__ = [
    "CURRENCIES",
    "Answer",
    "Attendant",
    "Authorisation",
    "AuthorisingTerminal",
    "Funds",
    "MaintainedTerminal",
    "Need",
    "Prompt",
    "Terminal",
    "Verdict",
    "ZvtTerminal",
]
