"""A counter with a pad, a strip unit or both: the real drivers, on simulators that speak bytes."""

from dataclasses import replace

from kiosk.circulation.model.device_state import Device
from kiosk.circulation.model.events import DeviceChanged, PadObstructed, TagsChanged
from tests.support.library import eventually
from tests.support.stepped_kiosk import SteppedKiosk


class SecurityKiosk(SteppedKiosk):
    def __init__(self, settings, clock=None, **rules):
        super().__init__(settings, clock, **rules)
        self.drivers = []
        self.reader = self.relay = None
        if settings.rfid:
            pad = settings.rfid.pad(
                on_tags=self._tags,
                on_connected=self._watch(Device.PAD),
                on_obstacle=lambda obstacle: self.events.append(PadObstructed(obstacle)),
            )
            self._add("pad", pad)
        if settings.strip:
            unit = settings.strip.unit(on_connected=self._watch(Device.STRIP))
            self.context.rules = replace(self.context.rules, resensitizes=unit.can_resensitize)
            self._add("strip", unit)
        self.poll_until(
            lambda: list(self.view.devices.connected.values()) == [True] * len(self.drivers)
        )

    def close(self):
        for driver in self.drivers:
            driver.close()
        super().close()

    def put(self, *tags):
        self.reader.put(*tags)
        self.look_at_pad()

    def lift(self, *tags):
        self.reader.lift(*tags)
        self.look_at_pad()

    def take_away(self, *tags):
        """For longer than a flicker."""
        self.lift(*tags)
        self.wait(2)

    def look_at_pad(self):
        self.poll_until(lambda: len(self.context.pad_state.on_pad) == len(self.reader.tags))

    def unplug(self, simulator):
        simulator.unplug()
        self.poll_until(lambda: self.view.devices.security_is_down)

    def plug_in(self, simulator):
        simulator.plug_in()
        self.poll_until(lambda: not self.view.devices.security_is_down)

    def poll_until(self, condition):
        def polled():
            for driver in self.drivers:
                driver.poll()
            self._settle()
            return condition()

        eventually(polled)

    def lock(self, item):
        return self.row(item).lock

    def _add(self, name, driver):
        self.drivers.append(driver)
        self.attach(name, driver)

    def _tags(self, tags):
        self.events.append(TagsChanged(tags))

    def _watch(self, device):
        return lambda connected: self.events.append(DeviceChanged(device, connected))
