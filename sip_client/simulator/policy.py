"""The simulated server's configuration."""

from dataclasses import dataclass, field

from sip_client.model.codes import Feature
from sip_client.settings import ProtocolVersion
from sip_client.simulator.habits import Habits


@dataclass
class Policy:
    """What the simulated server speaks and allows.

    A test may change it at any time. A connection keeps the version and the encoding that it began
    with.
    """

    protocol: ProtocolVersion = "2.00"
    habits: Habits = field(default_factory=Habits)
    user: str = "kiosk"
    password: str = "secret"
    login_required: bool = True
    institution: str = "ELM"
    library_name: str = "Elm Street Library"
    currency: str = "GBP"
    online: bool = True
    checkin_ok: bool = True
    checkout_ok: bool = True
    renewal_ok: bool = True
    timeout_tenths: int = 50
    retries: int = 3
    features: set[Feature] = field(default_factory=lambda: set(Feature))
    checks_pins: bool = True
    """Only a 2.00 server can be set not to."""
    staff: dict[str, str] = field(default_factory=lambda: {"desk": "staffpw"})
    """Who may override in 3.0, with their passwords."""
