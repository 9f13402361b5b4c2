"""How sending fails. No text quotes the server, whose words can hold the address."""

from drivers import DeviceError


class Unavailable(DeviceError):
    """The server would take no letter now, whoever it was for."""


class Deferred(DeviceError):
    """This letter was not taken, but may be later."""


class SendersFault(DeviceError):
    """The fault is certainly in the library's account or settings, which staff can put right."""


class AccountRefused(Unavailable, SendersFault):
    """The login or the sender was refused, before any letter was offered."""


class SenderRefused(Deferred, SendersFault):
    """This letter was not taken for a fault of the sender's, which the next would meet too."""


class Refused(DeviceError):
    """This letter will never be taken."""


class Unconfirmed(DeviceError):
    """This letter was handed over, and no answer came."""
