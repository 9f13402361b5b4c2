"""A library that keeps a list of what it really did, to hold the journal against."""

from collections import deque

from sip_client.simulator import Library


class WatchedLibrary(Library):
    def __init__(self, accounts, copies, now):
        super().__init__(accounts, copies, now)
        self.deeds = []
        """(deed, item, card). A repeated checkout shows as a renewal."""
        self.before_next = deque()
        """Each is called once, when a change has arrived and nothing has been done yet."""

    @classmethod
    def like(cls, library):
        return cls(library.accounts.values(), library.copies.values(), library.now)

    def lend(self, account, copy, **terms):
        self._arrived()
        was_out = copy.loan is not None and copy.loan.card == account.card
        loan = super().lend(account, copy, **terms)
        if not was_out:
            self.deeds.append(("lend", copy.barcode, account.card))
        return loan

    def renew(self, account, copy, **terms):
        self._arrived()
        loan = super().renew(account, copy, **terms)
        self.deeds.append(("renew", copy.barcode, account.card))
        return loan

    def take_back(self, copy):
        self._arrived()
        # Even with no loan to close, a repeated return can trap a hold or start a transfer.
        self.deeds.append(("return", copy.barcode, None))
        return super().take_back(copy)

    def _arrived(self):
        if self.before_next:
            self.before_next.popleft()()
