import QtQuick

ListPage {
    drawing: empty ? "" : "scan-item"
    instruction: empty ? "" : qsTr("Scan the next item, or touch Finish")
    emptyDrawing: "scan-item"
    emptyHeading: qsTr("Scan an item to return it")
    emptyText: qsTr("We will tell you where to put it.")
}
