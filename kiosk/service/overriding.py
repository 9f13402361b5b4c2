"""The ways in which a refusal can be overridden."""

from dataclasses import replace

from kiosk.circulation.library import Authority
from kiosk.config.model import Staff
from kiosk.journal import Entry, Private
from kiosk.service import sending
from kiosk.service.settling import Result
from sip_client import (
    ClientSettings,
    Feature,
    NotAllowed,
    Override,
    SipClient,
    Unavailable,
    Unreachable,
)


class Overrider:
    """By the protocol's own means if they work here, and failing that by a privileged login."""

    def __init__(self, rules: Staff, connection: ClientSettings) -> None:
        self._rules = rules
        self._connection = connection

    def can_work(self, features: frozenset[Feature]) -> bool:
        return Feature.OVERRIDE in features or self._rules.override_user is not None

    def send(self, client: SipClient, entry: Entry, who: Private, authority: Authority) -> Result:
        features = client.keep_alive().features
        if not self.can_work(features):
            raise NotAllowed("the library system has no way to override")
        if Feature.OVERRIDE in features:
            result = sending.send(client, entry, who, self._override(authority))
            # Where the override names its requestor, that was the privileged account already.
            anonymous = Feature.OVERRIDE_SETS_DUE_DATE in features
            if result.ok or not (anonymous and self._rules.override_user):
                return result
        client.close()  # A serial line carries one login at a time.
        return self._as_privileged(entry, who)

    def _override(self, authority: Authority) -> Override:
        shared = self._rules.override_user
        return Override(
            requestor=shared or authority.name,
            password=self._rules.override_password if shared else authority.pin,
            refused_sequence=authority.refused_sequence,
            due=authority.due,
        )

    def _as_privileged(self, entry: Entry, who: Private) -> Result:
        # An SSH tunnel's own account stays what it was.
        user, password = self._connection.transport_account
        account = replace(
            self._connection,
            user=self._rules.override_user,
            password=self._rules.override_password,
            transport_user=user if self._connection.transport == "ssh" else None,
            transport_password=password,
        )
        try:
            with SipClient(account) as privileged:
                return sending.send(privileged, entry, who)
        except Unreachable as error:
            # That says nothing about the kiosk's own login, so it is no reason to go offline.
            raise Unavailable(f"the privileged login failed: {error}") from error
