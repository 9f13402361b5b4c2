// The check-in screen: the items returned in this visit, and where to put each.
import QtQuick
import Lendstand

ListPage {
    takesScans: true
    drawing: empty ? "" : inputDrawing
    instruction: empty ? "" : nextItemInstruction
    emptyDrawing: inputDrawing
    emptyHeading: view.oneAtATime ? qsTr("Put one item on the pad to return it")
                : view.hasPad ? qsTr("Put your items on the pad to return them") : qsTr("Scan an item to return it")
    emptyText: view.hasPad && !view.oneAtATime ? qsTr("We will tell you where to put each.")
             : Theme.hasCamera ? qsTranslate("BorrowScreen", "Hold the library’s barcode up to the camera.")
             : qsTr("We will tell you where to put it.")
}
