"""The kinds of value that settings have. Each check's error says how to put the value right."""

import codecs
import os
import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Annotated, Any, Self
from zoneinfo import ZoneInfo

from pydantic import AfterValidator, BaseModel, BeforeValidator, ConfigDict, Field, ValidationInfo

from drivers.links import is_port
from drivers.printer.escpos import SINGLE_BYTE_PAGES
from drivers.system import IS_WINDOWS
from drivers.system.serial_ports import com_port
from kiosk.circulation.model.languages import ON_RECORD
from kiosk.config import limits

_ASCII = bytes(range(32, 127))


def _text_as(change: Callable[[str], Any]) -> BeforeValidator:
    return BeforeValidator(lambda value: change(value) if isinstance(value, str) else value)


LOWER_CASE = _text_as(lambda text: text.strip().lower())
UPPER_CASE = _text_as(lambda text: text.strip().upper())
ONE_OR_MANY = _text_as(lambda text: [text])
VERSION = _text_as(lambda text: re.sub(r"^(\d)(\.0)?$", r"\1.00", text.strip()))


class Section(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, allow_inf_nan=False, defer_build=True)

    @classmethod
    def usual(cls, **values: Any) -> Self:
        """For a section that is left out. It goes unchecked, which spares building a validator."""
        return cls.model_construct(**values)


def shaped(pattern: str, fix: str) -> AfterValidator:
    def check(text: str) -> str:
        if not re.fullmatch(pattern, text):
            raise ValueError(fix)
        return text

    return AfterValidator(check)


def _sendable(text: str) -> str:
    if not text.isprintable():
        raise ValueError("SIP cannot carry a control character. Use a value without one")
    return text


def _host(text: str) -> str:
    host = text.strip().removeprefix("[").removesuffix("]")
    if not re.fullmatch(r"[\w.-]+|[0-9A-Fa-f.]*(:[0-9A-Fa-f.]*){2,}", host):
        raise ValueError('give the name or address alone, such as "sip.example.org"')
    return host


def device_port(text: str) -> str:
    if not is_port(text.strip()):
        local = 'a port such as "COM3"' if IS_WINDOWS else 'a path such as "/dev/ttyACM0"'
        raise ValueError(f'give {local}, "socket://host:port" or "usb://id:id"')
    return com_port(text.strip()) or text.strip()


def _encoding(name: str) -> str:
    try:
        keeps_ascii = _ASCII.decode("ascii").encode(name) == _ASCII
    except (LookupError, ValueError):
        keeps_ascii = False
    if not keeps_ascii:
        raise ValueError('name a character set that SIP can use, such as "utf-8" or "cp850"')
    return codecs.lookup(name).name


def _code_page(name: str) -> str:
    if name not in SINGLE_BYTE_PAGES:
        raise ValueError(f"use one of the code pages {', '.join(SINGLE_BYTE_PAGES)}")
    return name


def _timezone(name: str) -> str:
    for spelling in (name, name.title(), name.upper()):
        try:
            return ZoneInfo(spelling.strip()).key
        except (KeyError, ValueError, OSError):
            continue
    raise ValueError('name a time zone such as "Europe/London"')


def _locale(name: str) -> str:
    from babel import Locale, UnknownLocaleError

    try:
        return str(Locale.parse(name.strip().replace("-", "_")))
    except (UnknownLocaleError, ValueError):
        raise ValueError('name a language and a country, such as "en_US"') from None


def _language(code: str) -> str:
    if code not in ON_RECORD:
        raise ValueError(f"use the two letters of one of these languages: {', '.join(ON_RECORD)}")
    return code


def _fingerprint(text: str) -> str:
    digits = re.sub("[: ]", "", text).lower()
    if not re.fullmatch("[0-9a-f]{64}", digits):
        raise ValueError("give the 64 digits that `openssl x509 -fingerprint -sha256` prints")
    return digits


def _pattern(text: str) -> str:
    try:
        re.compile(text)
    except (re.error, OverflowError, RecursionError) as error:
        raise ValueError(f"this is not a regular expression: {error}. Try '2[0-9]{{13}}'") from None
    if not text:
        raise ValueError("an empty pattern matches no barcode. Leave the line out instead")
    return text


def _beside_settings(path: Path, info: ValidationInfo) -> Path:
    if re.search(r"[\x00-\x1f]", str(path)):  # As TOML reads "C:\new\table.png".
        raise ValueError(
            "in double quotes, a backslash and the letter after it stand for a control character. "
            "Write the path with / instead, or in single quotes: '...'"
        )
    folder: Path = (info.context or {}).get("folder", Path())
    try:
        return folder / path.expanduser()
    except RuntimeError:
        raise ValueError("there is no such home folder. Give the whole path") from None


@contextmanager
def explaining(path: Path) -> Iterator[None]:
    """Turns trouble with a file that a setting names into that setting's error."""
    try:
        yield
    except OSError as error:
        raise ValueError(f"cannot read {path}: {error.strerror}. {_path_fix(path)}") from None
    except limits.TooLarge as error:
        raise ValueError(f"{path} {error}") from None


def _path_fix(path: Path) -> str:
    if not IS_WINDOWS and re.search(r"\\|/[A-Za-z]:/", str(path)):
        return "That is a Windows path. Copy it to the settings file's folder, and give its name"
    return "Check the path"


def _readable_file(path: Path) -> Path:
    with explaining(path), path.open("rb") as file:
        limits.KEY.check_file(file)
    return path


def _key_if_there(path: Path) -> Path:
    return _readable_file(path) if os.access(path, os.R_OK) and not path.is_dir() else path


def _folder(path: Path) -> Path:
    if not path.is_dir():
        raise ValueError(f"{path} is not a folder. {_path_fix(path)}")
    return path


SipText = Annotated[str, AfterValidator(_sendable)]
SipName = Annotated[SipText, _text_as(str.strip)]
Baud = Annotated[int, Field(ge=300, le=1_000_000)]
Host = Annotated[str, AfterValidator(_host)]
DevicePort = Annotated[str, AfterValidator(device_port)]
Encoding = Annotated[str, _text_as(str.strip), AfterValidator(_encoding)]
CodePage = Annotated[str, UPPER_CASE, AfterValidator(_code_page)]
TimeZone = Annotated[str, AfterValidator(_timezone)]
LocaleName = Annotated[str, AfterValidator(_locale)]
Language = Annotated[str, LOWER_CASE, AfterValidator(_language)]
Currency = Annotated[
    str, UPPER_CASE, shaped("[A-Z]{3}", 'give the three letters of a currency, such as "GBP"')
]
Fingerprint = Annotated[str, AfterValidator(_fingerprint)]
Pattern = Annotated[str, AfterValidator(_pattern)]
Place = Annotated[Path, AfterValidator(_beside_settings)]
File = Annotated[Place, AfterValidator(_readable_file)]
KeyPlace = Annotated[Place, AfterValidator(_key_if_there)]
Folder = Annotated[Place, AfterValidator(_folder)]
