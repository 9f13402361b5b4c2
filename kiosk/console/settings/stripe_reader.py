"""Registers a Stripe reader from the console, under the key that is saved in the settings."""

from contextlib import closing, suppress

from drivers import DeviceError
from drivers.payment.stripe_setup import StripeAccess, register_reader
from kiosk.console.settings.problems import Problem, Refused
from kiosk.console.settings.saving import SettingsFile, check_changes
from kiosk.console.words import _


def saved_stripe_settings(file: SettingsFile) -> StripeAccess | None:
    """The file's, since the kiosk takes up what was saved only between visits."""
    with suppress(Refused):
        if isinstance(section := check_changes(file, {}).settings.terminal, StripeAccess):
            return section
    return None


def registered_reader(section: StripeAccess, code: str, location: str) -> str:
    """Returns the reader's id. Raises `Refused`."""
    try:
        with closing(section.api()) as api:
            return register_reader(api, code, location).id
    except DeviceError as error:
        text = _("The reader could not be registered: {reason}.").format(reason=error)
        raise Refused(Problem((), text)) from None
