// Arranges Tiles in a row, or in a column when the screen is upright or the text is large.
import QtQuick
import QtQuick.Layouts
import Lendstand

GridLayout {
    Layout.topMargin: Theme.hasSideToolbar ? 0 : 40
    columns: Theme.portrait || Theme.singleColumn ? 1 : 3
    columnSpacing: Theme.gap
    rowSpacing: Theme.gap
}
