"""A list on the screen, as a model that changes only what changed."""

from collections.abc import Callable, Hashable, Sequence
from typing import Any, Generic, TypeVar

from PySide6.QtCore import (
    QAbstractListModel,
    QByteArray,
    QModelIndex,
    QObject,
    QPersistentModelIndex,
    Qt,
)

Shown = TypeVar("Shown")
Index = QModelIndex | QPersistentModelIndex

_ROW_ROLE = Qt.ItemDataRole.UserRole
_TOP_LEVEL = QModelIndex()


class RowsModel(QAbstractListModel, Generic[Shown]):
    def __init__(
        self,
        identify: Callable[[Shown], Hashable],
        describe: Callable[[Shown], dict[str, Any]],
        parent: QObject,
    ) -> None:
        super().__init__(parent)
        self._identify = identify
        self._describe = describe
        self._rows: Sequence[Shown] = ()

    def show(self, rows: Sequence[Shown]) -> None:
        """A list that was rebuilt would lose its place under the finger."""
        added = len(rows) - len(self._rows)
        kept = [*map(self._identify, rows[added:])] == [*map(self._identify, self._rows)]
        if added < 0 or not kept:
            self.beginResetModel()
            self._rows = rows
            self.endResetModel()
            return
        pairs = enumerate(self._rows, start=added)
        changed = [i for i, old in pairs if rows[i] is not old and rows[i] != old]
        if added:
            self.beginInsertRows(_TOP_LEVEL, 0, added - 1)
        self._rows = rows
        if added:
            self.endInsertRows()
        for position in changed:
            self.dataChanged.emit(self.index(position), self.index(position))

    def roleNames(self) -> dict[int, QByteArray]:
        return {_ROW_ROLE: QByteArray(b"entry")}

    def rowCount(self, parent: Index = _TOP_LEVEL, /) -> int:
        return 0 if parent.isValid() else len(self._rows)

    def data(self, index: Index, /, role: int = _ROW_ROLE) -> dict[str, Any] | None:
        if role != _ROW_ROLE or not index.isValid():
            return None
        return self._describe(self._rows[index.row()])
