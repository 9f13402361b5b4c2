"""Card terminals. No card data leaves a driver."""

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
    "MaintainedTerminal",
    "Need",
    "Prompt",
    "Terminal",
    "Verdict",
    "ZvtTerminal",
]
