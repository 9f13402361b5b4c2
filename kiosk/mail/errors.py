"""How sending fails. No text quotes the server, whose words can hold the address."""

from drivers import DeviceError


class Unavailable(DeviceError):
    """The server would take no e-mail now, whoever it was for."""


class Deferred(DeviceError):
    """This e-mail was not taken, but may be later."""


class SendersFault(DeviceError):
    """The fault is certainly in the library's account or settings, which staff can put right."""


class AccountRefused(Unavailable, SendersFault):
    """The login or the sender was refused, before any e-mail was offered."""


class SenderRefused(Deferred, SendersFault):
    """This e-mail was not taken for a fault of the sender's, which the next would meet too."""


class Refused(DeviceError):
    """This e-mail will never be taken."""


class Unconfirmed(DeviceError):
    """This e-mail was handed over, and no answer came."""
