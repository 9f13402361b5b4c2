"""A pad, through a real driver and its simulator. Only waits for a reply take real time."""

from drivers.rfid import FeigReader, Pad, ThreeMReader
from drivers.simulators import FeigSimulator, SimulatedTag, ThreeMSimulator

KINDS = {"feig": (FeigSimulator, FeigReader), "3m": (ThreeMSimulator, ThreeMReader)}


class Rig:
    """A `Pad` on a simulated reader, with a clock of its own and a record of its reports."""

    def __init__(self, kind, device, port, **options):
        self.kind, self.device, self.port = kind, device, port
        self.now, self.reports, self.connections = 0.0, [], []
        self.reader = KINDS[kind][1](port, timeout=5)
        self.pad = Pad(
            self.reader,
            on_tags=self.reports.append,
            on_connected=self.connections.append,
            clock=lambda: self.now,
            **options,
        )

    @property
    def ids(self):
        return [tag.data and tag.data.item_id for tag in self.reports[-1]]

    def step(self):
        self.now += self.pad.poll() + 1e-6

    def run(self, seconds=0.4):
        end = self.now + seconds
        while self.now < end:
            self.step()

    def put(self, *tags):
        self.device.put(*tags)
        self.run()
        return tags[0]

    def sent(self, name):
        return [command.uid for command in self.device.commands if command.name == name]

    def expect_silence(self, is_unanswered):
        """Shortens the wait for the requests that will get no reply, and for no others."""
        exchange = self.reader._exchange

        def impatient(*arguments):
            self.reader._timeout = 0.05 if is_unanswered(b"".join(arguments[1:2])) else 5
            return exchange(*arguments)

        self.reader._exchange = impatient

    def fail(self, name, error, *, uid=None, times=1000):
        """Makes the reader report this error for a command, whatever it really did."""
        left = iter(range(times))

        def tamper(command, reply):
            if command.name != name or uid not in (None, command.uid) or next(left, None) is None:
                return reply
            if self.kind == "feig":
                return self.device.reply(0xB0, {"no tag": 0x01, "garbled": 0x02}[error])
            return self.device.reply(command.frame[3], {"no tag": 0x06, "garbled": 0x15}[error])

        self.device.tamper = tamper


def books(count):
    models = ["iso28560-3", "iso28560-2", "3m"]
    return [SimulatedTag(f"39001100{n:02}", model=models[n % 3]) for n in range(count)]


def spoil(reply):
    return reply[:-1] + bytes([reply[-1] ^ 1])
