"""How sending fails. No text quotes the server, whose words can hold the address."""

from drivers import DeviceError


class Unavailable(DeviceError):
    """The server would take no letter now, whoever it was for."""


class Deferred(DeviceError):
    """This letter was not taken, but may be later."""


class Refused(DeviceError):
    """This letter will never be taken."""


class Unconfirmed(DeviceError):
    """This letter was handed over, and no answer came."""
