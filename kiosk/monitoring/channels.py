"""The ways that an alert gets to staff."""

from collections.abc import Iterator
from typing import Protocol

from kiosk.config import Settings
from kiosk.config.mail import Mail
from kiosk.mail import Email, MailServer
from kiosk.monitoring.alert_store import Alert
from kiosk.monitoring.webhook import Webhook

_MAIL_SECONDS = 30


class Channel(Protocol):
    """A way to send an alert to staff."""

    kind: str
    key: str
    """Tells it from others of its kind, from one run to the next."""

    def send(self, alert: Alert) -> None:
        """Sends one alert, or raises `DeviceError`, whose text is safe to log.

        The error is `Unconfirmed` if the alert may have arrived.
        """
        ...

    def close(self) -> None:
        """Cuts a send short. Any thread may call it."""
        ...


class Mailbox:
    """Alerts by e-mail to one address, so that a wrong address costs the others nothing."""

    kind = "mail"

    def __init__(self, settings: Mail, address: str) -> None:
        self.key = address
        self._server = MailServer(settings)

    def send(self, alert: Alert) -> None:
        subject = f"{alert.kiosk}: {alert.text.partition('. ')[0].rstrip('.')}"
        text = f"{alert.text}\n\nKiosk: {alert.kiosk}\nTime: {alert.at:%Y-%m-%d %H:%M}"
        self._server.send(Email(self.key, subject, text, alert.identifier), seconds=_MAIL_SECONDS)

    def close(self) -> None:
        self._server.close()


def channels_from(settings: Settings) -> Iterator[Channel]:
    if (monitoring := settings.monitoring) is None:
        return
    if settings.mail:
        yield from (Mailbox(settings.mail, address) for address in monitoring.mail_to)
    if monitoring.has_webhook:
        yield Webhook(monitoring)
