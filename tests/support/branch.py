"""A kiosk that lends offline, on a network that fails on cue, before a library that is watched."""

from contextlib import ExitStack

from kiosk.circulation.ports.library import TransactionRequest
from sip_client import SipError
from sip_client.simulator import HABITS
from sip_client.wire import Sip3Codec
from tests.support.library import PIN, FakeClock
from tests.support.network import CHANGES, Crash, Network
from tests.support.stepped_kiosk import SteppedKiosk, settings_for
from tests.support.watched_library import WatchedLibrary

PAST_THE_WATCH = 700


class Branch:
    """A stepped kiosk, with the `Network` and the `WatchedLibrary` that it talks to."""

    def __init__(self, server, settings, network):
        self.settings, self.network, self.clock = settings, network, network.clock
        self.deeds = server.library.deeds
        self.kiosk = SteppedKiosk(settings, self.clock)

    @classmethod
    def opener(cls, server, protocol, folder):
        """The body of a fixture, which yields a function that starts a branch."""
        server.policy.protocol, server.library = protocol, WatchedLibrary.like(server.library)

        def start(system="koha", ils=None, **sections):
            server.policy.habits = HABITS[system]
            order = {"date_order": "DMY"} if system == "alma" else {}
            ils = {"profile": system, "timeout": 30, **order, **(ils or {})}
            settings = settings_for(
                server, folder, ils, **{"offline": {"enabled": True}} | sections
            )
            branch = cls(
                server, settings, stack.enter_context(Network(FakeClock(), server).installed())
            )
            stack.callback(lambda: branch.kiosk.close())
            return branch

        with ExitStack() as stack:
            yield start

    @property
    def service(self):
        return self.kiosk.service

    @property
    def entries(self):
        return self.kiosk.store.entries

    @property
    def stages(self):
        return [entry.stage for entry in self.entries.all()]

    @property
    def problems(self):
        return {entry.item: entry.problem for entry in self.entries.needing_attention()}

    def lend(self, card, item):
        return self.service.lend(TransactionRequest(item=item, card=card, pin=PIN))

    def while_offline(self, *transactions):
        """Lends and returns offline. A card with an item is a loan, and an item alone a return."""
        self.network.down = True
        for asked in transactions:
            is_return = isinstance(asked, str)
            result = (
                self.service.take_back(TransactionRequest(item=asked))
                if is_return
                else self.lend(*asked)
            )
            assert result.ok

    def reconnect(self):
        self.network.down = False
        self.kiosk.look_at_server()

    def forward(self, seconds=60):
        self.reconnect()
        while not self.try_to(self.kiosk.work_in_background, seconds):
            pass

    def try_to(self, act, *arguments):
        """Runs `act`, and returns whether it got to its end. A crash is followed by a restart."""
        try:
            act(*arguments)
        except Crash:
            self.restart()
            return False
        except SipError:
            return False
        return True

    def restart(self):
        self.kiosk.close()
        self.kiosk = SteppedKiosk(self.settings, self.clock)

    def numbers_of_changes(self):
        """In 3.0, the AY of each change that left the kiosk."""
        requests = (Sip3Codec().decode(request.rstrip(b"\r")) for request in self.network.sent)
        return [request.sequence for request in requests if request.code in CHANGES]
