"""The driver for ESC/POS printers that are reached through the system's spooler."""

from collections.abc import Iterator, Sequence
from typing import Annotated

from pydantic import Field, StringConstraints

from drivers import DeviceError
from drivers.ports import Port
from drivers.printer import CODE_PAGES, PrinterState
from drivers.printer.spooler import QueueProblem, SpooledPrinter, system_spooler
from drivers.system import IS_WINDOWS
from kiosk.config import fields
from kiosk.config.device_sections import PrinterSection
from kiosk.config.drivers import Driver, DriverContext, Found, NeedsAttention
from kiosk.devices.escpos_printer import CodePages

_NO_SPOOLER = (
    "Check that the Print Spooler service is running, and that this account may print"
    if IS_WINDOWS
    else "Check that CUPS is running, and lets this user print. To install it: apt-get install cups"
)

QueueName = Annotated[
    str,
    StringConstraints(strip_whitespace=True),
    fields.shaped(
        r"[^\x00-\x1f\x7f]{1,220}",
        "give the printer's name as the system lists it. One with a backslash needs single quotes",
    ),
]


class SpoolerSettings(PrinterSection):
    queue: QueueName = Field(description="The printer's name in Windows, or its queue in CUPS")
    code_pages: CodePages = Field(default=dict(CODE_PAGES))
    timeout: float = Field(
        default=8,
        ge=1,
        le=30,
        description="How many seconds a receipt may wait in the queue before it is cancelled",
    )


def _build(settings: SpoolerSettings, context: DriverContext) -> SpooledPrinter:
    return SpooledPrinter(
        system_spooler(),
        settings.queue,
        columns=settings.columns,
        code_pages=settings.code_pages,
        typesetter=context.typesetter,
        dots=settings.dots,
        timeout=settings.timeout,
    )


def _check(settings: SpoolerSettings, _context: DriverContext) -> str:
    try:
        state = system_spooler().state(settings.queue)
    except QueueProblem as problem:
        exists = problem.state is not PrinterState.UNREACHABLE
        raise NeedsAttention(str(problem), problem.fix, usable=exists) from None
    except DeviceError as error:
        raise NeedsAttention(str(error), _NO_SPOOLER) from None
    if state is PrinterState.PAPER_LOW:
        raise NeedsAttention(f"{settings.queue}: paper low", "See to it", usable=True)
    return f"{settings.queue}: the queue is ready. Print a test to see that the printer is"


def _find(ports: Sequence[Port]) -> Iterator[Found]:
    for port in ports:
        if port.kind == "queue":
            yield Found(port.path, {"queue": port.path})


DRIVER = Driver(
    title="An ESC/POS receipt printer that is set up in Windows or CUPS",
    settings=SpoolerSettings,
    build=_build,
    check=_check,
    find=_find,
)
