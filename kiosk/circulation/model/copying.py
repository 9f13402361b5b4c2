"""A quicker `dataclasses.replace`, for the values that are copied while a patron waits.

The standard one goes through every field and then through `__init__`. An entry or a row has over
twenty fields, and is copied a dozen times between a scan and its unlock.
"""

import dataclasses
from functools import cache
from typing import TYPE_CHECKING, Any

__all__ = ["replace"]

if TYPE_CHECKING:
    from dataclasses import replace  # mypy checks the fields' names and types only for this one.
else:

    def replace(value: Any, /, **changes: Any) -> Any:
        kind = type(value)
        names = _plain_fields_of(kind)
        # Any other key is a cached property, which may not hold for the copy, or a wrong name.
        if names is None or (values := vars(value) | changes).keys() != names:
            return dataclasses.replace(value, **changes)
        copy = object.__new__(kind)
        vars(copy).update(values)
        return copy


@cache
def _plain_fields_of(kind: type) -> frozenset[str] | None:
    """The names of a dataclass's fields, if making one does no more than store them."""
    fields = dataclasses.fields(kind)
    is_special = hasattr(kind, "__post_init__") or hasattr(kind, "__slots__")
    if is_special or not all(field.init for field in fields):
        return None
    return frozenset(field.name for field in fields)
