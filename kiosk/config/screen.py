"""`[screen]` and `[speech]`: the library's own look, its languages, and its voice."""

import colorsys
from pathlib import Path
from typing import Annotated, Literal, Self

from pydantic import AfterValidator, Field, model_validator

from drivers.system.desktop import SPEECH_ENGINE
from kiosk.circulation.model.languages import written_as
from kiosk.config import fields, limits
from kiosk.config.fields import LOWER_CASE, ONE_OR_MANY, UPPER_CASE, Section
from kiosk.config.pictures import ScreenLogo, ScreenPicture
from kiosk.config.problems import Conflict
from kiosk.config.translations import SHIPPED, translation_file

_PAPER = "#F6F3EC"
_LEAST_CONTRAST = 4.5
_TRANSLATION_START = b"\x3c\xb8\x64\x18"


def contrast(one: str, other: str) -> float:
    """WCAG's ratio, of two colours as #RRGGBB."""
    darker, lighter = sorted(map(_luminance, (one, other)))
    return (lighter + 0.05) / (darker + 0.05)


def _channels(colour: str) -> list[float]:
    return [channel / 255 for channel in bytes.fromhex(colour[1:])]


def _luminance(colour: str) -> float:
    red, green, blue = (
        c / 12.92 if c <= 0.04045 else ((c + 0.055) / 1.055) ** 2.4 for c in _channels(colour)
    )
    return 0.2126 * red + 0.7152 * green + 0.0722 * blue


def _legible(colour: str) -> str:
    """It is both text on the paper and the ground for white text, and the first is the harder."""
    colour = "#" + "".join(digit * (2 if len(colour) < 6 else 1) for digit in colour.lstrip("#"))
    hue, lightness, saturation = colorsys.rgb_to_hls(*_channels(colour))
    darker = colour
    while contrast(darker, _PAPER) < _LEAST_CONTRAST:
        lightness -= 0.005
        channels = colorsys.hls_to_rgb(hue, lightness, saturation)
        darker = "#" + bytes(round(255 * channel) for channel in channels).hex().upper()
    if darker != colour:
        ratio = int(10 * contrast(colour, _PAPER)) / 10
        raise ValueError(
            f'{colour} has a contrast of {ratio}:1, and text needs 4.5:1. "{darker}" would do'
        )
    return colour


def _is_translation(path: Path) -> bool:
    try:
        return limits.TRANSLATION.read(path).startswith(_TRANSLATION_START)
    except OSError:
        return False
    except limits.TooLarge as error:
        raise Conflict("translations", f"{path} {error}") from None


def _quarter_turns(degrees: int) -> int:
    if degrees not in (0, 90, 180, 270):
        raise ValueError("write 0, 90, 180 or 270. A quarter turn anticlockwise is 270")
    return degrees


_Colour = Annotated[
    str,
    UPPER_CASE,
    fields.shaped("#?([0-9A-F]{3}){1,2}", 'write a colour in quotes, such as "#0F4C5C"'),
    AfterValidator(_legible),
]


class Screen(Section):
    sound: bool = Field(default=True, description="Play a sound with each result")
    server_messages: bool = Field(
        default=True,
        description="Show patrons the library system's own words, where they add to the advice",
    )
    type_barcode: bool = Field(
        default=True, description="Let patrons type the number of an item whose label will not scan"
    )
    theme: Annotated[Literal["light", "dark", "contrast"], LOWER_CASE] = Field(
        default="light", description="The colours that each visit starts with"
    )
    brand_colour: _Colour = Field(
        default="#0F4C5C", description="The colour of the panel and the main buttons"
    )
    logo: ScreenLogo | None = Field(
        default=None, description="A picture to show beside the library's name"
    )
    pictures: Annotated[tuple[ScreenPicture, ...], ONE_OR_MANY] = Field(
        default=(), description="Pictures to show in turn while nobody is at the kiosk"
    )
    picture_seconds: float = Field(
        default=20,
        ge=0.1,
        le=3600,
        description="How long to wait before the first picture, and to show each",
    )
    languages: Annotated[tuple[fields.Language, ...], ONE_OR_MANY] = Field(
        default=(),
        description="The languages to offer, the usual one first. By default all, starting with "
        "that of `library.locale`",
    )
    follow_patron: bool = Field(
        default=True, description="Change to the language on a patron's record, if it is on offer"
    )
    translations: fields.Folder | None = Field(
        default=None, description="A folder of your own translations, such as `lendstand_cy.qm`"
    )
    rotation: Annotated[int, AfterValidator(_quarter_turns)] = Field(
        default=0,
        description="How far clockwise the monitor has been turned: 0, 90, 180 or 270 degrees. "
        "After `deploy`, the picture and the touch follow it",
    )

    @model_validator(mode="after")
    def _check_translations(self) -> Self:
        for language in self.languages:
            if not translation_file(language, self.translations).is_file():
                fix = f"Use {', '.join(SHIPPED)}, or put lendstand_{language}.qm in translations"
                raise Conflict("languages", f"there is no translation for {language}. {fix}")
        for file in self.translations.glob("lendstand_??.qm") if self.translations else ():
            if not _is_translation(file):
                fix = "Make it from the .ts file with pyside6-lrelease"
                raise Conflict("translations", f"{file} cannot be read as a translation. {fix}")
        return self

    def offered_languages(self, locale: str) -> tuple[str, ...]:
        usual = written_as(locale.partition("_")[0])
        shipped = sorted(SHIPPED, key=lambda language: language != usual)
        return tuple(dict.fromkeys(self.languages or shipped))


class Speech(Section):
    enabled: bool = Field(default=True, description="Offer to read the screens aloud")
    headset: bool = Field(
        default=False,
        description="Say that speech goes only to a headset, so that titles and names may be read "
        "out",
    )
    volume: int = Field(
        default=60,
        ge=20,
        le=100,
        multiple_of=20,
        description="The loudness that each visit starts with, in percent",
    )
    engine: Annotated[str, LOWER_CASE] = Field(
        default=SPEECH_ENGINE,
        description="The speech engine, by Qt's name for it. The default is speech-dispatcher, "
        "or `sapi` on Windows",
    )
