"""What a driver consists of, and how the `driver` key of a device's section finds one."""

import time
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from pkgutil import resolve_name
from typing import Annotated, Any, ClassVar, Generic, Protocol, Self, TypeVar

from pydantic import Field, model_validator

from drivers import DeviceError
from drivers.ports import Port
from drivers.printer import Typesetter
from kiosk.config.fields import LOWER_CASE, Section
from kiosk.config.problems import Conflict
from kiosk.devices.table import BUILT_IN, ENTRY_POINT_GROUP

DriverName = Annotated[str, LOWER_CASE]
_Settings = TypeVar("_Settings", bound="DeviceSection")


def ignore(*_news: object) -> None:
    """The callback for news that nobody waits for, as when a device is only checked."""


@dataclass(frozen=True, kw_only=True)
class DriverContext:
    """What the kiosk hands to a driver besides its settings. Each kind takes what it needs."""

    on_connected: Callable[[bool], None] = ignore
    """For a scanner or a card reader, whenever it is found or lost."""
    on_read: Callable[[str], None] = ignore
    """For a scanner or a card reader, with each barcode or card number."""
    on_seen: Callable[[str, int], None] = ignore
    """For a camera, with each barcode and the number of the visit in which it was seen."""
    on_several: Callable[[int], None] = ignore
    """For a camera, when it cannot tell which of several barcodes is meant."""
    on_unreadable: Callable[[], None] = ignore
    """For a card reader, when a card gives no number."""
    typesetter: Typesetter | None = None
    """For a printer: draws a line that the printer has no letters for."""
    currency: str | None = None
    """For a terminal: the library's currency, if the settings name one."""
    monotonic: Callable[[], float] = time.monotonic
    """For a terminal: the kiosk's clock."""
    sleep: Callable[[float], None] = time.sleep
    """For a terminal: waits by that clock."""


@dataclass(frozen=True)
class Found:
    """A device that a driver takes for one of its own."""

    place: str
    """The path of its `Port`, or whatever else says where it is."""
    settings: Mapping[str, str | int | bool]
    """The keys of its section, less `driver`."""
    detail: str = ""
    """What the device says that it is."""


@dataclass(frozen=True, kw_only=True)
class Driver(Generic[_Settings]):
    """All that the kiosk knows about one driver. `kiosk/devices/table.py` lists them."""

    title: str
    """What a librarian would call the device."""
    settings: type[_Settings]
    """The model of its section, which extends the section class of its kind."""
    build: Callable[[_Settings, DriverContext], Any]
    """Makes what its kind's section class describes. It opens nothing yet, and never waits."""
    check: Callable[[_Settings, DriverContext], str]
    """For `doctor`: says what it found, or raises `DeviceError`. It prints and charges nothing."""
    udev: Callable[[_Settings], Iterable[str]] = lambda _settings: ()
    """For `deploy`: the matching part of each udev rule. It may raise `Conflict`."""
    find: Callable[[Sequence[Port]], Iterable[Found]] = lambda _ports: ()
    """For the console: picks its devices out of the free ports. It opens only one that has
    `may_ask`, and then prints, switches and charges nothing."""
    validate: Callable[[_Settings], None] = ignore
    """For a driver that shares its model with another: raises `Conflict` for what it cannot do."""
    unused_keys: tuple[str, ...] = ()
    """The keys of a shared model that mean nothing to this driver."""
    checks_while_in_use: bool = False
    """Whether `check` cannot disturb a kiosk that has the device, as over a web service."""


class Listener(Protocol):
    """A scanner or a card reader. It listens on a thread of its own, and reconnects by itself."""

    def start(self) -> None: ...

    def stop(self) -> None: ...


class NeedsAttention(DeviceError):
    """A check's finding that comes with its own advice. A `usable` device gets only a warning."""

    def __init__(self, detail: str, fix: str, *, usable: bool = False) -> None:
        super().__init__(detail)
        self.fix = fix
        self.usable = usable


