"""The view as the QML binds to it: a property for each value, with a signal of its own."""

from typing import Any

from PySide6.QtCore import QObject
from PySide6.QtQml import QQmlPropertyMap


class ViewValues:
    """Passes on only the values that have changed, so that no other binding is evaluated."""

    def __init__(self, parent: QObject) -> None:
        # Newer versions of Qt warn against the constructor, and older ones have nothing else.
        self.qt = getattr(QQmlPropertyMap, "create", QQmlPropertyMap)(parent)
        self._shown: dict[str, Any] = {}

    def show(self, state: dict[str, Any]) -> None:
        """Sets the values one by one, in their order. Each takes effect at once."""
        before, self._shown = self._shown, state
        for name, value in state.items():
            if name not in before or before[name] != value:
                self.qt.insert(name, value)
