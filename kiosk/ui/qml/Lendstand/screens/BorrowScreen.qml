// The checkout screen: the items borrowed in this visit, or why the patron cannot borrow.
import QtQuick
import Lendstand

ListPage {
    id: page

    readonly property bool blocked: view.block !== ""
    readonly property string stillPossible:
        view.offersReturn && view.offersAccount ? qsTr("You can still return items and see your loans.")
        : view.offersReturn ? qsTr("You can still return items.")
        : view.offersAccount ? qsTr("You can still see your loans.") : ""

    takesScans: !blocked
    drawing: empty || blocked ? "" : inputDrawing
    instruction: empty || blocked ? "" : nextItemInstruction
    emptyDrawing: blocked ? (view.mayPay ? "coins" : "see-staff") : inputDrawing
    emptyHeading: blocked ? qsTr("You cannot borrow at the moment")
                : view.oneAtATime ? qsTr("Put one item on the pad")
                : view.hasPad ? qsTr("Put your items on the pad") : qsTr("Scan your first item")
    emptyText: blocked ? stillPossible
             : view.oneAtATime ? qsTr("Take it off when it has its tick, and then put down the next.")
             : view.hasPad ? qsTr("Leave them there until each has its tick. You can also scan barcodes.")
             : Theme.hasCamera ? qsTr("Hold the library’s barcode up to the camera.")
             : view.hasStrip ? qsTr("Hold the library’s barcode under the scanner until it has its tick.")
             : qsTr("Hold the library’s barcode under the scanner.")
    // The library's message greets the patron, then makes room for their items.
    alert: blocked ? view.block : empty ? view.patronMessage : ""
    alertDetail: blocked ? view.patronMessage : ""
    alertTone: blocked ? "refused" : "plain"

    panelAction: Button {
        visible: page.blocked && page.view.mayPay
        text: qsTr("Pay fees")
        icon: "coins"
        large: true
        room: page.actionRoom
        onPressed: page.kiosk.press("fees")
    }
}
