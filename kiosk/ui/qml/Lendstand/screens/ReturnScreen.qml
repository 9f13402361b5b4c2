import QtQuick

ListPage {
    drawing: empty ? "" : handDrawing
    instruction: empty ? "" : nextItem
    emptyDrawing: handDrawing
    emptyHeading: view.hasPad ? qsTr("Put your items on the pad to return them") : qsTr("Scan an item to return it")
    emptyText: view.hasPad ? qsTr("We will tell you where to put each.") : qsTr("We will tell you where to put it.")
}
