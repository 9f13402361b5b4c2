import QtQuick
import QtQuick.Layouts

GridLayout {
    Layout.topMargin: Theme.railed ? 0 : 40
    columns: Theme.portrait || Theme.stacked ? 1 : 3
    columnSpacing: Theme.gap
    rowSpacing: Theme.gap
}
