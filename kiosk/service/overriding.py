"""The ways in which a refusal can be overridden."""

from dataclasses import replace

from kiosk.circulation.ports.library import StaffAuthority
from kiosk.config.model import Staff
from kiosk.journal import Entry, Private
from kiosk.service import sending
from kiosk.service.in_doubt.records import Result, is_on_loan
from sip_client import (
    CirculationStatus,
    ClientSettings,
    Feature,
    Item,
    LoanResult,
    NotAllowed,
    Override,
    Reason,
    SipClient,
    Unavailable,
    Unreachable,
)
from sip_client.connection import TimeLimit

_ON_THE_SHELF = (CirculationStatus.AVAILABLE, CirculationStatus.AWAITING_SHELVING)


def objection_to(record: Item | None, *, fee_accepted: bool) -> LoanResult | None:
    """What an item's record shows against lending it to anybody, without staff or consent."""
    if is_on_loan(record):
        return LoanResult(ok=False, reason=Reason.ON_LOAN_TO_OTHER)
    if record is None or record.holds or record.status not in _ON_THE_SHELF:
        return LoanResult(ok=False, reason=Reason.OTHER)
    if record.fee and record.fee.amount and not fee_accepted:
        return LoanResult(ok=False, fee=record.fee, fee_consent_needed=True)
    return None


class Overrider:
    """Sends an override: by the protocol's own means, or failing that by a privileged login."""

    def __init__(
        self, rules: Staff, connection: ClientSettings, limit: TimeLimit | None = None
    ) -> None:
        self._limit = limit
        self._rules = rules
        self._connection = connection

    def can_work(self, features: frozenset[Feature]) -> bool:
        return Feature.OVERRIDE in features or self._rules.override_user is not None

    def send(
        self, client: SipClient, entry: Entry, who: Private, authority: StaffAuthority
    ) -> Result:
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

    def _override(self, authority: StaffAuthority) -> Override:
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
            with (
                SipClient(account, limit=self._limit) as privileged,
                privileged.keeping_late_replies(),
            ):
                return sending.send(privileged, entry, who)
        except Unreachable as error:
            # That says nothing about the kiosk's own login, so it is no reason to go offline.
            raise Unavailable(f"the privileged login failed: {error}") from error
