"""Takes money: never twice, and never without crediting it or telling staff."""

from kiosk.payments.cashier import Cashier, cashier_from, check_terminal

__all__ = ["Cashier", "cashier_from", "check_terminal"]