class DeviceSection(Section):
    """A section of the settings that describes one device, and names its driver."""

    device_kind: ClassVar[str]
    """The section's heading, such as `rfid`."""

    driver: DriverName = Field(description="Which driver works the device")

    @property
    def table_entry(self) -> Driver[Self]:
        return find_driver(self.device_kind, self.driver)

    @property
    def is_in_use(self) -> bool:
        return True

    @model_validator(mode="after")
    def _check_with_driver(self) -> Self:
        entry = self.table_entry
        if not isinstance(self, entry.settings):
            raise Conflict("driver", f"{self.driver!r} takes {entry.settings.__name__}")
        entry.validate(self)
        return self

    @classmethod
    def left_out(cls, driver: str) -> Any:
        """The settings that stand in for a section that the file does not have."""
        return find_driver(cls.device_kind, driver).settings.usual(driver=driver)

    @classmethod
    def model_for(cls, written: Mapping[str, object]) -> type["DeviceSection"]:
        """The model of the driver that a section names. Raises `Conflict`."""
        name = written.get("driver", cls.model_fields["driver"].default)
        if not isinstance(name, str):
            if "driver" in written:
                raise Conflict("driver", f"this value cannot be used: {_choose(cls.device_kind)}")
            name = built_in_names(cls.device_kind)[0]  # Its model will say that the key is missing.
        model: type[DeviceSection] = find_driver(cls.device_kind, name.strip().lower()).settings
        return model


def built_in_names(kind: str) -> list[str]:
    return _names_in(BUILT_IN, kind)


def driver_names(kind: str) -> list[str]:
    """The built-in drivers of a kind, and then the installed ones. This is slow."""
    installed = sorted(_names_in(_installed(), kind))
    return list(dict.fromkeys([*built_in_names(kind), *installed]))


@cache
def find_driver(kind: str, name: str) -> Driver[Any]:
    """Imports a driver. Raises `Conflict` if there is none of that name, or if it is unusable."""
    if place := BUILT_IN.get(f"{kind}.{name}"):
        return _load(kind, name, place, "lendstand")
    offers = _installed().get(f"{kind}.{name}", {})
    if not offers:
        raise Conflict("driver", f"{name!r} cannot be used: {_choose(kind)}")
    if len(offers) > 1:
        packages = " and ".join(sorted(offers))
        raise Conflict("driver", f"{name!r} is offered by {packages}. Uninstall all but one")
    [(package, place)] = offers.items()
    return _load(kind, name, place, package)


def _installed() -> dict[str, dict[str, str]]:
    """For each entry point's name, the packages that offer it and where they keep it."""
    from importlib.metadata import entry_points  # Slow, and a built-in driver never needs it.

    offers: dict[str, dict[str, str]] = {}
    for point in entry_points(group=ENTRY_POINT_GROUP):
        package = point.dist.name if point.dist else point.value
        offers.setdefault(point.name.lower(), {})[package] = point.value
    return offers


def _load(kind: str, name: str, place: str, package: str) -> Driver[Any]:
    try:
        driver: Driver[Any] = resolve_name(place)
        fault = _fault_in(driver, kind)
        if not fault and place not in BUILT_IN.values():
            driver.settings.model_rebuild()  # Or a mistake in it would show later, as a traceback.
    except (Exception, SystemExit) as error:  # Another package's code can fail in any way.
        reason = str(error).partition("\n")[0].rstrip(".")
        fault = f"cannot be loaded ({type(error).__name__}: {reason})"
    if fault:
        fix = f"Reinstall the package {package}, or tell its maker"
        raise Conflict("driver", f"{name!r} cannot be used: {place} {fault}. {fix}")
    return driver


def _fault_in(driver: object, kind: str) -> str | None:
    if not isinstance(driver, Driver):
        return "is not a kiosk.config.drivers.Driver"
    model = driver.settings
    if not isinstance(model, type) or getattr(model, "device_kind", None) != kind:
        return f"has settings that do not extend the section class of [{kind}]"
    for part in ("build", "check", "udev", "find", "validate"):
        if not callable(getattr(driver, part)):
            return f"has no function as its {part}"
    return None


def _names_in(keys: Iterable[str], kind: str) -> list[str]:
    return [key.removeprefix(f"{kind}.") for key in keys if key.startswith(f"{kind}.")]


def _choose(kind: str) -> str:
    *others, last = map(repr, driver_names(kind))
    return f"write {', '.join(others)} or {last}" if others else f"write {last}"
