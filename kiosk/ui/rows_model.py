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
    Signal,
)

_Shown = TypeVar("_Shown")
_Index = QModelIndex | QPersistentModelIndex

_ROW_ROLE = Qt.ItemDataRole.UserRole
_TOP_LEVEL = QModelIndex()


class RowsModel(QAbstractListModel, Generic[_Shown]):
    """The Qt model of a list of rows or cards. The QML reads each as `entry`."""

    newOnTop = Signal()

    def __init__(
        self,
        identify: Callable[[_Shown], Hashable],
        describe: Callable[[_Shown], dict[str, Any]],
        parent: QObject,
        is_news: Callable[[_Shown], bool] = lambda _row: False,
    ) -> None:
        super().__init__(parent)
        self._identify = identify
        self._describe = describe
        self._is_news = is_news
        self._rows: list[_Shown] = []
        self._keys: list[Hashable] = []

    def show(self, rows: Sequence[_Shown]) -> None:
        """Changes the list row by row, since a rebuilt one would lose its place under a finger."""
        wanted = [*map(self._identify, rows)]
        kept = set(wanted)
        if (
            len(kept) < len(wanted)
            or len(set(self._keys)) < len(self._keys)
            or kept.isdisjoint(self._keys)
        ):
            self._replace_all(rows, wanted)
            return
        present = set(self._keys)
        for position in reversed(range(len(self._keys))):
            if self._keys[position] not in kept:
                self.beginRemoveRows(_TOP_LEVEL, position, position)
                del self._keys[position], self._rows[position]
                self.endRemoveRows()
        for position, (key, row) in enumerate(zip(wanted, rows, strict=True)):
            if self._keys[position : position + 1] != [key]:
                self._bring(key, row, position, is_present=key in present)
            if self._rows[position] is not row and self._rows[position] != row:
                self._rows[position] = row
                self.dataChanged.emit(self.index(position), self.index(position))

    def describe_afresh(self) -> None:
        if self._rows:
            self.dataChanged.emit(self.index(0), self.index(len(self._rows) - 1))

    def _replace_all(self, rows: Sequence[_Shown], keys: list[Hashable]) -> None:
        if rows or self._rows:
            self.beginResetModel()
            self._rows, self._keys = list(rows), keys
            self.endResetModel()

    def _bring(self, key: Hashable, row: _Shown, position: int, *, is_present: bool) -> None:
        if is_present:
            was = self._keys.index(key, position)
            self.beginMoveRows(_TOP_LEVEL, was, was, _TOP_LEVEL, position)
            self._keys.insert(position, self._keys.pop(was))
            self._rows.insert(position, self._rows.pop(was))
            self.endMoveRows()
        else:
            self.beginInsertRows(_TOP_LEVEL, position, position)
            self._keys.insert(position, key)
            self._rows.insert(position, row)
            self.endInsertRows()
        if position == 0 or self._is_news(row):
            self.newOnTop.emit()

    def roleNames(self) -> dict[int, QByteArray]:
        return {_ROW_ROLE: QByteArray(b"entry")}

    def rowCount(self, parent: _Index = _TOP_LEVEL, /) -> int:
        return 0 if parent.isValid() else len(self._rows)

    def data(self, index: _Index, /, role: int = _ROW_ROLE) -> dict[str, Any] | None:
        if role != _ROW_ROLE or not index.isValid():
            return None
        return self._describe(self._rows[index.row()])
