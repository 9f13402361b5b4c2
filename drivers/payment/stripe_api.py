"""Makes requests of Stripe through its own package, each once and within a deadline.

Stripe's error messages can quote a part of the key, so only their codes leave this module.
"""

import logging
import os
import re
import threading
from collections.abc import Callable
from concurrent.futures import Future
from functools import cache
from types import ModuleType
from typing import TYPE_CHECKING, Any, TypeVar
from urllib.request import getproxies

from drivers.errors import DeviceError
from drivers.extras import import_extra

if TYPE_CHECKING:
    from requests import Session
    from stripe import RequestOptions, StripeClient

Result = TypeVar("Result")

STRIPE_URL = "https://api.stripe.com"
API_VERSION = "2026-12-16.endive"
"""Fixed, so that neither the account's default nor a newer package changes the shapes."""

_DEADLINE_SECONDS = 12.0
_REPLAYS_AT_ONCE = 10
_MOST_KEYS_REMEMBERED = 200
_MEANINGS = {
    401: "Stripe does not accept the key",
    403: "the key lacks a permission at Stripe",
    429: "Stripe has had too many requests",
}


class StripeFault(DeviceError):
    """Stripe answered with an error."""

    def __init__(self, status: int, code: str, *, is_replayed: bool = False) -> None:
        self.status, self.code, self.is_replayed = status, code, is_replayed
        super().__init__(_MEANINGS.get(status) or f"Stripe answered {status} {code}".strip())

    @property
    def is_refusal(self) -> bool:
        """Whether Stripe understood the request, and would not do it."""
        return self.status in (400, 402, 404)


class StripeApi:
    """One account at Stripe. The package is slow to load, so the first request loads it."""

    def __init__(
        self, key: str, url: str | None = None, deadline: float = _DEADLINE_SECONDS
    ) -> None:
        """`url` is that of a simulator on this machine."""
        self._key = key
        self._url = url
        self._deadline = deadline
        self._connection: tuple[StripeClient, Session] | None = None
        self._keys_used: dict[str, int] = {}

    @property
    def is_live(self) -> bool:
        """Whether the key moves real money."""
        return self._key.split("_")[1:2] != ["test"]

    def ask(self, request: Callable[["StripeClient"], Result]) -> Result:
        """Runs one request, and the reading of its reply. Raises `DeviceError`."""
        stripe, client = _load_package(), self._client()
        try:
            return _within(self._deadline, lambda: request(client))
        except TimeoutError:
            self.close()
            raise DeviceError("Stripe does not answer") from None
        except stripe.APIConnectionError as error:
            raise DeviceError(f"Stripe cannot be reached ({_cause_of(error)})") from None
        except stripe.StripeError as error:
            raise _fault_from(error) from None
        except (ArithmeticError, AttributeError, LookupError, TypeError, ValueError):
            raise DeviceError("Stripe's answer cannot be read") from None

    def change(
        self, name: str, request: Callable[["StripeClient", "RequestOptions"], Result]
    ) -> Result:
        """Runs a request under the idempotency key `name`, with a number after it.

        Without an answer the key stays the same, after a restart too. But Stripe replays an error
        for as long as it knows the key, so an error moves on to the next number. That is safe only
        for a change which Stripe would refuse to make twice, or which does no harm twice.
        """
        for _ in range(_REPLAYS_AT_ONCE):
            try:
                return self._ask_under_key(name, request)
            except StripeFault as fault:
                if fault.is_refusal or fault.status >= 500:
                    self._use_up_key(name)
                if not fault.is_replayed:
                    raise
        raise DeviceError("Stripe repeats its earlier errors")

    def close(self) -> None:
        if self._connection:
            self._connection[1].close()
        self._connection = None

    def _ask_under_key(
        self, name: str, request: Callable[["StripeClient", "RequestOptions"], Result]
    ) -> Result:
        key = f"lendstand-{name}-{self._keys_used.get(name, 0)}"
        return self.ask(lambda client: request(client, {"idempotency_key": key}))

    def _use_up_key(self, name: str) -> None:
        self._keys_used[name] = self._keys_used.pop(name, 0) + 1
        if len(self._keys_used) > _MOST_KEYS_REMEMBERED:
            del self._keys_used[next(iter(self._keys_used))]

    def _client(self) -> "StripeClient":
        if self._connection is None:
            stripe, session = _load_package(), import_extra("requests", "stripe").Session()
            session.max_redirects = 0
            session.trust_env = False  # A .netrc file would replace the key.
            client = stripe.StripeClient(
                self._key,
                stripe_version=API_VERSION,
                base_addresses={"api": self._url or STRIPE_URL},
                max_network_retries=0,
                http_client=stripe.RequestsClient(
                    timeout=self._deadline,
                    session=session,
                    proxy=None if self._url else getproxies().get("https"),
                ),
            )
            self._connection = client, session
        return self._connection[0]


@cache
def _load_package() -> ModuleType:
    # Its log quotes whole replies, with the cardholder's name.
    os.environ.pop("STRIPE_LOG", None)
    logging.getLogger("stripe").disabled = True
    stripe: Any = import_extra("stripe", "stripe")
    stripe.enable_telemetry = False
    # It loads each part when it is first used, which would be while a patron waits.
    _ = stripe.PaymentIntentService, stripe.PaymentIntent, stripe.Charge, stripe.terminal.Reader
    return import_extra("stripe", "stripe")


def _within(seconds: float, work: Callable[[], Result]) -> Result:
    """A socket's timeout covers neither looking up a name, nor a reply that trickles in."""
    outcome: Future[Result] = Future()

    def run() -> None:
        try:
            outcome.set_result(work())
        except BaseException as error:
            outcome.set_exception(error)

    threading.Thread(target=run, name="stripe", daemon=True).start()
    return outcome.result(seconds)


def _cause_of(error: Exception) -> str:
    return type(error.__cause__ or error).__name__


def _fault_from(error: Any) -> StripeFault:
    code = str(error.code or getattr(error.error, "code", None) or "")
    is_plain = re.fullmatch("(?![sr]k_)[a-z_]{1,60}", code)
    return StripeFault(
        error.http_status or 0,
        code if is_plain else "",
        is_replayed=error.headers.get("Idempotent-Replayed") == "true",
    )
