"""Why a PC/SC reader cannot be used, in a form from which `doctor` can give advice."""

from collections.abc import Sequence
from enum import Enum

from drivers.errors import DeviceError


class Problem(Enum):
    NO_SERVICE = "the PC/SC service, pcscd, is not running"
    REFUSED = "the PC/SC service refuses this user"
    SILENT = "the PC/SC service or the reader does not answer"
    NO_READER = "the reader is not among those that PC/SC lists"
    SEVERAL_READERS = "more than one reader would do"
    UNSUITABLE = "this reader cannot read and secure ISO 15693 item tags"
    BUSY = "another program is using the reader"


class PcscError(DeviceError):
    def __init__(self, problem: Problem, readers: Sequence[str] = ()) -> None:
        self.problem = problem
        self.readers = tuple(readers)
        """The names of the readers that the problem is about."""
        named = f" ({'; '.join(readers)})" if readers else ""
        super().__init__(f"{problem.value}{named}")
