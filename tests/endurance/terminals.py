"""The two card terminals, each of which can be made to hang up somewhere in its next payment."""

from itertools import cycle, product

from drivers.simulators import TerminalSimulator
from drivers.simulators.stripe_service import Fault, StripeSimulator

_ZVT_MESSAGES_IN_A_PAYMENT = 11
_STRIPE_REQUESTS_IN_A_PAYMENT = (
    "capture",
    "process",
    "show_intent",
    "create_intent",
    "show_reader",
)


class FailingZvt(TerminalSimulator):
    on_next_payment = None
    """If it is set, it is called, and that payment is the one."""

    def __init__(self, currency, _clock):
        super().__init__(currency, automatic=True)
        self._moments = cycle(range(_ZVT_MESSAGES_IN_A_PAYMENT))
        self._seen = 0

    @property
    def settings(self):
        return {"port": self.port}

    def mend(self):
        """A hang-up waits for its payment, and does no harm meanwhile."""

    def new_takings(self):
        """The amounts that have left patrons' cards since the last call."""
        new, self._seen = self.charges[self._seen :], len(self.charges)
        return [charge.amount for charge in new if not charge.reversed]

    def fate_of_holds(self):
        return {}

    def _authorise(self, peer, asked):
        if doomed := self.on_next_payment:
            self.on_next_payment, self.drop_after = None, next(self._moments)
            doomed()
        super()._authorise(peer, asked)


class FailingStripe(StripeSimulator):
    on_next_payment = None

    def __init__(self, currency, clock):
        super().__init__(currency, automatic=True, monotonic=clock.monotonic)
        self._moments = cycle(product((1, 3), (True, False), _STRIPE_REQUESTS_IN_A_PAYMENT))
        self._seen, self._holds = 0, []
        self.spoil_next("create_intent")  # So that a fault added during that request strikes it.

    def mend(self):
        for planned in self._faults.values():
            planned.clear()

    def new_takings(self):
        new, self._seen = list(self.intents.values())[self._seen :], len(self.intents)
        self._holds = [intent for intent in new if intent.status == "requires_capture"]
        # Money that is held counts as charged, so it must be credited or else be with staff.
        taken = [intent.in_major_units(intent.captured) for intent in new if intent.captured]
        return taken + [intent.amount for intent in self._holds]

    def fate_of_holds(self):
        """Whether each amount that `new_takings` found held still is, and whether it was taken."""
        return {i.amount: (i.status == "requires_capture", bool(i.captured)) for i in self._holds}

    def _without_acting(self, request):
        reply = super()._without_acting(request)
        if reply is None and request.operation == "create_intent" and self.on_next_payment:
            doomed, self.on_next_payment = self.on_next_payment, None
            times, acts, operation = next(self._moments)
            self.spoil_next(operation, *[Fault(acts=acts, sent_instead=b"")] * times)
            doomed()
        return reply
