"""The driver for receipt printers that speak ESC/POS."""

from collections.abc import Iterator, Sequence
from typing import Annotated, Self

from pydantic import Field, model_validator

from drivers import DeviceError
from drivers.ports import Port
from drivers.printer import CODE_PAGES, EscPosPrinter, PrinterState
from kiosk.config import fields
from kiosk.config.device_sections import PrinterSection
from kiosk.config.drivers import Driver, DriverContext, Found, NeedsAttention
from kiosk.config.problems import Conflict
from kiosk.devices.checks import printer_state
from kiosk.devices.finding import answering
from kiosk.devices.udev import port_matches

_STAR = "A Star printer must be switched to its ESC/POS mode"

CodePages = Annotated[
    dict[fields.CodePage, Annotated[int, Field(ge=0, le=255)]],
    Field(
        min_length=1,
        description="Change this if accented letters print wrongly: the printer's code pages, "
        "with the numbers that its manual gives them",
    ),
]


class EscPosSettings(PrinterSection):
    port: fields.DevicePort | None = Field(
        default=None,
        description="Where the printer is plugged in, such as `/dev/usb/lp0`, or its address, "
        "such as `socket://host:9100`",
    )
    baud: fields.Baud = Field(
        default=9600, description="Its speed on a serial line, which its self-test page shows"
    )
    code_pages: CodePages = Field(default=dict(CODE_PAGES))
    ask_status: bool = Field(
        default=True,
        description="Ask the printer about its paper and cover. Turn this off for one that cannot "
        "answer, which then counts as ready",
    )

    @model_validator(mode="after")
    def _check_port(self) -> Self:
        if self.is_in_use and self.port is None:
            raise Conflict("port", 'a printer needs one. Add port = "socket://host:9100"')
        return self


def _build(settings: EscPosSettings, context: DriverContext) -> EscPosPrinter:
    assert settings.port is not None
    return EscPosPrinter(
        settings.port,
        columns=settings.columns,
        baud=settings.baud,
        code_pages=settings.code_pages,
        typesetter=context.typesetter,
        ask_status=settings.ask_status,
        dots=settings.dots,
    )


def _check(settings: EscPosSettings, context: DriverContext) -> str:
    state = printer_state(settings, context)
    detail = f"{settings.port}: {state.replace('_', ' ')}"
    if state is PrinterState.UNKNOWN:
        fix = f"{_STAR}. If it can only be written to, set ask_status = false"
        raise NeedsAttention(detail, fix)
    if not settings.ask_status:
        detail += f", as far as is known without asking it. {_STAR}"
    if state is not PrinterState.READY:
        raise NeedsAttention(detail, "See to it", usable=True)
    return detail


def _find(ports: Sequence[Port]) -> Iterator[Found]:
    for port in ports:
        if port.kind == "printer":
            yield Found(port.path, {"port": port.path}, port.label)
    yield from answering(ports, _ask_for_status)


def _ask_for_status(path: str) -> str:
    if printer_state(EscPosSettings.usual(port=path), DriverContext()) is PrinterState.UNKNOWN:
        raise DeviceError(f"{path}: no printer answers")
    return ""


DRIVER = Driver(
    title="An ESC/POS receipt printer",
    settings=EscPosSettings,
    build=_build,
    check=_check,
    udev=lambda settings: port_matches(settings.port),
    find=_find,
)
