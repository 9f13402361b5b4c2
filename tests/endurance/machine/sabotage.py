"""Breaks one guarantee inside the kiosk's process, to show that the run would notice."""

import re
import sqlite3
from dataclasses import replace
from enum import StrEnum, auto
from functools import partial
from unittest.mock import patch

from kiosk.circulation.security.security import Security
from kiosk.service.in_doubt import doubt
from sip_client import LoanResult


class Sabotage(StrEnum):
    SYNC_OFF = auto()
    """Nothing is lost: the journal is written with `synchronous = OFF`."""
    SYNC_NORMAL = auto()
    """The same with `NORMAL`, which syncs only now and then."""
    RESEND = auto()
    """Nothing happens twice: a change with no reply is sent again, whatever the records show."""
    UNLOCK = auto()
    """Security follows the record: an item is unlocked although its loan was refused."""

    def commit(self):
        """It lasts as long as the process."""
        match self:
            case Sabotage.SYNC_OFF | Sabotage.SYNC_NORMAL:
                _sync_with(self.removeprefix("sync_"))
            case Sabotage.RESEND:
                patch.object(doubt, "decide", lambda *_: doubt.Decision.NEVER_WILL).start()
            case Sabotage.UNLOCK:
                _unlock_after_a_refusal()


def _sync_with(level):
    class Careless(sqlite3.Connection):
        def execute(self, statement, *values):
            statement = re.sub(r"(?<=PRAGMA synchronous = )\w+", level, statement)
            return super().execute(statement, *values)

    patch.object(sqlite3, "connect", partial(sqlite3.connect, factory=Careless)).start()


def _unlock_after_a_refusal():
    follow = Security.follow

    def follow_carelessly(security, cause):
        if isinstance(cause.result, LoanResult) and not cause.result.fee_consent_needed:
            cause = replace(cause, result=replace(cause.result, unlock=True))
        follow(security, cause)

    patch.object(Security, "follow", follow_carelessly).start()
