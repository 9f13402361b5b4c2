"""Takes money: never twice, and never without crediting it or telling staff."""

from kiosk.payments.cashier import Cashier, cashier_from
from kiosk.payments.terminal import check_terminal

__all__ = ["Cashier", "cashier_from", "check_terminal"]
