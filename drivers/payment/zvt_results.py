"""What ZVT's result codes and its status byte mean to the kiosk (ZVT 13.08, 2.1 and 10)."""

import logging

from drivers.payment.terminal import Need, Verdict
from drivers.payment.zvt_messages import Field, Result

log = logging.getLogger(__name__)

DECLINED_BY_BANK = range(0x01, 0x64)
# Unreadable, blocked, empty, out of date, unknown, or of a kind that is not taken.
_ABOUT_THE_CARD = bytes.fromhex("64 65 67 68 6E 71 72 73 76 78 79 7A 7B 7C 7E C5 D2 EA")
_CODES_BY_NEED = {
    Need.END_OF_DAY: "6A B1 F0",
    Need.DIAGNOSIS: "C2",
    Need.SETTING_UP: "6B 74 85 C4 E4 F5 F6",
    Need.REPAIR: "89 B2 BF C0 C1 CC E2 ED FB FC",
}
_NEEDS = {code: need for need, codes in _CODES_BY_NEED.items() for code in bytes.fromhex(codes)}
_STATUS_BITS = {0x01: Need.SETTING_UP, 0x02: Need.DIAGNOSIS, 0x04: Need.SETTING_UP}


def verdict_of(failure: int) -> Verdict:
    if failure == Result.CANCELLED:
        return Verdict.CANCELLED
    if failure in DECLINED_BY_BANK or failure in _ABOUT_THE_CARD:
        return Verdict.DECLINED
    log.warning("The terminal made no charge, with code %02X", failure)
    return Verdict.NOT_CHARGED


def is_end_of_day(result: dict[Field, str]) -> bool:
    return Field.TOTALS in result and Field.RECEIPT not in result


def needs_in_result(code: int | None) -> set[Need]:
    return {_NEEDS[code]} if code in _NEEDS else set()


def needs_in_status(status: int) -> set[Need]:
    return {need for bit, need in _STATUS_BITS.items() if status & bit}
