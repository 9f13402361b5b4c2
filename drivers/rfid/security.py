"""Writes a tag's AFI or EAS bit, which the gates look at, and verifies it by reading it back."""

from dataclasses import dataclass
from typing import Literal

from drivers.rfid.reader import Failed, NoReply, NoTag, Reader
from drivers.rfid.tags import Written

Mark = Literal["afi", "eas"]

_TRIES = 3
# A 3M pad often says "no tag" to a write while the tag lies on it.
_TRIES_WHILE_PRESENT = 20


@dataclass(frozen=True, kw_only=True)
class Security:
    """Which of AFI and EAS the gates look at, and the AFI of a secured and of a lent item."""

    marks: tuple[Mark, ...] = ("afi",)
    afi_secured: int = 0x07
    afi_on_loan: int = 0xC2

    def read(self, reader: Reader, uid: bytes) -> bool | None:
        for _ in range(_TRIES):
            if states := self._read_back(reader, uid):
                return states.popitem()[1] if len(set(states.values())) == 1 else None
        return None

    def write(self, reader: Reader, uid: bytes, secured: bool) -> Written:
        acknowledged: set[Mark] = set()
        may_have_changed = reached = False
        failures = 0
        for _ in range(_TRIES_WHILE_PRESENT):
            missed = False
            for mark in self.marks:
                try:
                    self._write_mark(reader, uid, mark, secured)
                except NoTag:
                    missed = True
                except Failed as failure:
                    reached = True
                    may_have_changed |= isinstance(failure, NoReply)
                else:
                    acknowledged.add(mark)
                    may_have_changed = reached = True
            states = self._read_back(reader, uid)
            done = {mark for mark, state in states.items() if state == secured}
            if not secured and "eas" not in acknowledged:
                done.discard("eas")  # Its only proof is silence, which a flicker gives too.
            if done == set(self.marks):
                return Written.VERIFIED
            failures += not (missed and states)
            if failures == _TRIES:
                break
        if not states:
            return Written.UNKNOWN if reached else Written.ABSENT
        partly = may_have_changed and secured in states.values()
        return Written.UNKNOWN if partly else Written.REFUSED

    def _write_mark(self, reader: Reader, uid: bytes, mark: Mark, secured: bool) -> None:
        if mark == "eas":
            reader.write_eas(uid, secured)
        else:
            reader.write_afi(uid, self.afi_secured if secured else self.afi_on_loan)

    def _read_back(self, reader: Reader, uid: bytes) -> dict[Mark, bool | None]:
        """Whether each mark says secured. Empty if the tag cannot be read."""
        try:
            eas = reader.answers_eas(uid) if "eas" in self.marks else None
            afi = reader.read_afi(uid)  # For EAS too: it shows that a silent tag is still there.
        except Failed:
            return {}
        by_afi = {self.afi_secured: True, self.afi_on_loan: False}.get(afi)
        return {mark: eas if mark == "eas" else by_afi for mark in self.marks}
