"""The settings that the `feig` and `3m` pads share."""

from typing import Annotated, Literal

from pydantic import Field

from kiosk.config import fields
from kiosk.config.device_sections import RfidSection
from kiosk.config.fields import LOWER_CASE


class Rfid(RfidSection):
    port: fields.DevicePort = Field(
        description="Where the pad is plugged in, such as `/dev/ttyUSB0`, or its address on the "
        "network"
    )
    baud: fields.Baud | None = Field(
        default=None,
        description="Its speed on a serial line, if its supplier changed that from 38400 (FEIG) "
        "or 19200 (3M)",
    )
    timeout: float = Field(
        default=1.5, ge=0.1, le=10, description="How many seconds to wait for the pad to answer"
    )
    frames: Annotated[Literal["advanced", "standard"], LOWER_CASE] = Field(
        default="advanced",
        description="Which form of FEIG's protocol the pad understands. Try `standard` if it does "
        "not answer",
    )
    model: Literal["810", "210"] = Field(
        default="810", description="Which 3M pad it is, as its label says"
    )
