"""Says who may use each group of pages, and how much a page may be sent. `guard.py` enforces it."""

from collections.abc import Callable
from enum import Enum, auto
from typing import Any, TypeVar

from flask import Blueprint

View = TypeVar("View", bound=Callable[..., Any])


class Access(Enum):
    ANYONE = auto()
    STAFF = auto()
    ADMINISTRATORS = auto()


class Pages(Blueprint):
    """A group of routes that all need the same access. A route outside one is refused."""

    def __init__(self, name: str, access: Access) -> None:
        super().__init__(name, __name__)
        self.access = access


def takes_uploads(most_bytes: int) -> Callable[[View], View]:
    """Lets a route be sent more than a form. The limit applies only once access is granted."""

    def mark(view: View) -> View:
        view.__dict__["most_bytes"] = most_bytes
        return view

    return mark


def refreshes_by_itself(view: View) -> View:
    """Marks a route that a page asks for unattended, which must not keep a session alive."""
    view.__dict__["is_unattended"] = True
    return view
