"""Imports the libraries that only some drivers need, and that may not be installed."""

from importlib import import_module
from types import ModuleType

from drivers.errors import DeviceError
from drivers.system import IS_WINDOWS


class MissingExtra(DeviceError):
    """A driver's optional library is not installed. The text says what to install."""

    def __init__(self, module: str, extra: str) -> None:
        self.detail = f"the Python library {module.partition('.')[0]} is not installed"
        quote = '"' if IS_WINDOWS else "'"
        package = f"{quote}.[{extra}]{quote}"
        self.fix = f"In Lendstand's folder, run: pip install -c constraints.txt {package}"
        super().__init__(f"{self.detail}. {self.fix}")


def import_extra(module: str, extra: str) -> ModuleType:
    """Imports a module that the optional extra of that name brings."""
    try:
        return import_module(module)
    except ImportError as error:
        raise MissingExtra(module, extra) from error
