"""The rows on the screen, as a model that changes only what changed."""

from collections.abc import Sequence
from dataclasses import asdict
from typing import Any

from PySide6.QtCore import (
    QAbstractListModel,
    QByteArray,
    QModelIndex,
    QObject,
    QPersistentModelIndex,
    Qt,
)

from kiosk.circulation.view import Row
from kiosk.wording import Formats, describe_row

_ROW_ROLE = Qt.ItemDataRole.UserRole
_TOP_LEVEL = QModelIndex()
Index = QModelIndex | QPersistentModelIndex


class RowsModel(QAbstractListModel):
    def __init__(self, formats: Formats, parent: QObject) -> None:
        super().__init__(parent)
        self._formats = formats
        self._rows: Sequence[Row] = ()

    def show(self, rows: Sequence[Row]) -> None:
        """A list that was rebuilt would lose its place under the patron's finger."""
        added = len(rows) - len(self._rows)
        if added < 0 or _identities(rows[added:]) != _identities(self._rows):
            self.beginResetModel()
            self._rows = rows
            self.endResetModel()
            return
        changed = [i for i, old in enumerate(self._rows, start=added) if rows[i] is not old]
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
        row = self._rows[index.row()]
        words = {name: str(text) for name, text in asdict(describe_row(row, self._formats)).items()}
        return {**words, "key": row.key, "renewable": row.renewable, "slip": row.slip.value}


def _identities(rows: Sequence[Row]) -> list[tuple[str, str]]:
    return [(row.transaction, row.key) for row in rows]
