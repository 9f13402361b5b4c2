"""Pulses, and the rule that every output is off at all other times."""

import logging
import time
from collections.abc import Callable
from contextlib import suppress

from drivers.errors import DeviceError
from drivers.strip.switch import Action, Switch

log = logging.getLogger(__name__)

_POLL_SECONDS = 0.5
_RETRY_SECONDS = 1.0
_URGENT_RETRY_SECONDS = 0.1


class PulseUncertain(DeviceError):
    """The unit may have fired, and it may not."""


class StripUnit:
    """Desensitizes and resensitizes strips, by pulsing a `Switch`.

    It has no thread of its own. One thread makes every call, so two pulses never overlap.
    """

    def __init__(
        self,
        switch: Switch,
        *,
        pulse_seconds: float,
        on_connected: Callable[[bool], None] = lambda _connected: None,
    ) -> None:
        self.can_resensitize = "resensitize" in switch.actions
        self._switch = switch
        self._pulse_seconds = pulse_seconds
        self._on_connected = on_connected
        self._connected: bool | None = None
        self._open = False
        self._may_be_on = False

    def poll(self) -> float:
        """Connects, or sees that it still is connected. Returns the seconds until the next poll."""
        try:
            if self._open:
                self._switch.probe()
            else:
                self._connect()
        except Exception as error:
            self._lose(error)
            return _URGENT_RETRY_SECONDS if self._may_be_on else _RETRY_SECONDS
        return _POLL_SECONDS

    def desensitize(self) -> None:
        self._pulse("desensitize")

    def resensitize(self) -> None:
        if not self.can_resensitize:
            raise DeviceError(f"{self._switch.port}: no output is set to resensitize")
        self._pulse("resensitize")

    def check(self) -> str:
        """Tests the port and describes it. It sends only "off", and leaves the port closed."""
        try:
            self._ensure_connected()
        finally:
            self._disconnect()
        return f"{self._switch.port} opens, and is set to {' and '.join(self._switch.actions)}"

    def close(self) -> None:
        if self._open:
            with suppress(DeviceError):
                self._all_off()
            self._disconnect()
        if self._may_be_on:
            try:
                self._switch.open()
                self._all_off()
            except DeviceError as error:
                log.error("The strip unit may have been left switched on: %s", error)
            self._disconnect()

    def _pulse(self, action: Action) -> None:
        self._ensure_connected()
        self._may_be_on = True
        try:
            try:
                self._switch.turn(action, on=True)
                time.sleep(self._pulse_seconds)
            finally:
                self._switch.turn(action, on=False)
            self._switch.probe()  # The first write to a closed socket seems to succeed.
        except Exception as error:
            self._lose(error)
            self.poll()  # A new connection starts with "off".
            raise PulseUncertain(self._explain(error)) from error
        self._may_be_on = False

    def _ensure_connected(self) -> None:
        if self._open:
            self.poll()
        if not self._open:
            try:
                self._connect()
            except Exception as error:
                self._lose(error)
                raise DeviceError(self._explain(error)) from error

    def _connect(self) -> None:
        self._switch.open()
        self._all_off()
        self._open = True
        self._report(connected=True)

    def _all_off(self) -> None:
        for action in self._switch.actions:
            self._switch.turn(action, on=False)
        self._switch.probe()
        self._may_be_on = False

    def _lose(self, error: Exception) -> None:
        self._disconnect()
        if self._connected is not False:
            log.warning("The strip unit is not available: %s", self._explain(error))
        self._report(connected=False)

    def _disconnect(self) -> None:
        self._open = False
        with suppress(DeviceError):
            self._switch.close()

    def _report(self, *, connected: bool) -> None:
        if connected != self._connected:
            self._connected = connected
            self._on_connected(connected)

    def _explain(self, error: Exception) -> str:
        if isinstance(error, DeviceError):
            return str(error)
        return f"{self._switch.port}: unexpected {type(error).__name__}"
